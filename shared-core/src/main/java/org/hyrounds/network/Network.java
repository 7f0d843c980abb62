package org.hyrounds.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.hyrounds.network.junction.JunctionTree;
import org.hyrounds.support.Budget;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/** An immutable discrete Bayesian network. Nodes are numbered in the order they were added. */
public final class Network {
  /** The most entries in one node's full table: 128 MB of doubles. */
  public static final int TABLE_ENTRIES_MAX = 1 << 24;

  private final String name;
  private final List<Node> nodes;
  private final Map<String, Integer> numbers;
  private final int[] parentsFirst;
  final int[][] parents;
  final int[] sizes;

  private Network(Builder builder) {
    name = builder.name;
    numbers = new LinkedHashMap<>(builder.numbers);
    parents = new int[numbers.size()][];
    sizes = new int[numbers.size()];
    List<Node> checked = new ArrayList<>();
    for (int i = 0; i < sizes.length; i++) {
      Node node = builder.nodes.get(i);
      sizes[i] = node.states().size();
      parents[i] = new int[node.parents().size()];
      try {
        List<Node> parentNodes = new ArrayList<>();
        for (int p = 0; p < parents[i].length; p++) {
          parents[i][p] = indexOf(node.parents().get(p));
          parentNodes.add(builder.nodes.get(parents[i][p]));
        }
        checked.add(Rows.checked(node, parentNodes));
      } catch (InputException e) {
        throw e.at(builder.places.get(i));
      }
    }
    nodes = List.copyOf(checked);
    parentsFirst = sortParentsFirst(builder.places);
  }

  public static Builder builder(String name) {
    return new Builder(name);
  }

  public String name() {
    return name;
  }

  public List<Node> nodes() {
    return nodes;
  }

  public Node node(String id) {
    return nodes.get(indexOf(id));
  }

  public boolean has(String id) {
    return numbers.containsKey(id);
  }

  /** The number of a node, or an error that suggests the one meant. */
  public int indexOf(String id) {
    Integer number = numbers.get(id);
    if (number == null) {
      throw Names.unknown("node", id, numbers.keySet());
    }
    return number;
  }

  /** The numbers of a node's parents. */
  public int[] parentsOf(int node) {
    return parents[node].clone();
  }

  /** All node numbers, each after those of its parents. */
  public int[] parentsFirst() {
    return parentsFirst.clone();
  }

  /** Marks, in place, all ancestors of the nodes that are marked. */
  public void markAncestors(boolean[] marked) {
    for (int i = parentsFirst.length - 1; i >= 0; i--) {
      if (marked[parentsFirst[i]]) {
        for (int parent : parents[parentsFirst[i]]) {
          marked[parent] = true;
        }
      }
    }
  }

  /** The full table of a node of any kind: row after row, a probability for each state. */
  public double[] table(int node, Budget budget) {
    Node of = nodes.get(node);
    if (of.kind() == Node.Kind.TABLE) {
      return of.parameters();
    }
    double entries = JunctionTree.entries(sizes, parents[node]) * sizes[node];
    if (entries > TABLE_ENTRIES_MAX) {
      throw new InputException(
          of + " has too many parents to be written out as a full table.",
          "Split it into nodes with fewer parents.");
    }
    budget.require(2 * Double.BYTES * entries, "the table of node " + Names.quote(of.id()));
    if (of.kind() == Node.Kind.NOISY_MAX) {
      return new NoisyMax(this, node).table();
    }
    double[] table = new double[(int) entries];
    for (int row = 0; row < of.parameters.length; row++) {
      table[row * sizes[node] + (int) of.parameters[row]] = 1;
    }
    return table;
  }

  /** Depth first without recursion, since a chain may be longer than the stack is deep. */
  private int[] sortParentsFirst(List<String> places) {
    int[] sorted = new int[sizes.length];
    int[] path = new int[sizes.length];
    int[] parentsSeen = new int[sizes.length];
    boolean[] entered = new boolean[sizes.length];
    boolean[] done = new boolean[sizes.length];
    int count = 0;
    for (int start = 0; start < sizes.length; start++) {
      int depth = entered[start] ? -1 : 0;
      path[0] = start;
      while (depth >= 0) {
        int node = path[depth];
        entered[node] = true;
        if (parentsSeen[node] == parents[node].length) {
          done[node] = true;
          sorted[count++] = node;
          depth--;
          continue;
        }
        int parent = parents[node][parentsSeen[node]++];
        if (!entered[parent]) {
          path[++depth] = parent;
        } else if (!done[parent]) {
          throw cycle(path, depth, parent).at(places.get(node));
        }
      }
    }
    return sorted;
  }

  private InputException cycle(int[] path, int depth, int start) {
    List<String> names = new ArrayList<>(List.of(nodes.get(start).id()));
    for (int i = depth; path[i] != start && names.size() <= 20; i--) {
      names.add(names.size() == 20 ? "..." : nodes.get(path[i]).id());
    }
    names.add(names.get(0));
    return new InputException(
        "The arcs form a cycle: " + String.join(" -> ", names) + ".", "Remove one of these arcs.");
  }

  /** Collects nodes in any order; parents may come after their children. */
  public static final class Builder {
    private final String name;
    private final List<Node> nodes = new ArrayList<>();
    private final List<String> places = new ArrayList<>();
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    private Builder(String name) {
      this.name = name;
    }

    public Builder add(Node node) {
      return add(node, "");
    }

    /** Adds a node, with the place in a file at which to report its faults. */
    public Builder add(Node node, String place) {
      if (numbers.putIfAbsent(node.id(), nodes.size()) != null) {
        throw new InputException(place, node + " is defined twice.", "Rename or remove one.");
      }
      nodes.add(node);
      places.add(place);
      return this;
    }

    /** Adds a {@link Node#table}. */
    public Builder table(
        String id, List<String> states, List<String> parents, double... probabilities) {
      return add(Node.table(id, states, parents, probabilities));
    }

    /**
     * Adds a {@link Node#deterministic} node, whose parents have been added already.
     *
     * @param rule from the state numbers of the parents to the state number of this node
     */
    public Builder deterministic(
        String id, List<String> states, List<String> parents, ToIntFunction<int[]> rule) {
      int[] sizes = new int[parents.size()];
      double rows = 1;
      for (int i = 0; i < sizes.length; i++) {
        Integer parent = numbers.get(parents.get(i));
        if (parent == null) {
          throw Names.unknown("node", parents.get(i), numbers.keySet());
        }
        sizes[i] = nodes.get(parent).states().size();
        rows *= sizes[i];
      }
      if (rows * states.size() > TABLE_ENTRIES_MAX) {
        throw new InputException(
            "Node " + Names.quote(id) + " has too many parents for a table.",
            "Split it into nodes with fewer parents.");
      }
      int[] results = new int[(int) rows];
      int[] digits = new int[sizes.length];
      for (int row = 0; row < results.length; row++) {
        results[row] = rule.applyAsInt(digits.clone());
        for (int i = sizes.length - 1; i >= 0 && ++digits[i] == sizes[i]; i--) {
          digits[i] = 0;
        }
      }
      return add(Node.deterministic(id, states, parents, results));
    }

    /** Adds a {@link Node#noisyMax} node. */
    public Builder noisyMax(
        String id, List<String> states, List<String> parents, double[][][] effects, double[] leak) {
      return add(Node.noisyMax(id, states, parents, effects, leak));
    }

    /** Checks parents, cycles and tables, and divides each distribution by its sum. */
    public Network build() {
      return new Network(this);
    }
  }
}
