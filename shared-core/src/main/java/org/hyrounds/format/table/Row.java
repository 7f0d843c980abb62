package org.hyrounds.format.table;

import java.time.ZoneId;
import java.util.List;

/** A row below a table's header. */
public final class Row {
  private final RowSource.Cells cells;
  private final Header header;
  private final Spellings spellings;

  Row(RowSource.Cells cells, Header header, Spellings spellings) {
    this.cells = cells;
    this.header = header;
    this.spellings = spellings;
  }

  public int line() {
    return cells.line();
  }

  /** The cell without stray spaces; empty if the row or the table lacks it. */
  public String text(Column column) {
    Integer position = header.positions().get(column.name());
    List<String> values = cells.values();
    return position == null || position >= values.size() ? "" : CellText.read(values.get(position));
  }

  public double number(Column column) {
    return spellings.number(text(column));
  }

  public Moment time(Column column, ZoneId zone) {
    return spellings.time(text(column), zone);
  }

  /** A time whose day and hour stand in two columns. */
  public Moment time(Column day, Column hour, ZoneId zone) {
    return spellings.time(text(day) + " " + text(hour), zone);
  }

  /** Whether a filled cell stands past the last heading, so that cells have slipped. */
  boolean overflows() {
    List<String> values = cells.values();
    for (int i = header.headings().size(); i < values.size(); i++) {
      if (!CellText.trim(values.get(i)).isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
