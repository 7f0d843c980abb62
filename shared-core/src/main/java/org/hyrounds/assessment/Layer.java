package org.hyrounds.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyrounds.probability.RateLattice;

/**
 * Adjacent ranks of a circuit, with the weighted points at which they are evaluated. What lies
 * below a layer does not depend on its rates, so averaging over its points integrates them out. A
 * variable that shares its rate with no other enters linearly, and simply stays at its mean.
 *
 * @param nodes by group, the lattice node at each point; empty for a group left at its mean
 */
record Layer(int fromRank, int toRank, double[] weights, int[][] nodes) {
  private static final int[] AT_MEAN = {};

  /** The layers of a circuit whose shared rates lie apart, deepest first. */
  static List<Layer> of(Circuit circuit, int[] layerOf, Beliefs beliefs) {
    List<Layer> layers = new ArrayList<>();
    int[] variables = circuit.variables();
    int from = 0;
    for (int rank = 1; rank <= variables.length; rank++) {
      if (rank == variables.length || layerOf[variables[rank]] != layerOf[variables[from]]) {
        layers.add(overLattice(from, rank, layerOf[variables[from]], beliefs));
        from = rank;
      }
    }
    return layers;
  }

  /** One point for each node of one group's lattice; a single point if there is no such group. */
  static Layer overLattice(int fromRank, int toRank, int group, Beliefs beliefs) {
    int[][] nodes = allAtMean(beliefs);
    if (group == Variable.CERTAIN) {
      return new Layer(fromRank, toRank, new double[] {1}, nodes);
    }
    RateLattice lattice = beliefs.lattices()[group];
    nodes[group] = new int[lattice.size()];
    double[] weights = new double[lattice.size()];
    for (int node = 0; node < weights.length; node++) {
      nodes[group][node] = node;
      weights[node] = lattice.weight(node);
    }
    return new Layer(fromRank, toRank, weights, nodes);
  }

  static int[][] allAtMean(Beliefs beliefs) {
    int[][] nodes = new int[beliefs.lattices().length][];
    Arrays.fill(nodes, AT_MEAN);
    return nodes;
  }

  /** Every node's value, averaged over the rates of its own layer and of those below. */
  static double[] average(Circuit circuit, List<Layer> layers, Beliefs beliefs) {
    double[] slots = beliefs.meanSlots(circuit);
    double[] values = circuit.newValues();
    double[] sums = new double[values.length];
    for (Layer layer : layers) {
      int from = circuit.firstNode()[layer.fromRank];
      int to = circuit.firstNode()[layer.toRank];
      for (int point = 0; point < layer.weights.length; point++) {
        layer.evaluate(circuit, point, beliefs, slots, values);
        for (int node = from; node < to; node++) {
          sums[node] += layer.weights[point] * values[node];
        }
      }
      System.arraycopy(sums, from, values, from, to - from);
    }
    return values;
  }

  /** Those whose rates vary over its points. */
  int[] groups() {
    int[] groups = new int[nodes.length];
    int count = 0;
    for (int group = 0; group < nodes.length; group++) {
      if (nodes[group].length > 0) {
        groups[count++] = group;
      }
    }
    return Arrays.copyOf(groups, count);
  }

  /** The lattice node that a variable's rate has at a point, or -1 if it stays at its mean. */
  int nodeOf(int group, int point) {
    return group == Variable.CERTAIN || nodes[group].length == 0 ? -1 : nodes[group][point];
  }

  /** Works out this layer's nodes at one point; {@code slots} must begin as the means. */
  void evaluate(Circuit circuit, int point, Beliefs beliefs, double[] slots, double[] values) {
    int[] firstSlot = circuit.firstSlot();
    int[] variables = circuit.variables();
    for (int rank = fromRank; rank < toRank; rank++) {
      int node = nodeOf(beliefs.groupOf(variables[rank]), point);
      if (node >= 0) {
        double[] table = beliefs.tables()[variables[rank]];
        int slot = firstSlot[rank];
        int end = firstSlot[rank + 1];
        for (int entry = node * (end - slot); slot < end; slot++) {
          slots[slot] = table[entry++];
        }
      }
    }
    circuit.evaluate(fromRank, toRank, slots, values);
  }
}
