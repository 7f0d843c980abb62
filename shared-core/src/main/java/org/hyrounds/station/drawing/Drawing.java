package org.hyrounds.station.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/** A station's P&amp;ID, in one or more sheets. */
public record Drawing(List<Sheet> sheets) {
  public static final Drawing NONE = new Drawing(List.of());

  private static final int GRID_COLUMNS = 10;
  private static final int GRID_ROWS = 8;
  private static final double CELL_WIDTH = 30;
  private static final double CELL_HEIGHT = 24;

  /** A component to be shown where no drawing places it. */
  public record Item(String component, String tag, Symbol symbol) {

    /** The symbol at a size that fits a grid's cell, with the tag where it has room. */
    public Placement placedAt(Point at) {
      double scale = Math.min(1, Math.min(20 / symbol.width(), 12 / symbol.height()));
      boolean inside = symbol.isBubble() && tag.length() <= 10;
      return new Placement(
          component,
          symbol,
          at,
          0,
          symbol.width() * scale,
          symbol.height() * scale,
          tag,
          inside ? Placement.LabelSide.INSIDE : Placement.LabelSide.BELOW);
    }
  }

  public Drawing {
    Set<String> ids = new HashSet<>();
    for (Sheet sheet : sheets) {
      if (!ids.add(sheet.id())) {
        throw new InputException(
            "Two sheets have the ID " + Names.quote(sheet.id()) + ".", "Rename one of them.");
      }
    }
    sheets = List.copyOf(sheets);
  }

  /** This drawing, followed by sheets that show further components in rows. */
  public Drawing withGridOf(List<Item> items) {
    List<Sheet> all = new ArrayList<>(sheets);
    String title = sheets.isEmpty() ? "Components" : "Other components";
    int number = 0;
    int perSheet = GRID_COLUMNS * GRID_ROWS;
    for (int first = 0; first < items.size(); first += perSheet) {
      int count = Math.min(perSheet, items.size() - first);
      int columns = Math.min(GRID_COLUMNS, (int) Math.ceil(Math.sqrt(1.5 * count)));
      List<Placement> placements = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        int row = i / columns;
        Point at = new Point((i % columns + 1) * CELL_WIDTH, (row + 1) * CELL_HEIGHT);
        placements.add(items.get(first + i).placedAt(at));
      }
      do {
        number++;
      } while (sheet("components-" + number).isPresent());
      int rows = (count + columns - 1) / columns;
      all.add(
          new Sheet(
              "components-" + number,
              items.size() > perSheet ? title + " " + number : title,
              (columns + 1) * CELL_WIDTH,
              (rows + 1) * CELL_HEIGHT,
              "",
              List.of(),
              placements));
    }
    return new Drawing(all);
  }

  public Optional<Sheet> sheet(String id) {
    return sheets.stream().filter(sheet -> sheet.id().equals(id)).findFirst();
  }

  /** The first sheet that shows the component. A part is found through its parent. */
  public Optional<Sheet> sheetOf(String component) {
    return sheets.stream().filter(sheet -> sheet.placementOf(component).isPresent()).findFirst();
  }
}
