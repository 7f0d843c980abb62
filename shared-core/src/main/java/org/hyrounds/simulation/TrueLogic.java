package org.hyrounds.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.hyrounds.station.Barrier;
import org.hyrounds.station.Degradation;
import org.hyrounds.station.Event;
import org.hyrounds.station.Gate;
import org.hyrounds.station.Hazard;
import org.hyrounds.station.Logic;
import org.hyrounds.station.Station;
import org.hyrounds.support.Names;

/**
 * Evaluates a station's gates on known states, one by one. Noisy gates and tables are drawn; a
 * barrier with a fixed probability counts with that probability.
 */
final class TrueLogic {
  /** An event from a state on, or a gate, by its place among the values. */
  private record Input(int place, int threshold, int states) {}

  private record Node(Gate gate, List<Input> inputs) {}

  /** One way to the goal: these hold, those do not, and the fixed barriers go its way. */
  private record Path(List<Input> holding, List<Input> clear, double chance) {}

  private final Station station;
  private final Map<String, Integer> places = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Path> paths = new ArrayList<>();

  /** For the sum of these gates, events and outcomes. */
  TrueLogic(Station station, List<String> targets) {
    this.station = station;
    station.plant().events().keySet().forEach(id -> places.put(id, places.size()));
    for (Gate gate : station.logic().gates().values()) {
      nodes.add(
          new Node(gate, gate.inputs().stream().map(this::input).collect(Collectors.toList())));
      places.put(gate.id(), places.size());
    }
    Map<String, Runnable> outcomes = new HashMap<>();
    for (Hazard hazard : station.logic().hazards().values()) {
      hazard
          .outcomes()
          .forEach(
              (id, outcome) ->
                  outcomes.put(
                      hazard.id() + "/" + id,
                      () -> outcome.paths().forEach(path -> add(hazard, path))));
    }
    for (String target : targets) {
      if (outcomes.containsKey(target)) {
        outcomes.get(target).run();
      } else if (places.containsKey(target)) {
        paths.add(new Path(List.of(input(target)), List.of(), 1));
      } else {
        Set<String> known = new TreeSet<>(outcomes.keySet());
        known.addAll(places.keySet());
        throw Names.unknown("outcome, gate or event", target, known);
      }
    }
  }

  /** From each event's state, in the order of the station file. */
  double risk(int[] states, Random random) {
    int[] values = Arrays.copyOf(states, states.length + nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      double chance = chance(nodes.get(i), values);
      values[states.length + i] =
          chance == 1 || (chance > 0 && random.nextDouble() < chance) ? 1 : 0;
    }
    double risk = 0;
    for (Path path : paths) {
      if (count(path.holding(), values) == path.holding().size()
          && count(path.clear(), values) == 0) {
        risk += path.chance();
      }
    }
    return risk;
  }

  private void add(Hazard hazard, Map<String, Boolean> states) {
    List<Input> holding = new ArrayList<>(List.of(input(hazard.top())));
    List<Input> clear = new ArrayList<>();
    double chance = 1;
    for (Barrier barrier : hazard.barriers().values()) {
      Boolean fails = states.get(barrier.id());
      if (fails != null && barrier.fixed()) {
        chance *= fails ? barrier.probability() : 1 - barrier.probability();
      } else if (fails != null) {
        (fails ? holding : clear).add(input(barrier.failsWhen()));
      }
    }
    paths.add(new Path(holding, clear, chance));
  }

  private Input input(String name) {
    int place = Objects.requireNonNull(places.get(Logic.eventOf(name)));
    Event event = station.plant().events().get(Logic.eventOf(name));
    if (event == null) {
      return new Input(place, 1, 2);
    }
    Degradation degradation = event.mode().degradation();
    return new Input(
        place,
        Logic.thresholdOf(name, degradation),
        name.contains("@") ? 2 : degradation.states().size());
  }

  private static double chance(Node node, int[] values) {
    Gate gate = node.gate();
    int holding = count(node.inputs(), values);
    return switch (gate.kind()) {
      case AND -> holding == node.inputs().size() ? 1 : 0;
      case OR -> holding > 0 ? 1 : 0;
      case AT_LEAST -> holding >= gate.least() ? 1 : 0;
      case NOT -> 1 - holding;
      case XOR -> holding == 1 ? 1 : 0;
      case NOISY_OR -> 1 - noLinkActs(node, values, true);
      case NOISY_AND -> noLinkActs(node, values, false);
      case TABLE -> {
        int row = 0;
        for (Input input : node.inputs()) {
          row =
              row * input.states()
                  + (input.states() > 2 ? values[input.place()] : count(List.of(input), values));
        }
        yield gate.probabilities()[row];
      }
    };
  }

  private static double noLinkActs(Node node, int[] values, boolean whenHolding) {
    double chance = 1 - node.gate().leak();
    for (int i = 0; i < node.inputs().size(); i++) {
      Input input = node.inputs().get(i);
      chance *=
          (values[input.place()] >= input.threshold()) == whenHolding
              ? 1 - node.gate().probabilities()[i]
              : 1;
    }
    return chance;
  }

  private static int count(List<Input> inputs, int[] values) {
    int holding = 0;
    for (Input input : inputs) {
      holding += values[input.place()] >= input.threshold() ? 1 : 0;
    }
    return holding;
  }
}
