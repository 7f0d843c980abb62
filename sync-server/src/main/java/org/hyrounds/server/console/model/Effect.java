package org.hyrounds.server.console.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyrounds.assessment.Assessment;
import org.hyrounds.assessment.Assessor;
import org.hyrounds.assessment.Warning;
import org.hyrounds.server.Services;
import org.hyrounds.server.wording.Labels;
import org.hyrounds.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * Two assessments side by side.
 *
 * @param before null for a new station
 * @param names what to call each gate and outcome that is worth showing, the foremost first
 */
record Effect(@Nullable Assessment before, Assessment after, Map<String, String> names) {

  static Effect of(
      @Nullable Station was, @Nullable Assessment before, Station is, Assessment after) {
    Map<String, String> names = new LinkedHashMap<>();
    for (Station station : was == null ? List.of(is) : List.of(is, was)) {
      Set<String> targets = new LinkedHashSet<>(station.watched());
      station.logic().hazards().values().forEach(hazard -> targets.add(hazard.top()));
      Set<String> inputs = new HashSet<>();
      station.logic().gates().values().forEach(gate -> inputs.addAll(gate.inputs()));
      station.logic().gates().keySet().stream()
          .filter(gate -> !inputs.contains(gate))
          .forEach(targets::add);
      targets.removeIf(station.plant().events()::containsKey);
      targets.forEach(target -> names.putIfAbsent(target, new Labels(station).target(target)));
    }
    return new Effect(before, after, names);
  }

  /**
   * An assessor of the caller's own, with a station's first records in the order of their arrival.
   */
  static Assessor assessor(Services services, Station model, long records) {
    return new Assessor(model, services.records().archive(model.id(), () -> records));
  }

  /** Records that the new model cannot use or believe, and the old one could. */
  List<Warning> newWarnings() {
    Set<String> known = new HashSet<>();
    if (before != null) {
      before.warnings().forEach(warning -> known.add(warning.record()));
    }
    return after.warnings().stream().filter(warning -> !known.contains(warning.record())).toList();
  }
}
