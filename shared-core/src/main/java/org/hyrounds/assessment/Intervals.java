package org.hyrounds.assessment;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The 5 % and 95 % quantiles of a circuit's roots over the uncertain rates. */
final class Intervals {
  private static final double LOW = 0.05;
  private static final double HIGH = 0.95;
  private static final double SAME = 1e-12;

  /** By root, its value at each point. */
  private final double[][] samples;

  private final boolean weighted;

  Intervals(Circuit circuit, Beliefs beliefs) {
    samples = Sweep.roots(circuit, beliefs);
    weighted = circuit.roots()[0] != Circuit.ONE;
  }

  /**
   * The two quantiles of a root given root 0, the findings on gates. A root that no uncertain rate
   * moves has its mean for both.
   */
  double[] of(int root, double mean) {
    double[] band =
        samples[root].length == 0
            ? new double[] {mean, mean}
            : weighted ? weighted(root) : plain(root);
    boolean fixed =
        Math.abs(band[0] - mean) <= SAME * mean && Math.abs(band[1] - mean) <= SAME * mean;
    return fixed ? new double[] {mean, mean} : band;
  }

  /** With equal weights the order of a root's values means nothing, so they are moved in place. */
  private double[] plain(int root) {
    double[] work = samples[root];
    return new double[] {
      select(work, (int) (LOW * work.length)), select(work, (int) (HIGH * work.length))
    };
  }

  /** Hoare's selection: sorting each root's values would take longer than working them out. */
  private static double select(double[] work, int wanted) {
    int from = 0;
    int to = work.length - 1;
    while (from < to) {
      double pivot = pivot(work, from, to, wanted);
      int left = from;
      int right = to;
      while (left <= right) {
        while (work[left] < pivot) {
          left++;
        }
        while (work[right] > pivot) {
          right--;
        }
        if (left <= right) {
          double swapped = work[left];
          work[left++] = work[right];
          work[right--] = swapped;
        }
      }
      from = right < wanted ? left : from;
      to = wanted < left ? right : to;
    }
    return work[wanted];
  }

  /** The least or greatest of a few values cuts close to a quantile that lies near an end. */
  private static double pivot(double[] work, int from, int to, int wanted) {
    int stride = Math.max(1, 2 * Math.min(wanted - from, to - wanted));
    boolean low = wanted - from < to - wanted;
    double pivot = work[wanted];
    for (int i = from + stride; i < to; i += stride) {
      pivot = work[i] < pivot == low ? work[i] : pivot;
    }
    return pivot;
  }

  private double[] weighted(int root) {
    double[] weights = samples[0];
    int[] order =
        IntStream.range(0, weights.length)
            .filter(point -> weights[point] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(point -> samples[root][point] / weights[point]))
            .mapToInt(point -> point)
            .toArray();
    double total = 0;
    for (int point : order) {
      total += weights[point];
    }
    double[] band = new double[2];
    double below = 0;
    for (int point : order) {
      band[0] = below <= LOW * total ? samples[root][point] / weights[point] : band[0];
      band[1] = below <= HIGH * total ? samples[root][point] / weights[point] : band[1];
      below += weights[point];
    }
    return band;
  }
}
