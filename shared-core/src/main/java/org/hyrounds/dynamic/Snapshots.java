package org.hyrounds.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.hyrounds.dynamic.Sequence.Observation;
import org.hyrounds.network.Finding;
import org.hyrounds.network.Network;
import org.hyrounds.network.Node;
import org.jspecify.annotations.Nullable;

/**
 * Keeps chains apart, exactly, although gates that join them are observed in a few slices.
 *
 * <p>For each such slice, every input of the gates gets a static <em>snapshot</em>: a node with a
 * flat prior that is observed to equal the input in that slice. The gates get static copies over
 * the snapshots. The passes leave the gates' findings out, so each chain carries only itself and
 * its own snapshots. The findings are entered, on the copies, only while a slice is being read.
 * Time stays linear in the slices, and grows exponentially only with how many have such findings.
 */
final class Snapshots {
  /** With more, a two-state chain and its snapshots alone would pass 2,048 states. */
  private static final int SLICES_MAX = 10;

  private static final int NO_PART = -1;
  private static final int MANY_PARTS = -2;
  private static final List<String> SAME_OR_NOT = List.of("same", "other");

  /** The network with the snapshots and copies added after its own nodes. */
  final DynamicNetwork extended;

  /** What the passes see: the other findings, and those that tie the snapshots to their inputs. */
  final Sequence passed;

  private final DynamicNetwork network;
  private final DynamicNetwork.Builder builder;
  private final List<Observation> joining;
  private final List<Finding> onCopies = new ArrayList<>();
  private final List<Observation> others;
  private final Set<String> taken = new HashSet<>();
  private double logFlatPriors;

  private Snapshots(
      DynamicNetwork network, List<Observation> joining, List<Observation> others, int slices) {
    this.network = network;
    this.joining = joining;
    this.others = others;
    builder = DynamicNetwork.builder(network.first.name(), slices);
    for (int node = 0; node < network.temporal.length; node++) {
      builder.add(network.first.nodes().get(node), network.temporal[node], "");
      if (network.hasTransition[node]) {
        builder.transition(network.later.nodes().get(node));
      }
    }
    boolean[] carried = Clusters.carried(network, Plan.observed(network, others));
    slicesOf(joining).forEach(slice -> copyGates(slice, carried));
    for (Observation each : joining) {
      onCopies.add(each.unroll(network));
    }
    extended = builder.build();
    passed = new Sequence(slices, others);
  }

  /** Null if no observed node joins parts, or if that happens in too many slices. */
  static @Nullable Snapshots of(DynamicNetwork network, Sequence sequence) {
    boolean[] joins = joinsParts(network);
    List<Observation> joining = new ArrayList<>();
    List<Observation> others = new ArrayList<>();
    for (Observation each : sequence.observations()) {
      (joins[each.finding().indexIn(network.first)] ? joining : others).add(each);
    }
    // A gate on which another finding depends must pass through the chains with that finding.
    boolean[] carried = Clusters.carried(network, Plan.observed(network, others));
    boolean apart = joining.stream().noneMatch(o -> carried[o.finding().indexIn(network.first)]);
    return apart && !joining.isEmpty() && slicesOf(joining).size() <= SLICES_MAX
        ? new Snapshots(network, joining, others, sequence.slices())
        : null;
  }

  /** All findings that the passes leave out, on the gates and on their copies. */
  List<Observation> withheld() {
    List<Observation> all = new ArrayList<>(joining);
    onCopies.forEach(finding -> all.add(new Observation(0, finding)));
    return all;
  }

  /** The findings to enter while reading a slice. Its own go on the gates themselves. */
  List<Observation> whileReading(int slice, boolean smoothed) {
    List<Observation> findings = new ArrayList<>();
    for (int i = 0; i < joining.size(); i++) {
      Observation each = joining.get(i);
      if (each.slice() == slice) {
        findings.add(each);
      } else if (smoothed || each.slice() < slice) {
        findings.add(new Observation(each.slice(), onCopies.get(i)));
      }
    }
    return findings;
  }

  /** The logarithm of the factor that the snapshots put into the probability of the evidence. */
  double logFlatPriors() {
    return logFlatPriors;
  }

  private static SortedSet<Integer> slicesOf(List<Observation> observations) {
    SortedSet<Integer> slices = new TreeSet<>();
    observations.forEach(each -> slices.add(each.slice()));
    return slices;
  }

  /** The temporal nodes that no later slice depends on, and that depend on several parts. */
  private static boolean[] joinsParts(DynamicNetwork network) {
    boolean[] none = new boolean[network.temporal.length];
    boolean[] carried = Clusters.carried(network, none);
    Clusters parts = new Clusters(network, none, Double.POSITIVE_INFINITY);
    boolean[] joins = new boolean[none.length];
    for (Network slice : List.of(network.first, network.later)) {
      int[] partOf = new int[slice.nodes().size()];
      Arrays.fill(partOf, NO_PART);
      for (int index : slice.parentsFirst()) {
        int node = network.original[index];
        if (carried[node] || !network.temporal[node]) {
          partOf[index] = parts.groupOf(node);
          continue;
        }
        for (int parent : slice.parentsOf(index)) {
          if (partOf[parent] != NO_PART && partOf[parent] != partOf[index]) {
            partOf[index] = partOf[index] == NO_PART ? partOf[parent] : MANY_PARTS;
          }
        }
        joins[node] |= partOf[index] == MANY_PARTS;
      }
    }
    return joins;
  }

  /** Copies the slice's observed gates and all between them and the carried nodes. */
  private void copyGates(int slice, boolean[] carried) {
    Network nodes = slice == 0 ? network.first : network.later;
    boolean[] needed = new boolean[nodes.nodes().size()];
    for (Observation each : joining) {
      needed[each.finding().indexIn(nodes)] |= each.slice() == slice;
    }
    int[] parentsFirst = nodes.parentsFirst();
    for (int i = parentsFirst.length - 1; i >= 0; i--) {
      int index = parentsFirst[i];
      int node = network.original[index];
      if (!needed[index] || !network.temporal[node]) {
        continue;
      }
      if (carried[node]) {
        snapshot(network.first.nodes().get(node), index == node ? slice : slice - 1);
      } else {
        builder.staticNode(network.unrolledNode(node, slice));
        Arrays.stream(nodes.parentsOf(index)).forEach(parent -> needed[parent] = true);
      }
    }
  }

  private void snapshot(Node input, int slice) {
    String id = network.unrolledId(input.id(), slice);
    if (!taken.add(id)) {
      return;
    }
    int states = input.states().size();
    double[] flat = new double[states];
    Arrays.fill(flat, 1.0 / states);
    logFlatPriors -= StrictMath.log(states);
    int[] equality = new int[states * states];
    Arrays.setAll(equality, row -> row / states == row % states ? 0 : 1);
    Node tie = Node.deterministic(id + "=", SAME_OR_NOT, List.of(id, input.id()), equality);
    builder.staticNode(Node.table(id, input.states(), List.of(), flat)).temporal(tie);
    others.add(new Observation(slice, Finding.state(tie, "same")));
  }
}
