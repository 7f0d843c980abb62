package org.hyrounds.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hyrounds.station.Component;
import org.hyrounds.station.Round;
import org.hyrounds.station.Station;
import org.hyrounds.station.Units;

/**
 * Which checks are made on which day. Every timetable opens with all checks on day zero, so that no
 * policy wins merely by finding installation faults sooner.
 */
record Timetable(NavigableMap<Integer, List<Round.Stop>> days) {

  /** With the opening round alone. */
  static Timetable opening(Station station) {
    return new Timetable(new TreeMap<>(Map.of(0, stopsOf(station))));
  }

  /** Each scheduled check at its own interval, to the nearest day. */
  static Timetable calendar(Station station, int days) {
    Timetable timetable = opening(station);
    for (Round.Stop stop : stopsOf(station)) {
      double every = Math.max(1, stop.check().everyHours() / Units.HOURS_PER_DAY);
      for (int n = 1; stop.check().everyHours() > 0 && Math.round(n * every) < days; n++) {
        timetable.add((int) Math.round(n * every), stop);
      }
    }
    return timetable;
  }

  static List<Round.Stop> stopsOf(Station station) {
    List<Round.Stop> stops = new ArrayList<>();
    for (Component component : station.plant().components().values()) {
      component
          .type()
          .checks()
          .values()
          .forEach(check -> stops.add(new Round.Stop(component, check)));
    }
    return stops;
  }

  void add(int day, Round.Stop stop) {
    days.computeIfAbsent(day, key -> new ArrayList<>()).add(stop);
  }

  /** Without the opening round. */
  double minutes() {
    return days.tailMap(0, false).values().stream()
        .flatMap(List::stream)
        .mapToDouble(stop -> stop.check().minutes())
        .sum();
  }
}
