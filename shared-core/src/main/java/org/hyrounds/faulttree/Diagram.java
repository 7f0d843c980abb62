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
    int[] numbers = table.renumbered(new int[] {rootHandle});
    root = NodeTable.moved(rootHandle, numbers);
    int size = (root >> 1) + 1;
    allowance.take((long) BYTES_PER_NODE * size);
    level = new int[size];
    low = new int[size];
    high = new int[size];
    level[0] = sourceAt.length;
    for (int node = 1; node < numbers.length; node++) {
      if (numbers[node] != 0) {
        copy(table, 2 * node, numbers);
      }
    }
  }

  private void copy(NodeTable table, int handle, int[] numbers) {
    int node = numbers[handle >> 1];
    level[node] = table.level(handle);
    low[node] = NodeTable.moved(table.low(handle), numbers);
    high[node] = NodeTable.moved(table.high(handle), numbers);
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
