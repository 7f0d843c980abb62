package org.hyrounds.server.console.model;

import java.util.HashMap;
import java.util.Map;
import org.hyrounds.format.drawing.SheetSvg;
import org.hyrounds.format.plant.ImportedPlant;
import org.hyrounds.server.modelling.Comparison;
import org.jspecify.annotations.Nullable;

/**
 * Draws a workspace's sheets.
 *
 * @param of {@code import} for uploads that are not accepted yet
 * @param markers a sign for each component that is to stand out
 */
record SheetView(Workspace work, String of, Map<String, String> markers) implements SheetSvg.Hooks {
  /** With a sign on what a newer drawing adds, retags or leaves in doubt. */
  static SheetView ofImport(Workspace work, ImportedPlant plant, @Nullable Comparison comparison) {
    Map<String, String> markers = new HashMap<>();
    if (comparison != null) {
      comparison.added().forEach(item -> markers.put(item.id(), "+"));
      comparison.questions().forEach(question -> markers.put(question.item().id(), "?"));
      plant.items().stream()
          .filter(comparison::retagged)
          .forEach(item -> markers.put(item.id(), "T"));
    }
    return new SheetView(work, "import", markers);
  }

  @Override
  public String cssClass(String component) {
    return markers.containsKey(component) ? "warning" : "";
  }

  @Override
  public String marker(String component) {
    return markers.getOrDefault(component, "");
  }

  @Override
  public String backgroundUrl(String fileName) {
    return work.link("picture", "of", of, "name", fileName, "v", Long.toString(work.version));
  }
}
