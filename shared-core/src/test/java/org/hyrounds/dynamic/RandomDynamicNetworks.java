package org.hyrounds.dynamic;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hyrounds.dynamic.Sequence.Observation;
import org.hyrounds.network.Node;
import org.hyrounds.network.RandomNetworks;

/** Seeded two-slice networks with static nodes, independent parts and unobserved nodes. */
public final class RandomDynamicNetworks {
  private RandomDynamicNetworks() {}

  /**
   * @param sameParents whether transitions keep the first slice's parents, as XDSL demands
   */
  public static DynamicNetwork network(Random random, int temporalNodes, boolean sameParents) {
    DynamicNetwork.Builder builder = DynamicNetwork.builder("random", 4);
    List<Node> nodes = new ArrayList<>();
    int statics = random.nextInt(4);
    for (int i = 0; i < statics + temporalNodes; i++) {
      List<String> states = RandomNetworks.states(2 + random.nextInt(5) / 4);
      nodes.add(
          RandomNetworks.node(random, "n" + i, states, RandomNetworks.some(random, nodes, 2)));
      builder.add(nodes.get(i), i >= statics, "");
    }
    for (int i = statics; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      List<Node> parents = new ArrayList<>();
      if (sameParents) {
        node.parents().forEach(id -> parents.add(nodes.get(Integer.parseInt(id.substring(1)))));
      } else {
        parents.addAll(RandomNetworks.some(random, nodes.subList(0, i), 1));
      }
      List<Node> earlier =
          random.nextBoolean()
              ? List.of(node)
              : RandomNetworks.some(random, nodes.subList(statics, nodes.size()), 2);
      earlier.forEach(each -> parents.add(earlier(each)));
      if (!earlier.isEmpty()) {
        builder.transition(RandomNetworks.node(random, node.id(), node.states(), parents));
      }
    }
    return builder.build();
  }

  /** Fourteen chains, too many for a small joint belief, under noisy gates that join them all. */
  static DynamicNetwork chainsUnderGates(Random random) {
    DynamicNetwork.Builder builder = DynamicNetwork.builder("random", 5);
    List<String> states = RandomNetworks.states(2);
    List<Node> inputs = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      Node input = RandomNetworks.node(random, "input" + i, states, List.of());
      builder.add(input, i > 0, "");
      if (i > 1) {
        builder.transition(
            RandomNetworks.node(random, input.id(), states, List.of(earlier(input))));
      }
      inputs.add(input);
    }
    List<Node> gates = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      List<Node> pair = new ArrayList<>(inputs.subList(2 * i, 2 * i + 2));
      if (i > 0) {
        pair.add(gates.get(i - 1));
      }
      gates.add(RandomNetworks.node(random, i == 7 ? "top" : "gate" + i, states, pair));
      builder.temporal(gates.get(i));
      if (i == 3) {
        pair.add(earlier(inputs.get(6)));
        builder.transition(RandomNetworks.node(random, "gate3", states, pair));
      }
    }
    return builder.build();
  }

  private static Node earlier(Node node) {
    return Node.table(DynamicNetwork.previous(node.id()), node.states(), List.of());
  }

  static Sequence sequence(Random random, DynamicNetwork network, int slices) {
    List<Node> nodes = network.firstSlice().nodes();
    List<Observation> observations = new ArrayList<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      Node node = nodes.get(random.nextInt(nodes.size()));
      observations.add(
          new Observation(random.nextInt(slices), RandomNetworks.finding(random, node)));
    }
    return new Sequence(slices, observations);
  }
}
