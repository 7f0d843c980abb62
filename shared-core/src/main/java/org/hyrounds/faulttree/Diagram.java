package org.hyrounds.faulttree;

/**
 * One module's finished diagram, binary or zero-suppressed, with no dead nodes. Children come
 * before parents, so one loop evaluates it. Handles are as in {@link NodeTable}.
 */
final class Diagram {
  /** The diagram itself, and the tables of a pass over it. */
  private static final int BYTES_PER_NODE = 12 + 32;

  /** The module's node in the whole circuit. */
  final int module;

  /** The event or module that each level tests, as a node of the whole circuit. */
  final int[] sourceAt;

  final int[] level;
  final int[] low;
  final int[] high;
  final int root;

  Diagram(int module, NodeTable table, int rootHandle, int[] sourceAt, Allowance allowance) {
    this.module = module;
    this.sourceAt = sourceAt;
    allowance.require(4L * table.size());
    int[] numbers = new int[table.size()];
    IntList found = new IntList();
    found.add(0);
    IntList path = new IntList();
    for (int handle = rootHandle; handle > 1; ) {
      handle = visit(table, handle, numbers, path, found);
    }
    allowance.take((long) BYTES_PER_NODE * found.size());
    root = 2 * numbers[rootHandle >> 1] + (rootHandle & 1);
    level = new int[found.size()];
    low = new int[level.length];
    high = new int[level.length];
    level[0] = sourceAt.length;
    for (int node = 1; node < level.length; node++) {
      copy(table, found.get(node), numbers);
    }
  }

  /** One move of a depth-first walk that numbers each node after its children; 0 at the end. */
  private static int visit(
      NodeTable table, int handle, int[] numbers, IntList path, IntList found) {
    int child = table.low(handle);
    if (child <= 1 || numbers[child >> 1] != 0) {
      child = table.high(handle);
    }
    if (child > 1 && numbers[child >> 1] == 0) {
      path.add(handle);
      return child;
    }
    numbers[handle >> 1] = found.size();
    found.add(handle);
    return path.size() == 0 ? 0 : path.pop();
  }

  private void copy(NodeTable table, int handle, int[] numbers) {
    int node = numbers[handle >> 1];
    level[node] = table.level(handle);
    low[node] = 2 * numbers[table.low(handle) >> 1] + (table.low(handle) & 1);
    high[node] = 2 * numbers[table.high(handle) >> 1] + (table.high(handle) & 1);
  }

  int size() {
    return level.length;
  }

  int source(int node) {
    return sourceAt[level[node]];
  }

  /**
   * The probability of each handle of a binary diagram, from that of each literal of the circuit. A
   * function and its negation are summed apart, so nothing is ever subtracted from 1.
   */
  double[] probabilities(double[] literals) {
    double[] values = new double[2 * size()];
    values[Bdd.TRUE] = 1;
    for (int node = 1; node < level.length; node++) {
      weigh(node, literals, values);
    }
    return values;
  }

  /** A method of its own, which a fresh JVM compiles far sooner than the loop around it. */
  private void weigh(int node, double[] literals, double[] values) {
    double failed = literals[2 * source(node)];
    double working = literals[2 * source(node) + 1];
    values[2 * node] = failed * values[high[node]] + working * values[low[node]];
    values[2 * node + 1] = failed * values[high[node] ^ 1] + working * values[low[node] ^ 1];
  }
}
