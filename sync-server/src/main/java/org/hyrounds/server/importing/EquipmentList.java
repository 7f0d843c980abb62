package org.hyrounds.server.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.hyrounds.format.plant.ImportedPlant;
import org.hyrounds.format.plant.ImportedPlant.Connection;
import org.hyrounds.format.plant.ItemIds;
import org.hyrounds.format.plant.PlantItem;
import org.hyrounds.format.table.Column;
import org.hyrounds.format.table.Row;
import org.hyrounds.format.table.Table;
import org.hyrounds.station.drawing.Drawing;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;
import org.hyrounds.support.Problem;

/** Reads equipment lists, in which each row is a component. */
final class EquipmentList {
  private static final Column TAG =
      Column.text(
              "tag",
              "tag no",
              "tag number",
              "tag name",
              "equipment tag",
              "item tag",
              "equipment no",
              "equipment number",
              "component",
              "equipment",
              "asset",
              "item",
              "kennzeichen")
          .required();
  private static final Column ID = Column.text("id", "component id");
  private static final Column TYPE =
      Column.text(
          "type",
          "class",
          "equipment type",
          "equipment class",
          "component type",
          "kind",
          "category",
          "typ");
  private static final Column NAME =
      Column.text(
          "name", "description", "equipment description", "service", "designation", "bezeichnung");
  private static final Column AREA =
      Column.text("area", "section", "system", "location", "line", "line no", "bereich");
  private static final Column PART_OF =
      Column.text("part-of", "parent", "parent tag", "belongs to", "installed in");
  private static final Column FROM = Column.text("from", "upstream", "fed from");
  private static final Column TO = Column.text("to", "downstream", "connects to", "connected to");
  private static final List<Column> ATTRIBUTES =
      List.of(
          Column.text("manufacturer", "maker", "make"),
          Column.text("model"),
          Column.text("serial", "serial no", "serial number"),
          Column.text("set-pressure", "set point"));
  static final List<Column> COLUMNS = columns();

  private static final int TEXT_LENGTH_MAX = 200;
  private static final Pattern NO_TAG =
      Pattern.compile("(?i)[^\\p{L}\\p{N}]*|((grand |sub)?total|sum|summe):?");

  private record Listed(PlantItem item, String from, String to, String place) {}

  private final List<Listed> rows = new ArrayList<>();
  private final Set<String> givenIds = new HashSet<>();
  private final Map<String, String> headings = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<String, List<String>> idsByLabel = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  private static List<Column> columns() {
    List<Column> columns = new ArrayList<>(List.of(TAG, ID, TYPE, NAME, AREA, PART_OF, FROM, TO));
    columns.addAll(ATTRIBUTES);
    return List.copyOf(columns);
  }

  void add(Upload upload, ImportOptions options) {
    int before = rows.size();
    Tables.read(
        upload,
        COLUMNS,
        options,
        notes,
        source -> {
          Table table = Table.of(source, COLUMNS, options.table());
          headings.putAll(table.matchedHeadings());
          if (!table.unusedHeadings().isEmpty()) {
            notes.add(
                "These columns were not read: " + String.join(", ", table.unusedHeadings()) + ".");
          }
          table.forEachRow(
              row ->
                  rows.add(
                      new Listed(
                          item(row), row.text(FROM), row.text(TO), table.place(row.line()))));
        });
    if (rows.size() == before) {
      throw new InputException(
          upload.name(), "The list has no rows.", "Add a row for each component.");
    }
  }

  Map<String, String> matchedHeadings() {
    return headings;
  }

  private PlantItem item(Row row) {
    String id = row.text(ID);
    if (id.isEmpty() && NO_TAG.matcher(row.text(TAG)).matches()) {
      throw new InputException(
          "The row has no tag, or is a total.", "Give it a tag or an ID, or remove it.");
    }
    if (!id.isEmpty() && !(id.matches("[^/@\\p{Cc}]{1,80}") && givenIds.add(id))) {
      throw new InputException(
          Names.quote(id) + " is used twice, or cannot be an ID.",
          "Give each row its own ID of up to 80 characters without / or @, or leave it empty.");
    }
    if (rows.size() >= ImportedPlant.ITEMS_MAX) {
      throw new InputException(
          "There are more than " + ImportedPlant.ITEMS_MAX + " components.", "Split the plant.");
    }
    Map<String, String> attributes = new HashMap<>();
    ATTRIBUTES.forEach(column -> attributes.put(column.name(), line(row, column)));
    attributes.values().removeIf(String::isEmpty);
    PlantItem.Kind kind = PlantItem.Kind.of(line(row, TYPE), line(row, NAME), line(row, TAG));
    return new PlantItem(
        id,
        line(row, TAG),
        kind,
        line(row, TYPE),
        line(row, NAME),
        line(row, AREA),
        row.text(PART_OF),
        attributes);
  }

  private static String line(Row row, Column column) {
    String text = row.text(column).replaceAll("[\\s\\p{Cc}]+", " ");
    if (text.length() > TEXT_LENGTH_MAX) {
      throw new InputException(
          "The " + column.name() + " is longer than " + TEXT_LENGTH_MAX + " characters.",
          "Shorten it.");
    }
    return text;
  }

  ImportedPlant finish() {
    List<String> ids = ItemIds.of(rows.stream().map(Listed::item).toList());
    for (int i = 0; i < rows.size(); i++) {
      idsByLabel
          .computeIfAbsent(Names.fold(rows.get(i).item.tag()), tag -> new ArrayList<>())
          .add(ids.get(i));
    }
    List<PlantItem> items = new ArrayList<>();
    Set<Connection> connections = new LinkedHashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      Listed row = rows.get(i);
      String id = ids.get(i);
      List<String> holders =
          row.item.partOf().isEmpty() ? List.of() : named(List.of(row.item.partOf()), row);
      items.add(
          row.item.withIds(id, holders.isEmpty() || holders.contains(id) ? "" : holders.get(0)));
      boolean isSignal = row.item.kind() == PlantItem.Kind.INSTRUMENT;
      named(List.of(row.from.split("[,;|\n]")), row)
          .forEach(from -> connections.add(new Connection(from, id, isSignal)));
      named(List.of(row.to.split("[,;|\n]")), row)
          .forEach(to -> connections.add(new Connection(id, to, isSignal)));
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems.subList(0, Math.min(problems.size(), Table.PROBLEMS_MAX)));
    }
    notes.addAll(ImportedPlant.notesOnTags(items));
    return new ImportedPlant(items, new ArrayList<>(connections), Drawing.NONE, Map.of(), notes);
  }

  private List<String> named(List<String> labels, Listed row) {
    List<String> ids = new ArrayList<>();
    for (String label :
        labels.stream().map(String::strip).filter(text -> !Names.fold(text).isEmpty()).toList()) {
      List<String> found =
          givenIds.contains(label)
              ? List.of(label)
              : idsByLabel.getOrDefault(Names.fold(label), List.of());
      if (found.size() == 1) {
        ids.add(found.get(0));
      } else {
        problems.add(
            new Problem(
                row.place,
                Names.quote(label) + " names " + found.size() + " components of the list.",
                found.isEmpty()
                    ? "Check its spelling, or add its row."
                    : "Give those rows IDs, and use one here."));
      }
    }
    return ids;
  }
}
