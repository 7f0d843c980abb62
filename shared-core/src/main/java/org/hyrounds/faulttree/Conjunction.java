package org.hyrounds.faulttree;

import java.util.Arrays;

/**
 * The AND of two diagrams, from which all other operations are made, as a machine with its own
 * stack.
 *
 * <p>It is shaped for a JVM that has just started. {@link #descend} and {@link #ascend} are small
 * and have no rare branches, since all growing and polling happens between batches. So they are
 * compiled within milliseconds and stay compiled. As one loop, the same code spends most of a
 * typical tree's time waiting for the compiler.
 */
final class Conjunction {
  private static final int BATCH = 24;

  /** Both operands, their level, their high cofactors, and the low result once it is known. */
  private static final int FRAME = 6;

  private static final int UNKNOWN = -1;

  private final NodeTable table;
  private int[] frames = new int[2 * BATCH * FRAME];
  private int top;
  private int left;
  private int right;
  private int result;

  Conjunction(NodeTable table) {
    this.table = table;
  }

  int of(int f, int g) {
    top = 0;
    left = f;
    right = g;
    descend();
    while (top > 0) {
      table.reserve(BATCH);
      if (top + BATCH * FRAME > frames.length) {
        frames = Arrays.copyOf(frames, 2 * frames.length);
      }
      runBatch();
    }
    return result;
  }

  private void runBatch() {
    for (int move = 0; move < BATCH && top > 0; move++) {
      if (result == UNKNOWN) {
        descend();
      } else {
        ascend();
      }
    }
  }

  /** Answers the waiting pair if that is easy or cached; else turns to its low cofactors. */
  private void descend() {
    int f = Math.min(left, right);
    int g = Math.max(left, right);
    if (Math.min(f, f ^ g) <= Bdd.TRUE) {
      // One is constant, or they are equal or opposite.
      result = Math.min(f ^ Bdd.TRUE, f ^ g) == 0 ? g : Bdd.FALSE;
      return;
    }
    result = table.cached(f, g);
    if (result != UNKNOWN) {
      return;
    }
    int levelF = table.level(f);
    int levelG = table.level(g);
    int[] stack = frames;
    int at = top;
    top = at + FRAME;
    stack[at] = f;
    stack[at + 1] = g;
    stack[at + 2] = Math.min(levelF, levelG);
    stack[at + 3] = levelF <= levelG ? table.high(f) ^ (f & 1) : f;
    stack[at + 4] = levelG <= levelF ? table.high(g) ^ (g & 1) : g;
    stack[at + 5] = UNKNOWN;
    left = levelF <= levelG ? table.low(f) ^ (f & 1) : f;
    right = levelG <= levelF ? table.low(g) ^ (g & 1) : g;
  }

  /** Hands a result to the pair above, which then turns to its high cofactors or is finished. */
  private void ascend() {
    int[] stack = frames;
    int at = top - FRAME;
    int low = stack[at + 5];
    if (low == UNKNOWN) {
      stack[at + 5] = result;
      left = stack[at + 3];
      right = stack[at + 4];
      result = UNKNOWN;
    } else {
      top = at;
      result = branch(stack[at + 2], low, result);
      table.cache(stack[at], stack[at + 1], result);
    }
  }

  /** Low edges are never negated, which makes the form unique. */
  int branch(int level, int low, int high) {
    int negated = low & 1;
    return low == high ? low : table.node(level, low ^ negated, high ^ negated) ^ negated;
  }
}
