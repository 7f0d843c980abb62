package org.hyrounds.faulttree;

import java.util.Arrays;
import org.hyrounds.support.BudgetExceededException;

/**
 * The nodes of a decision diagram, each stored once, and a cache of results that may forget. A
 * handle is twice a node's number; its lowest bit is the diagram's own to use. Node 0 is terminal.
 *
 * <p>Waiting for memory is most of a diagram's time. So a node's bucket lies near the number of its
 * younger child, which was usually made a moment ago and is still in the processor's cache.
 */
final class NodeTable {
  private static final int FIRST_CAPACITY = 128;
  private static final int CAPACITY_MAX = 1 << 28;
  private static final int QUADRUPLED_MAX = 1 << 16;

  /** How far a bucket may lie from the child: at least this, and a 256th of a large table. */
  private static final int WINDOW_MIN = 1 << 12;

  /** Past this size, a larger cache costs more in waiting than it saves in steps. */
  private static final int FULL_CACHE_MAX = 1 << 15;

  private static final int NODES_PER_CACHE_ENTRY = 8;
  private static final int STEPS_PER_POLL = 1 << 12;

  /** Stops an operation at {@link #pauseAt}. Asked again, it finds most of its work cached. */
  static final class Paused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Paused() {
      super(null, null, false, false);
    }
  }

  long pauseAt = Long.MAX_VALUE;

  private final Allowance allowance;

  /** Level, low, high, and the next node of the bucket. */
  private int[] nodes = new int[4 * FIRST_CAPACITY];

  private int[] buckets = new int[FIRST_CAPACITY];
  private int[] cache = new int[3 * FIRST_CAPACITY];
  private int cacheShift = Long.numberOfLeadingZeros(FIRST_CAPACITY - 1);
  private int windowShift = Integer.numberOfLeadingZeros(WINDOW_MIN - 1);
  private int size = 1;
  private long stepsPolled;
  private long steps;
  private long bytes;

  NodeTable(Allowance allowance) {
    this.allowance = allowance;
    nodes[0] = Integer.MAX_VALUE;
  }

  int size() {
    return size;
  }

  long steps() {
    return steps;
  }

  /** Gives the table's memory back to the allowance; the table is not to be used again. */
  void release() {
    allowance.release(bytes);
    bytes = 0;
    nodes = new int[0];
    buckets = nodes;
    cache = nodes;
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

  /** Makes room for this many nodes, and is where an operation can be stopped. */
  void reserve(int count) {
    if (size + count > buckets.length) {
      grow();
    }
    if (steps - stepsPolled >= STEPS_PER_POLL) {
      poll();
    }
  }

  /** Finds or makes a node, for which room must have been reserved. */
  int node(int level, int low, int high) {
    int[] all = nodes;
    int bucket = bucket(level, low, high);
    for (int at = buckets[bucket]; at != 0; at = all[at + 3]) {
      if (((all[at] ^ level) | (all[at + 1] ^ low) | (all[at + 2] ^ high)) == 0) {
        return at >> 1;
      }
    }
    return append(bucket, level, low, high);
  }

  /** The result stored for this pair, or -1. {@code f} must not be 0. */
  int cached(int f, int g) {
    int at = slot(f, g);
    return ((cache[at] ^ f) | (cache[at + 1] ^ g)) == 0 ? cache[at + 2] : -1;
  }

  void cache(int f, int g, int result) {
    int at = slot(f, g);
    cache[at] = f;
    cache[at + 1] = g;
    cache[at + 2] = result;
    steps++;
  }

  /** For each node, its number among those that the roots need; 0 for the rest. */
  private int[] renumbered(int[] roots) {
    allowance.require(4L * size);
    int[] numbers = new int[size];
    for (int root : roots) {
      numbers[root >> 1] = 1;
    }
    for (int node = size - 1; node > 0; node--) {
      if (numbers[node] != 0) {
        numbers[nodes[4 * node + 1] >> 1] = 1;
        numbers[nodes[4 * node + 2] >> 1] = 1;
      }
    }
    numbers[0] = 0;
    for (int node = 1, count = 0; node < size; node++) {
      if (numbers[node] != 0) {
        numbers[node] = ++count;
      }
    }
    return numbers;
  }

  private static int moved(int handle, int[] numbers) {
    return 2 * numbers[handle >> 1] + (handle & 1);
  }

  void collect(int[] roots) {
    int[] numbers = renumbered(roots);
    size = 1;
    Arrays.fill(buckets, 0);
    Arrays.fill(cache, 0);
    for (int node = 1; node < numbers.length; node++) {
      if (numbers[node] != 0) {
        int low = moved(nodes[4 * node + 1], numbers);
        int high = moved(nodes[4 * node + 2], numbers);
        append(bucket(nodes[4 * node], low, high), nodes[4 * node], low, high);
      }
    }
    for (int i = 0; i < roots.length; i++) {
      roots[i] = moved(roots[i], numbers);
    }
  }

  private void poll() {
    long fresh = steps - stepsPolled;
    stepsPolled = steps;
    allowance.spend(fresh);
    if (steps >= pauseAt) {
      throw new Paused();
    }
  }

  private int append(int bucket, int level, int low, int high) {
    int at = 4 * size++;
    nodes[at] = level;
    nodes[at + 1] = low;
    nodes[at + 2] = high;
    nodes[at + 3] = buckets[bucket];
    buckets[bucket] = at;
    return at >> 1;
  }

  private void grow() {
    if (buckets.length == CAPACITY_MAX) {
      throw new BudgetExceededException(
          "Too large to compute: the decision diagram has more nodes than an array can hold.");
    }
    int capacity = (buckets.length < QUADRUPLED_MAX ? 4 : 2) * buckets.length;
    int entries = Math.max(Math.min(capacity, FULL_CACHE_MAX), capacity / NODES_PER_CACHE_ENTRY);
    long needed = 20L * capacity + 12L * entries;
    allowance.require(needed);
    try {
      int[] moreBuckets = new int[capacity];
      int[] moreCache = 3 * entries > cache.length ? new int[3 * entries] : cache;
      nodes = Arrays.copyOf(nodes, 4 * capacity);
      buckets = moreBuckets;
      cache = moreCache;
    } catch (OutOfMemoryError e) {
      // A small heap can have the bytes free, but not in one piece. The table is as it was.
      throw new BudgetExceededException(
          "Too large to compute: the heap has no room for the decision diagram.");
    }
    allowance.take(needed - bytes);
    bytes = needed;
    cacheShift = Long.numberOfLeadingZeros(entries - 1L);
    windowShift = Integer.numberOfLeadingZeros(Math.max(WINDOW_MIN, capacity / 256) - 1);
    for (int at = 4; at < 4 * size; at += 4) {
      relink(at);
    }
  }

  private void relink(int at) {
    int bucket = bucket(nodes[at], nodes[at + 1], nodes[at + 2]);
    nodes[at + 3] = buckets[bucket];
    buckets[bucket] = at;
  }

  private int bucket(int level, int low, int high) {
    int mixed = (low * 0x2C1B3C6D + high * 0x297A2D39 + level) * 0x9E3779B1;
    return ((Math.max(low, high) >> 1) + (mixed >>> windowShift)) & (buckets.length - 1);
  }

  private int slot(int f, int g) {
    return 3 * (int) ((f * 0x9E3779B97F4A7C15L + g * 0xC2B2AE3D27D4EB4FL) >>> cacheShift);
  }
}
