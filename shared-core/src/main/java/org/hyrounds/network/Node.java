package org.hyrounds.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/**
 * An immutable variable with its distribution given its parents. Its numbers are checked against
 * its parents when a {@link Network} is built.
 *
 * <p>A <em>row</em> is one joint state of the parents. Rows are numbered with the first parent
 * varying slowest.
 */
public final class Node {
  /** How the distribution is given, and so what {@link #parameters} holds. */
  public enum Kind {
    /** For each row, the probability of each state. */
    TABLE,
    /** For each row, the number of the one state that follows. */
    DETERMINISTIC,
    /** A distribution for each state of each parent in turn, and last the leak's. */
    NOISY_MAX
  }

  private final String id;
  private final List<String> states;
  private final List<String> parents;
  private final Kind kind;
  private final Map<String, Integer> stateNumbers = new HashMap<>();
  final double[] parameters;

  Node(String id, List<String> states, List<String> parents, Kind kind, double[] parameters) {
    this.id = id;
    this.states = List.copyOf(states);
    this.parents = List.copyOf(parents);
    this.kind = kind;
    this.parameters = parameters;
    if (id.isEmpty()) {
      throw new InputException("A node has no name.", "Give it one.");
    }
    if (states.isEmpty()) {
      throw new InputException(this + " has no states.", "List its states.");
    }
    for (String state : states) {
      if (state.isEmpty()) {
        throw new InputException(this + " has a state without a name.", "Name each state.");
      }
      if (stateNumbers.put(state, stateNumbers.size()) != null) {
        throw new InputException(
            this + " has the state " + Names.quote(state) + " twice.", "Rename one of them.");
      }
    }
    if (new HashSet<>(parents).size() < parents.size()) {
      throw new InputException(this + " lists a parent twice.", "List each parent once.");
    }
  }

  /** A node with a full table: row after row, each with a probability for each state. */
  public static Node table(
      String id, List<String> states, List<String> parents, double... probabilities) {
    return new Node(id, states, parents, Kind.TABLE, probabilities.clone());
  }

  /** A node whose state follows from its parents: for each row, the number of that state. */
  public static Node deterministic(
      String id, List<String> states, List<String> parents, int... results) {
    double[] parameters = new double[results.length];
    for (int row = 0; row < results.length; row++) {
      parameters[row] = results[row];
    }
    return new Node(id, states, parents, Kind.DETERMINISTIC, parameters);
  }

  /**
   * A noisy-MAX node, whose states run from the strongest effect to "absent". Each parent and the
   * leak draw a state independently, and the node takes the earliest of them. With two states this
   * is the noisy-OR. It may have hundreds of parents, since inference never expands its table.
   *
   * @param effects {@code effects[parent][state of that parent]} is the distribution it draws from
   * @param leak the distribution drawn by causes outside the model; (0, ..., 0, 1) for none
   */
  public static Node noisyMax(
      String id, List<String> states, List<String> parents, double[][][] effects, double[] leak) {
    List<double[]> draws = new ArrayList<>();
    for (double[][] ofParent : effects) {
      draws.addAll(List.of(ofParent));
    }
    draws.add(leak);
    double[] parameters = new double[draws.size() * states.size()];
    for (int i = 0; i < draws.size(); i++) {
      if (draws.get(i).length != states.size()) {
        throw new InputException(
            "An effect on node " + Names.quote(id) + " has " + draws.get(i).length + " numbers.",
            "Give each effect a probability for each of the " + states.size() + " states.");
      }
      System.arraycopy(draws.get(i), 0, parameters, i * states.size(), states.size());
    }
    return new Node(id, states, parents, Kind.NOISY_MAX, parameters);
  }

  public String id() {
    return id;
  }

  public List<String> states() {
    return states;
  }

  public List<String> parents() {
    return parents;
  }

  public Kind kind() {
    return kind;
  }

  /** A copy of the numbers that define the distribution; see {@link Kind}. */
  public double[] parameters() {
    return parameters.clone();
  }

  /** The same distribution under other names, which must be as many. */
  public Node renamed(String newId, List<String> newStates, List<String> newParents) {
    return new Node(newId, newStates, newParents, kind, parameters);
  }

  /** The number of a state, or an error that suggests the one meant. */
  public int stateIndex(String state) {
    Integer number = stateNumbers.get(state);
    if (number == null) {
      String fix = Names.unknown("state", state, states).problems().get(0).fix();
      throw new InputException(
          this + " has no state " + Names.quote(state) + ".", fix.replace(", or define it", ""));
    }
    return number;
  }

  /** The node as messages name it. */
  @Override
  public String toString() {
    return "Node " + Names.quote(id);
  }
}
