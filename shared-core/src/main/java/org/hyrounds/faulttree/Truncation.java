package org.hyrounds.faulttree;

import java.util.Arrays;

/**
 * Bounds one module with diagrams of limited size. Each literal gets a function that implies it:
 * whenever a diagram grows too large, its least probable parts are replaced by false. The function
 * of a gate then bounds it from below, and that of its negation from above.
 */
final class Truncation {
  private static final int COLLECTED_NODES_MIN = 1 << 12;
  private static final int BYTES_PER_NODE = 48;

  private final Modules.Part part;
  private final int nodesMax;
  private final double[] sure;
  private final double[] open;
  private final Allowance allowance;
  private final NodeTable table;
  private final Bdd bdd;

  /** For each level, the probabilities that its variable is true and that it is false. */
  private final double[] chances;

  private final int[] implying;
  private int[] indexOf = {};
  private int collectAt = COLLECTED_NODES_MIN;

  /**
   * Prepares a module whose inputs are already bounded.
   *
   * @param sure for each literal of the whole circuit, the probability that it surely holds
   * @param open for each node, the probability that is sure for neither of its literals
   */
  Truncation(Modules.Part part, int nodesMax, double[] sure, double[] open, Allowance allowance) {
    this.part = part;
    this.nodesMax = nodesMax;
    this.sure = sure;
    this.open = open;
    this.allowance = allowance;
    table = new NodeTable(allowance);
    bdd = new Bdd(table);
    implying = new int[2 * part.circuit().size()];
    implying[Circuit.TRUE] = Bdd.TRUE;
    int[] order = VariableOrders.order(part.circuit(), VariableOrders.MOST_PLACED);
    chances = new double[4 * order.length];
    for (int i = 0; i < order.length; i++) {
      // Two variables an input: whether it surely holds, and if not, whether it is undecided.
      int source = part.sources()[order[i]];
      double rest = sure[2 * source + 1] + open[source];
      chances[4 * i] = sure[2 * source];
      chances[4 * i + 1] = rest;
      int holds = bdd.variable(2 * i);
      implying[2 * order[i]] = holds;
      implying[2 * order[i] + 1] = holds ^ 1;
      if (open[source] > 0) {
        chances[4 * i + 2] = open[source] / rest;
        chances[4 * i + 3] = sure[2 * source + 1] / rest;
        implying[2 * order[i] + 1] = bdd.and(holds ^ 1, bdd.variable(2 * i + 1) ^ 1);
      }
    }
  }

  /** Writes the module's own entries of {@code sure} and {@code open}. */
  void solve() {
    Circuit circuit = part.circuit();
    int[] usesLeft = circuit.uses();
    for (int gate = circuit.inputs + 1; gate < circuit.size(); gate++) {
      if (usesLeft[gate] > 0) {
        int[] arguments = circuit.arguments(gate);
        implying[2 * gate] = atLeast(circuit.needed(gate), arguments, 0);
        implying[2 * gate + 1] = atLeast(arguments.length - circuit.needed(gate) + 1, arguments, 1);
        for (int literal : arguments) {
          if (--usesLeft[literal >> 1] == 0) {
            implying[literal] = Bdd.FALSE;
            implying[literal ^ 1] = Bdd.FALSE;
          }
        }
      }
    }
    int holds = implying[circuit.root];
    int fails = implying[circuit.root ^ 1];
    sure[2 * part.node()] = probability(holds);
    sure[2 * part.node() + 1] = probability(fails);
    open[part.node()] = probability(bdd.and(holds ^ 1, fails ^ 1));
    table.release();
  }

