package org.hyrounds.format.netsyntax;

import java.util.function.Predicate;
import org.hyrounds.network.Network;

/** Places nodes for editors that draw them: each in a row below all its parents. In pixels. */
public final class Layout {
  public static final int NODE_WIDTH = 120;
  public static final int NODE_HEIGHT = 50;
  private static final int COLUMN_STEP = 150;
  private static final int ROW_STEP = 100;

  private final int[] rows;
  private final int[] columns;
  private int rowCount;
  private int columnCount;

  /** Lays out the nodes that {@code included} accepts, from the origin. */
  public Layout(Network network, Predicate<String> included) {
    rows = new int[network.nodes().size()];
    columns = new int[rows.length];
    int[] filled = new int[rows.length];
    for (int node : network.parentsFirst()) {
      rows[node] = -1;
      if (included.test(network.nodes().get(node).id())) {
        for (int parent : network.parentsOf(node)) {
          rows[node] = Math.max(rows[node], rows[parent]);
        }
        rows[node]++;
        columns[node] = filled[rows[node]]++;
        rowCount = Math.max(rowCount, rows[node] + 1);
        columnCount = Math.max(columnCount, columns[node] + 1);
      }
    }
  }

  public int left(int node) {
    return columns[node] * COLUMN_STEP;
  }

  public int top(int node) {
    return rows[node] * ROW_STEP;
  }

  public int width() {
    return columnCount * COLUMN_STEP;
  }

  public int height() {
    return rowCount * ROW_STEP;
  }
}
