package org.hyrounds.format.station;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyrounds.format.drawing.DrawingReader;
import org.hyrounds.station.Component;
import org.hyrounds.station.Plant;
import org.hyrounds.station.drawing.Drawing;
import org.hyrounds.station.drawing.Symbol;
import org.hyrounds.station.drawing.SymbolGuess;

/**
 * Reads a station's drawing, and adds what it leaves out, so that every component can be tapped.
 */
final class StationDrawing {
  private StationDrawing() {}

  static Drawing read(StationFiles files, Plant plant) {
    Drawing drawing = Drawing.NONE;
    if (files.names().contains(StationFiles.DRAWING)) {
      Map<String, String> tags = new LinkedHashMap<>();
      plant.components().forEach((id, component) -> tags.put(id, component.tag()));
      drawing =
          DrawingReader.read(
              files.shownAs(StationFiles.DRAWING),
              files.text(StationFiles.DRAWING),
              tags,
              files.names()::contains);
    }
    Set<String> placed = new HashSet<>();
    drawing.sheets().forEach(sheet -> sheet.placements().forEach(p -> placed.add(p.component())));
    List<Drawing.Item> missing = new ArrayList<>();
    for (Component component : plant.components().values()) {
      if (component.partOf().isEmpty() && !placed.contains(component.id())) {
        Symbol symbol =
            SymbolGuess.of(component.type().kind() + " " + component.type().id(), component.tag());
        missing.add(new Drawing.Item(component.id(), component.tag(), symbol));
      }
    }
    return drawing.withGridOf(missing);
  }
}
