package org.hyrounds.faulttree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Small seeded trees, and their truth found the slow and obvious way. */
final class RandomTrees {
  private RandomTrees() {}

  /** A tree whose gate "top" has shared gates, modules, repeats and, for odd seeds, negations. */
  static FaultTree tree(int seed) {
    Random random = new Random(seed * 7919L);
    FaultTree.Builder builder = FaultTree.builder("random");
    List<String> all = new ArrayList<>();
    for (int i = 3 + random.nextInt(8); i > 0; i--) {
      double[] choices = {random.nextDouble(), random.nextDouble(), 1e-3 * i, i % 2};
      builder.basicEvent("e" + i, choices[random.nextInt(seed % 5 == 0 ? 4 : 3)]);
      all.add("e" + i);
    }
    if (seed % 7 == 0) {
      builder.houseEvent("house", random.nextBoolean());
      all.add("house");
    }
    List<String> unused = new ArrayList<>(all);
    double sharing = random.nextDouble();
    for (int i = 0; unused.size() > 1; i++) {
      List<Formula> arguments = new ArrayList<>();
      for (int n = 2 + random.nextInt(random.nextInt(8) == 0 ? 6 : 2); n > 0; n--) {
        boolean shared = unused.isEmpty() || (i < 25 && random.nextDouble() < sharing);
        Formula argument =
            Formula.of(
                shared
                    ? all.get(random.nextInt(all.size()))
                    : unused.remove(random.nextInt(unused.size())));
        arguments.add(seed % 2 == 1 && random.nextInt(4) == 0 ? Formula.not(argument) : argument);
      }
      builder.gate(
          "g" + i,
          switch (random.nextInt(seed % 2 == 1 ? 8 : 7)) {
            case 0, 1, 2 -> Formula.and(arguments);
            case 3, 4, 5 -> Formula.or(arguments);
            case 6 -> Formula.atLeast(random.nextInt(arguments.size() + 1), arguments);
            default -> Formula.xor(arguments);
          });
      all.add("g" + i);
      unused.add("g" + i);
    }
    return builder.gate("top", Formula.of(unused.get(0))).build();
  }

  /** Whether "top" holds in each state, whose bit i says that event i has failed. */
  static boolean[] truth(FaultTree tree) {
    boolean[] truth = new boolean[1 << tree.events().size()];
    Map<String, Boolean> values = new HashMap<>(tree.houseEvents());
    for (int state = 0; state < truth.length; state++) {
      for (int i = 0; i < tree.events().size(); i++) {
        values.put(tree.events().get(i), ((state >> i) & 1) == 1);
      }
      tree.gates().forEach((gate, formula) -> values.put(gate, holds(formula, values)));
      truth[state] = values.getOrDefault("top", false);
    }
    return truth;
  }

  static double probability(boolean[] truth, double[] p) {
    double sum = 0;
    for (int state = 0; state < truth.length; state++) {
      double product = truth[state] ? 1 : 0;
      for (int i = 0; i < p.length; i++) {
        product *= ((state >> i) & 1) == 1 ? p[i] : 1 - p[i];
      }
      sum += product;
    }
    return sum;
  }

  static List<Integer> minimalStates(boolean[] truth) {
    List<Integer> minimal = new ArrayList<>();
    for (int state = 0; state < truth.length; state++) {
      int candidate = state;
      if (truth[state] && minimal.stream().noneMatch(set -> (set & candidate) == set)) {
        minimal.add(state);
      }
    }
    return minimal;
  }

  private static boolean holds(Formula formula, Map<String, Boolean> values) {
    int count = 0;
    for (Formula part : formula.arguments()) {
      count += holds(part, values) ? 1 : 0;
    }
    return switch (formula.kind()) {
      case REFERENCE -> values.getOrDefault(formula.name(), false);
      case AND -> count == formula.arguments().size();
      case OR -> count > 0;
      case AT_LEAST -> count >= formula.min();
      case NOT -> count == 0;
      case XOR -> count % 2 == 1;
    };
  }
}
