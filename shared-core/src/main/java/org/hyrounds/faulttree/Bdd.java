package org.hyrounds.faulttree;

import java.util.Arrays;
import org.hyrounds.support.Budget;

/**
 * Reduced ordered binary decision diagrams. A function is an {@code int} handle, and equal
 * functions have equal handles. Handles are never negative and stay valid until {@link #collect}.
 *
 * <p>A handle is twice a node's number, plus one for its negation, so all handles are below {@code
 * 2 * nodeCount()}. A node's number is above those of its children. No operation recurses, so any
 * depth fits any thread's stack. An operation that passes the budget or is cancelled throws, and
 * leaves all earlier handles valid. One instance is for one thread at a time, though any number may
 * read {@link #level}, {@link #low} and {@link #high} while none builds.
 */
public final class Bdd {
  public static final int FALSE = 0;
  public static final int TRUE = 1;

  private static final int FRAME = 6;

  private final NodeTable table;
  private int[] stack = new int[16 * FRAME];

  public Bdd(Budget budget) {
    table = new NodeTable(budget, "the decision diagram");
  }

  /** The function that is true when this variable is. Lower levels are nearer the root. */
  public int variable(int level) {
    if (level < 0 || level == Integer.MAX_VALUE) {
      throw new IllegalArgumentException("A variable cannot have level " + level);
    }
    return table.node(level, FALSE, TRUE);
  }

  public int not(int f) {
    return f ^ 1;
  }

  public int or(int f, int g) {
    return and(f ^ 1, g ^ 1) ^ 1;
  }

  public int xor(int f, int g) {
    return ite(f, g ^ 1, g);
  }

  /** If {@code f} then {@code g} else {@code h}. */
  public int ite(int f, int g, int h) {
    return or(and(f, g), and(f ^ 1, h));
  }

  /** True when at least {@code k} of {@code fs} are; a repeated function counts each time. */
  public int atLeast(int k, int[] fs) {
    int n = fs.length;
    if (k <= 0 || k > n) {
      return k <= 0 ? TRUE : FALSE;
    }
    // Deepest first, so that each step adds on top of what is built instead of copying it.
    long[] byLevel = new long[n];
    for (int i = 0; i < n; i++) {
      byLevel[i] = (long) level(fs[i]) << 32 | fs[i];
    }
    Arrays.sort(byLevel);
    int[] reached = new int[k + 1];
    reached[0] = TRUE;
    for (int left = n - 1; left >= 0; left--) {
      int f = (int) byLevel[left];
      for (int j = Math.min(k, n - left); j >= Math.max(1, k - left); j--) {
        reached[j] = or(reached[j], and(f, reached[j - 1]));
      }
    }
    return reached[k];
  }

  public int and(int f, int g) {
    int[] frames = stack;
    int top = 0;
    while (true) {
      int result;
      if (f > g) {
        int swapped = f;
        f = g;
        g = swapped;
      }
      if (f == TRUE || f == g) {
        result = g;
      } else if (f == FALSE || (f ^ g) == 1) {
        result = FALSE;
      } else {
        result = table.cached(f, g);
      }
      if (result < 0) {
        if (top == frames.length) {
          frames = Arrays.copyOf(frames, 2 * top);
          stack = frames;
        }
        int levelF = table.level(f);
        int levelG = table.level(g);
        frames[top] = f;
        frames[top + 1] = g;
        frames[top + 2] = Math.min(levelF, levelG);
        frames[top + 3] = levelF <= levelG ? high(f) : f;
        frames[top + 4] = levelG <= levelF ? high(g) : g;
        frames[top + 5] = -1;
        top += FRAME;
        f = levelF <= levelG ? low(f) : f;
        g = levelG <= levelF ? low(g) : g;
        continue;
      }
      while (top > 0 && frames[top - 1] >= 0) {
        top -= FRAME;
        result = branch(frames[top + 2], frames[top + 5], result);
        table.cache(frames[top], frames[top + 1], result);
      }
      if (top == 0) {
        return result;
      }
      frames[top - 1] = result;
      f = frames[top - 3];
      g = frames[top - 2];
    }
  }

  /** The level of the first variable that {@code f} tests; {@code MAX_VALUE} for a constant. */
  public int level(int f) {
    return table.level(f);
  }

  /** {@code f} with its first variable false; a constant is its own cofactor. */
  public int low(int f) {
    return table.low(f) ^ (f & 1);
  }

  /** {@code f} with its first variable true; a constant is its own cofactor. */
  public int high(int f) {
    return table.high(f) ^ (f & 1);
  }

  /** The nodes held, in use or not, with the one that both constants share. */
  public int nodeCount() {
    return table.size();
  }

  /**
   * Frees every node that {@code roots} do not need, and writes their new handles in their place.
   * All other handles but the constants become invalid.
   */
  public void collect(int[] roots) {
    table.collect(roots);
  }

  /** Low edges are never negated, which makes the form unique. */
  private int branch(int level, int low, int high) {
    int negated = low & 1;
    return low == high ? low : table.node(level, low ^ negated, high ^ negated) ^ negated;
  }
}