  private int atLeast(int needed, int[] literals, int negation) {
    int count = literals.length;
    long[] byLevel = new long[count];
    for (int i = 0; i < count; i++) {
      int literal = literals[i] ^ negation;
      byLevel[i] = (long) bdd.level(implying[literal]) << 32 | literal;
    }
    Arrays.sort(byLevel);
    int[] reached = new int[needed + 1];
    reached[0] = Bdd.TRUE;
    for (int left = count - 1; left >= 0; left--) {
      for (int j = Math.min(needed, count - left); j >= Math.max(1, needed - left); j--) {
        collectIfLarge(reached);
        int with = truncated(bdd.and(implying[(int) byLevel[left]], reached[j - 1]));
        reached[j] = reached[j] == Bdd.FALSE ? with : truncated(bdd.or(reached[j], with));
      }
    }
    return reached[needed];
  }

  private void collectIfLarge(int[] alsoNeeded) {
    if (table.size() > collectAt) {
      int[] roots = Arrays.copyOf(implying, implying.length + alsoNeeded.length);
      System.arraycopy(alsoNeeded, 0, roots, implying.length, alsoNeeded.length);
      bdd.collect(roots);
      System.arraycopy(roots, 0, implying, 0, implying.length);
      System.arraycopy(roots, implying.length, alsoNeeded, 0, alsoNeeded.length);
      collectAt = Math.max(collectAt, 2 * table.size());
    }
  }

  /** A function that implies {@code f}, from the nodes that carry most of its probability. */
  private int truncated(int f) {
    int[] handles = handlesBelow(f);
    if (handles.length <= nodesMax) {
      return f;
    }
    double[] values = values(handles);
    double[] carried = new double[handles.length];
    carried[indexOf[f]] = 1;
    for (int i = handles.length - 1; i > Bdd.TRUE; i--) {
      int level = bdd.level(handles[i]);
      carried[indexOf[bdd.high(handles[i])]] += carried[i] * chances[2 * level];
      carried[indexOf[bdd.low(handles[i])]] += carried[i] * chances[2 * level + 1];
      carried[i] *= values[i];
    }
    double[] sorted = carried.clone();
    Arrays.sort(sorted);
    double threshold = sorted[sorted.length - nodesMax];
    int[] kept = new int[handles.length];
    kept[Bdd.TRUE] = Bdd.TRUE;
    for (int i = 2; i < handles.length; i++) {
      if (carried[i] >= threshold && carried[i] > 0) {
        int low = kept[indexOf[bdd.low(handles[i])]];
        int high = kept[indexOf[bdd.high(handles[i])]];
        kept[i] = bdd.branch(bdd.level(handles[i]), low, high);
      }
    }
    return kept[indexOf[f]];
  }

  private double probability(int f) {
    double[] values = values(handlesBelow(f));
    return values[indexOf[f]];
  }

  private double[] values(int[] handles) {
    double[] values = new double[handles.length];
    values[Bdd.TRUE] = 1;
    for (int i = 2; i < handles.length; i++) {
      int level = bdd.level(handles[i]);
      values[i] =
          chances[2 * level] * values[indexOf[bdd.high(handles[i])]]
              + chances[2 * level + 1] * values[indexOf[bdd.low(handles[i])]];
    }
    return values;
  }

  /** The constants and the handles that {@code f} reaches, children first; sets their indices. */
  private int[] handlesBelow(int f) {
    if (indexOf.length < 2 * table.size()) {
      allowance.require((long) BYTES_PER_NODE * table.size());
      indexOf = new int[4 * table.size()];
      indexOf[Bdd.TRUE] = 1;
    }
    IntList found = new IntList();
    found.add(Bdd.FALSE);
    found.add(Bdd.TRUE);
    IntList stack = new IntList();
    stack.add(f);
    while (stack.size() > 0) {
      int handle = stack.pop();
      if (handle < 0) {
        indexOf[~handle] = found.size();
        found.add(~handle);
      } else if (indexOf[handle] >= found.size() || found.get(indexOf[handle]) != handle) {
        stack.add(~handle);
        stack.add(bdd.low(handle));
        stack.add(bdd.high(handle));
      }
    }
    allowance.spend(found.size() / 4);
    return found.toArray();
  }
}
