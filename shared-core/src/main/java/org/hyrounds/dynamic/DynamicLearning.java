package org.hyrounds.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyrounds.dynamic.Sequence.Observation;
import org.hyrounds.network.ExpectationMaximisation;
import org.hyrounds.network.ExpectationMaximisation.Result;
import org.hyrounds.network.ExpectationMaximisation.Step;
import org.hyrounds.network.Network;
import org.hyrounds.network.Node;
import org.hyrounds.support.Budget;

/**
 * Learns a dynamic network's tables from sequences with missing values (Baum-Welch, for any
 * two-slice network). A table that serves many slices pools the counts of them all. Each sequence
 * has static nodes of its own.
 */
public final class DynamicLearning {
  private final DynamicNetwork start;
  private final List<Sequence> sequences = new ArrayList<>();
  private final ExpectationMaximisation settings;
  private final Budget budget;
  private final Plan plan;

  public DynamicLearning(
      DynamicNetwork start, List<Sequence> data, ExpectationMaximisation settings, Budget budget) {
    this.start = start;
    this.settings = settings;
    this.budget = budget;
    for (Sequence sequence : data) {
      // The slices after the last observation teach nothing.
      if (sequence.lastObserved() >= 0) {
        sequences.add(new Sequence(sequence.lastObserved() + 1, sequence.observations()));
      }
    }
    plan = Plan.forLearning(start, sequences, budget);
  }

  /** How the expected counts are computed: "exact", or the name of the approximation. */
  public String method() {
    return plan.clusters.method();
  }

  /** Starts from the network's own tables, whose zeros stay zeros. */
  public Result<DynamicNetwork> fit() {
    return settings.run(start, network -> Passes.run(network, plan, budget, this::iterate));
  }

  private Step<DynamicNetwork> iterate(Passes passes) {
    double[][] firstCounts = ExpectationMaximisation.noCounts(start.first);
    double[][] laterCounts = ExpectationMaximisation.noCounts(start.later);
    double logLikelihood = 0;
    for (Sequence sequence : sequences) {
      logLikelihood +=
          passes.smooth(
              sequence, (slice, time) -> count(slice, sequence.in(time), firstCounts, laterCounts));
    }
    DynamicNetwork.Builder improved = DynamicNetwork.builder(start.first.name(), start.slices());
    for (int node = 0; node < firstCounts.length; node++) {
      Node first = settings.estimate(start.first.nodes().get(node), firstCounts[node]);
      improved.add(first, start.temporal[node], "");
      if (start.hasTransition[node]) {
        improved.transition(settings.estimate(start.later.nodes().get(node), laterCounts[node]));
      }
    }
    return new Step<>(logLikelihood, improved.build());
  }

  /** Counts the nodes on which this slice's findings or the next slice depend. */
  private void count(
      Slice slice, List<Observation> observations, double[][] firstCounts, double[][] laterCounts) {
    Network nodes = slice.plan.of(start);
    boolean[] relevant = Arrays.copyOf(plan.clusters.passed, nodes.nodes().size());
    observations.forEach(each -> relevant[each.finding().indexIn(nodes)] = true);
    nodes.markAncestors(relevant);
    for (int node = 0; node < firstCounts.length; node++) {
      int table = slice.plan.tableOf[node];
      if (relevant[node] && table >= 0 && nodes.nodes().get(node).kind() == Node.Kind.TABLE) {
        boolean transition = !slice.plan.isFirst && start.hasTransition[node];
        double[] counts = (transition ? laterCounts : firstCounts)[node];
        double[] posterior = slice.propagation.posterior(table);
        for (int i = 0; i < counts.length; i++) {
          counts[i] += posterior[i];
        }
      }
    }
  }
}
