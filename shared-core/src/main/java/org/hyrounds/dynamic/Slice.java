package org.hyrounds.dynamic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.dynamic.Clusters.Cluster;
import org.hyrounds.dynamic.Sequence.Observation;
import org.hyrounds.network.Factorisation;
import org.hyrounds.network.Network;
import org.hyrounds.network.junction.Factor;
import org.hyrounds.network.junction.LogPropagation;
import org.hyrounds.network.junction.Propagation;
import org.hyrounds.network.junction.ScaledPropagation;
import org.hyrounds.support.Budget;
import org.hyrounds.support.InputException;
import org.jspecify.annotations.Nullable;

/** A {@link SlicePlan} with numbers in it, which is solved for one slice after another. */
final class Slice {
  final SlicePlan plan;
  final Propagation propagation;
  private final Network nodes;
  private final List<Cluster> clusters;
  private final Map<Integer, double[]> logLikelihoods = new HashMap<>();
  private boolean futureSet;
  private List<Observation> entered = List.of();
  private double logSolved;

  Slice(
      DynamicNetwork network,
      SlicePlan plan,
      Clusters clusters,
      boolean logarithms,
      Budget budget) {
    this.plan = plan;
    this.clusters = clusters.all;
    nodes = network.first;
    propagation =
        logarithms
            ? new LogPropagation(plan.tree, budget)
            : new ScaledPropagation(plan.tree, budget);
    Factorisation tables = plan.tables(network, budget);
    for (int node = 0; node < plan.tableOf.length; node++) {
      int table = plan.tableOf[node];
      for (Factor factor : table < 0 ? List.<Factor>of() : tables.factorsOf(node)) {
        propagation.set(table++, factor.values());
      }
      if (plan.likelihoodOf[node] >= 0) {
        setSilent(plan.likelihoodOf[node], plan.sizes[node]);
      }
    }
    forgetFuture();
  }

  /**
   * Propagates, unless the findings are impossible.
   *
   * @param past the belief that the slice before passed on; ignored in the first slice
   * @param future what the next slice passed back, or null to filter
   * @return when filtering, ln P(these findings | all earlier ones)
   */
  double solve(double[][] past, List<Observation> observations, double @Nullable [][] future) {
    for (int i = 0; !plan.isFirst && i < past.length; i++) {
      propagation.setMessage(plan.firstPast + i, past[i]);
    }
    if (future != null) {
      futureSet = true;
      for (int i = 0; i < future.length; i++) {
        propagation.setMessage(plan.firstFuture + i, future[i]);
      }
    } else if (futureSet) {
      forgetFuture();
    }
    entered = observations;
    logSolved = propagate(observations);
    return logSolved;
  }

  /**
   * Solves the same slice again with further findings, and returns their log-probability given all
   * that was entered before.
   */
  double solveAlsoWith(List<Observation> further) {
    if (further.isEmpty()) {
      return 0;
    }
    propagation.guardRange(true);
    List<Observation> all = new ArrayList<>(entered);
    all.addAll(further);
    double logEvidence = propagate(all);
    if (Double.isInfinite(logEvidence)) {
      throw firstImpossible(all);
    }
    return logEvidence - logSolved;
  }

  /** The error for findings that have just proved impossible together. */
  InputException firstImpossible(List<Observation> observations) {
    int count = 1;
    while (count < observations.size()
        && !Double.isInfinite(propagate(observations.subList(0, count)))) {
      count++;
    }
    Observation culprit = observations.get(count - 1);
    return culprit.finding().impossible(" in slice " + culprit.slice());
  }

  private double propagate(List<Observation> observations) {
    double logEvidence = enter(observations) + propagation.collect();
    if (logEvidence != Double.NEGATIVE_INFINITY) {
      propagation.distribute();
    }
    return logEvidence;
  }

  /** The belief for the next slice, after solving without a future. */
  double[][] passOn() {
    return messages(plan.firstFuture);
  }

  /** What this slice and its future say to the one before. */
  double[][] passBack() {
    return messages(plan.firstPast);
  }

  private double[][] messages(int firstTable) {
    double[][] messages = new double[clusters.size()][];
    for (int i = 0; i < messages.length; i++) {
      messages[i] = propagation.message(firstTable + i, (int) clusters.get(i).rowLength());
    }
    return messages;
  }

  /** Replaces the findings, and returns the logarithm of what scaling took out of them. */
  private double enter(List<Observation> observations) {
    for (int node : logLikelihoods.keySet()) {
      setSilent(plan.likelihoodOf[node], plan.sizes[node]);
    }
    logLikelihoods.clear();
    double logScale = 0;
    for (Observation observation : observations) {
      int node = observation.finding().indexIn(nodes);
      double[] weights = observation.finding().likelihood();
      double[] logs = logLikelihoods.computeIfAbsent(node, unused -> new double[weights.length]);
      double high = Double.NEGATIVE_INFINITY;
      for (int state = 0; state < logs.length; state++) {
        logs[state] += StrictMath.log(weights[state]);
        high = Math.max(high, logs[state]);
      }
      if (high == Double.NEGATIVE_INFINITY) {
        return high;
      }
      for (int state = 0; state < logs.length; state++) {
        logs[state] -= high;
      }
      logScale += high;
    }
    logLikelihoods.forEach(
        (node, logs) -> propagation.setLogarithms(plan.likelihoodOf[node], logs));
    return logScale;
  }

  private void forgetFuture() {
    for (int i = 0; i < clusters.size(); i++) {
      setSilent(plan.firstFuture + i, (int) clusters.get(i).entries());
    }
    futureSet = false;
  }

  /** Makes a table say nothing. */
  private void setSilent(int table, int entries) {
    propagation.setLogarithms(table, new double[entries]);
  }
}
