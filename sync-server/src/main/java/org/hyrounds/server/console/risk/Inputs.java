package org.hyrounds.server.console.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hyrounds.station.Barrier;
import org.hyrounds.station.Event;
import org.hyrounds.station.Hazard;
import org.hyrounds.station.Outcome;
import org.hyrounds.station.Station;
import org.jspecify.annotations.Nullable;

/** What a target is wired to. */
final class Inputs {
  private Inputs() {}

  /** The gates or events that a target is directly made of; a gate or an event is its own. */
  static List<String> of(Station station, String target) {
    Hazard hazard = hazardOf(station, target);
    if (hazard == null) {
      return List.of(target);
    }
    List<String> inputs = new ArrayList<>();
    if (hazard.outcomes().containsKey(partOf(target))) {
      inputs.add(hazard.top());
    }
    barriers(station, target).stream()
        .filter(barrier -> !barrier.fixed())
        .forEach(barrier -> inputs.add(barrier.failsWhen()));
    return inputs;
  }

  /** The barriers on an outcome's paths, or the one that the target is. */
  static List<Barrier> barriers(Station station, String target) {
    Hazard hazard = hazardOf(station, target);
    if (hazard == null) {
      return List.of();
    }
    Outcome outcome = hazard.outcomes().get(partOf(target));
    return hazard.barriers().values().stream()
        .filter(
            barrier ->
                outcome == null
                    ? barrier.id().equals(partOf(target))
                    : outcome.paths().stream().anyMatch(path -> path.containsKey(barrier.id())))
        .toList();
  }

  /** One event for each rate that a target rests on. */
  static List<Event> rates(Station station, String target) {
    Map<String, Event> byRate = new TreeMap<>();
    of(station, target).stream()
        .flatMap(input -> station.logic().eventsUnder(input).stream())
        .map(station.plant()::event)
        .forEach(event -> byRate.putIfAbsent(event.rateId(), event));
    return List.copyOf(byRate.values());
  }

  private static @Nullable Hazard hazardOf(Station station, String target) {
    boolean own = !target.contains("/") || station.plant().events().containsKey(target);
    return own ? null : station.logic().hazards().get(target.substring(0, target.indexOf('/')));
  }

  private static String partOf(String target) {
    return target.substring(target.indexOf('/') + 1);
  }
}
