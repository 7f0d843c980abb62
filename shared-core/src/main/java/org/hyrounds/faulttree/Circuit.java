package org.hyrounds.faulttree;

import java.util.Arrays;

/**
 * A formula as a graph of AND and voting gates with negations on the edges. Node 0 is false, nodes
 * 1 to {@link #inputs} are the inputs, and each gate comes after its arguments. A literal is twice
 * a node, plus one if negated. Constants are folded and equal gates shared as they are added.
 */
final class Circuit {
  static final int FALSE = 0;
  static final int TRUE = 1;
  private static final int[] NONE = {};

  final int inputs;
  int root = FALSE;

  private int size;
  private int[][] arguments;
  private int[] needed;
  private int[] next;
  private int[] buckets;
  private int[] seen;
  private int stamp;

  Circuit(int inputs) {
    this.inputs = inputs;
    size = inputs + 1;
    arguments = new int[size + 16][];
    Arrays.fill(arguments, NONE);
    needed = new int[arguments.length];
    next = new int[arguments.length];
    buckets = new int[arguments.length];
    seen = new int[2 * arguments.length];
  }

  int size() {
    return size;
  }

  /** A gate's literals, which the caller must not change; none for an input. */
  int[] arguments(int node) {
    return arguments[node];
  }

  /** How many of a gate's arguments must hold. */
  int needed(int node) {
    return needed[node];
  }

  boolean isAnd(int node) {
    return node > inputs && needed[node] == arguments[node].length;
  }

  int and(int... literals) {
    int[] kept = new int[literals.length];
    int count = 0;
    stamp++;
    for (int literal : literals) {
      if (literal == FALSE || seen[literal ^ 1] == stamp) {
        return FALSE;
      }
      if (literal != TRUE && seen[literal] != stamp) {
        seen[literal] = stamp;
        kept[count++] = literal;
      }
    }
    if (count < 2) {
      return count == 0 ? TRUE : kept[0];
    }
    kept = count == kept.length ? kept : Arrays.copyOf(kept, count);
    for (int gate = buckets[bucket(kept)]; gate != 0; gate = next[gate]) {
      if (needed[gate] == count && allSeen(arguments[gate])) {
        return 2 * gate;
      }
    }
    return append(count, kept);
  }

  int or(int... literals) {
    int[] negated = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      negated[i] = literals[i] ^ 1;
    }
    return and(negated) ^ 1;
  }

  int xor(int a, int b) {
    return or(and(a, b ^ 1), and(a ^ 1, b));
  }

  int atLeast(int min, int[] literals) {
    IntList open = new IntList();
    int missing = min;
    for (int literal : literals) {
      if (literal == TRUE) {
        missing--;
      } else if (literal != FALSE) {
        open.add(literal);
      }
    }
    if (missing <= 0 || missing > open.size()) {
      return missing <= 0 ? TRUE : FALSE;
    }
    if (missing == 1 || missing == open.size()) {
      return missing == 1 ? or(open.toArray()) : and(open.toArray());
    }
    return append(missing, open.toArray());
  }

  /** Adds a copy of another circuit's gate, whose nodes have these literals here. */
  int copy(Circuit from, int gate, int[] literalOf) {
    int[] literals = from.arguments[gate].clone();
    for (int i = 0; i < literals.length; i++) {
      literals[i] = literalOf[literals[i] >> 1] ^ (literals[i] & 1);
    }
    return from.isAnd(gate) ? and(literals) : atLeast(from.needed[gate], literals);
  }

  /** A table from nodes to literals that so far maps each input to itself. */
  int[] sameInputs() {
    int[] literalOf = new int[size];
    for (int input = 1; input <= inputs; input++) {
      literalOf[input] = 2 * input;
    }
    return literalOf;
  }

  /** How often each node is used on the way to the root; 0 for those that it does not need. */
  int[] uses() {
    int[] uses = new int[size];
    uses[root >> 1] = 1;
    for (int gate = root >> 1; gate > inputs; gate--) {
      if (uses[gate] > 0) {
        for (int literal : arguments[gate]) {
          uses[literal >> 1]++;
        }
      }
    }
    return uses;
  }

  private boolean allSeen(int[] literals) {
    for (int literal : literals) {
      if (seen[literal] != stamp) {
        return false;
      }
    }
    return true;
  }

  private int append(int min, int[] literals) {
    if (size == arguments.length) {
      arguments = Arrays.copyOf(arguments, 2 * size);
      needed = Arrays.copyOf(needed, 2 * size);
      seen = new int[4 * size];
      next = new int[2 * size];
      buckets = new int[2 * size];
      for (int gate = inputs + 1; gate < size; gate++) {
        link(gate);
      }
    }
    arguments[size] = literals;
    needed[size] = min;
    link(size);
    return 2 * size++;
  }

  private void link(int gate) {
    if (isAnd(gate)) {
      int bucket = bucket(arguments[gate]);
      next[gate] = buckets[bucket];
      buckets[bucket] = gate;
    }
  }

  private int bucket(int[] literals) {
    int hash = 0;
    for (int literal : literals) {
      hash += (literal * 0x9E3779B1) ^ (literal >> 3);
    }
    return (hash >>> 1) % buckets.length;
  }
}
