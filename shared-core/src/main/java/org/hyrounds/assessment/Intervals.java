package org.hyrounds.assessment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hyrounds.probability.RateLattice;
import org.hyrounds.support.Budget;

/** The 5 % and 95 % quantiles of a circuit's roots over the uncertain rates. */
final class Intervals {
  private static final double[] LEVELS =
      IntStream.range(0, UniformPoints.COUNT)
          .mapToDouble(i -> (i + 0.5) / UniformPoints.COUNT)
          .toArray();

  /** Points are evaluated side by side, as many as fit this many doubles. */
  private static final int BLOCK_DOUBLES = 1 << 19;

  private static final int BLOCK_MAX = 64;
  private static final double LOW = 0.05;
  private static final double HIGH = 0.95;
  private static final double SAME = 1e-12;

  /** One group's stencils at every point, side by side; each has four weights. */
  private record Stencils(int[] first, double[] weights) {}

  /** By root, its value at each point. */
  private final double[][] samples;

  private final boolean weighted;

  Intervals(Circuit circuit, Beliefs beliefs) {
    Stencils[] stencils = stencils(circuit, beliefs);
    boolean certain = Arrays.stream(stencils).allMatch(Objects::isNull);
    samples = new double[circuit.roots().length][certain ? 0 : UniformPoints.COUNT];
    weighted = circuit.roots()[0] != Circuit.ONE;
    int block = Math.max(1, Math.min(BLOCK_MAX, BLOCK_DOUBLES / circuit.nodeCount()));
    double[] values = new double[certain ? 0 : circuit.nodeCount() * block];
    int[] used = slotsUsed(circuit);
    double[][] slots = new double[Arrays.stream(used).max().orElse(0)][block];
    for (int first = 0; first < samples[0].length; first += block) {
      Budget.ofHeap().checkCancelled();
      Arrays.fill(values, Circuit.ONE * block, (Circuit.ONE + 1) * block, 1);
      int count = Math.min(block, UniformPoints.COUNT - first);
      for (int rank = 0; rank < used.length; rank++) {
        fill(slots, used[rank], circuit.variables()[rank], beliefs, stencils, first, count);
        evaluate(circuit, rank, slots, values, block);
      }
      for (int root = 0; root < samples.length; root++) {
        System.arraycopy(values, circuit.roots()[root] * block, samples[root], first, count);
      }
    }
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

  private double[] plain(int root) {
    double[] work = samples[root].clone();
    return new double[] {
      select(work, (int) (LOW * work.length)), select(work, (int) (HIGH * work.length))
    };
  }

  /** Hoare's selection: sorting each root's values would take longer than working them out. */
  private static double select(double[] work, int wanted) {
    int from = 0;
    int to = work.length - 1;
    while (from < to) {
      double pivot = work[wanted];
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

  /** A group's points depend on its place in the station, not on the circuit. */
  private static Stencils[] stencils(Circuit circuit, Beliefs beliefs) {
    Stencils[] all = new Stencils[beliefs.lattices().length];
    for (int variable : circuit.variables()) {
      int group = beliefs.groupOf(variable);
      if (group != Variable.CERTAIN && all[group] == null) {
        RateLattice lattice = beliefs.lattices()[group];
        RateLattice.Stencil[] byStratum = lattice.stencils(LEVELS);
        int[] strata = UniformPoints.strata(group, 0);
        all[group] = new Stencils(new int[strata.length], new double[4 * strata.length]);
        for (int point = 0; point < strata.length; point++) {
          RateLattice.Stencil stencil = byStratum[strata[point]];
          int first = Math.min(stencil.first(), lattice.size() - 4);
          all[group].first[point] = first;
          System.arraycopy(
              stencil.weights(),
              0,
              all[group].weights,
              4 * point + stencil.first() - first,
              stencil.weights().length);
        }
      }
    }
    return all;
  }

  private static int[] slotsUsed(Circuit circuit) {
    int[] used = new int[circuit.variables().length];
    for (int rank = 0; rank < used.length; rank++) {
      int end = circuit.firstEdge()[circuit.firstNode()[rank + 1]];
      for (int edge = circuit.firstEdge()[circuit.firstNode()[rank]]; edge < end; edge++) {
        used[rank] = Math.max(used[rank], circuit.slots()[edge] - circuit.firstSlot()[rank] + 1);
      }
    }
    return used;
  }

  /** One variable's first slots, at {@code count} points from {@code first} on. */
  private static void fill(
      double[][] slots,
      int used,
      int variable,
      Beliefs beliefs,
      Stencils[] stencils,
      int first,
      int count) {
    int group = beliefs.groupOf(variable);
    double[] means = beliefs.means()[variable];
    // Where "works" is the likelier of two states, taking it as the rest loses no digit that
    // counts.
    boolean rest = used > 1 && beliefs.variables().get(variable).values() == 2 && means[0] > 0.5;
    for (int slot = used - 1; slot >= 0; slot--) {
      double[] into = slots[slot];
      if (group == Variable.CERTAIN) {
        Arrays.fill(into, means[slot]);
      } else if (slot == 0 && rest) {
        double[] failed = slots[1];
        for (int i = 0; i < count; i++) {
          into[i] = failed[i] < 1 ? 1 - failed[i] : 0;
        }
      } else {
        interpolate(
            stencils[group], first, count, beliefs.tables()[variable], means.length, slot, into);
      }
    }
  }

  private static void interpolate(
      Stencils stencils, int from, int count, double[] table, int width, int slot, double[] into) {
    int[] first = stencils.first;
    double[] weights = stencils.weights;
    for (int i = 0, w = 4 * from; i < count; i++, w += 4) {
      int at = first[from + i] * width + slot;
      double sum =
          weights[w] * table[at]
              + weights[w + 1] * table[at + width]
              + weights[w + 2] * table[at + 2 * width]
              + weights[w + 3] * table[at + 3 * width];
      into[i] = sum > 0 ? sum : 0;
    }
  }

  /** Takes edges in pairs, since nearly every node has one or two. */
  private static void evaluate(
      Circuit circuit, int rank, double[][] slots, double[] values, int block) {
    int firstSlot = circuit.firstSlot()[rank];
    for (int node = circuit.firstNode()[rank]; node < circuit.firstNode()[rank + 1]; node++) {
      int own = node * block;
      int end = circuit.firstEdge()[node + 1];
      int sofar = Circuit.ZERO;
      for (int edge = circuit.firstEdge()[node]; edge < end; edge += 2, sofar = own) {
        boolean pair = edge + 1 < end;
        double[] a = slots[circuit.slots()[edge] - firstSlot];
        double[] b = pair ? slots[circuit.slots()[edge + 1] - firstSlot] : a;
        int childA = circuit.children()[edge] * block;
        int childB = (pair ? circuit.children()[edge + 1] : Circuit.ZERO) * block;
        for (int i = 0; i < block; i++) {
          values[own + i] =
              values[sofar + i] + a[i] * values[childA + i] + b[i] * values[childB + i];
        }
      }
    }
  }
}
