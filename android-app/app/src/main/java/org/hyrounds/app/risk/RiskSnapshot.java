package org.hyrounds.app.risk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hyrounds.assessment.Assessment;
import org.hyrounds.assessment.ComponentRisk;
import org.hyrounds.assessment.Due;
import org.hyrounds.assessment.Posterior;
import org.hyrounds.station.Station;

/** The risk as it was last worked out, with what many screens need of it. It never changes. */
public final class RiskSnapshot {
  public final Station station;
  public final Posterior posterior;
  public final Assessment assessment;
  public final Map<String, ComponentRisk> components;

  /** The watched targets, first those that are over a limit. */
  public final List<String> watched;

  /** How many of them are over a limit. One target may have two limits. */
  public final int overLimit;

  /** Every scheduled check: overdue, then due, then the rest, and the riskiest first in each. */
  public final List<Due> due;

  RiskSnapshot(Posterior posterior) {
    this.posterior = posterior;
    station = posterior.station();
    assessment = posterior.assessment();
    components = posterior.components();
    Set<String> overFirst = new LinkedHashSet<>();
    assessment.limits().stream()
        .filter(Assessment.LimitStatus::exceeded)
        .forEach(status -> overFirst.add(status.limit().target()));
    overLimit = overFirst.size();
    overFirst.addAll(station.watched());
    watched = List.copyOf(overFirst);
    Comparator<ComponentRisk> risk =
        Comparator.comparing(ComponentRisk::level)
            .thenComparingDouble(ComponentRisk::share)
            .thenComparingDouble(ComponentRisk::probability);
    due = new ArrayList<>(posterior.due());
    due.sort(
        Comparator.comparing(Due::status)
            .thenComparing(
                check -> Objects.requireNonNull(components.get(check.component().id())),
                risk.reversed()));
  }
}
