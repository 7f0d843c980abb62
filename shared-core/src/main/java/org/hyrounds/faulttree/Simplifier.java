package org.hyrounds.faulttree;

import java.util.Arrays;

/**
 * Rewrites a circuit into an equal one whose diagram is cheaper to build. Every rule is stated for
 * AND, and so holds for OR too, which is an AND with its edges negated.
 */
final class Simplifier {
  /** Each round can open the way for more, but late ones gain little. */
  private static final int ROUNDS = 6;

  private final Circuit from;
  private final Circuit to;
  private final int[] uses;
  private final int[] literalOf;
  private int[] tally = {};
  private boolean[] shared = {};
  private boolean[] present = {};
  private boolean changed;

  private Simplifier(Circuit from) {
    this.from = from;
    to = new Circuit(from.inputs);
    uses = from.uses();
    literalOf = from.sameInputs();
  }

  static Circuit simplify(Circuit circuit) {
    Circuit current = circuit;
    for (int round = 0; round < ROUNDS; round++) {
      Simplifier pass = new Simplifier(current);
      current = pass.mergeAndFactor();
      if (!pass.changed) {
        break;
      }
    }
    return Modules.exposed(new Simplifier(current).bundle());
  }

  private Circuit mergeAndFactor() {
    int top = from.root >> 1;
    boolean[] merged = new boolean[from.size()];
    for (int gate = top; gate > from.inputs; gate--) {
      if (uses[gate] > 0 && from.isAnd(gate)) {
        for (int literal : from.arguments(gate)) {
          int node = literal >> 1;
          merged[node] = (literal & 1) == 0 && uses[node] == 1 && from.isAnd(node);
        }
      }
    }
    for (int gate = from.inputs + 1; gate <= top; gate++) {
      if (uses[gate] > 0 && !merged[gate]) {
        int before = to.size();
        int literal =
            from.isAnd(gate) ? factored(gathered(gate, merged)) : to.copy(from, gate, literalOf);
        literalOf[gate] = literal;
        makeRoom();
        shared[literal >> 1] |= uses[gate] > 1 || (literal >> 1) < before;
      }
    }
    return finish();
  }

  /** a(bc) = abc, where nothing else uses bc. */
  private int[] gathered(int gate, boolean[] merged) {
    int[] direct = from.arguments(gate).clone();
    boolean merges = false;
    for (int i = 0; i < direct.length; i++) {
      merges |= merged[direct[i] >> 1];
      direct[i] = literalOf[direct[i] >> 1] ^ (direct[i] & 1);
    }
    if (!merges) {
      return direct;
    }
    IntList all = new IntList();
    IntList stack = new IntList();
    stack.add(2 * gate);
    while (stack.size() > 0) {
      int literal = stack.pop();
      if (literal == 2 * gate || merged[literal >> 1]) {
        int[] arguments = from.arguments(literal >> 1);
        for (int i = arguments.length - 1; i >= 0; i--) {
          stack.add(arguments[i]);
        }
      } else {
        all.add(literalOf[literal >> 1] ^ (literal & 1));
      }
    }
    return all.toArray();
  }

  /** The AND of these, after a(a + x) = a and (a + x)(a + y) = a + xy. */
  private int factored(int[] literals) {
    int clauses = 0;
    for (int literal : literals) {
      clauses += literal > 2 * to.inputs + 1 ? literal & 1 : 0;
    }
    if (clauses == 0) {
      return to.and(literals);
    }
    makeRoom();
    absorb(literals);
    if (clauses == 1) {
      return to.and(literals);
    }
    for (int literal : literals) {
      if (isOwnClause(literal)) {
        for (int part : to.arguments(literal >> 1)) {
          tally[part]++;
        }
      }
    }
    // Each clause joins the others that hold its most common part.
    long[] byPart = new long[literals.length];
    int count = 0;
    for (int i = 0; i < literals.length; i++) {
      int common = isOwnClause(literals[i]) ? commonest(literals[i]) : -1;
      if (common >= 0) {
        byPart[count++] = (long) common << 32 | i;
      }
    }
    for (int literal : literals) {
      if (isOwnClause(literal)) {
        for (int part : to.arguments(literal >> 1)) {
          tally[part] = 0;
        }
      }
    }
    Arrays.sort(byPart, 0, count);
    for (int start = 0, end; start < count; start = end) {
      end = endOfRun(byPart, start, count);
      if (end - start > 1) {
        factorOut(literals, Arrays.copyOfRange(byPart, start, end));
      }
    }
    return to.and(literals);
  }

