package org.hyrounds.faulttree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits a circuit into modules: parts that share no event with the rest, and so can be solved
 * alone and then stand in their parent as one variable. A gate is a module if a depth-first walk
 * meets all below it only between entering and leaving it (Dutuit and Rauzy, 1996).
 */
final class Modules {
  /**
   * One module.
   *
   * @param node its gate in the whole circuit
   * @param sources for each input of {@code circuit}, from 1, the event or module in the whole
   */
  record Part(int node, Circuit circuit, int[] sources) {}

  private final Circuit circuit;
  private final int[] entered;
  private final int[] left;

  /** The span of all visits to each node and to those below it. */
  private final int[] earliest;

  private final int[] latest;
  private final boolean[] isModule;

  private Modules(Circuit circuit) {
    this.circuit = circuit;
    entered = new int[circuit.size()];
    left = new int[circuit.size()];
    latest = new int[circuit.size()];
    isModule = new boolean[circuit.size()];
    walk();
    earliest = entered.clone();
    for (int gate = circuit.inputs + 1; gate < circuit.size(); gate++) {
      if (entered[gate] > 0) {
        isModule[gate] = true;
        for (int literal : circuit.arguments(gate)) {
          int node = literal >> 1;
          isModule[gate] &= earliest[node] > entered[gate] && latest[node] < left[gate];
          earliest[gate] = Math.min(earliest[gate], earliest[node]);
          latest[gate] = Math.max(latest[gate], latest[node]);
        }
      }
    }
  }

  /** An equal circuit in which the independent arguments of each AND have gates of their own. */
  static Circuit exposed(Circuit from) {
    Modules modules = new Modules(from);
    Circuit to = new Circuit(from.inputs);
    int[] literalOf = from.sameInputs();
    for (int gate = from.inputs + 1; gate < from.size(); gate++) {
      if (modules.entered[gate] > 0) {
        literalOf[gate] =
            from.isAnd(gate)
                ? modules.regrouped(gate, to, literalOf)
                : to.copy(from, gate, literalOf);
      }
    }
    to.root = literalOf[from.root >> 1] ^ (from.root & 1);
    return to;
  }

  /** The modules, each after those that it uses. */
  static List<Part> of(Circuit circuit) {
    Modules modules = new Modules(circuit);
    List<Part> parts = new ArrayList<>();
    int[] literalOf = new int[circuit.size()];
    for (int gate = circuit.inputs + 1; gate < circuit.size(); gate++) {
      if (modules.isModule[gate]) {
        parts.add(modules.part(gate, literalOf));
      }
    }
    return parts;
  }

  private void walk() {
    IntList stack = new IntList();
    stack.add(circuit.root >> 1);
    for (int time = 1; stack.size() > 0; time++) {
      int node = stack.pop();
      if (node < 0) {
        left[~node] = time;
        latest[~node] = time;
        continue;
      }
      latest[node] = time;
      if (entered[node] == 0) {
        entered[node] = time;
        stack.add(~node);
        int[] arguments = circuit.arguments(node);
        for (int i = arguments.length - 1; i >= 0; i--) {
          stack.add(arguments[i] >> 1);
        }
      }
    }
  }

  private int regrouped(int gate, Circuit to, int[] literalOf) {
    int[] arguments = circuit.arguments(gate);
    int[] literals = new int[arguments.length];
    long[] byStart = new long[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      literals[i] = literalOf[arguments[i] >> 1] ^ (arguments[i] & 1);
      byStart[i] = (long) earliest[arguments[i] >> 1] << 32 | i;
    }
    Arrays.sort(byStart);
    IntList independent = new IntList();
    int position = 0;
    for (int start = 0, end; start < byStart.length; start = end) {
      int reach = latest[arguments[(int) byStart[start]] >> 1];
      for (end = start + 1; end < byStart.length && byStart[end] >> 32 <= reach; end++) {
        reach = Math.max(reach, latest[arguments[(int) byStart[end]] >> 1]);
      }
      if (byStart[start] >> 32 > entered[gate] && reach < left[gate]) {
        int[] positions = new int[end - start];
        for (int i = start; i < end; i++) {
          positions[i - start] = (int) byStart[i];
        }
        Arrays.sort(positions);
        position = independent.size() == 0 ? positions[0] : position;
        int[] group = new int[positions.length];
        for (int i = 0; i < group.length; i++) {
          group[i] = literals[positions[i]];
          literals[positions[i]] = Circuit.TRUE;
        }
        independent.add(to.and(group));
      }
    }
    if (independent.size() > 0) {
      literals[position] = to.and(independent.toArray());
    }
    return to.and(literals);
  }

  private Part part(int top, int[] literalOf) {
    IntList sources = new IntList();
    IntList gates = new IntList();
    sources.add(0);
    gates.add(top);
    for (int i = 0; i < gates.size(); i++) {
      for (int literal : circuit.arguments(gates.get(i))) {
        int node = literal >> 1;
        if (literalOf[node] == 0 && (node <= circuit.inputs || isModule[node])) {
          literalOf[node] = 2 * sources.size();
          sources.add(node);
        } else if (literalOf[node] == 0) {
          literalOf[node] = -1;
          gates.add(node);
        }
      }
    }
    Circuit local = new Circuit(sources.size() - 1);
    int[] ordered = gates.toArray();
    Arrays.sort(ordered);
    for (int gate : ordered) {
      literalOf[gate] = local.copy(circuit, gate, literalOf);
    }
    local.root = literalOf[top];
    literalOf[top] = 0;
    return new Part(top, local, sources.toArray());
  }
}
