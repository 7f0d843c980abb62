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

  private final NodeTable table;
  private final Conjunction conjunction;

  public Bdd(Budget budget) {
    this(new NodeTable(Allowance.withoutStepLimit(budget)));
  }

  Bdd(NodeTable table) {
    this.table = table;
    conjunction = new Conjunction(table);
  }

  /** The function that is true when this variable is. Lower levels are nearer the root. */
  public int variable(int level) {
    if (level < 0 || level == Integer.MAX_VALUE) {
      throw new IllegalArgumentException("A variable cannot have level " + level);
    }
    return branch(level, FALSE, TRUE);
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
    return conjunction.of(f, g);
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

  /** The function with these cofactors, which must lie below this level. */
  int branch(int level, int low, int high) {
    table.reserve(1);
    return conjunction.branch(level, low, high);
  }
}
