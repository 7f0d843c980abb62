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
      earlier.forEach(
          e -> parents.add(Node.table(DynamicNetwork.previous(e.id()), e.states(), List.of())));
      if (!earlier.isEmpty()) {
        builder.transition(RandomNetworks.node(random, node.id(), node.states(), parents));
      }
    }
    return builder.build();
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
