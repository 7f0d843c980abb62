package org.hyrounds.assessment.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyrounds.network.Network;
import org.hyrounds.support.Budget;

/** A network and its evidence, while they are being put together. */
final class Draft {
  static final List<String> NO_YES = List.of("no", "yes");

  /** Tables beyond this would make a file of gigabytes, which no other tool could solve. */
  private static final Budget BUDGET = Budget.ofBytes(256 << 20);

  private final Network.Builder builder;
  private final Map<String, Integer> sizes = new HashMap<>();
  private final List<String> observed = new ArrayList<>();
  private double entries;

  Draft(String name) {
    builder = Network.builder(name);
  }

  /**
   * Adds a node, and returns its ID.
   *
   * @param parents a parent may be named twice; the rule then sees its state twice
   * @param row from the parents' states to the node's distribution
   */
  String add(String id, List<String> states, List<String> parents, Function<int[], double[]> row) {
    List<String> distinct = new ArrayList<>(new LinkedHashSet<>(parents));
    double size = states.size();
    for (String parent : distinct) {
      size *= sizeOf(parent);
    }
    entries += size;
    BUDGET.require(Double.BYTES * entries, "the exported network");
    double[] table = new double[(int) size];
    int[] digits = new int[distinct.size()];
    int[] named = new int[parents.size()];
    for (int first = 0; first < table.length; first += states.size()) {
      Arrays.setAll(named, i -> digits[distinct.indexOf(parents.get(i))]);
      System.arraycopy(row.apply(named), 0, table, first, states.size());
      for (int i = digits.length - 1; i >= 0 && ++digits[i] == sizeOf(distinct.get(i)); i--) {
        digits[i] = 0;
      }
    }
    builder.table(id, states, distinct, table);
    sizes.put(id, states.size());
    return id;
  }

  /** Adds a node that is "yes" with a probability that depends on its parents' states. */
  String chance(String id, List<String> parents, ToDoubleFunction<int[]> yes) {
    return add(
        id,
        NO_YES,
        parents,
        states -> {
          double probability = Math.max(0, Math.min(1, yes.applyAsDouble(states)));
          return new double[] {1 - probability, probability};
        });
  }

  /** Adds a node that says whether a record came out as it did, and observes that it has. */
  void observe(String id, String parent, IntToDoubleFunction likelihood) {
    observed.add(chance(id, List.of(parent), states -> likelihood.applyAsDouble(states[0])));
  }

  int sizeOf(String node) {
    return Objects.requireNonNull(sizes.get(node), node);
  }

  static double[] certain(int state, int size) {
    double[] row = new double[size];
    row[state] = 1;
    return row;
  }

  static List<String> numbered(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).collect(Collectors.toList());
  }

  StationNetwork build() {
    return new StationNetwork(builder.build(), List.copyOf(observed));
  }
}
