package org.hyrounds.network.junction;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;

/**
 * The states that the zeros of some tables leave possible, and the tables cut down to those.
 *
 * <p>A state goes when one table has only zeros for it, among the states still left; that can rule
 * out more in other tables (arc consistency). Hard evidence is the case of one state left, and such
 * a variable no longer ties its tables together.
 */
public final class PossibleStates {
  private final int[] fullSizes;

  /** Each variable's states that are left, in rising order. */
  private final int[][] states;

  private boolean contradictory;

  public PossibleStates(int[] sizes, List<Factor> factors) {
    fullSizes = sizes;
    states = new int[sizes.length][];
    for (int variable = 0; variable < sizes.length; variable++) {
      states[variable] = new int[sizes[variable]];
      for (int state = 0; state < sizes[variable]; state++) {
        states[variable][state] = state;
      }
    }
    int[][] factorsOf = factorsOfVariables(factors);
    ArrayDeque<Integer> waiting = new ArrayDeque<>();
    boolean[] settled = new boolean[factors.size()];
    for (int i = 0; i < factors.size(); i++) {
      waiting.add(i);
    }
    while (!waiting.isEmpty() && !contradictory) {
      int next = waiting.remove();
      int[] variables = factors.get(next).variables();
      boolean[][] supported = supported(factors.get(next));
      for (int i = 0; i < variables.length; i++) {
        if (keepOnly(variables[i], supported[i])) {
          for (int other : factorsOf[variables[i]]) {
            if (settled[other]) {
              settled[other] = false;
              waiting.add(other);
            }
          }
        }
      }
      settled[next] = true;
    }
  }

  /** True if some variable has no state left. False does not prove the tables consistent. */
  public boolean contradictory() {
    return contradictory;
  }

  /** How many states each variable has left. */
  public int[] sizes() {
    int[] sizes = new int[states.length];
    for (int variable = 0; variable < sizes.length; variable++) {
      sizes[variable] = states[variable].length;
    }
    return sizes;
  }

  /** The original number of a state that is left. */
  public int original(int variable, int state) {
    return states[variable][state];
  }

  /** The table's entries for the states that are left; its own array if that is all of them. */
  public double[] restrict(Factor factor) {
    boolean whole = true;
    for (int variable : factor.variables()) {
      whole &= states[variable].length == fullSizes[variable];
    }
    if (whole) {
      return factor.values();
    }
    int[] places = places(factor.variables(), factor.variables().length);
    double[] values = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      values[i] = factor.values()[places[i]];
    }
    return values;
  }

  /** Adds a restricted table, times a weight, to the full table over the same variables. */
  public void addTo(double[] full, int[] variables, double[] restricted, double weight) {
    int[] places = places(variables, variables.length);
    for (int i = 0; i < places.length; i++) {
      full[places[i]] += weight * restricted[i];
    }
  }

  /** The numbers, in a full table over the first variables, of their joint states that are left. */
  private int[] places(int[] variables, int count) {
    int[] places = {0};
    for (int i = 0; i < count; i++) {
      int[] left = states[variables[i]];
      int[] longer = new int[places.length * left.length];
      int at = 0;
      for (int place : places) {
        for (int state : left) {
          longer[at++] = place * fullSizes[variables[i]] + state;
        }
      }
      places = longer;
    }
    return places;
  }

  /** For each of the factor's variables, which of its states left meet an entry that is not 0. */
  private boolean[][] supported(Factor factor) {
    int[] variables = factor.variables();
    int last = variables.length - 1;
    boolean[][] supported = new boolean[variables.length][];
    for (int i = 0; i <= last; i++) {
      supported[i] = new boolean[states[variables[i]].length];
    }
    int[] digits = new int[last];
    int width = fullSizes[variables[last]];
    for (int row : places(variables, last)) {
      if (markRow(factor.values(), row * width, states[variables[last]], supported[last])) {
        for (int i = 0; i < last; i++) {
          supported[i][digits[i]] = true;
        }
      }
      for (int i = last - 1; i >= 0 && ++digits[i] == supported[i].length; i--) {
        digits[i] = 0;
      }
    }
    return supported;
  }

  private static boolean markRow(double[] values, int from, int[] columns, boolean[] supported) {
    boolean any = false;
    for (int i = 0; i < columns.length; i++) {
      if (!(any && supported[i]) && values[from + columns[i]] != 0) {
        supported[i] = true;
        any = true;
      }
    }
    return any;
  }

  /** True if this removed a state. */
  private boolean keepOnly(int variable, boolean[] supported) {
    int[] left = states[variable];
    int count = 0;
    for (int i = 0; i < left.length; i++) {
      if (supported[i]) {
        left[count++] = left[i];
      }
    }
    if (count == left.length) {
      return false;
    }
    states[variable] = Arrays.copyOf(left, count);
    contradictory |= count == 0;
    return true;
  }

  private int[][] factorsOfVariables(List<Factor> factors) {
    int[] counts = new int[states.length];
    for (Factor factor : factors) {
      for (int variable : factor.variables()) {
        counts[variable]++;
      }
    }
    int[][] factorsOf = new int[states.length][];
    for (int variable = 0; variable < counts.length; variable++) {
      factorsOf[variable] = new int[counts[variable]];
    }
    for (int i = 0; i < factors.size(); i++) {
      for (int variable : factors.get(i).variables()) {
        factorsOf[variable][--counts[variable]] = i;
      }
    }
    return factorsOf;
  }
}
