package org.hyrounds.assessment;

import java.util.Arrays;
import java.util.Comparator;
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
  private static final double SAME = 1e-12;

  /** By root, its value at each point. */
  private final double[][] samples;

  Intervals(Circuit circuit, Beliefs beliefs) {
    boolean certain =
        Arrays.stream(circuit.variables()).allMatch(v -> beliefs.groupOf(v) == Variable.CERTAIN);
    samples = new double[circuit.roots().length][certain ? 0 : UniformPoints.COUNT];
    if (certain) {
      return;
    }
    RateLattice.Stencil[][] stencils = stencils(circuit, beliefs);
    int block = Math.max(1, Math.min(BLOCK_MAX, BLOCK_DOUBLES / circuit.nodeCount()));
    double[] values = new double[circuit.nodeCount() * block];
    Arrays.fill(values, Circuit.ONE * block, (Circuit.ONE + 1) * block, 1);
    int[] used = slotsUsed(circuit);
    double[] slots = new double[Arrays.stream(used).max().orElse(0) * block];
    for (int first = 0; first < UniformPoints.COUNT; first += block) {
      Budget.ofHeap().checkCancelled();
      int count = Math.min(block, UniformPoints.COUNT - first);
      for (int rank = 0; rank < used.length; rank++) {
        int variable = circuit.variables()[rank];
        int group = beliefs.groupOf(variable);
        int width = beliefs.means()[variable].length;
        for (int slot = 0; slot < used[rank]; slot++) {
          if (group == Variable.CERTAIN) {
            Arrays.fill(slots, slot * block, slot * block + count, beliefs.means()[variable][slot]);
          }
          for (int i = 0; group != Variable.CERTAIN && i < count; i++) {
            slots[slot * block + i] =
                interpolate(stencils[group][first + i], beliefs.tables()[variable], width, slot);
          }
        }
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
    double[] weights = samples[0];
    int[] possible = IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
    double[] sorted =
        Arrays.stream(possible).mapToDouble(i -> samples[root][i] / weights[i]).sorted().toArray();
    if (sorted.length == 0 || sorted[sorted.length - 1] - sorted[0] <= SAME * sorted[0]) {
      return new double[] {mean, mean};
    }
    if (Arrays.stream(weights).allMatch(weight -> weight == 1)) {
      return new double[] {
        sorted[(int) (0.05 * sorted.length)], sorted[(int) (0.95 * sorted.length)]
      };
    }
    double[] cumulative =
        Arrays.stream(possible)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> samples[root][i] / weights[i]))
            .mapToDouble(i -> weights[i])
            .toArray();
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
    return new double[] {sorted[reaching(cumulative, 0.05)], sorted[reaching(cumulative, 0.95)]};
  }

  private static int reaching(double[] cumulative, double level) {
    int found = Arrays.binarySearch(cumulative, level * cumulative[cumulative.length - 1]);
    return found >= 0 ? found : -found - 1;
  }

  /**
   * By group and point. A group's points depend on its place in the station, not on the circuit.
   */
  private static RateLattice.Stencil[][] stencils(Circuit circuit, Beliefs beliefs) {
    RateLattice.Stencil[][] stencils = new RateLattice.Stencil[beliefs.lattices().length][0];
    for (int variable : circuit.variables()) {
      int group = beliefs.groupOf(variable);
      if (group != Variable.CERTAIN && stencils[group].length == 0) {
        RateLattice.Stencil[] byStratum = beliefs.lattices()[group].stencils(LEVELS);
        stencils[group] =
            Arrays.stream(UniformPoints.strata(group, 0))
                .mapToObj(stratum -> byStratum[stratum])
                .toArray(RateLattice.Stencil[]::new);
      }
    }
    return stencils;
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

  private static double interpolate(
      RateLattice.Stencil stencil, double[] table, int width, int slot) {
    double[] weights = stencil.weights();
    int index = stencil.first() * width + slot;
    double sum = 0;
    for (int i = 0; i < weights.length; i++, index += width) {
      sum += weights[i] * table[index];
    }
    return sum > 0 ? sum : 0;
  }

  private static void evaluate(
      Circuit circuit, int rank, double[] slots, double[] values, int block) {
    for (int node = circuit.firstNode()[rank]; node < circuit.firstNode()[rank + 1]; node++) {
      int own = node * block;
      Arrays.fill(values, own, own + block, 0);
      for (int edge = circuit.firstEdge()[node]; edge < circuit.firstEdge()[node + 1]; edge++) {
        int slot = (circuit.slots()[edge] - circuit.firstSlot()[rank]) * block;
        int child = circuit.children()[edge] * block;
        for (int i = 0; i < block; i++) {
          values[own + i] += slots[slot + i] * values[child + i];
        }
      }
    }
  }
}
