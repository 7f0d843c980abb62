package org.hyrounds.dynamic;

import java.util.List;
import java.util.Objects;
import org.hyrounds.support.Budget;
import org.hyrounds.support.InputException;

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

  private final double bytes;

  private Plan(
      DynamicNetwork network,
      boolean[] observed,
      Clusters clusters,
      double slices,
      int kept,
      Budget budget) {
    this.clusters = clusters;
    first = new SlicePlan(network, true, observed, clusters, 1, budget);
    later = new SlicePlan(network, false, observed, clusters, slices, budget);
    double beliefBytes = Double.BYTES * clusters.entries() + 24.0 * (clusters.all.size() + 1);
    boolean keepAll = beliefBytes * kept <= budget.bytes() / 8.0;
    checkpointStep = keepAll ? 1 : (int) Math.ceil(Math.sqrt(kept));
    double beliefs = 3 + (double) kept / checkpointStep + checkpointStep;
    double treeBytes =
        first.tree.bytes() > SMALL_TREE_BYTES
            ? Math.max(first.tree.bytes(), later.tree.bytes())
            : first.tree.bytes() + later.tree.bytes();
    bytes = treeBytes + beliefs * beliefBytes;
  }

  /**
   * @param statesMax the largest cluster allowed, or {@link #AUTOMATIC}
   * @param resultBytes what the caller will hold besides
   */
  static Plan choose(
      DynamicNetwork network,
      List<Sequence> sequences,
      int statesMax,
      double resultBytes,
      Budget budget) {
    if (statesMax < 0) {
      throw new InputException(
          "A cluster cannot have " + statesMax + " states.", "Give a number of 1 or more.");
    }
    boolean[] observed = new boolean[network.temporal.length];
    double slices = 0;
    int kept = 1;
    for (Sequence sequence : sequences) {
      sequence.observations().forEach(o -> observed[o.finding().indexIn(network.first)] = true);
      slices += sequence.slices();
      kept = Math.max(kept, sequence.lastObserved());
    }
    int limit = statesMax == AUTOMATIC ? EXACT_STATES_MAX : statesMax;
    Clusters clusters = new Clusters(network, observed, limit);
    Plan best = null;
    if (statesMax != AUTOMATIC || clusters.exact()) {
      best = new Plan(network, observed, clusters, slices, kept, budget);
    }
    double room = budget.bytes() - resultBytes;
    for (int states : statesMax == AUTOMATIC ? APPROXIMATE_STATES : new int[0]) {
      if (best != null && best.bytes <= room && best.affordable(slices)) {
        break;
      }
      clusters = new Clusters(network, observed, states);
      if (best == null || !clusters.exact()) {
        Plan smaller = new Plan(network, observed, clusters, slices, kept, budget);
        // The work may lie within one slice, where giving up exactness would buy nothing.
        if (best == null || best.bytes > room || 4 * smaller.work() < best.work()) {
          best = smaller;
        }
      }
    }
    budget.require(Objects.requireNonNull(best).bytes + resultBytes, "the dynamic network");
    return best;
  }

  private double work() {
    return Math.max(first.tree.work(), later.tree.work());
  }

  private boolean affordable(double slices) {
    return work() <= CHEAP_SLICE_WORK || (clusters.exact() && work() * slices <= TOTAL_WORK_MAX);
  }
}