  private void absorb(int[] literals) {
    int[] given = literals.clone();
    for (int literal : given) {
      present[literal] = true;
    }
    for (int i = 0; i < given.length; i++) {
      if ((given[i] & 1) == 1 && to.isAnd(given[i] >> 1)) {
        for (int part : to.arguments(given[i] >> 1)) {
          if (present[part ^ 1]) {
            literals[i] = Circuit.TRUE;
            changed = true;
          }
        }
      }
    }
    for (int literal : given) {
      present[literal] = false;
    }
  }

  private boolean isOwnClause(int literal) {
    return (literal & 1) == 1 && to.isAnd(literal >> 1) && !shared[literal >> 1];
  }

  private int commonest(int clause) {
    int best = -1;
    for (int part : to.arguments(clause >> 1)) {
      if (tally[part] > 1
          && (best < 0
              || tally[part] > tally[best]
              || (tally[part] == tally[best] && part > best))) {
        best = part;
      }
    }
    return best;
  }

  /** Replaces the clauses at these positions by one, with all that they share taken out. */
  private void factorOut(int[] literals, long[] positions) {
    makeRoom();
    int[][] clauses = new int[positions.length][];
    for (int i = 0; i < clauses.length; i++) {
      clauses[i] = to.arguments(literals[(int) positions[i]] >> 1);
      literals[(int) positions[i]] = Circuit.TRUE;
      for (int part : clauses[i]) {
        tally[part]++;
      }
    }
    IntList common = new IntList();
    int[] rests = new int[clauses.length];
    for (int i = 0; i < clauses.length; i++) {
      IntList rest = new IntList();
      for (int part : clauses[i]) {
        if (tally[part] < clauses.length) {
          rest.add(part);
        } else if (i == 0) {
          common.add(part);
        }
      }
      rests[i] = to.and(rest.toArray());
    }
    for (int[] clause : clauses) {
      for (int part : clause) {
        tally[part] = 0;
      }
    }
    common.add(to.or(rests));
    literals[(int) positions[0]] = to.and(common.toArray()) ^ 1;
    changed = true;
  }

  /**
   * Gives arguments that always occur together a gate of their own, which may then be a module. A
   * chance match of signatures makes a needless gate, never a wrong one.
   */
  private Circuit bundle() {
    int top = from.root >> 1;
    int[] signature = new int[2 * from.size()];
    for (int gate = from.inputs + 1; gate <= top; gate++) {
      if (uses[gate] > 0 && from.isAnd(gate)) {
        int mixed = gate * 0x9E3779B1;
        for (int literal : from.arguments(gate)) {
          signature[literal] += (mixed ^ (mixed >>> 15)) * 0x85EBCA6B;
        }
      }
    }
    for (int gate = from.inputs + 1; gate <= top; gate++) {
      if (uses[gate] > 0) {
        literalOf[gate] =
            from.isAnd(gate)
                ? bundled(from.arguments(gate), signature)
                : to.copy(from, gate, literalOf);
      }
    }
    return finish();
  }

  private int bundled(int[] arguments, int[] signature) {
    int[] literals = new int[arguments.length];
    long[] bySignature = new long[arguments.length];
    int count = 0;
    for (int i = 0; i < arguments.length; i++) {
      int literal = arguments[i];
      literals[i] = literalOf[literal >> 1] ^ (literal & 1);
      if (uses[literal >> 1] > 1) {
        bySignature[count++] = (long) (signature[literal] + uses[literal >> 1]) << 32 | i;
      }
    }
    Arrays.sort(bySignature, 0, count);
    for (int start = 0, end; start < count; start = end) {
      end = endOfRun(bySignature, start, count);
      if (end - start > 1) {
        int[] together = new int[end - start];
        for (int i = start; i < end; i++) {
          together[i - start] = literals[(int) bySignature[i]];
          literals[(int) bySignature[i]] = Circuit.TRUE;
        }
        literals[(int) bySignature[start]] = to.and(together);
      }
    }
    return to.and(literals);
  }

  private static int endOfRun(long[] sorted, int start, int count) {
    int end = start + 1;
    while (end < count && sorted[end] >> 32 == sorted[start] >> 32) {
      end++;
    }
    return end;
  }

  private void makeRoom() {
    if (shared.length < to.size()) {
      shared = Arrays.copyOf(shared, 2 * to.size());
      tally = new int[2 * shared.length];
      present = new boolean[2 * shared.length];
    }
  }

  private Circuit finish() {
    to.root = literalOf[from.root >> 1] ^ (from.root & 1);
    return to;
  }
}
