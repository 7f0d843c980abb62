package org.hyrounds.server.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A table for people, with columns as wide as their contents. */
final class TextTable {
  private final List<String[]> rows = new ArrayList<>();

  TextTable(String... headings) {
    rows.add(headings);
  }

  /**
   * Adds a row. Doubles are shown by {@link #number}; control characters cannot reach a terminal.
   */
  TextTable row(Object... cells) {
    String[] texts = new String[cells.length];
    for (int i = 0; i < cells.length; i++) {
      texts[i] =
          cells[i] instanceof Double value
              ? number(value)
              : cells[i].toString().replaceAll("\\p{Cc}", " ");
    }
    rows.add(texts);
    return this;
  }

  /** Four significant digits, in scientific notation below a thousandth. */
  static String number(double value) {
    if (value == 0) {
      return "0";
    }
    return String.format(Locale.ROOT, Math.abs(value) < 1e-3 ? "%.3e" : "%.4g", value);
  }

  /** Prints an empty line and the table, unless it has no rows. */
  void printIfAny(PrintWriter out) {
    if (rows.size() > 1) {
      out.println();
      print(out);
    }
  }

  void print(PrintWriter out) {
    int[] widths = new int[rows.get(0).length];
    for (String[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        widths[i] = Math.max(widths[i], row[i].length());
      }
    }
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.length; i++) {
        line.append(row[i]).append(" ".repeat(widths[i] - row[i].length() + 2));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
