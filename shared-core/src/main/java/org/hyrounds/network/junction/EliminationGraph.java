package org.hyrounds.network.junction;

import java.util.Arrays;

/**
 * An undirected graph from which vertices are eliminated, with each vertex's fill kept up to date.
 *
 * <p>The fill of v is the sum of w(a)·w(b) over the pairs of its neighbours that have no edge yet.
 * Updating it edge by edge, instead of counting anew, keeps vertices with thousands of neighbours
 * cheap.
 */
final class EliminationGraph {
  private static final int[] NONE = {};

  private final long[] weight;
  private final long[] bits;
  private final long[] fill;
  private final long[] neighbourWeight;
  private final long[] neighbourBits;
  private final boolean[] gone;

  /** May still list eliminated vertices, which {@link #compact} drops. */
  private final int[][] neighbours;

  private final int[] listed;
  private final int[] changed;
  private final boolean[] isChanged;
  private int changedCount;

  /** An open-addressing set of vertex pairs; zero marks a free slot. */
  private long[] edges;

  private int edgeCount;
  private long effort;

  /**
   * @param weight what each vertex counts for in the fill
   * @param bits the logarithm of each vertex's number of states, in any fixed unit
   */
  EliminationGraph(long[] weight, long[] bits, int[][] cliques) {
    int count = weight.length;
    this.weight = weight;
    this.bits = bits;
    fill = new long[count];
    neighbourWeight = new long[count];
    neighbourBits = new long[count];
    gone = new boolean[count];
    neighbours = new int[count][];
    Arrays.fill(neighbours, NONE);
    listed = new int[count];
    changed = new int[count];
    isChanged = new boolean[count];
    edges = new long[Integer.highestOneBit(count + 1) * 16];
    for (int[] clique : cliques) {
      connect(clique, clique.length);
    }
  }

  long fill(int vertex) {
    return fill[vertex];
  }

  long neighbourWeight(int vertex) {
    return neighbourWeight[vertex];
  }

  /** The logarithm of the size of the clique that eliminating this vertex would make. */
  long cliqueBits(int vertex) {
    return neighbourBits[vertex] + bits[vertex];
  }

  /** Elementary steps taken so far: a clock that reads the same on every machine. */
  long effort() {
    return effort;
  }

  /** Takes one vertex whose fill or clique has changed since it was last taken, or gives -1. */
  int takeChanged() {
    while (changedCount > 0) {
      int vertex = changed[--changedCount];
      isChanged[vertex] = false;
      if (!gone[vertex]) {
        return vertex;
      }
    }
    return -1;
  }

  /** Joins the vertex's neighbours to each other and removes it. */
  void eliminate(int vertex) {
    compact(vertex);
    int[] around = neighbours[vertex];
    if (fill[vertex] > 0) {
      connect(around, listed[vertex]);
    }
    gone[vertex] = true;
    for (int i = 0; i < listed[vertex]; i++) {
      int other = around[i];
      neighbourWeight[other] -= weight[vertex];
      neighbourBits[other] -= bits[vertex];
      long shared = neighbourWeight[vertex] - weight[other];
      fill[other] -= weight[vertex] * (neighbourWeight[other] - shared);
      markChanged(other);
    }
    effort += 4 + 4L * listed[vertex];
  }

  private void connect(int[] vertices, int count) {
    for (int i = 1; i < count; i++) {
      for (int j = 0; j < i; j++) {
        if (!adjacent(vertices[i], vertices[j])) {
          addEdge(vertices[i], vertices[j]);
        }
      }
      effort += i;
    }
  }

  private void addEdge(int a, int b) {
    int few = listed[a] <= listed[b] ? a : b;
    int many = a + b - few;
    compact(few);
    long common = 0;
    for (int i = 0; i < listed[few]; i++) {
      int other = neighbours[few][i];
      if (adjacent(other, many)) {
        common += weight[other];
        fill[other] -= weight[a] * weight[b];
        markChanged(other);
      }
    }
    effort += 4 + listed[few];
    addNeighbour(a, b, common);
    addNeighbour(b, a, common);
    if (++edgeCount * 3L > edges.length) {
      long[] old = edges;
      edges = new long[old.length * 4];
      for (long key : old) {
        if (key != 0) {
          edges[slot(key)] = key;
        }
      }
    }
    edges[slot(key(a, b))] = key(a, b);
  }

  private void addNeighbour(int vertex, int added, long commonWeight) {
    fill[vertex] += weight[added] * (neighbourWeight[vertex] - commonWeight);
    neighbourWeight[vertex] += weight[added];
    neighbourBits[vertex] += bits[added];
    if (listed[vertex] == neighbours[vertex].length) {
      neighbours[vertex] = Arrays.copyOf(neighbours[vertex], 2 * listed[vertex] + 6);
    }
    neighbours[vertex][listed[vertex]++] = added;
  }

  private void compact(int vertex) {
    int[] around = neighbours[vertex];
    int kept = 0;
    for (int i = 0; i < listed[vertex]; i++) {
      if (!gone[around[i]]) {
        around[kept++] = around[i];
      }
    }
    listed[vertex] = kept;
  }

  private void markChanged(int vertex) {
    if (!isChanged[vertex]) {
      isChanged[vertex] = true;
      changed[changedCount++] = vertex;
    }
  }

  private boolean adjacent(int a, int b) {
    return edges[slot(key(a, b))] != 0;
  }

  private static long key(int a, int b) {
    return ((long) Math.max(a, b) << 32) | Math.min(a, b);
  }

  private int slot(long key) {
    int mask = edges.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & mask;
    while (edges[slot] != 0 && edges[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
