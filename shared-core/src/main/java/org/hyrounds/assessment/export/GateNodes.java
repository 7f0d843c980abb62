package org.hyrounds.assessment.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hyrounds.station.Gate;
import org.hyrounds.station.Logic;
import org.hyrounds.station.Station;

/**
 * A station's gates in the exported network. A gate that was observed is added again for that time;
 * its noise is the same at all times, so that is in nodes of its own.
 */
final class GateNodes {
  /** Inputs to one node; a wider gate counts its inputs along a chain of nodes. */
  private static final int WIDTH = 3;

  /** That a node is in one of the states from {@code from} up to, but not including, another. */
  record Condition(String node, int from, int to) {
    static Condition yes(String node) {
      return new Condition(node, 1, 2);
    }

    boolean holds(int state) {
      return state >= from && state < to;
    }

    /** Only for conditions that run to a node's last state. */
    Condition not() {
      return new Condition(node, 0, from);
    }
  }

  private final Draft draft;
  private final Station station;
  private final Set<String> observed;
  private final Map<String, String> noise = new HashMap<>();

  /** {@code observed} are the gates that will be added more than once. */
  GateNodes(Draft draft, Station station, Set<String> observed) {
    this.draft = draft;
    this.station = station;
    this.observed = observed;
  }

  /** An input at one time, at which gates have {@code suffix} and events these nodes. */
  Condition input(String name, String suffix, UnaryOperator<String> nodeOfEvent) {
    if (station.logic().gates().containsKey(name)) {
      return Condition.yes(name + suffix);
    }
    String event = Logic.eventOf(name);
    int threshold = Logic.thresholdOf(name, station.plant().event(event).mode().degradation());
    return new Condition(nodeOfEvent.apply(event), threshold, Integer.MAX_VALUE);
  }

  /** Adds a gate whose inputs have been added. */
  void add(Gate gate, String suffix, UnaryOperator<String> nodeOfEvent) {
    String id = gate.id() + suffix;
    List<Condition> inputs = new ArrayList<>();
    gate.inputs().forEach(name -> inputs.add(input(name, suffix, nodeOfEvent)));
    if (gate.kind() == Gate.Kind.AND || gate.kind() == Gate.Kind.NOISY_AND) {
      inputs.replaceAll(Condition::not);
    }
    switch (gate.kind()) {
      case OR -> count(id, inputs, 1, held -> held == 1);
      case AND, NOT -> count(id, inputs, 1, held -> held == 0);
      case AT_LEAST -> count(id, inputs, gate.least(), held -> held == gate.least());
      case XOR -> count(id, inputs, 2, held -> held == 1);
      case NOISY_OR -> count(id, linked(gate, id, inputs), 1, acting -> acting == 1);
      case NOISY_AND -> count(id, linked(gate, id, inputs), 1, stopping -> stopping == 0);
      case TABLE -> table(gate, id, inputs);
    }
  }

  /** Adds a node that holds for some numbers of conditions holding; counting stops at a cap. */
  String count(String id, List<Condition> conditions, int cap, IntPredicate holds) {
    String sofar = "";
    for (int first = 0; first == 0 || first < conditions.size(); first += WIDTH) {
      List<Condition> some = conditions.subList(first, Math.min(conditions.size(), first + WIDTH));
      List<String> parents = some.stream().map(Condition::node).collect(Collectors.toList());
      if (first > 0) {
        parents.add(sofar);
      }
      ToIntFunction<int[]> total =
          states -> {
            int sum = states.length > some.size() ? states[some.size()] : 0;
            for (int i = 0; i < some.size(); i++) {
              sum += some.get(i).holds(states[i]) ? 1 : 0;
            }
            return Math.min(cap, sum);
          };
      sofar =
          first + WIDTH >= conditions.size()
              ? draft.chance(id, parents, states -> holds.test(total.applyAsInt(states)) ? 1 : 0)
              : draft.add(
                  id + "@first-" + (first + WIDTH),
                  Draft.numbered("count", cap + 1),
                  parents,
                  states -> Draft.certain(total.applyAsInt(states), cap + 1));
    }
    return sofar;
  }

  /** Each cause together with its link, and the leak. */
  private List<Condition> linked(Gate gate, String id, List<Condition> causes) {
    List<Condition> acting = new ArrayList<>();
    for (int i = 0; i < causes.size(); i++) {
      Condition link = coin(gate.id() + "@link-" + (i + 1), gate.probabilities()[i]);
      acting.add(
          Condition.yes(
              count(id + "@cause-" + (i + 1), List.of(causes.get(i), link), 2, held -> held == 2)));
    }
    if (gate.leak() > 0) {
      acting.add(coin(gate.id() + "@leak", gate.leak()));
    }
    return acting;
  }

  private Condition coin(String id, double probability) {
    return Condition.yes(
        noise.computeIfAbsent(id, key -> draft.chance(id, List.of(), none -> probability)));
  }

  /** Observed, it holds when one uniform number, the same at all times, is below its row's. */
  private void table(Gate gate, String id, List<Condition> inputs) {
    List<String> parents = inputs.stream().map(Condition::node).collect(Collectors.toList());
    ToDoubleFunction<int[]> ofRow =
        states -> {
          int row = 0;
          for (int i = 0; i < inputs.size(); i++) {
            Condition input = inputs.get(i);
            row =
                station.plant().events().containsKey(gate.inputs().get(i))
                    ? row * (input.from + 1) + Math.min(input.from, states[i])
                    : row * 2 + (input.holds(states[i]) ? 1 : 0);
          }
          return gate.probabilities()[row];
        };
    if (!observed.contains(gate.id())) {
      draft.chance(id, parents, ofRow);
      return;
    }
    double[] edges =
        DoubleStream.concat(DoubleStream.of(0, 1), Arrays.stream(gate.probabilities()))
            .distinct()
            .sorted()
            .toArray();
    double[] widths = new double[edges.length];
    Arrays.setAll(widths, i -> i == 0 ? 0 : edges[i] - edges[i - 1]);
    parents.add(
        noise.computeIfAbsent(
            gate.id() + "@level",
            level ->
                draft.add(
                    level, Draft.numbered("level", edges.length), List.of(), none -> widths)));
    draft.chance(
        id, parents, states -> edges[states[inputs.size()]] <= ofRow.applyAsDouble(states) ? 1 : 0);
  }
}
