package org.hyrounds.assessment;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hyrounds.record.Action;
import org.hyrounds.record.Corrections;
import org.hyrounds.record.Dated;
import org.hyrounds.record.RecordRules;
import org.hyrounds.record.RecordSet;
import org.hyrounds.record.StationRecord;
import org.hyrounds.station.Station;
import org.hyrounds.support.InputException;

/** A station's evidence as one plain list, for work that does not go through the chains. */
final class Counted {
  private Counted() {}

  static List<Dated> upTo(Instant time, RecordSet records, Station station) {
    List<Dated> all = new ArrayList<>();
    for (String subject : records.subjects()) {
      List<StationRecord> standing = new ArrayList<>(records.about(subject));
      standing.removeIf(
          record ->
              record.kind() == Action.VOID
                  || record.kind().review()
                  || records.corrections().standingOf(record.id()) != Corrections.Standing.COUNTS);
      for (Dated dated : Dated.inOrder(standing, station.site().zone())) {
        if (dated.millis() <= time.toEpochMilli() && fits(dated.record(), station)) {
          all.add(dated);
        }
      }
    }
    all.sort(Comparator.comparingLong(Dated::moment).thenComparing(dated -> dated.record().id()));
    return all;
  }

  /** The same records without their ties to those that they replaced. */
  static List<StationRecord> standingAlone(List<Dated> counted) {
    List<StationRecord> records = new ArrayList<>(counted.size());
    for (Dated dated : counted) {
      StationRecord record = dated.record();
      records.add(record.amends().isEmpty() ? record : record.toBuilder().amends("").build());
    }
    return records;
  }

  private static boolean fits(StationRecord record, Station station) {
    try {
      RecordRules.requireFits(record, station);
      return true;
    } catch (InputException misfit) {
      return false;
    }
  }
}
