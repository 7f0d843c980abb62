package org.hyrounds.server.modelling;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyrounds.format.plant.ImportedPlant;
import org.hyrounds.format.plant.PlantItem;
import org.hyrounds.format.station.StationFiles;
import org.hyrounds.format.station.StationReader;
import org.hyrounds.station.Component;
import org.hyrounds.station.Station;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Problem;

/**
 * A station's next revision from a newer drawing. Kept components keep their IDs, and so their
 * history.
 */
public final class Revision {
  private Revision() {}

  /**
   * The station's new files, which have not been checked: removing a component may leave a gate
   * that the engineer must mend. They are marked as a draft if components came or went.
   *
   * @param comparison with every question answered
   * @param chosen classes by item ID for added items, where the suggestion is not wanted
   * @param installed when the added components were fitted
   * @param retired IDs that records or earlier revisions have used, which no added component may
   *     take
   */
  public static StationFiles of(
      StationFiles current,
      ImportedPlant plant,
      Comparison comparison,
      Map<String, String> chosen,
      LocalDate installed,
      Set<String> retired) {
    requireAnswered(comparison);
    Station station = StationReader.read(current);
    StationDocument document = new StationDocument(current);
    Set<String> taken = new HashSet<>(retired);
    taken.addAll(station.plant().components().keySet());
    Map<String, String> ids = new HashMap<>();
    Map<String, String> areas = new HashMap<>();
    comparison
        .kept()
        .forEach(
            (item, component) -> {
              ids.put(item, component.id());
              areas.put(item, component.area());
            });
    comparison.added().forEach(item -> ids.put(item.id(), Fitter.unique(item.id(), taken)));
    retag(document, plant, comparison);
    Map<String, String> classes = Draft.classesOf(plant, chosen);
    Sections sections = new Sections(plant, id -> Library.SHUT_OFF_VALVE.equals(classes.get(id)));
    sections.spread(areas);
    Fitter fitter = new Fitter(document, plant, taken, installed.toString());
    for (PlantItem item : comparison.added()) {
      String area = areas.getOrDefault(item.id(), sections.areaOf(item.id()));
      List<String> leaks =
          fitter.add(
              item,
              ids.getOrDefault(item.id(), ""),
              ids.getOrDefault(item.partOf(), ""),
              classes.getOrDefault(item.id(), ""),
              area);
      Tree.list(
              Tree.asMap(
                  document.section("gates").getOrDefault(Fitter.slug(area) + "-release", "")),
              "or")
          .addAll(leaks);
    }
    remove(document, withParts(comparison.removed(), station));
    if (!comparison.added().isEmpty() || !comparison.removed().isEmpty()) {
      document.setDraft(true);
    }
    return Fitter.withDrawing(document.files(), plant, ids);
  }

  /** The files without a component and its parts, in gates, rounds and the drawing too. */
  public static StationFiles without(StationFiles files, String component) {
    StationDocument document = new StationDocument(files);
    Set<String> ids = new HashSet<>(Set.of(component));
    for (int before = 0; before < ids.size(); ) {
      before = ids.size();
      for (Object entry : document.components()) {
        if (ids.contains(Tree.text(Tree.asMap(entry), "partOf"))) {
          ids.add(Tree.text(Tree.asMap(entry), "id"));
        }
      }
    }
    document = new StationDocument(new Placing(files).without(ids));
    remove(document, ids);
    return document.files();
  }

  private static void requireAnswered(Comparison comparison) {
    List<Problem> open = new ArrayList<>();
    for (Comparison.Question question : comparison.questions()) {
      String id = question.item().id();
      List<String> options =
          question.candidates().stream()
              .map(component -> component.id() + " (" + component.tag() + ")")
              .toList();
      open.add(
          new Problem(
              id,
              "It may be new, or the station's " + String.join(" or ", options) + ".",
              "Say which, as in --same "
                  + id
                  + "="
                  + question.candidates().get(0).id()
                  + " or --same "
                  + id
                  + "="
                  + Comparison.NEW
                  + "."));
    }
    if (!open.isEmpty()) {
      throw new InputException(open);
    }
  }

  private static void retag(StationDocument document, ImportedPlant plant, Comparison comparison) {
    Map<String, PlantItem> byComponent = new HashMap<>();
    Map<String, String> oldTags = new HashMap<>();
    for (PlantItem item : plant.items()) {
      Component component = comparison.kept().get(item.id());
      if (component != null && comparison.retagged(item)) {
        byComponent.put(component.id(), item);
        oldTags.put(component.id(), component.tag());
      }
    }
    for (Object entry : document.components()) {
      Map<String, Object> component = Tree.asMap(entry);
      String holder = Tree.text(component, "partOf");
      PlantItem own = byComponent.get(Tree.text(component, "id"));
      PlantItem ofHolder = byComponent.get(holder);
      if (own != null) {
        component.put(Tree.key(component, "tag"), own.tag());
      } else if (ofHolder != null
          && Tree.text(component, "tag").equals(oldTags.get(holder) + " seal")) {
        component.put(Tree.key(component, "tag"), ofHolder.tag() + " seal");
      }
    }
  }

  private static Set<String> withParts(List<Component> components, Station station) {
    List<Component> all = new ArrayList<>(components);
    Set<String> ids = new HashSet<>();
    for (int i = 0; i < all.size(); i++) {
      ids.add(all.get(i).id());
      all.addAll(station.plant().partsOf(all.get(i)));
    }
    return ids;
  }

  /**
   * Only lists that mean the same with fewer members are pruned; a table or a vote is left to the
   * engineer.
   */
  private static void remove(StationDocument document, Set<String> ids) {
    document.components().removeIf(entry -> ids.contains(Tree.text(Tree.asMap(entry), "id")));
    for (Object gate : document.section("gates").values()) {
      for (String form : List.of("and", "or")) {
        Tree.list(Tree.asMap(gate), form)
            .removeIf(
                input ->
                    input.toString().contains("/") && ids.contains(input.toString().split("/")[0]));
      }
    }
    document
        .section("rounds")
        .values()
        .forEach(round -> Tree.list(Tree.asMap(round), "components").removeIf(ids::contains));
  }
}
