package org.hyrounds.assessment;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.hyrounds.record.Detail;
import org.hyrounds.record.StationRecord;
import org.hyrounds.station.Component;
import org.hyrounds.station.Mode;
import org.hyrounds.station.Station;

/**
 * A bypass that no record has restored. Its expiry restores nothing; it only makes it overrun.
 *
 * @param events the events that gates take as failed; none if its subject is a whole barrier
 */
public record Bypass(StationRecord record, List<String> events, boolean overrun) {

  static List<Bypass> activeAt(long millis, Histories histories) {
    List<Bypass> active = new ArrayList<>();
    for (History history : histories.bySubject().values()) {
      for (Period period : history.bypasses()) {
        if (period.contains(millis)) {
          String until = period.record().get(Detail.UNTIL);
          boolean overrun =
              !until.isEmpty() && Instant.parse(until).isBefore(Instant.ofEpochMilli(millis));
          active.add(
              new Bypass(period.record(), eventsOf(period.record(), histories.station()), overrun));
        }
      }
    }
    active.sort(
        Comparator.comparing((Bypass bypass) -> bypass.record.time())
            .thenComparing(bypass -> bypass.record.id()));
    return List.copyOf(active);
  }

  /** Bypassing a valve stops it from closing, but does not make it leak. */
  private static List<String> eventsOf(StationRecord record, Station station) {
    Component component = station.plant().components().get(record.subject());
    if (component == null) {
      return List.of();
    }
    if (!record.mode().isEmpty()) {
      return List.of(component.id() + "/" + record.mode());
    }
    List<String> all = new ArrayList<>();
    List<String> functional = new ArrayList<>();
    for (Mode mode : component.type().modes().values()) {
      all.add(component.id() + "/" + mode.id());
      if (!mode.pressureDriven()) {
        functional.add(component.id() + "/" + mode.id());
      }
    }
    List<String> protective =
        functional.stream()
            .filter(event -> !station.logic().barriersOver(event).isEmpty())
            .collect(Collectors.toList());
    return List.copyOf(
        !protective.isEmpty() ? protective : !functional.isEmpty() ? functional : all);
  }
}
