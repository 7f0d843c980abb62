package org.hyrounds.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyrounds.network.junction.Factor;
import org.hyrounds.network.junction.JunctionTree;
import org.hyrounds.support.Budget;

/**
 * A network as tables for the junction tree. Variables are numbered as the nodes are. A wide
 * noisy-MAX node becomes a chain of small tables over further variables, numbered after those.
 */
public final class Factorisation {
  private static final int NOISY_TABLE_ENTRIES_MAX = 64;

  private final List<List<Factor>> factors = new ArrayList<>();
  private int[] sizes;
  private int variables;

  /** Tables whose product, summed over the further variables, is the joint distribution. */
  public static Factorisation of(Network network, Budget budget) {
    return new Factorisation(network, true, budget);
  }

  /** One table for each node, as maximising needs: it must not choose the further variables. */
  static Factorisation withoutChains(Network network, Budget budget) {
    return new Factorisation(network, false, budget);
  }

  private Factorisation(Network network, boolean chains, Budget budget) {
    sizes = network.sizes;
    variables = sizes.length;
    double bytes = 0;
    for (int node = 0; node < network.sizes.length; node++) {
      Node of = network.nodes().get(node);
      int[] parents = network.parents[node];
      int[] family = Arrays.copyOf(parents, parents.length + 1);
      family[parents.length] = node;
      double entries = JunctionTree.entries(sizes, family);
      if (of.kind() == Node.Kind.TABLE) {
        factors.add(List.of(new Factor(family, of.parameters)));
        continue;
      }
      boolean chain =
          chains
              && of.kind() == Node.Kind.NOISY_MAX
              && parents.length > 2
              && entries > NOISY_TABLE_ENTRIES_MAX;
      bytes += Double.BYTES * (chain ? (double) of.parameters.length * sizes[node] : entries);
      budget.require(bytes, "writing out the network's tables");
      factors.add(
          chain ? chain(network, node) : List.of(new Factor(family, network.table(node, budget))));
    }
    sizes = Arrays.copyOf(sizes, variables);
  }

  /** The number of states of each variable. */
  public int[] sizes() {
    return sizes.clone();
  }

  /** A node's tables. A node of kind TABLE has one, laid out as its parameters are. */
  public List<Factor> factorsOf(int node) {
    return factors.get(node);
  }

  private List<Factor> chain(Network network, int node) {
    int[] parents = network.parents[node];
    if (sizes.length < variables + parents.length) {
      sizes = Arrays.copyOf(sizes, 2 * (variables + parents.length));
    }
    NoisyMax noisy = new NoisyMax(network, node);
    List<Factor> links = new ArrayList<>();
    int before = -1;
    for (int i = 0; i < parents.length; i++) {
      int after = i == parents.length - 1 ? node : variables++;
      sizes[after] = network.sizes[node];
      links.add(
          i == 0
              ? new Factor(new int[] {parents[0], after}, noisy.firstLink())
              : new Factor(new int[] {before, parents[i], after}, noisy.link(i)));
      before = after;
    }
    return List.copyOf(links);
  }
}
