package org.hyrounds.faulttree;

import java.util.Arrays;

/**
 * Turns a binary diagram into the zero-suppressed diagram (ZBDD) of its minimal solutions (Rauzy,
 * 1993): those without the first variable, and those with it that contain none of the former.
 */
final class MinimalSets {
  /** The family with no set, and the family of the empty set alone. */
  static final int NONE = 0;

  static final int EMPTY_SET = 1;

  private static final int FRAME = 4;
  private static final int WANTS_LOW = 0;
  private static final int WANTS_HALF_OF_HIGH = 1;
  private static final int WANTS_HIGH = 2;

  private final NodeTable table;
  private int[] frames = new int[16 * FRAME];

  private MinimalSets(Allowance allowance) {
    table = new NodeTable(allowance);
  }

  static Diagram of(Diagram logic, Allowance allowance) {
    MinimalSets sets = new MinimalSets(allowance);
    int root = logic.root & ~1;
    boolean[] needed = new boolean[2 * logic.size()];
    needed[root] = true;
    for (int handle = root; handle > Bdd.TRUE; handle--) {
      // A negated handle is true when all work, so the empty set is its one minimal solution.
      if (needed[handle] && (handle & 1) == 0) {
        needed[logic.low[handle >> 1]] = true;
        needed[logic.high[handle >> 1]] = true;
      }
    }
    int[] minimal = new int[logic.size()];
    for (int node = 1; node < logic.size(); node++) {
      if (needed[2 * node]) {
        int low = minimal[logic.low[node] >> 1];
        int high = (logic.high[node] & 1) == 1 ? EMPTY_SET : minimal[logic.high[node] >> 1];
        minimal[node] = sets.node(logic.level[node], low, sets.without(high, low));
      }
    }
    Diagram family =
        new Diagram(logic.module, sets.table, minimal[root >> 1], logic.sourceAt, allowance);
    sets.table.release();
    return family;
  }

  private int node(int level, int low, int high) {
    table.reserve(1);
    return high == NONE ? low : table.node(level, low, high);
  }

  /** The sets of {@code f} that contain no set of {@code g}. Both hold minimal sets only. */
  private int without(int f, int g) {
    int top = 0;
    while (true) {
      int level = table.level(f);
      while (f > EMPTY_SET && table.level(g) < level) {
        g = table.low(g);
      }
      int result;
      if (f == NONE || g == EMPTY_SET || f == g) {
        result = NONE;
      } else {
        result = f == EMPTY_SET || g == NONE ? f : table.cached(f, g);
      }
      if (result < 0) {
        frames = top == frames.length ? Arrays.copyOf(frames, 2 * top) : frames;
        frames[top] = f;
        frames[top + 1] = g;
        frames[top + 2] = WANTS_LOW;
        top += FRAME;
        f = table.low(f);
        continue;
      }
      while (top > 0 && frames[top - 2] == WANTS_HIGH) {
        top -= FRAME;
        result = node(table.level(frames[top]), frames[top + 3], result);
        table.cache(frames[top], frames[top + 1], result);
      }
      if (top == 0) {
        return result;
      }
      int parent = frames[top - 4];
      g = frames[top - 3];
      if (frames[top - 2] == WANTS_LOW) {
        boolean sameVariable = table.level(parent) == table.level(g);
        frames[top - 1] = result;
        frames[top - 2] = sameVariable ? WANTS_HALF_OF_HIGH : WANTS_HIGH;
        f = table.high(parent);
        g = sameVariable ? table.high(g) : g;
      } else {
        frames[top - 2] = WANTS_HIGH;
        f = result;
      }
    }
  }
}
