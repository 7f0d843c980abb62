package org.hyrounds.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hyrounds.record.Action;
import org.hyrounds.record.Dated;
import org.hyrounds.record.Detail;
import org.hyrounds.station.Component;
import org.hyrounds.station.Event;
import org.hyrounds.station.Exposure;
import org.hyrounds.station.Station;
import org.hyrounds.station.Units;

/** Every subject's history, and what a component takes from its holders and from the station. */
record Histories(Station station, Map<String, History> bySubject) {

  History of(String subject) {
    return bySubject.getOrDefault(subject, History.EMPTY);
  }

  Timeline timeline(Event event) {
    return of(event.component().id()).timeline(event.mode().id());
  }

  /** The clock that a failure mode runs on, from the counters read up to a time. */
  Clock clock(Event event, long upTo) {
    return clock(event.component(), event.mode().exposure(), event.mode().pressureDriven(), upTo);
  }

  Clock clock(Component component, Exposure exposure, boolean pauses, long upTo) {
    List<Period> pausesIn = pauses ? shutdowns(component) : List.of();
    if (exposure != Exposure.FILLS && exposure != Exposure.DEMANDS) {
      return Clock.ofTime(pausesIn);
    }
    double usage = component.type().usagePerHour().getOrDefault(exposure, 0.0);
    for (Component owner = component; owner != null; owner = station.plant().holderOf(owner)) {
      List<Dated> readings = of(owner.id()).ofKind(Action.COUNTER, upTo);
      readings.removeIf(dated -> Units.exposureOf(dated.record().get(Detail.UNIT)) != exposure);
      if (!readings.isEmpty()) {
        return Clock.ofUse(pausesIn, usage, owner, readings);
      }
    }
    return Clock.ofUse(pausesIn, usage, component, List.of());
  }

  /** When the component, a holder of it or the whole station was out of service, by start. */
  private List<Period> shutdowns(Component component) {
    List<Period> periods = new ArrayList<>(of("").shutdowns());
    for (Component owner = component; owner != null; owner = station.plant().holderOf(owner)) {
      periods.addAll(of(owner.id()).shutdowns());
    }
    periods.sort(Comparator.comparingLong(Period::from));
    return periods;
  }
}
