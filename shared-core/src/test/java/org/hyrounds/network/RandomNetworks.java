package org.hyrounds.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small seeded networks with every kind of node, many zeros, and nodes in no special order. */
public final class RandomNetworks {
  private RandomNetworks() {}

  public static Network network(Random random, int size) {
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      List<String> states = states(random.nextInt(12) == 0 ? 1 : 2 + random.nextInt(2));
      nodes.add(node(random, "n" + i, states, some(random, nodes, 5)));
    }
    Collections.shuffle(nodes, random);
    Network.Builder builder = Network.builder("random");
    nodes.forEach(builder::add);
    return builder.build();
  }

  public static List<String> states(int count) {
    return IntStream.range(0, count).mapToObj(i -> "s" + i).toList();
  }

  public static List<Node> some(Random random, List<Node> nodes, int most) {
    List<Node> shuffled = new ArrayList<>(nodes);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, Math.min(nodes.size(), random.nextInt(most + 1)));
  }

  public static Node node(Random random, String id, List<String> states, List<Node> parents) {
    List<String> names = parents.stream().map(Node::id).toList();
    int width = states.size();
    int rows = parents.stream().mapToInt(p -> p.states().size()).reduce(1, (a, b) -> a * b);
    int kind = parents.isEmpty() ? 2 : random.nextInt(5);
    if (kind == 0) {
      return Node.deterministic(id, states, names, random.ints(rows, 0, width).toArray());
    }
    if (kind == 1) {
      double[][][] effects = new double[parents.size()][][];
      for (int i = 0; i < effects.length; i++) {
        effects[i] = new double[parents.get(i).states().size()][];
        Arrays.setAll(effects[i], state -> distribution(random, width));
        double[] none = new double[width];
        none[width - 1] = 1;
        effects[i][random.nextInt(effects[i].length)] = none;
      }
      return Node.noisyMax(id, states, names, effects, distribution(random, width));
    }
    double[] table = new double[rows * width];
    for (int row = 0; row < rows; row++) {
      System.arraycopy(distribution(random, width), 0, table, row * width, width);
    }
    return Node.table(id, states, names, table);
  }

  public static Finding finding(Random random, Node node) {
    int width = node.states().size();
    return random.nextBoolean()
        ? Finding.state(node, node.states().get(random.nextInt(width)))
        : Finding.likelihood(
            node, Arrays.stream(distribution(random, width)).map(w -> 3 * w).toArray());
  }

  public static Evidence evidence(Random random, Network network) {
    Evidence evidence = Evidence.NONE;
    for (int i = random.nextInt(5); i > 0; i--) {
      List<Node> nodes = network.nodes();
      evidence = evidence.and(finding(random, nodes.get(random.nextInt(nodes.size()))));
    }
    return evidence;
  }

  private static double[] distribution(Random random, int width) {
    double[] weights = random.doubles(width).map(w -> w < 0.15 ? 0 : w).toArray();
    weights[random.nextInt(width)] += 0.1;
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(w -> w / sum).toArray();
  }
}
