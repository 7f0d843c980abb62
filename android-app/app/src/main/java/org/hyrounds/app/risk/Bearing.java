package org.hyrounds.app.risk;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.hyrounds.record.Action;
import org.hyrounds.record.RecordRules;
import org.hyrounds.record.StationRecord;
import org.hyrounds.station.Check;
import org.hyrounds.station.Component;
import org.hyrounds.station.Hazard;
import org.hyrounds.station.Logic;
import org.hyrounds.station.Station;
import org.hyrounds.support.InputException;

/** What a record bears on. It needs no inference, so a finding's instructions show at once. */
public final class Bearing {
  public final Set<String> events = new LinkedHashSet<>();

  /** The top events that it can help to cause. */
  public final Set<String> releases = new LinkedHashSet<>();

  /** As {@code hazard/barrier}. */
  public final Set<String> barriers = new LinkedHashSet<>();

  /** The station's watched gates and outcomes that lie beyond those. */
  public final Set<String> watched = new LinkedHashSet<>();

  /** The site's general instruction, then the check's, then the hazards'. */
  public final Set<String> instructions = new LinkedHashSet<>();

  public Bearing(Station station, StationRecord record) {
    Logic logic = station.logic();
    instructions.add(station.site().instruction());
    Component component = station.plant().components().get(record.subject());
    if (component != null) {
      events.addAll(eventsOf(record, component));
      Check check = component.type().checks().get(record.action());
      instructions.add(check == null ? "" : check.instruction());
    } else if (record.subject().contains("/")) {
      barriers.add(record.subject());
    }
    events.forEach(event -> barriers.addAll(logic.barriersOver(event)));
    Set<String> hazards = new LinkedHashSet<>();
    barriers.forEach(barrier -> hazards.add(barrier.substring(0, barrier.indexOf('/'))));
    for (Hazard hazard : logic.hazards().values()) {
      if (hazard.id().equals(record.subject()) || over(logic, hazard.top())) {
        releases.add(hazard.top());
        hazards.add(hazard.id());
        instructions.add(hazard.instruction());
      }
    }
    for (String target : station.watched()) {
      if (target.contains("/")
          ? hazards.contains(target.substring(0, target.indexOf('/')))
          : over(logic, target)) {
        watched.add(target);
      }
    }
    instructions.remove("");
  }

  private boolean over(Logic logic, String gate) {
    return !Collections.disjoint(logic.eventsUnder(gate), events);
  }

  private static Set<String> eventsOf(StationRecord record, Component component) {
    Set<String> events = new LinkedHashSet<>();
    try {
      boolean whole = record.kind() == Action.REPLACE;
      (whole ? component.type().modes().values() : RecordRules.modesOf(record, component))
          .forEach(mode -> events.add(component.id() + "/" + mode.id()));
    } catch (InputException fromAnotherRevision) {
      return Set.of();
    }
    return events;
  }
}
