package org.hyrounds.format.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which users' text stays text in a spreadsheet, and loads back unchanged. */
public final class CsvWriter {
  private static final CSVFormat FORMAT = CSVFormat.RFC4180;

  private final Appendable out;

  public CsvWriter(Appendable out) {
    this.out = out;
  }

  /** Writes a row: a {@link Number} as a number, null as an empty cell, all else as text. */
  public CsvWriter row(@Nullable Object... cells) {
    return row(Arrays.asList(cells));
  }

  public CsvWriter row(List<? extends @Nullable Object> cells) {
    try {
      boolean first = true;
      for (Object cell : cells) {
        FORMAT.print(text(cell), out, first);
        first = false;
      }
      out.append('\n');
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable String text(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Numbers.format(number);
    }
    if (cell instanceof Number) {
      return cell.toString();
    }
    return cell == null || cell.toString().isEmpty() ? null : CellText.write(cell.toString());
  }
}
