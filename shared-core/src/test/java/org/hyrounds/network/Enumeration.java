package org.hyrounds.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/** Answers by visiting every joint state, from the definitions alone. It shares no engine code. */
public final class Enumeration {
  private final Network network;
  private final double[][] sums;
  private double total;
  private double best;

  public Enumeration(Network network, Evidence evidence) {
    this.network = network;
    sums =
        network.nodes().stream().map(n -> new double[n.states().size()]).toArray(double[][]::new);
    forEach(
        network,
        evidence,
        (states, weight) -> {
          total += weight;
          best = Math.max(best, weight);
          for (int node = 0; node < states.length; node++) {
            sums[node][states[node]] += weight;
          }
        });
  }

  public double evidenceProbability() {
    return total;
  }

  public double greatestWeight() {
    return best;
  }

  public double[] posterior(String node) {
    return Arrays.stream(sums[network.indexOf(node)]).map(sum -> sum / total).toArray();
  }

  public static void forEach(Network network, Evidence evidence, ObjDoubleConsumer<int[]> visit) {
    List<Node> nodes = network.nodes();
    int[] states = new int[nodes.size()];
    int carry = 0;
    while (carry < states.length) {
      visit.accept(states, weight(network, evidence, states));
      for (carry = 0; carry < states.length; carry++) {
        if (++states[carry] < nodes.get(carry).states().size()) {
          break;
        }
        states[carry] = 0;
      }
    }
  }

  /** P(states, evidence). */
  public static double weight(Network network, Evidence evidence, int[] states) {
    double weight = 1;
    for (Finding finding : evidence.findings()) {
      weight *= finding.likelihood()[states[network.indexOf(finding.node())]];
    }
    for (int node = 0; node < states.length && weight > 0; node++) {
      Node of = network.nodes().get(node);
      int row = row(network, node, states);
      weight *=
          switch (of.kind()) {
            case TABLE -> of.parameters[row * of.states().size() + states[node]];
            case DETERMINISTIC -> of.parameters[row] == states[node] ? 1 : 0;
            case NOISY_MAX ->
                noneEarlierThan(network, node, states, states[node])
                    - noneEarlierThan(network, node, states, states[node] + 1);
          };
    }
    return weight;
  }

  public static int row(Network network, int node, int[] states) {
    int row = 0;
    for (int parent : network.parents[node]) {
      row = row * network.sizes[parent] + states[parent];
    }
    return row;
  }

  private static double noneEarlierThan(Network network, int node, int[] states, int first) {
    int width = network.sizes[node];
    double[] parameters = network.nodes().get(node).parameters;
    double product = 1;
    int start = 0;
    for (int parent : network.parents[node]) {
      product *= tail(parameters, (start + states[parent]) * width, first, width);
      start += network.sizes[parent];
    }
    return product * tail(parameters, start * width, first, width);
  }

  private static double tail(double[] values, int at, int first, int width) {
    double sum = 0;
    for (int state = first; state < width; state++) {
      sum += values[at + state];
    }
    return sum;
  }
}
