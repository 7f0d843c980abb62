package org.hyrounds.assessment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyrounds.station.Component;
import org.hyrounds.station.Event;
import org.hyrounds.station.Exposure;
import org.hyrounds.station.Station;

/** Every subject's history, and what a component takes from its holders and from the station. */
final class Histories {
  private final Station station;
  private final Map<String, History> bySubject;

  /** Of the parts that stop only with the whole station, which are most. */
  private final Clock inService;

  Histories(Station station, Map<String, History> bySubject) {
    this.station = station;
    this.bySubject = bySubject;
    inService = Clock.ofTime(bySubject.getOrDefault("", History.EMPTY).shutdowns());
  }

  Station station() {
    return station;
  }

  Map<String, History> bySubject() {
    return bySubject;
  }

  History of(String subject) {
    return bySubject.getOrDefault(subject, History.EMPTY);
  }

  Histories only(Set<String> subjects) {
    Map<String, History> kept = new HashMap<>(bySubject);
    kept.keySet().retainAll(subjects);
    return new Histories(station, kept);
  }

  Histories upTo(long millis) {
    Map<String, History> kept = new HashMap<>(bySubject);
    kept.replaceAll((subject, history) -> history.upTo(millis));
    return new Histories(station, kept);
  }

  Timeline timeline(Event event) {
    return of(event.component().id()).timeline(event.mode().id());
  }

  /** The clock that a failure mode runs on, from the counters read up to a time. */
  Clock clock(Event event, long upTo) {
    return clock(event.component(), event.mode().exposure(), event.mode().pressureDriven(), upTo);
  }

  Clock clock(Component component, Exposure exposure, boolean pauses, long upTo) {
    Clock time = pauses ? timeInService(component) : Clock.CALENDAR;
    if (exposure != Exposure.FILLS && exposure != Exposure.DEMANDS) {
      return time;
    }
    double usage = component.type().usagePerHour().getOrDefault(exposure, 0.0);
    for (Component owner = component; owner != null; owner = station.plant().holderOf(owner)) {
      Meter meter = of(owner.id()).meters().getOrDefault(exposure, Meter.NONE);
      if (meter.knownAt(upTo) > 0) {
        return time.ofUse(usage, meter, meter.knownAt(upTo));
      }
    }
    return time.ofUse(usage, Meter.NONE, 0);
  }

  /** It stops while the component, a holder of it or the whole station is out of service. */
  private Clock timeInService(Component component) {
    List<Period> periods = new ArrayList<>();
    for (Component owner = component; owner != null; owner = station.plant().holderOf(owner)) {
      periods.addAll(of(owner.id()).shutdowns());
    }
    if (periods.isEmpty()) {
      return inService;
    }
    periods.addAll(of("").shutdowns());
    return Clock.ofTime(periods);
  }
}
