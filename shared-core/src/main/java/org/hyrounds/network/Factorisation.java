package org.hyrounds.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyrounds.network.junction.Factor;
import org.hyrounds.network.junction.JunctionTree;
import org.hyrounds.support.Budget;

/**
 * A network as tables for the junction tree. Variables are numbered as the nodes are. A wide gate
 * or noisy-MAX node becomes a chain of small tables over further variables, numbered after those.
 */
public final class Factorisation {
  private static final int NOISY_TABLE_ENTRIES_MAX = 64;
  private static final String WHAT = "writing out the network's tables";

  private final Network network;
  private final Budget budget;
  private final List<List<Factor>> factors = new ArrayList<>();
  private int[] sizes;
  private int variables;
  private double bytes;

  private enum Purpose {
    SUM,
    MAXIMISE,
    LEARN
  }

  /** Tables whose product, summed over the further variables, is the joint distribution. */
  public static Factorisation of(Network network, Budget budget) {
    return new Factorisation(network, Purpose.SUM, budget);
  }

  /** The same, but a node of kind TABLE keeps one table, laid out as its parameters are. */
  public static Factorisation forLearning(Network network, Budget budget) {
    return new Factorisation(network, Purpose.LEARN, budget);
  }

  /** The same, but with only such further variables as the nodes' states leave no choice in. */
  static Factorisation forMaximising(Network network, Budget budget) {
    return new Factorisation(network, Purpose.MAXIMISE, budget);
  }

  private Factorisation(Network network, Purpose purpose, Budget budget) {
    this.network = network;
    this.budget = budget;
    sizes = network.sizes;
    variables = sizes.length;
    for (int node = 0; node < network.sizes.length; node++) {
      List<double[]> links =
          switch (network.nodes().get(node).kind()) {
            case TABLE -> purpose == Purpose.LEARN ? List.of() : GateChain.links(network, node);
            case DETERMINISTIC -> GateChain.links(network, node);
            case NOISY_MAX -> purpose == Purpose.MAXIMISE ? List.of() : noisyLinks(node);
          };
      factors.add(links.isEmpty() ? List.of(whole(node)) : chain(node, links));
    }
    sizes = Arrays.copyOf(sizes, variables);
  }

  /** The number of states of each variable. */
  public int[] sizes() {
    return sizes.clone();
  }

  public List<Factor> factorsOf(int node) {
    return factors.get(node);
  }

  private Factor whole(int node) {
    int[] family = Arrays.copyOf(network.parents[node], network.parents[node].length + 1);
    family[family.length - 1] = node;
    Node of = network.nodes().get(node);
    if (of.kind() == Node.Kind.TABLE) {
      return new Factor(family, of.parameters);
    }
    reserve(JunctionTree.entries(sizes, family));
    return new Factor(family, network.table(node, budget));
  }

  private List<double[]> noisyLinks(int node) {
    int[] parents = network.parents[node];
    List<double[]> links = new ArrayList<>();
    if (parents.length > 2
        && JunctionTree.entries(sizes, parents) * sizes[node] > NOISY_TABLE_ENTRIES_MAX) {
      reserve((double) network.nodes().get(node).parameters.length * sizes[node]);
      NoisyMax noisy = new NoisyMax(network, node);
      for (int i = 0; i < parents.length; i++) {
        links.add(i == 0 ? noisy.firstLink() : noisy.link(i));
      }
    }
    return links;
  }

  private void reserve(double entries) {
    bytes += Double.BYTES * entries;
    budget.require(bytes, WHAT);
  }

  /**
   * Each link is a table over the variable before it (but for the first), a parent, and its own.
   */
  private List<Factor> chain(int node, List<double[]> links) {
    int[] parents = network.parents[node];
    if (sizes.length < variables + parents.length) {
      sizes = Arrays.copyOf(sizes, 2 * (variables + parents.length));
    }
    List<Factor> chain = new ArrayList<>();
    int before = -1;
    for (int i = 0; i < parents.length; i++) {
      int after = i == parents.length - 1 ? node : variables++;
      sizes[after] = links.get(i).length / sizes[parents[i]] / (i == 0 ? 1 : sizes[before]);
      int[] scope = i == 0 ? new int[] {parents[0], after} : new int[] {before, parents[i], after};
      chain.add(new Factor(scope, links.get(i)));
      before = after;
    }
    return List.copyOf(chain);
  }
}
