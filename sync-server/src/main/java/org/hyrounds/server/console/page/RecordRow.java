package org.hyrounds.server.console.page;

import java.util.List;
import org.hyrounds.record.Corrections;
import org.hyrounds.record.StationRecord;
import org.hyrounds.server.Services;
import org.hyrounds.server.store.StoredRecord;

/** A record in a list, with whether it counts. */
public record RecordRow(StationRecord record, Corrections.Standing standing) {
  public static List<RecordRow> of(Services services, String station, List<StoredRecord> stored) {
    Corrections corrections = services.records().corrections(station);
    return stored.stream()
        .map(StoredRecord::record)
        .map(record -> new RecordRow(record, corrections.standingOf(record.id())))
        .toList();
  }

  public boolean counts() {
    return standing == Corrections.Standing.COUNTS;
  }
}
