package org.hyrounds.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.network.Network;
import org.hyrounds.network.Node;
import org.hyrounds.support.Budget;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * An immutable two-slice network.
 *
 * <p>A <em>static</em> node exists once, and has only static parents. A <em>temporal</em> node
 * exists in every slice. From the second slice on it follows its <em>transition</em>, if it has
 * one, whose parents may lie in the slice before; otherwise it keeps the first slice's
 * distribution.
 */
public final class DynamicNetwork {
  public static final int SLICES_MAX = 10_000_000;
  private static final String PREVIOUS = "[t-1]";
  private static final int UNROLLED_BYTES_PER_NODE = 2000;

  private final int slices;
  final Network first;

  /** The same nodes under the same numbers, then a root for each parent in the slice before. */
  final Network later;

  /** For each node of {@link #later}, the number of the node that it stands for. */
  final int[] original;

  final boolean[] temporal;
  final boolean[] hasTransition;

  private DynamicNetwork(
      Network first, Network later, boolean[] temporal, boolean[] hasTransition, int slices) {
    this.first = first;
    this.later = later;
    this.temporal = temporal;
    this.hasTransition = hasTransition;
    this.slices = slices;
    original = new int[later.nodes().size()];
    Arrays.setAll(original, i -> i < temporal.length ? i : first.indexOf(idOf(later, i)));
  }

  /** An ordinary network, as one whose nodes are all static. */
  public static DynamicNetwork of(Network network) {
    boolean[] none = new boolean[network.nodes().size()];
    return new DynamicNetwork(network, network, none, none, 1);
  }

  /** Starts a network that is usually run for so many slices. */
  public static Builder builder(String name, int slices) {
    return new Builder(name, checkSlices(slices));
  }

  /** How a transition names a parent in the slice before. */
  public static String previous(String node) {
    return node + PREVIOUS;
  }

  /** The node that a parent named by {@link #previous} stands for; null for any other parent. */
  public @Nullable String earlierNode(String parent) {
    int index = later.indexOf(parent);
    return index < temporal.length ? null : idOf(later, index);
  }

  /** The static nodes and the first slice; all there is, if no node is temporal. */
  public Network firstSlice() {
    return first;
  }

  public int slices() {
    return slices;
  }

  public boolean isTemporal(String node) {
    return temporal[first.indexOf(node)];
  }

  public boolean hasTemporalNodes() {
    for (boolean each : temporal) {
      if (each) {
        return true;
      }
    }
    return false;
  }

  /** The node's distribution from the second slice on, if that differs from the first. */
  public @Nullable Node transition(String node) {
    return hasTransition[first.indexOf(node)] ? later.node(node) : null;
  }

  /** A network in which the transitions can be looked up, with all their parents. */
  public Network laterSlice() {
    return later;
  }

  /** A node's name in the {@link #unroll unrolled} network, such as {@code Rain@3}. */
  public String unrolledId(String node, int slice) {
    return isTemporal(node) ? node + "@" + slice : node;
  }

  /** An ordinary network with a copy of each temporal node for each slice. */
  public Network unroll(int sliceCount, Budget budget) {
    double bytes = 0;
    for (int node = 0; node < temporal.length; node++) {
      double entries = later.nodes().get(node).parameters().length;
      bytes +=
          (UNROLLED_BYTES_PER_NODE + Double.BYTES * entries) * (temporal[node] ? sliceCount : 1);
    }
    budget.require(bytes, "the unrolled network");
    Network.Builder unrolled = Network.builder(first.name());
    for (int slice = 0; slice < checkSlices(sliceCount); slice++) {
      for (int index = 0; index < temporal.length; index++) {
        if (slice == 0 || temporal[index]) {
          unrolled.add(unrolledNode(index, slice));
        }
      }
    }
    return unrolled.build();
  }

  Node unrolledNode(int index, int slice) {
    Node node = (slice == 0 ? first : later).nodes().get(index);
    List<String> parents = new ArrayList<>();
    for (String parent : node.parents()) {
      String earlier = earlierNode(parent);
      parents.add(earlier == null ? unrolledId(parent, slice) : unrolledId(earlier, slice - 1));
    }
    return node.renamed(unrolledId(node.id(), slice), node.states(), parents);
  }

