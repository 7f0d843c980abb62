package org.hyrounds.network.junction;

/**
 * The plan of a computation: a binary junction tree (Shenoy 1997), or several if the tables fall
 * into independent parts.
 *
 * <p>Tables are numbered. First come the given ones, then the constant 1, then the messages. Each
 * message is the product of two earlier tables, summed over the variables that no other table has.
 * Cliques are looped over but never stored, so memory follows the much smaller separators. A
 * message without variables is the root of a part.
 */
public final class JunctionTree {
  /** An array cannot be longer, whatever the budget. */
  private static final double TABLE_ENTRIES_MAX = Integer.MAX_VALUE - 16;

  private static final int OVERHEAD_BYTES_PER_TABLE = 400;

  final int[] sizes;
  final int[][] scopes;
  final int[] left;
  final int[] right;

  /** The number of the constant 1, which is also how many tables are given. */
  final int unit;

  private final double work;
  private final double bytes;

  JunctionTree(int[] sizes, int[][] scopes, int[] left, int[] right, int unit, double work) {
    this.sizes = sizes;
    this.scopes = scopes;
    this.left = left;
    this.right = right;
    this.unit = unit;
    this.work = work;
    double total = 0;
    for (int[] scope : scopes) {
      double entries = entries(sizes, scope);
      total += 2 * Double.BYTES * entries + OVERHEAD_BYTES_PER_TABLE;
      if (entries > TABLE_ENTRIES_MAX) {
        total = Math.max(total, 0x1p40);
      }
    }
    bytes = total;
  }

  private JunctionTree(double entries) {
    sizes = new int[0];
    scopes = new int[0][];
    left = sizes;
    right = sizes;
    unit = 0;
    work = entries;
    bytes = entries;
  }

  /** Stands for a tree too large to plan, which no budget admits. */
  static JunctionTree hopeless(double entries) {
    return new JunctionTree(entries);
  }

  /** Multiplications in one pass, if no table held a zero. */
  public double work() {
    return work;
  }

  /** Memory for the messages in both directions. */
  public double bytes() {
    return bytes;
  }

  /** The size of a table over these variables, as a double because it may overflow a long. */
  public static double entries(int[] sizes, int[] scope) {
    double entries = 1;
    for (int variable : scope) {
      entries *= sizes[variable];
    }
    return entries;
  }

  static int indexOf(int[] scope, int variable) {
    for (int i = 0; i < scope.length; i++) {
      if (scope[i] == variable) {
        return i;
      }
    }
    return -1;
  }

  /** How far apart a variable's states lie in a table; zero if the table does not have it. */
  static int stride(int[] sizes, int[] scope, int variable) {
    int stride = 1;
    for (int i = scope.length - 1; i >= 0; i--) {
      if (scope[i] == variable) {
        return stride;
      }
      stride *= sizes[scope[i]];
    }
    return 0;
  }
}
