package org.hyrounds.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hyrounds.network.Network;

/**
 * How the belief that passes from slice to slice is split into tables.
 *
 * <p>Only the <em>carried</em> nodes can make two others dependent: those that the next slice or an
 * observation depends on. A gate that is never observed is not among them, so the chains under it
 * stay apart. Groups of temporal nodes that share only static parents are independent given those,
 * and get a table each. All this is exact. Where a table would pass the limit, it is split anyway,
 * which is the approximation of Boyen and Koller (1998).
 */
final class Clusters {

  /** A table P(members | given), where the given nodes are static and vary slowest. */
  record Cluster(int[] given, int[] members, double rowLength, double entries) {}

  final List<Cluster> all = new ArrayList<>();

  /** The nodes in some table. */
  final boolean[] passed;

  private final DynamicNetwork network;
  private final double statesMax;
  private final int[] sizes;
  private final int[] leader;
  private final double[] states;
  private boolean exact = true;

  Clusters(DynamicNetwork network, boolean[] observed, double statesMax) {
    this.network = network;
    this.statesMax = statesMax;
    int count = observed.length;
    sizes = network.first.nodes().stream().mapToInt(node -> node.states().size()).toArray();
    passed = parentsOfNextSlice(network, new boolean[count]);
    boolean[] carried = carried(network, observed);
    leader = IntStream.range(0, count).toArray();
    states = new double[count];
    for (int node = 0; node < count; node++) {
      passed[node] |= carried[node] && !network.temporal[node];
      states[node] = passed[node] ? sizes[node] : 1;
    }
    List<int[]> arcs = arcs(carried);
    for (int[] arc : arcs) {
      if (network.temporal[arc[0]] == network.temporal[arc[1]]) {
        merge(arc[0], arc[1]);
      }
    }
    collect(staticParentsOfGroups(arcs));
  }

  boolean exact() {
    return exact;
  }

  String method() {
    long largest = (long) all.stream().mapToDouble(Cluster::entries).max().orElse(1);
    return exact
        ? "exact"
        : "Boyen-Koller approximation ("
            + all.size()
            + " clusters of up to "
            + largest
            + " states)";
  }

  /** The size of one whole belief. */
  double entries() {
    return all.stream().mapToDouble(Cluster::entries).sum();
  }

  /** A number that the carried nodes of one group share, and that no other node has. */
  int groupOf(int node) {
    return find(node);
  }

  /** The nodes that are marked, and those that have a child in the next slice. */
  private static boolean[] parentsOfNextSlice(DynamicNetwork network, boolean[] marked) {
    boolean[] both = marked.clone();
    for (int i = both.length; i < network.original.length; i++) {
      both[network.original[i]] = true;
    }
    return both;
  }

  /** The nodes on which the next slice or an observed node depends. */
  static boolean[] carried(DynamicNetwork network, boolean[] observed) {
    boolean[] inFirst = parentsOfNextSlice(network, observed);
    // The two slices may have different arcs, so go on until neither adds a node.
    while (true) {
      network.first.markAncestors(inFirst);
      boolean[] inLater = Arrays.copyOf(inFirst, network.original.length);
      network.later.markAncestors(inLater);
      boolean[] inBoth = Arrays.copyOf(inLater, inFirst.length);
      if (Arrays.equals(inBoth, inFirst)) {
        return inBoth;
      }
      inFirst = inBoth;
    }
  }

  /** Parent and child of each arc into a carried node; nearer causes first, to be joined first. */
  private List<int[]> arcs(boolean[] carried) {
    List<int[]> arcs = new ArrayList<>();
    for (Network slice : List.of(network.later, network.first)) {
      int[] depths = new int[slice.nodes().size()];
      List<int[]> ofSlice = new ArrayList<>();
      for (int node : slice.parentsFirst()) {
        for (int parent : slice.parentsOf(node)) {
          depths[node] = Math.max(depths[node], depths[parent] + 1);
          if (carried[node]) {
            ofSlice.add(new int[] {network.original[parent], node});
          }
        }
      }
      ofSlice.sort((a, b) -> Integer.compare(depths[a[1]], depths[b[1]]));
      arcs.addAll(ofSlice);
    }
    return arcs;
  }

  /** What happens in a temporal group makes its static parents dependent, so they are merged. */
  private Map<Integer, Set<Integer>> staticParentsOfGroups(List<int[]> arcs) {
    Map<Integer, Set<Integer>> parents = new TreeMap<>();
    for (int[] arc : arcs) {
      if (!network.temporal[arc[0]] && network.temporal[arc[1]]) {
        parents.computeIfAbsent(find(arc[1]), unused -> new TreeSet<>()).add(arc[0]);
      }
    }
    for (Set<Integer> ofGroup : parents.values()) {
      int before = ofGroup.iterator().next();
      for (int parent : ofGroup) {
        merge(before, parent);
        before = parent;
      }
    }
    return parents;
  }

  private void collect(Map<Integer, Set<Integer>> staticParents) {
    Map<Integer, List<Integer>> groups = new TreeMap<>();
    for (int node = 0; node < passed.length; node++) {
      if (passed[node]) {
        groups.computeIfAbsent(find(node), unused -> new ArrayList<>()).add(node);
      }
    }
    groups.forEach(
        (group, members) -> {
          double entries = states[group];
          List<Integer> given = new ArrayList<>();
          for (int parent : staticParents.getOrDefault(group, Set.of())) {
            if (entries * sizes[parent] <= statesMax) {
              entries *= sizes[parent];
              given.add(parent);
            } else {
              exact = false;
            }
          }
          all.add(new Cluster(numbers(given), numbers(members), states[group], entries));
        });
  }

  private static int[] numbers(List<Integer> boxed) {
    return boxed.stream().mapToInt(Integer::intValue).toArray();
  }

  private void merge(int one, int other) {
    int a = find(one);
    int b = find(other);
    if (a == b) {
      return;
    }
    if (states[a] * states[b] > statesMax && states[a] > 1 && states[b] > 1) {
      exact = false;
    } else {
      leader[b] = a;
      states[a] *= states[b];
    }
  }

  private int find(int node) {
    int at = node;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }
}
