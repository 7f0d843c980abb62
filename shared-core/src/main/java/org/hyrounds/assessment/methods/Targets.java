package org.hyrounds.assessment.methods;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hyrounds.station.Hazard;
import org.hyrounds.station.Logic;
import org.hyrounds.station.Station;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;
import org.jspecify.annotations.Nullable;

/** What a target's name stands for in a station's logic. */
public final class Targets {
  private Targets() {}

  /** The gates and events on which a target rests directly; none for a fixed barrier. */
  static List<String> inputsOf(String target, Station station) {
    if (station.logic().gates().containsKey(target)) {
      return List.of(target);
    }
    Hazard hazard = hazardOf(target, station);
    String part = target.substring(target.indexOf('/') + 1);
    List<String> inputs = new ArrayList<>();
    if (hazard != null && hazard.outcomes().containsKey(part)) {
      inputs.add(hazard.top());
      hazard.barriers().values().forEach(barrier -> inputs.add(barrier.failsWhen()));
    } else if (station.plant().events().containsKey(Logic.eventOf(target))) {
      inputs.add(target);
    } else if (hazard != null && hazard.barriers().containsKey(part)) {
      inputs.add(hazard.barriers().get(part).failsWhen());
    }
    inputs.removeIf(String::isEmpty);
    return inputs;
  }

  /** The hazard of an outcome or a barrier. */
  static @Nullable Hazard hazardOf(String target, Station station) {
    int slash = target.indexOf('/');
    return slash < 0 ? null : station.logic().hazards().get(target.substring(0, slash));
  }

  /** The one gate or event that a target is, which an outcome is not; empty for a fixed barrier. */
  static String stateOf(String target, Station station) {
    Hazard hazard = hazardOf(target, station);
    if (hazard != null
        && hazard.outcomes().containsKey(target.substring(target.indexOf('/') + 1))) {
      throw new InputException(
          Names.quote(target) + " is an outcome, and this needs a state of the plant.",
          "Name a barrier, a gate or an event, such as " + hazard.top() + ".");
    }
    List<String> inputs = inputsOf(target, station);
    return inputs.isEmpty() ? "" : inputs.get(0);
  }

  public static Set<String> eventsUnder(String target, Station station) {
    Set<String> events = new LinkedHashSet<>();
    inputsOf(target, station).forEach(input -> events.addAll(station.logic().eventsUnder(input)));
    return events;
  }

  /** In the station's order. */
  static List<String> gatesUnder(String target, Station station) {
    Set<String> under = new HashSet<>();
    inputsOf(target, station).forEach(input -> under.addAll(station.logic().gatesUnder(input)));
    List<String> gates = new ArrayList<>(station.logic().gates().keySet());
    gates.retainAll(under);
    return gates;
  }

  /** Every gate and barrier that a name reaches, as a barrier may be hidden by a namesake. */
  static List<String> gatesAndBarriers(Station station) {
    List<String> names = new ArrayList<>(station.logic().gates().keySet());
    for (Hazard hazard : station.logic().hazards().values()) {
      for (String barrier : hazard.barriers().keySet()) {
        String id = hazard.id() + "/" + barrier;
        if (!hazard.outcomes().containsKey(barrier) && !station.plant().events().containsKey(id)) {
          names.add(id);
        }
      }
    }
    return names;
  }
}
