package org.hyrounds.assessment;

import java.util.ArrayList;
import java.util.List;
import org.hyrounds.record.Action;
import org.hyrounds.record.Dated;
import org.hyrounds.station.Component;
import org.hyrounds.station.Exposure;
import org.hyrounds.station.Units;

/** How much of a life limit a part has used since it was fitted, in hours, fills or demands. */
public record LifeUsed(Component component, Exposure exposure, double used, double limit) {

  static List<LifeUsed> of(Component component, long millis, Histories histories) {
    List<Dated> replacements = histories.of(component.id()).ofKind(Action.REPLACE, millis);
    long start = component.start().toEpochMilli();
    long since =
        replacements.isEmpty() ? start : replacements.get(replacements.size() - 1).millis();
    double unrecordedHours =
        replacements.isEmpty()
            ? (start - component.installed().toEpochMilli()) / Units.MILLIS_PER_HOUR
            : 0;
    List<LifeUsed> lives = new ArrayList<>();
    component
        .type()
        .life()
        .forEach(
            (exposure, limit) -> {
              // Materials age on the shelf too, so only use stops while out of service.
              Clock clock =
                  histories.clock(component, exposure, exposure != Exposure.HOURS, millis);
              lives.add(
                  new LifeUsed(
                      component,
                      exposure,
                      unrecordedHours * clock.perHour() + clock.between(since, millis),
                      limit));
            });
    return lives;
  }

  public double share() {
    return used / limit;
  }

  public boolean expired() {
    return used >= limit;
  }
}
