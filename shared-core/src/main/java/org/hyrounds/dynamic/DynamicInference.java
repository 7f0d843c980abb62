package org.hyrounds.dynamic;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.hyrounds.support.Budget;

/**
 * Filtering, smoothing and prediction, in time linear in the number of slices and without
 * unrolling: the interface algorithm (Murphy 2002), with independent parts kept apart. Where the
 * exact belief is too large it is approximated, and {@link Timeline#method} says so.
 */
public final class DynamicInference {
  private final DynamicNetwork network;
  private final int statesMax;
  private final Budget budget;

  /** Exact where that fits the budget and about a minute's work, and Boyen-Koller otherwise. */
  public DynamicInference(DynamicNetwork network, Budget budget) {
    this(network, Plan.AUTOMATIC, budget);
  }

  /** Exact if no cluster needs more than so many states, and Boyen-Koller otherwise. */
  public DynamicInference(DynamicNetwork network, int clusterStatesMax, Budget budget) {
    this.network = network;
    this.statesMax = clusterStatesMax;
    this.budget = budget;
  }

  /** Each slice given the evidence up to and including it. */
  public Timeline filter(Sequence sequence) {
    return timeline(sequence, false);
  }

  /** Each slice given all the evidence. */
  public Timeline smooth(Sequence sequence) {
    return timeline(sequence, true);
  }

  private Timeline timeline(Sequence sequence, boolean smoothed) {
    int nodes = network.temporal.length;
    int[] starts = new int[nodes + 1];
    for (int node = 0; node < nodes; node++) {
      starts[node + 1] = starts[node] + network.first.nodes().get(node).states().size();
    }
    double resultBytes = (double) Double.BYTES * (starts[nodes] + 3) * sequence.slices();
    budget.require(resultBytes, "the result for " + sequence.slices() + " slices");
    Plan plan = Plan.choose(network, List.of(sequence), statesMax, resultBytes, budget);
    double[][] result = new double[sequence.slices()][starts[nodes]];
    ObjIntConsumer<Slice> read =
        (slice, time) -> {
          for (int node = 0; node < nodes; node++) {
            slice.propagation.marginal(node, result[time], starts[node]);
          }
        };
    double logEvidence =
        Passes.run(
            network,
            plan,
            budget,
            passes -> smoothed ? passes.smooth(sequence, read) : passes.filter(sequence, read));
    return new Timeline(network.first, starts, result, logEvidence, plan.clusters);
  }
}
