package org.hyrounds.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyrounds.probability.RateLattice;
import org.hyrounds.station.Units;

/** The station's chains and logic at one time, ready to answer questions. It never changes. */
final class Solution {
  /** A query's results, with the quantiles of its frequency where they were asked for. */
  record Answer(Risk risk, double perYearP05, double perYearP95) {}

  final Blueprint blueprint;
  final Diagrams diagrams;
  final Beliefs beliefs;

  /** How the findings on gates depend on everything; with none, it changes nothing. */
  final Conditional evidence;

  final ChainTable[] chainTables;

  Solution(
      Blueprint blueprint,
      Diagrams diagrams,
      RateLattice[] lattices,
      ChainTable[] chainTables,
      double[] coins) {
    this.blueprint = blueprint;
    this.diagrams = diagrams;
    this.chainTables = chainTables;
    double[][] slots = new double[chainTables.length][];
    Arrays.setAll(slots, chain -> chainTables[chain].slotsOf(diagrams.wiring.variables.get(chain)));
    beliefs = Beliefs.of(diagrams.wiring.variables, lattices, slots, coins);
    evidence = conditional(List.of());
  }

  Solution withCoins(double[] coins) {
    return new Solution(blueprint, diagrams, beliefs.lattices(), chainTables, coins);
  }

  /** Of the findings on gates together with all these targets. */
  Conditional conditional(List<String> targets) {
    Diagram diagram = diagrams.of(targets);
    return new Conditional(diagram.plain(), 1, layers(diagram, diagram.plain()), beliefs);
  }

  /** That all these targets hold. */
  double probability(List<String> targets) {
    Diagram diagram = diagrams.of(targets);
    Circuit circuit = diagram.plain();
    return Math.min(
        1,
        Layer.average(circuit, layers(diagram, circuit), beliefs)[circuit.roots()[1]]
            / evidence.probability);
  }

  /** One answer for each of the diagram's queries; {@code caveat} is added to their method. */
  List<Answer> answers(Diagram diagram, boolean frequencyIntervals, String caveat) {
    Circuit circuit = diagram.flowing();
    RateSample sample = diagram.layered() ? null : RateSample.of(diagram.plain(), beliefs);
    double[] means =
        Layer.average(
            circuit, sample == null ? layers(diagram, circuit) : sample.layers(circuit), beliefs);
    Intervals intervals = new Intervals(frequencyIntervals ? circuit : diagram.plain(), beliefs);
    double error = sample == null ? 0 : sample.relativeError();
    int count = diagram.queries().size();
    List<Answer> answers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double probability = Math.min(1, means[circuit.roots()[1 + i]] / evidence.probability);
      double perHour = means[circuit.roots()[1 + count + i]] / evidence.probability;
      double[] band = intervals.of(1 + i, probability);
      double[] flowBand =
          frequencyIntervals
              ? intervals.of(1 + count + i, perHour)
              : new double[] {perHour, perHour};
      boolean uncertain =
          diagram.queries().get(i).holds().uncertain || diagrams.wiring.evidence.uncertain;
      String method = error > 0 ? Risk.SAMPLED : uncertain ? Risk.QUADRATURE : Risk.EXACT;
      Risk risk =
          new Risk(
              probability,
              Math.min(1, band[0]),
              Math.min(1, band[1]),
              perHour * Units.HOURS_PER_YEAR,
              method + caveat,
              error);
      answers.add(
          new Answer(risk, flowBand[0] * Units.HOURS_PER_YEAR, flowBand[1] * Units.HOURS_PER_YEAR));
    }
    return answers;
  }

  /** The chance of each of an event's own states, given a root such as {@link #evidence}. */
  double[] states(Blueprint.Place place, Conditional given) {
    Chain chain = blueprint.chains.get(place.chain());
    double[] joint = given.joint(place.chain());
    double[] states = new double[chain.steps.failed + 1];
    for (int value = 0; value < joint.length; value++) {
      states[chain.visibleStateOf(place.member(), value % chain.visibleSize)] += joint[value];
    }
    double sum = 0;
    for (double mass : states) {
      sum += mass;
    }
    for (int state = 0; sum > 0 && state < states.length; state++) {
      states[state] /= sum;
    }
    return states;
  }

  /** A root's probability, were an event put into a state with nothing learned from that. */
  double forcing(Blueprint.Place place, int state, Conditional root) {
    int variable = place.chain();
    Chain chain = blueprint.chains.get(variable);
    Variable shape = beliefs.variables().get(variable);
    double sum = 0;
    for (int value = 0; value < shape.values(); value++) {
      int now = value % chain.visibleSize;
      int changed = value - now + chain.withVisibleState(place.member(), now, state);
      sum += root.mixed(variable, value, changed);
    }
    return Math.min(1, sum / evidence.probability);
  }

  /** The belief about a group's rate, given the findings on gates too. */
  RateLattice rate(int group) {
    RateLattice lattice = beliefs.lattices()[group];
    return diagrams.wiring.evidence == Formula.TRUE
        ? lattice
        : lattice.reweighted(evidence.byRate(group));
  }

  List<Layer> layers(Diagram diagram, Circuit circuit) {
    return layers(diagram, circuit, beliefs);
  }

  static List<Layer> layers(Diagram diagram, Circuit circuit, Beliefs beliefs) {
    return diagram.layered()
        ? Layer.of(circuit, diagram.layerOf(), beliefs)
        : RateSample.of(diagram.plain(), beliefs).layers(circuit);
  }
}
