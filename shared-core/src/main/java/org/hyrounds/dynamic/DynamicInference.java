package org.hyrounds.dynamic;

import java.util.function.ObjIntConsumer;
import org.hyrounds.support.Budget;

/**
 * Filtering, smoothing and prediction, in time linear in the number of slices and without
 * unrolling: the interface algorithm (Murphy 2002), with independent parts kept apart. Where the
 * exact belief is too large it is approximated, and {@link Timeline#method} says so.
 */
public final class DynamicInference {
  /** A joint belief up to this size is quick anyway, and needs no {@link Snapshots}. */
  private static final int SMALL_BELIEF_ENTRIES = 4096;

  /** About what a slice costs for each entry of a joint belief of a dozen or more chains. */
  private static final int WORK_PER_BELIEF_ENTRY = 32;

  private final DynamicNetwork network;
  private final int statesMax;
  private final Budget budget;

  /** Where each node's states begin among those of a slice, and last their number. */
  private final int[] starts;

  /** Exact where that fits the budget and about a minute's work, and Boyen-Koller otherwise. */
  public DynamicInference(DynamicNetwork network, Budget budget) {
    this(network, Plan.AUTOMATIC, budget);
  }

  /** Exact if no cluster needs more than so many states, and Boyen-Koller otherwise. */
  public DynamicInference(DynamicNetwork network, int clusterStatesMax, Budget budget) {
    this.network = network;
    this.statesMax = clusterStatesMax;
    this.budget = budget;
    starts = new int[network.temporal.length + 1];
    for (int node = 0; node < network.temporal.length; node++) {
      starts[node + 1] = starts[node] + network.first.nodes().get(node).states().size();
    }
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
    int width = starts[starts.length - 1];
    double resultBytes = (double) Double.BYTES * (width + 3) * sequence.slices();
    budget.require(resultBytes, "the result for " + sequence.slices() + " slices");
    boolean[] observed = Plan.observed(network, sequence.observations());
    double joint = new Clusters(network, observed, Double.POSITIVE_INFINITY).entries();
    Snapshots snapshots =
        statesMax == Plan.AUTOMATIC && joint > SMALL_BELIEF_ENTRIES
            ? Snapshots.of(network, sequence)
            : null;
    if (snapshots != null) {
      Plan plan = Plan.forSnapshots(snapshots, resultBytes, budget);
      if (plan != null && plan.work() < WORK_PER_BELIEF_ENTRY * joint) {
        return bySnapshots(snapshots, plan, smoothed);
      }
    }
    Plan plan = Plan.forInference(network, sequence, statesMax, resultBytes, budget);
    double[][] result = new double[sequence.slices()][width];
    double logEvidence =
        run(network, plan, sequence, smoothed, (slice, time) -> read(slice, result[time]));
    return new Timeline(network.first, starts, result, logEvidence, plan.clusters);
  }

  private Timeline bySnapshots(Snapshots snapshots, Plan plan, boolean smoothed) {
    double[][] result = new double[snapshots.passed.slices()][starts[starts.length - 1]];
    double[] logWithheld = new double[result.length];
    ObjIntConsumer<Slice> visitor =
        (slice, time) -> {
          logWithheld[time] = slice.solveAlsoWith(snapshots.whileReading(time, smoothed));
          read(slice, result[time]);
        };
    double logPassed = run(snapshots.extended, plan, snapshots.passed, smoothed, visitor);
    double logEvidence = logPassed - snapshots.logFlatPriors() + logWithheld[result.length - 1];
    return new Timeline(network.first, starts, result, logEvidence, plan.clusters);
  }

  private double run(
      DynamicNetwork model,
      Plan plan,
      Sequence sequence,
      boolean smoothed,
      ObjIntConsumer<Slice> visitor) {
    return Passes.run(
        model,
        plan,
        budget,
        passes -> smoothed ? passes.smooth(sequence, visitor) : passes.filter(sequence, visitor));
  }

  private void read(Slice slice, double[] into) {
    for (int node = 0; node < starts.length - 1; node++) {
      slice.propagation.marginal(node, into, starts[node]);
    }
  }
}
