package org.hyrounds.faulttree;

import java.util.Arrays;
import org.hyrounds.support.Budget;

/**
 * The nodes of a decision diagram, each stored once, and a cache of results that may forget. A
 * handle is twice a node's number; its lowest bit is the diagram's own to use. Node 0 is terminal.
 */
final class NodeTable {
  private static final int FIRST_CAPACITY = 64;
  private static final int CAPACITY_MAX = 1 << 28;

  /** A node, its bucket and cache entry, and the old nodes that are still held while growing. */
  private static final int BYTES_PER_NODE = 16 + 4 + 12 + 8;

  private static final int POLL_MASK = (1 << 14) - 1;

  private final Budget budget;
  private final String what;
  private int[] nodes = new int[4 * FIRST_CAPACITY];
  private int[] buckets = new int[FIRST_CAPACITY];
  private int[] cache = new int[3 * FIRST_CAPACITY];
  private int size = 1;
  private int steps;

  NodeTable(Budget budget, String what) {
    this.budget = budget;
    this.what = what;
    nodes[0] = Integer.MAX_VALUE;
  }

  int size() {
    return size;
  }

  int level(int handle) {
    return nodes[(handle & ~1) << 1];
  }

  int low(int handle) {
    return nodes[((handle & ~1) << 1) + 1];
  }

  int high(int handle) {
    return nodes[((handle & ~1) << 1) + 2];
  }

  int node(int level, int low, int high) {
    int bucket = hash(low + level * 0x3C6EF372, high) & (buckets.length - 1);
    for (int at = buckets[bucket]; at != 0; at = nodes[at + 3]) {
      if (nodes[at + 1] == low && nodes[at + 2] == high && nodes[at] == level) {
        return at >> 1;
      }
    }
    if (size == buckets.length) {
      grow();
    }
    return append(level, low, high);
  }

  /** The result stored for this pair, or -1. {@code f} must not be 0. */
  int cached(int f, int g) {
    int at = 3 * (hash(f, g) & (buckets.length - 1));
    return cache[at] == f && cache[at + 1] == g ? cache[at + 2] : -1;
  }

  void cache(int f, int g, int result) {
    int at = 3 * (hash(f, g) & (buckets.length - 1));
    cache[at] = f;
    cache[at + 1] = g;
    cache[at + 2] = result;
    if ((++steps & POLL_MASK) == 0) {
      budget.checkCancelled();
    }
  }

  void collect(int[] roots) {
    int[] moved = new int[size];
    for (int root : roots) {
      moved[root >> 1] = 1;
    }
    for (int node = size - 1; node > 0; node--) {
      if (moved[node] != 0) {
        moved[nodes[4 * node + 1] >> 1] = 1;
        moved[nodes[4 * node + 2] >> 1] = 1;
      }
    }
    moved[0] = 0;
    size = 1;
    Arrays.fill(buckets, 0);
    Arrays.fill(cache, 0);
    for (int node = 1; node < moved.length; node++) {
      if (moved[node] != 0) {
        int low = nodes[4 * node + 1];
        int high = nodes[4 * node + 2];
        moved[node] =
            append(nodes[4 * node], moved[low >> 1] | (low & 1), moved[high >> 1] | (high & 1));
      }
    }
    for (int i = 0; i < roots.length; i++) {
      roots[i] = moved[roots[i] >> 1] | (roots[i] & 1);
    }
  }

  private int append(int level, int low, int high) {
    int bucket = hash(low + level * 0x3C6EF372, high) & (buckets.length - 1);
    int at = 4 * size++;
    nodes[at] = level;
    nodes[at + 1] = low;
    nodes[at + 2] = high;
    nodes[at + 3] = buckets[bucket];
    buckets[bucket] = at;
    return at >> 1;
  }

  private void grow() {
    int count = size;
    budget.require(
        count < CAPACITY_MAX ? 2.0 * count * BYTES_PER_NODE : Math.max(budget.bytes() * 2.0, 1),
        what);
    nodes = Arrays.copyOf(nodes, 8 * count);
    buckets = new int[2 * count];
    cache = new int[6 * count];
    size = 1;
    for (int at = 4; at < 4 * count; at += 4) {
      append(nodes[at], nodes[at + 1], nodes[at + 2]);
    }
  }

  private static int hash(int a, int b) {
    return (int) ((((long) a << 32 | b) * 0x9E3779B97F4A7C15L) >>> 32) + (b >>> 4);
  }
}
