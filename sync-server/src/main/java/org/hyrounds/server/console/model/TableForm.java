package org.hyrounds.server.console.model;

import java.util.List;
import java.util.Map;
import org.hyrounds.format.table.Column;
import org.hyrounds.format.table.RowSource;
import org.hyrounds.format.table.TableOptions;
import org.hyrounds.server.importing.ImportOptions;
import org.hyrounds.server.importing.Tables;
import org.hyrounds.server.importing.Upload;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/**
 * The form on which an engineer matches a table's columns by hand.
 *
 * @param folder the workspace's folder, with which the fields' names begin
 * @param rows the first rows, as they stand in the file
 * @param matched the heading that was found for each column
 */
record TableForm(
    String folder, List<Column> columns, List<RowSource.Cells> rows, Map<String, String> matched) {
  /** The answer that a column is not in the table. */
  static final String LEFT_OUT = "-";

  private static final int ROWS_SEEN = 30;
  private static final int COLUMNS_SEEN = 60;

  static TableForm of(
      Workspace work,
      String folder,
      Upload upload,
      List<Column> columns,
      Map<String, String> matched) {
    List<RowSource.Cells> rows;
    try {
      rows =
          Tables.peek(upload, work.answer(folder + "sheet"), ROWS_SEEN).stream()
              .filter(row -> filled(row) > 0)
              .map(
                  row ->
                      new RowSource.Cells(
                          row.line(), row.values().stream().limit(COLUMNS_SEEN).toList()))
              .toList();
    } catch (InputException shownByTheImport) {
      rows = List.of();
    }
    return new TableForm(folder, columns, rows, matched);
  }

  static ImportOptions options(Workspace work, String folder) {
    Map<String, String> headings = work.answersUnder(folder + "column/");
    headings.replaceAll((column, heading) -> heading.equals(LEFT_OUT) ? "" : heading);
    return new ImportOptions(
        new TableOptions(
            choice(work.answer(folder + "date-order"), TableOptions.DateOrder.values()),
            choice(work.answer(folder + "decimal-mark"), TableOptions.DecimalMark.values()),
            choice(work.answer(folder + "repeated-hour"), TableOptions.RepeatedHour.values()),
            headings),
        work.answer(folder + "sheet"),
        work.answer(folder + "replaced").equals("failed"));
  }

  /** The cells of the first of the fullest rows: titles above a header are shorter than it. */
  List<String> headings() {
    return rows.stream()
        .reduce((first, next) -> filled(next) > filled(first) ? next : first)
        .stream()
        .flatMap(row -> row.values().stream())
        .map(String::trim)
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .toList();
  }

  private static long filled(RowSource.Cells row) {
    return row.values().stream().filter(cell -> !cell.isBlank()).count();
  }

  private static <E extends Enum<E>> E choice(String answer, E[] constants) {
    return answer.isEmpty() ? constants[0] : Names.parse(constants, answer, "answer");
  }
}
