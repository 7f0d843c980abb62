package org.hyrounds.network.junction;

import java.util.Arrays;

/** Turns an elimination order into a {@link JunctionTree}, by pairing each variable's tables. */
final class TreeBuilder {
  /** Pairs are sought among this many tables, so that a node with many children stays linear. */
  private static final int CANDIDATES_MAX = 12;

  private final int[] sizes;
  private final int[][] scopes;
  private final double[] entries;
  private final int[] left;
  private final int[] right;
  private final boolean[] consumed;
  private final int unit;

  /** For each variable, the tables that have it, consumed ones included. */
  private final int[][] holders;

  private final int[] holderCount;

  /** For each variable, how many tables that are not yet consumed have it. */
  private final int[] uses;

  private int tables;
  private double work;

  TreeBuilder(int[] sizes, int[][] given) {
    this.sizes = sizes;
    unit = given.length;
    int capacity = 3 * unit + 1;
    scopes = new int[capacity][];
    entries = new double[capacity];
    left = new int[capacity];
    right = new int[capacity];
    consumed = new boolean[capacity];
    holders = new int[sizes.length][];
    Arrays.fill(holders, new int[0]);
    holderCount = new int[sizes.length];
    uses = new int[sizes.length];
    for (int[] scope : given) {
      add(scope);
    }
    add(new int[0]);
  }

  JunctionTree build(int[] order) {
    for (int table = 0; table < unit; table++) {
      boolean alone = scopes[table].length == 0;
      for (int variable : scopes[table]) {
        alone |= uses[variable] == 1;
      }
      if (alone) {
        join(table, unit);
      }
    }
    for (int variable : order) {
      if (uses[variable] > 0) {
        eliminate(variable);
      }
    }
    return new JunctionTree(sizes, Arrays.copyOf(scopes, tables), left, right, unit, work);
  }

  private void eliminate(int variable) {
    int[] bucket = new int[uses[variable]];
    int count = 0;
    for (int i = 0; i < holderCount[variable]; i++) {
      if (!consumed[holders[variable][i]]) {
        bucket[count++] = holders[variable][i];
      }
    }
    if (count > CANDIDATES_MAX) {
      sortLargestFirst(bucket);
    }
    while (count > 1) {
      int first = 0;
      int second = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int i = Math.max(0, count - CANDIDATES_MAX); i < count; i++) {
        for (int j = i + 1; j < count; j++) {
          double cost = cliqueEntries(bucket[i], bucket[j]);
          if (cost < least) {
            least = cost;
            first = i;
            second = j;
          }
        }
      }
      bucket[first] = join(bucket[first], bucket[second]);
      bucket[second] = bucket[--count];
    }
  }

  private void sortLargestFirst(int[] bucket) {
    long[] keys = new long[bucket.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = ((long) -(int) entries[bucket[i]] << 32) | bucket[i];
    }
    Arrays.sort(keys);
    for (int i = 0; i < keys.length; i++) {
      bucket[i] = (int) keys[i];
    }
  }

  private double cliqueEntries(int a, int b) {
    double clique = entries[a];
    for (int variable : scopes[b]) {
      if (JunctionTree.indexOf(scopes[a], variable) < 0) {
        clique *= sizes[variable];
      }
    }
    return clique;
  }

  private int join(int a, int b) {
    work += cliqueEntries(a, b);
    int[] kept = new int[scopes[a].length + scopes[b].length];
    int count = 0;
    for (int variable : scopes[b]) {
      if (--uses[variable] > 0 && JunctionTree.indexOf(scopes[a], variable) < 0) {
        kept[count++] = variable;
      }
    }
    for (int variable : scopes[a]) {
      if (--uses[variable] > 0) {
        kept[count++] = variable;
      }
    }
    consumed[a] = true;
    consumed[b] = true;
    left[tables] = a;
    right[tables] = b;
    return add(Arrays.copyOf(kept, count));
  }

  private int add(int[] scope) {
    scopes[tables] = scope;
    entries[tables] = JunctionTree.entries(sizes, scope);
    for (int variable : scope) {
      if (holderCount[variable] == holders[variable].length) {
        holders[variable] = Arrays.copyOf(holders[variable], 2 * holderCount[variable] + 6);
      }
      holders[variable][holderCount[variable]++] = tables;
      uses[variable]++;
    }
    return tables++;
  }
}
