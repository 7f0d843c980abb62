package org.hyrounds.network;

import java.util.Arrays;

/** The tables of a noisy-MAX node, built up one parent at a time from its leak. */
final class NoisyMax {
  private final double[] parameters;
  private final int states;

  /** Where each parent's distributions begin in the parameters, and last the leak's. */
  private final int[] starts;

  NoisyMax(Network network, int node) {
    parameters = network.nodes().get(node).parameters;
    states = network.sizes[node];
    int[] parents = network.parents[node];
    starts = new int[parents.length + 1];
    for (int i = 0; i < parents.length; i++) {
      starts[i + 1] = starts[i] + network.sizes[parents[i]] * states;
    }
  }

  /** The node's full table. */
  double[] table() {
    double[] table = leak();
    for (int parent = 0; parent < starts.length - 1; parent++) {
      table = withParent(table, parent);
    }
    return table;
  }

  /** The distribution of the strongest effect so far, given the first parent. */
  double[] firstLink() {
    return withParent(leak(), 0);
  }

  /** The same, given the strongest effect before this parent, and this parent. */
  double[] link(int parent) {
    double[] identity = new double[states * states];
    for (int state = 0; state < states; state++) {
      identity[state * states + state] = 1;
    }
    return withParent(identity, parent);
  }

  private double[] leak() {
    return Arrays.copyOfRange(parameters, parameters.length - states, parameters.length);
  }

  /**
   * P(earliest = s) = P(x = s)·P(y ≥ s) + P(x > s)·P(y = s). Differences of cumulative products
   * would be shorter, but would lose the digits of rare effects.
   */
  private double[] withParent(double[] rows, int parent) {
    double[] result = new double[rows.length / states * (starts[parent + 1] - starts[parent])];
    int at = 0;
    for (int row = 0; row < rows.length; row += states) {
      for (int draw = starts[parent]; draw < starts[parent + 1]; draw += states) {
        double laterX = 0;
        double fromY = 0;
        for (int state = states - 1; state >= 0; state--) {
          fromY += parameters[draw + state];
          result[at + state] = rows[row + state] * fromY + laterX * parameters[draw + state];
          laterX += rows[row + state];
        }
        at += states;
      }
    }
    return result;
  }
}
