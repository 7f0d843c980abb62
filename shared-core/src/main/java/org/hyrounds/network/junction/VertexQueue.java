package org.hyrounds.network.junction;

/** A binary heap of vertices whose scores can change, lowest first, without boxing. */
final class VertexQueue {
  private final int[] heap;
  private final double[] scores;

  /** One more than each vertex's place in the heap; zero while it is not there. */
  private final int[] places;

  private int size;

  VertexQueue(int vertices) {
    heap = new int[vertices];
    scores = new double[vertices];
    places = new int[vertices];
  }

  /** Adds the vertex, or changes its score. */
  void put(int vertex, double score) {
    scores[vertex] = score;
    settle(vertex, places[vertex] == 0 ? size++ : places[vertex] - 1);
  }

  int takeLowest() {
    int lowest = heap[0];
    if (--size > 0) {
      settle(heap[size], 0);
    }
    places[lowest] = 0;
    return lowest;
  }

  private void settle(int vertex, int from) {
    double score = scores[vertex];
    int place = from;
    while (place > 0 && scores[heap[(place - 1) / 2]] > score) {
      move(heap[(place - 1) / 2], place);
      place = (place - 1) / 2;
    }
    for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && scores[heap[child + 1]] < scores[heap[child]]) {
        child++;
      }
      if (scores[heap[child]] >= score) {
        break;
      }
      move(heap[child], place);
      place = child;
    }
    move(vertex, place);
  }

  private void move(int vertex, int place) {
    heap[place] = vertex;
    places[vertex] = place + 1;
  }
}
