package org.hyrounds.format.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/**
 * A row read as a table's header.
 *
 * @param positions where each column that was found stands, by the column's name
 */
record Header(List<String> headings, List<String> folded, Map<String, Integer> positions) {

  /** Choices by hand come first, then required columns, then the rest; names before aliases. */
  static Header match(List<String> cells, List<Column> columns, Map<String, String> chosen) {
    List<String> headings = new ArrayList<>();
    List<String> folded = new ArrayList<>();
    for (String cell : cells) {
      headings.add(CellText.read(cell));
      folded.add(Column.fold(cell));
    }
    Header header = new Header(headings, folded, new LinkedHashMap<>());
    chosen.forEach((column, heading) -> header.claim(column, Column.fold(heading)));
    for (boolean required : new boolean[] {true, false}) {
      for (boolean aliases : new boolean[] {false, true}) {
        for (Column column : columns) {
          if (column.isRequired() == required && !chosen.containsKey(column.name())) {
            List<String> known = aliases ? column.headings() : column.headings().subList(0, 1);
            known.forEach(heading -> header.claim(column.name(), heading));
          }
        }
      }
    }
    return header;
  }

  private void claim(String column, String foldedHeading) {
    int position = foldedHeading.isEmpty() ? -1 : folded.indexOf(foldedHeading);
    if (position >= 0 && !positions.containsValue(position)) {
      positions.putIfAbsent(column, position);
    }
  }

  int found() {
    return positions.size();
  }

  List<String> missing(List<Column> columns, Map<String, String> chosen) {
    List<String> missing = new ArrayList<>();
    for (Column column : columns) {
      String heading = chosen.get(column.name());
      boolean needed = column.isRequired() || (heading != null && !heading.isEmpty());
      if (needed && !positions.containsKey(column.name())) {
        missing.add(Names.quote(heading == null || heading.isEmpty() ? column.name() : heading));
      }
    }
    return missing;
  }

  void requireDistinct() {
    for (int position : positions.values()) {
      if (folded.lastIndexOf(folded.get(position)) != position) {
        throw new InputException(
            "Two columns are headed " + Names.quote(headings.get(position)) + ".",
            "Rename or remove one of them.");
      }
    }
  }

  /** Files that were joined, or printed in pages, repeat their header. */
  boolean isRepeatedBy(List<String> cells) {
    for (int position : positions.values()) {
      if (position >= cells.size()
          || !Column.fold(cells.get(position)).equals(folded.get(position))) {
        return false;
      }
    }
    return !positions.isEmpty();
  }
}
