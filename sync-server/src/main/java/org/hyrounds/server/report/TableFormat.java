package org.hyrounds.server.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hyrounds.format.table.CellText;
import org.hyrounds.format.table.CsvWriter;
import org.hyrounds.format.table.Numbers;
import org.jspecify.annotations.Nullable;

/** The kinds of file that a table is exported as. Both stream, and in both text stays text. */
public enum TableFormat {
  CSV("text/csv; charset=utf-8"),
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

  /** What a sheet holds below its headings. */
  public static final int SHEET_ROWS_MAX = 1_048_575;

  /** Spreadsheets keep no more. */
  private static final MathContext SHEET_DIGITS = new MathContext(15);

  public final String mediaType;

  TableFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  /** A table: it hands over its headings and then its rows. */
  @FunctionalInterface
  public interface Rows {
    void writeTo(Consumer<List<@Nullable Object>> row);
  }

  /** Writes a table; with {@code lossless}, a number too long for a spreadsheet goes in as text. */
  public void write(String name, Rows rows, boolean lossless, OutputStream out) throws IOException {
    if (this == CSV) {
      Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
      // Without this mark Excel takes the file for the local code page.
      text.write('\uFEFF');
      rows.writeTo(new CsvWriter(text)::row);
      text.flush();
      return;
    }
    Workbook book = new Workbook(out, "HyRounds", "1.0");
    Worksheet sheet = book.newWorksheet(name);
    sheet.freezePane(0, 1);
    AtomicInteger count = new AtomicInteger();
    rows.writeTo(cells -> add(sheet, count.getAndIncrement(), cells, lossless));
    book.finish();
  }

  private static void add(
      Worksheet sheet, int row, List<@Nullable Object> cells, boolean lossless) {
    for (int column = 0; column < cells.size(); column++) {
      Object cell = cells.get(column);
      if (row == 0) {
        sheet.width(column, 22);
        sheet.style(0, column).bold().set();
      }
      if (cell instanceof Double number
          && lossless
          && BigDecimal.valueOf(number).round(SHEET_DIGITS).doubleValue() != number) {
        sheet.inlineString(row, column, Numbers.format(number));
      } else if (cell instanceof Number number) {
        sheet.value(row, column, number);
      } else if (cell != null && !cell.toString().isEmpty()) {
        sheet.inlineString(row, column, CellText.forWorkbook(cell.toString()));
      }
    }
    if (row % 1000 == 999) {
      try {
        sheet.flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
