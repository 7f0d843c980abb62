package org.hyrounds.faulttree;

import java.util.Arrays;

/**
 * The top's probability given each event failed and given it working, from one pass down the
 * diagrams. Both are sums over paths. Deriving them from the derivative would be shorter, but loses
 * every digit of P0 for just the events that matter most.
 */
final class Conditionals {
  private final double[] literals;
  private final double top;

  /** For each literal of the circuit, the top's probability given that it holds. */
  private final double[] given;

  private final double[] slope;

  Conditionals(CompiledTree tree, double[] literals) {
    this.literals = literals;
    top = literals[tree.top];
    given = new double[literals.length];
    slope = new double[tree.circuitSize];
    Arrays.fill(given, top);
    given[tree.top] = 1;
    given[tree.top ^ 1] = 0;
    slope[tree.top >> 1] = (tree.top & 1) == 0 ? 1 : -1;
    for (int i = tree.modules.size() - 1; i >= 0; i--) {
      descend(tree.modules.get(i));
    }
  }

  Importance importance(int input) {
    return new Importance(
        literals[2 * input], top, given[2 * input], given[2 * input + 1], slope[input]);
  }

  private void descend(Diagram diagram) {
    int levels = diagram.sourceAt.length;
    double[] values = diagram.probabilities(literals);
    double[] reach = new double[values.length];
    double[] skipping = new double[2 * levels];
    for (int source : diagram.sourceAt) {
      given[2 * source] = 0;
      given[2 * source + 1] = 0;
    }
    int root = diagram.root & ~1;
    reach[root] = 1;
    addRange(skipping, 0, diagram.level[root >> 1], topFrom(root, values, diagram));
    for (int handle = values.length - 1; handle > Bdd.TRUE; handle--) {
      int node = handle >> 1;
      int source = diagram.source(node);
      int low = diagram.low[node] ^ (handle & 1);
      int high = diagram.high[node] ^ (handle & 1);
      for (int side = 0; side < 2 && reach[handle] > 0; side++) {
        int child = side == 0 ? high : low;
        double taken = literals[2 * source + side];
        double through = reach[handle] * topFrom(child, values, diagram);
        reach[child] += reach[handle] * taken;
        given[2 * source + side] += through;
        addRange(skipping, diagram.level[node] + 1, diagram.level[child >> 1], through * taken);
      }
      // Of a function and its negation, the less probable has the more exact difference.
      double rise =
          values[handle] < 0.5 ? values[high] - values[low] : values[low ^ 1] - values[high ^ 1];
      slope[source] += reach[handle] * rise * slope[diagram.module];
    }
    for (int level = 0; level < levels; level++) {
      for (int at = levels + level; at > 0; at /= 2) {
        given[2 * diagram.sourceAt[level]] += skipping[at];
        given[2 * diagram.sourceAt[level] + 1] += skipping[at];
      }
    }
  }

  /** The top's probability, given that the path through this module has come to this handle. */
  private double topFrom(int handle, double[] values, Diagram diagram) {
    return values[handle] * given[2 * diagram.module]
        + values[handle ^ 1] * given[2 * diagram.module + 1];
  }

  /** Adds to the levels that an edge skips, in a segment tree, which needs no subtraction. */
  private static void addRange(double[] tree, int from, int until, double amount) {
    int levels = tree.length / 2;
    for (int a = from + levels, b = until + levels; a < b; a /= 2, b /= 2) {
      if (a % 2 == 1) {
        tree[a++] += amount;
      }
      if (b % 2 == 1) {
        tree[--b] += amount;
      }
    }
  }
}
