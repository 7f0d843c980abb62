package org.hyrounds.sync;

import org.hyrounds.record.StationRecord;
import org.hyrounds.sync.wire.Stamp;

/** A record that was made on this tablet, with the tablet's clocks as it was saved. */
public record Draft(StationRecord record, Stamp saved) {}
