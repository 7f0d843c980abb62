package org.hyrounds.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.network.junction.JunctionTree;

/**
 * Splits a wide deterministic node into a chain of small tables, which take in one parent each.
 *
 * <p>Two joint states of the first parents are equivalent if the node is the same function of the
 * remaining parents for both, as in a decision diagram. Each link passes on only the class: two for
 * AND and OR, a count for k-of-n. A clique over all the parents is then no longer forced.
 */
final class GateChain {
  /** A chain must have at most this share of the full table's entries to be worth its variables. */
  private static final double SHARE_MAX = 0.25;

  private GateChain() {}

  /**
   * The tables P(class after parent i | class before it, parent i). The first has no class before
   * it, and the last one's classes are the node's states. Empty if the node is not worth splitting.
   */
  static List<double[]> links(Network network, int node) {
    int[] parents = network.parents[node];
    int[] classes = parents.length < 3 ? new int[0] : results(network, node);
    if (classes.length == 0) {
      return List.of();
    }
    int classCount = network.sizes[node];
    double allowance = SHARE_MAX * JunctionTree.entries(network.sizes, parents) * classCount;
    List<double[]> links = new ArrayList<>();
    for (int i = parents.length - 1; i >= 0; i--) {
      int width = network.sizes[parents[i]];
      List<int[]> distinct = new ArrayList<>();
      Map<Successors, Integer> numbers = new HashMap<>();
      int[] before = new int[classes.length / width];
      for (int row = 0; row < before.length; row++) {
        int[] next = Arrays.copyOfRange(classes, row * width, (row + 1) * width);
        Integer known = numbers.putIfAbsent(new Successors(next), distinct.size());
        before[row] = known == null ? distinct.size() : known;
        if (known == null) {
          distinct.add(next);
          allowance -= (double) width * classCount;
        }
        if (allowance < 0) {
          return List.of();
        }
      }
      double[] link = new double[distinct.size() * width * classCount];
      for (int row = 0; row < distinct.size() * width; row++) {
        link[row * classCount + distinct.get(row / width)[row % width]] = 1;
      }
      links.add(0, link);
      classes = before;
      classCount = distinct.size();
    }
    return links;
  }

  /**
   * Each row's certain state; empty if there is none. BIF and NET can only give gates as tables.
   */
  private static int[] results(Network network, int node) {
    Node of = network.nodes().get(node);
    if (of.kind() == Node.Kind.DETERMINISTIC) {
      int[] results = new int[of.parameters.length];
      Arrays.setAll(results, row -> (int) of.parameters[row]);
      return results;
    }
    int width = network.sizes[node];
    int[] results = new int[of.parameters.length / width];
    for (int i = 0; i < of.parameters.length; i++) {
      if (of.parameters[i] == 1) {
        results[i / width] = i % width;
      } else if (of.parameters[i] != 0) {
        return new int[0];
      }
    }
    return results;
  }

  /** The class that follows for each state of the next parent. */
  private record Successors(int[] classes) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Successors that && Arrays.equals(classes, that.classes);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(classes);
    }
  }
}