  static int checkSlices(int count) {
    if (count < 1 || count > SLICES_MAX) {
      throw new InputException(
          "There cannot be " + count + " slices.", "Use from 1 to " + SLICES_MAX + " slices.");
    }
    return count;
  }

  private static String idOf(Network later, int earlierRoot) {
    String name = later.nodes().get(earlierRoot).id();
    return name.substring(0, name.length() - PREVIOUS.length());
  }

  /** Collects nodes in any order. Each may come with the place at which to report its faults. */
  public static final class Builder {
    private final String name;
    private final int slices;
    private final Network.Builder firstSlice;
    private final Map<String, Boolean> isTemporal = new HashMap<>();
    private final Map<String, String> places = new HashMap<>();
    private final Map<String, Node> transitions = new LinkedHashMap<>();
    private final Map<String, String> transitionPlaces = new HashMap<>();

    private Builder(String name, int slices) {
      this.name = name;
      this.slices = slices;
      firstSlice = Network.builder(name);
    }

    public Builder staticNode(Node node) {
      return add(node, false, "");
    }

    /** Adds a temporal node with its distribution in the first slice. */
    public Builder temporal(Node node) {
      return add(node, true, "");
    }

    public Builder add(Node node, boolean temporal, String place) {
      firstSlice.add(node, place);
      isTemporal.put(node.id(), temporal);
      places.put(node.id(), place);
      return this;
    }

    /** Gives a temporal node its later distribution, with parents named by {@link #previous}. */
    public Builder transition(Node node) {
      return transition(node, "");
    }

    public Builder transition(Node node, String place) {
      if (transitions.put(node.id(), node) != null) {
        throw new InputException(place, node + " has two transitions.", "Remove one of them.");
      }
      transitionPlaces.put(node.id(), place);
      return this;
    }

    public DynamicNetwork build() {
      Network first = firstSlice.build();
      Map<String, Node> earlierRoots = new LinkedHashMap<>();
      for (Node transition : transitions.values()) {
        try {
          checkTransition(first, transition, earlierRoots);
        } catch (InputException e) {
          throw e.at(transitionPlaces.getOrDefault(transition.id(), ""));
        }
      }
      boolean[] temporal = new boolean[first.nodes().size()];
      boolean[] hasTransition = new boolean[temporal.length];
      Network.Builder later = Network.builder(name);
      for (int index = 0; index < temporal.length; index++) {
        Node node = first.nodes().get(index);
        String place = places.getOrDefault(node.id(), "");
        temporal[index] = inEverySlice(node.id());
        hasTransition[index] = transitions.containsKey(node.id());
        for (String parent : node.parents()) {
          if (!temporal[index] && inEverySlice(parent)) {
            throw new InputException(
                place,
                node + " is static, but its parent " + Names.quote(parent) + " is temporal.",
                "Make the node temporal too, or remove the arc.");
          }
        }
        later.add(
            transitions.getOrDefault(node.id(), node),
            transitionPlaces.getOrDefault(node.id(), place));
      }
      earlierRoots.values().forEach(later::add);
      return new DynamicNetwork(
          first, transitions.isEmpty() ? first : later.build(), temporal, hasTransition, slices);
    }

    private boolean inEverySlice(String node) {
      return isTemporal.getOrDefault(node, false);
    }

    private void checkTransition(Network first, Node transition, Map<String, Node> earlierRoots) {
      Node node = first.node(transition.id());
      if (!inEverySlice(node.id())) {
        throw new InputException(
            node + " is static, but has a transition.", "Make it temporal, or remove that.");
      }
      if (!node.states().equals(transition.states())) {
        throw new InputException(
            node + " has other states in its transition.", "List the same states in both.");
      }
      for (String parent : transition.parents()) {
        if (parent.endsWith(PREVIOUS) && !first.has(parent)) {
          Node earlier = first.node(parent.substring(0, parent.length() - PREVIOUS.length()));
          if (!inEverySlice(earlier.id())) {
            throw new InputException(
                earlier + " is static, so it has no copy in the slice before.",
                "Make it an ordinary parent, or make it temporal.");
          }
          earlierRoots.put(parent, Node.deterministic(parent, earlier.states(), List.of(), 0));
        }
      }
    }
  }
}
