package org.hyrounds.assessment;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hyrounds.probability.RateLattice;
import org.hyrounds.station.Check;
import org.hyrounds.station.Component;
import org.hyrounds.station.Event;
import org.hyrounds.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * All that is believed about a station at one time. It never changes, and any thread may ask it. A
 * "target" is a gate, a {@code hazard/outcome}, an event or a {@code hazard/barrier}.
 */
public final class Posterior {
  final Solution solution;
  final Histories histories;
  final List<GateFinding> gateFindings;
  final List<Bypass> bypasses;
  final List<Warning> warnings;

  /** What is to be said after the method of every result. */
  final String caveat;

  private final Instant at;
  private @Nullable Assessment assessment;

  Posterior(
      Instant at,
      Solution solution,
      Histories histories,
      List<GateFinding> gateFindings,
      List<Bypass> bypasses,
      List<Warning> warnings,
      String caveat) {
    this.at = at;
    this.solution = solution;
    this.histories = histories;
    this.gateFindings = gateFindings;
    this.bypasses = bypasses;
    this.warnings = warnings;
    this.caveat = caveat;
  }

  public Station station() {
    return histories.station();
  }

  public Instant at() {
    return at;
  }

  /** Every event, gate, barrier, outcome and rate. */
  public synchronized Assessment assessment() {
    if (assessment == null) {
      assessment = Assessments.of(this);
    }
    return assessment;
  }

  /** One target alone, which is quicker than the whole assessment. */
  public RiskPoint risk(String target) {
    Solution.Answer answer =
        solution.answers(solution.diagrams.of(List.of(target)), true, caveat).get(0);
    return new RiskPoint(at, answer.risk(), answer.perYearP05(), answer.perYearP95());
  }

  /** That all these targets hold at once; without intervals, so it is quicker still. */
  public double probability(String... targets) {
    return solution.probability(List.of(targets));
  }

  /** Every event against a target, those that add most to it first. */
  public List<Importance> importance(String target) {
    Conditional root = solution.conditional(List.of(target));
    double probability = Math.min(1, root.probability / solution.evidence.probability);
    List<Importance> all = new ArrayList<>();
    for (Map.Entry<String, Event> event : station().plant().events().entrySet()) {
      Blueprint.Place place = solution.blueprint.placeOf(event.getKey());
      int failed = event.getValue().mode().degradation().failed();
      all.add(
          new Importance(
              event.getKey(),
              solution.states(place, solution.evidence)[failed],
              probability,
              solution.states(place, root)[failed],
              solution.forcing(place, failed, root),
              solution.forcing(place, 0, root)));
    }
    all.sort(Comparator.comparingDouble(Importance::criticality).reversed());
    return all;
  }

  /** By component ID, judged against {@link Station#watched} targets. */
  public Map<String, ComponentRisk> components() {
    Map<String, ComponentRisk> risks = new LinkedHashMap<>();
    station().plant().components().keySet().forEach(id -> risks.put(id, ComponentRisk.NONE));
    assessment()
        .events()
        .forEach(
            (event, risk) ->
                raise(risks, componentOf(event), ComponentRisk.of(risk.probability(), 0)));
    station().watched().forEach(target -> raiseByShare(risks, target));
    for (Bypass bypass : bypasses) {
      raise(
          risks, bypass.record().subject(), new ComponentRisk(ComponentRisk.Level.BYPASSED, 0, 0));
    }
    for (Finding finding : assessment().openFindings()) {
      raise(
          risks, finding.record().subject(), new ComponentRisk(ComponentRisk.Level.FINDING, 0, 0));
    }
    return Collections.unmodifiableMap(risks);
  }

  /** The findings of {@link #assessment}, without the cost of the rest. */
  public List<Finding> openFindings() {
    return Assessments.findings(this);
  }

  /** That an event is failed, bypassed or not; cheap enough to ask of every event. */
  public double failed(Event event) {
    Blueprint.Place place = solution.blueprint.placeOf(event.id());
    return solution.states(place, solution.evidence)[event.mode().degradation().failed()];
  }

  /** When a check, scheduled or not, was last really made; null if it never was. */
  public @Nullable Instant lastDone(Component component, Check check) {
    long last = histories.of(component.id()).checked(check.id()).latestUpTo(at.toEpochMilli());
    return last == Times.NEVER ? null : Instant.ofEpochMilli(last);
  }

  /** The whole belief about each rate, by {@code class/mode}. */
  public Map<String, RateLattice> rates() {
    Map<String, RateLattice> rates = new LinkedHashMap<>();
    solution.blueprint.groups.forEach(group -> rates.put(group.id(), solution.rate(rates.size())));
    return rates;
  }

  /** Every scheduled check, most pressing first. */
  public List<Due> due() {
    return Due.allAt(at.toEpochMilli(), histories);
  }

  /** One entry for each life limit of the component's class. */
  public List<LifeUsed> life(Component component) {
    return LifeUsed.of(component, at.toEpochMilli(), histories);
  }

  /** Only the events in the target's own circuit can have a share in it. */
  private void raiseByShare(Map<String, ComponentRisk> risks, String target) {
    Conditional root = solution.conditional(List.of(target));
    double probability = Math.min(1, root.probability / solution.evidence.probability);
    for (int variable : root.variables()) {
      List<Event> members =
          variable < solution.blueprint.chains.size() && probability > 0
              ? solution.blueprint.chains.get(variable).members
              : List.of();
      for (int member = 0; member < members.size(); member++) {
        double ifWorking = solution.forcing(new Blueprint.Place(variable, member), 0, root);
        Event event = members.get(member);
        double failed = Objects.requireNonNull(assessment().events().get(event.id())).probability();
        raise(
            risks,
            event.component().id(),
            ComponentRisk.of(failed, (probability - ifWorking) / probability));
      }
    }
  }

  private String componentOf(String event) {
    return station().plant().event(event).component().id();
  }

  private void raise(Map<String, ComponentRisk> risks, String id, ComponentRisk risk) {
    Component component = station().plant().components().get(id);
    for (; component != null; component = station().plant().holderOf(component)) {
      risks.merge(component.id(), risk, ComponentRisk::worse);
    }
  }
}
