package org.hyrounds.dynamic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hyrounds.dynamic.Sequence.Observation;
import org.hyrounds.support.Budget;
import org.hyrounds.support.InputException;
import org.jspecify.annotations.Nullable;

/** The clusters and trees for some sequences: exact if that is affordable, else Boyen-Koller. */
final class Plan {
  /** Asks for the clusters to be chosen by what is affordable. */
  static final int AUTOMATIC = 0;

  /** A first slice that needs more than this never holds its messages beside the later one. */
  static final double SMALL_TREE_BYTES = 4 << 20;

  /** Beyond this, one belief alone takes half a gigabyte. */
  private static final int EXACT_STATES_MAX = 1 << 26;

  /** The limits tried in turn, once the exact clusters have proved too large. */
  private static final int[] APPROXIMATE_STATES = {4096, 256, 16, 1};

  /** A slice of so many multiplications is affordable however many slices there are. */
  private static final double CHEAP_SLICE_WORK = 2e6;

  /** Otherwise all slices together may take about a minute. */
  private static final double TOTAL_WORK_MAX = 1e10;

  final Clusters clusters;
  final SlicePlan first;
  final SlicePlan later;

  /** Smoothing keeps the belief of every so-manyth slice, and computes the others again. */
  final int checkpointStep;

  private final double slices;
  private final double bytes;

  /**
   * What the trees must serve.
   *
   * @param observed the nodes that can take findings
   * @param learning whether the tables' own posteriors are wanted
   */
  record Job(
      DynamicNetwork network,
      List<Sequence> sequences,
      boolean[] observed,
      boolean learning,
      Budget budget) {}

  private Plan(Job job, Clusters clusters) {
    this.clusters = clusters;
    slices = job.sequences.stream().mapToDouble(Sequence::slices).sum();
    int kept = Math.max(1, job.sequences.stream().mapToInt(Sequence::lastObserved).max().orElse(0));
    first = new SlicePlan(job, true, clusters, job.sequences.size());
    later = new SlicePlan(job, false, clusters, slices);
    double beliefBytes = Double.BYTES * clusters.entries() + 24.0 * (clusters.all.size() + 1);
    boolean keepAll = beliefBytes * kept <= job.budget.bytes() / 8.0;
    checkpointStep = keepAll ? 1 : (int) Math.ceil(Math.sqrt(kept));
    double beliefs = 3 + (double) kept / checkpointStep + checkpointStep;
    double treeBytes =
        first.tree.bytes() > SMALL_TREE_BYTES
            ? Math.max(first.tree.bytes(), later.tree.bytes())
            : first.tree.bytes() + later.tree.bytes();
    bytes = treeBytes + beliefs * beliefBytes;
  }

  /** Marks the nodes of some observations. */
  static boolean[] observed(DynamicNetwork network, List<Observation> observations) {
    boolean[] observed = new boolean[network.temporal.length];
    observations.forEach(each -> observed[each.finding().indexIn(network.first)] = true);
    return observed;
  }

  /**
   * @param statesMax the largest cluster allowed, or {@link #AUTOMATIC}
   * @param resultBytes what the caller will hold besides
   */
  static Plan forInference(
      DynamicNetwork network, Sequence sequence, int statesMax, double resultBytes, Budget budget) {
    boolean[] observed = observed(network, sequence.observations());
    return choose(
        new Job(network, List.of(sequence), observed, false, budget), statesMax, resultBytes);
  }

  static Plan forLearning(DynamicNetwork network, List<Sequence> sequences, Budget budget) {
    List<Observation> all = new ArrayList<>();
    sequences.forEach(sequence -> all.addAll(sequence.observations()));
    return choose(new Job(network, sequences, observed(network, all), true, budget), AUTOMATIC, 0);
  }

  /** Null unless the plan is exact, fits and is affordable. */
  static @Nullable Plan forSnapshots(Snapshots snapshots, double resultBytes, Budget budget) {
    DynamicNetwork network = snapshots.extended;
    List<Observation> all = new ArrayList<>(snapshots.passed.observations());
    Clusters clusters = new Clusters(network, observed(network, all), EXACT_STATES_MAX);
    if (!clusters.exact()) {
      return null;
    }
    all.addAll(snapshots.withheld());
    Job job = new Job(network, List.of(snapshots.passed), observed(network, all), false, budget);
    Plan plan = new Plan(job, clusters);
    return plan.bytes + resultBytes <= budget.bytes() && plan.affordable() ? plan : null;
  }

  private static Plan choose(Job job, int statesMax, double resultBytes) {
    if (statesMax < 0) {
      throw new InputException(
          "A cluster cannot have " + statesMax + " states.", "Give a number of 1 or more.");
    }
    int limit = statesMax == AUTOMATIC ? EXACT_STATES_MAX : statesMax;
    Clusters clusters = new Clusters(job.network, job.observed, limit);
    Plan best = statesMax != AUTOMATIC || clusters.exact() ? new Plan(job, clusters) : null;
    double room = job.budget.bytes() - resultBytes;
    for (int states : statesMax == AUTOMATIC ? APPROXIMATE_STATES : new int[0]) {
      if (best != null && best.bytes <= room && best.affordable()) {
        break;
      }
      clusters = new Clusters(job.network, job.observed, states);
      if (best == null || !clusters.exact()) {
        Plan smaller = new Plan(job, clusters);
        // The work may lie within one slice, where giving up exactness would buy nothing.
        if (best == null || best.bytes > room || 4 * smaller.work() < best.work()) {
          best = smaller;
        }
      }
    }
    job.budget.require(Objects.requireNonNull(best).bytes + resultBytes, "the dynamic network");
    return best;
  }

  /** Multiplications in one pass over one slice. */
  double work() {
    return Math.max(first.tree.work(), later.tree.work());
  }

  private boolean affordable() {
    return work() <= CHEAP_SLICE_WORK || (clusters.exact() && work() * slices <= TOTAL_WORK_MAX);
  }
}
