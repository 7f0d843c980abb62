package org.hyrounds.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hyrounds.record.Action;
import org.hyrounds.record.Dated;
import org.hyrounds.station.Event;
import org.hyrounds.station.Station;

/**
 * An observation of a gate.
 *
 * @param open whether it reports a fault that no maintenance under the gate has answered yet
 */
record GateFinding(Dated dated, boolean open) {

  /** Those up to a time that are evidence, in order. The rules for passes are those of events. */
  static List<GateFinding> upTo(long millis, Histories histories) {
    Station station = histories.station();
    List<GateFinding> findings = new ArrayList<>();
    for (String gate : station.logic().gates().keySet()) {
      List<Dated> observations = histories.of(gate).ofKind(Action.OBSERVE, millis);
      List<Event> under = new ArrayList<>();
      if (!observations.isEmpty()) {
        station.logic().eventsUnder(gate).forEach(id -> under.add(station.plant().event(id)));
      }
      long answered = Long.MIN_VALUE;
      for (Dated dated : observations) {
        boolean pass = HistoryReader.ratioOf(dated.record()) < 1;
        if (dated.record().isFinding()) {
          answered =
              under.stream()
                  .mapToLong(event -> histories.timeline(event).maintenanceAfter(dated.moment()))
                  .min()
                  .orElse(Long.MAX_VALUE);
          findings.add(new GateFinding(dated, answered > Dated.endOf(millis)));
        } else if (!pass
            || (dated.moment() > answered
                && under.stream()
                    .noneMatch(event -> histories.clock(event, millis).paused(dated.millis())))) {
          findings.add(new GateFinding(dated, false));
        }
      }
    }
    findings.sort(
        Comparator.comparingLong((GateFinding finding) -> finding.dated.moment())
            .thenComparing(GateFinding::id));
    return findings;
  }

  String id() {
    return dated.record().id();
  }

  String gate() {
    return dated.record().subject();
  }

  double ratio() {
    return HistoryReader.ratioOf(dated.record());
  }

  /** Whether the gate was seen to hold beyond doubt, and nothing has been done about it since. */
  boolean stillCertain() {
    return open && Double.isInfinite(ratio());
  }
}
