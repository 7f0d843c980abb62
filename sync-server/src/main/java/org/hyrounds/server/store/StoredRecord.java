package org.hyrounds.server.store;

import java.time.Instant;
import org.hyrounds.record.StationRecord;

/**
 * A record, and how it came to this server.
 *
 * @param position its place in the order of arrival at its station: 1, 2, 3 with no gaps, in commit
 *     order, so it serves as a cursor
 * @param signer the ID of the tablet or server that signed it
 */
public record StoredRecord(StationRecord record, long position, Instant arrived, String signer) {}
