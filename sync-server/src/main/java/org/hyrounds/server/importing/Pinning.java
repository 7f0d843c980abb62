package org.hyrounds.server.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hyrounds.format.plant.ImportedPlant;
import org.hyrounds.format.plant.ItemIds;
import org.hyrounds.format.plant.PlantItem;
import org.hyrounds.server.importing.Page.Word;
import org.hyrounds.station.drawing.Box;
import org.hyrounds.station.drawing.Drawing;
import org.hyrounds.station.drawing.Placement;
import org.hyrounds.station.drawing.Sheet;
import org.hyrounds.station.drawing.Symbol;
import org.hyrounds.station.drawing.SymbolGuess;
import org.hyrounds.support.Names;

/** Makes sheets of pages, and pins each component where its tag is written. */
final class Pinning {
  private static final int WORDS_IN_A_TAG_MAX = 3;
  private static final double MARGIN = 1;

  /** Letters and a number, but not a pipe size, a pressure class or a standard. */
  private static final Pattern TAG =
      Pattern.compile(
          "(?!(DN|PN|NPS|ISO|EN|DIN|API|REV|ASME|H[37][05]$)[^A-Z]*$)(\\d{1,3}-)?[A-Z]{1,5}[- ]?\\d{2,5}[A-Z]?([.-][A-Z]?\\d{1,3})?");

  /** A mention that stands alone is a label; one amid other words is more likely a note. */
  private record Mention(int page, String text, Box box, boolean standsAlone) {}

  private Pinning() {}

  static ImportedPlant addSheets(ImportedPlant plant, List<Page> pages) {
    Map<String, Integer> known = new HashMap<>();
    plant.items().forEach(item -> known.merge(Names.fold(item.tag()), 1, Integer::sum));
    known.remove("");
    Map<String, List<Mention>> mentions =
        mentions(
            pages,
            plant.items().isEmpty()
                ? Pinning::looksLikeTag
                : text -> known.containsKey(Names.fold(text)));
    List<PlantItem> items = plant.items().isEmpty() ? discovered(mentions) : plant.items();
    List<List<Placement>> pins =
        pages.stream().<List<Placement>>map(page -> new ArrayList<>()).toList();
    List<String> doubtful = new ArrayList<>();
    for (PlantItem item : items) {
      String tag = Names.fold(item.tag());
      List<Mention> all = mentions.getOrDefault(tag, List.of());
      List<Mention> labels = all.stream().filter(Mention::standsAlone).toList();
      List<Mention> best = labels.isEmpty() ? all : labels;
      if (!best.isEmpty() && known.getOrDefault(tag, 1) == 1) {
        pins.get(best.get(0).page)
            .add(Placement.area(item.id(), best.get(0).box.grown(MARGIN), item.tag()));
        if (best.size() > 1) {
          doubtful.add(item.tag());
        }
      }
    }
    List<Sheet> sheets = new ArrayList<>(plant.drawing().sheets());
    Map<String, byte[]> pictures = new HashMap<>();
    for (int i = 0; i < pages.size(); i++) {
      Page page = pages.get(i);
      String id = "sheet-" + (sheets.size() + 1);
      String file = "sheets/" + id + "." + page.extension();
      pictures.put(file, page.picture());
      sheets.add(
          new Sheet(id, page.title(), page.width(), page.height(), file, List.of(), pins.get(i)));
    }
    List<String> notes = new ArrayList<>(plant.notes());
    if (plant.items().isEmpty()) {
      notes.add(
          items.isEmpty()
              ? "No tags were found as text. Import an equipment list with the drawing."
              : "The components are the words that look like tags. Check them, or import an equipment list too.");
    }
    if (!doubtful.isEmpty()) {
      notes.add(
          "These tags are written more than once, and pinned at the first: "
              + String.join(", ", doubtful)
              + ".");
    }
    return new ImportedPlant(items, plant.connections(), new Drawing(sheets), pictures, notes);
  }

  /** Two words count as a tag only if the letters are a tag's, as in an instrument's bubble. */
  private static boolean looksLikeTag(String text) {
    return TAG.matcher(text).matches()
        && (!text.contains(" ") || SymbolGuess.of("", text) != Symbol.PACKAGE);
  }

  private static List<PlantItem> discovered(Map<String, List<Mention>> mentions) {
    List<PlantItem> unnamed = new ArrayList<>();
    for (List<Mention> found : mentions.values()) {
      String tag = found.get(0).text;
      unnamed.add(new PlantItem("", tag, PlantItem.Kind.of("", "", tag), "", "", "", "", Map.of()));
    }
    List<String> ids = ItemIds.of(unnamed);
    List<PlantItem> items = new ArrayList<>();
    unnamed.forEach(item -> items.add(item.withIds(ids.get(items.size()), "")));
    return items;
  }

  /** By folded tag. The longest run of neighbouring words that makes a tag is taken. */
  private static Map<String, List<Mention>> mentions(List<Page> pages, Predicate<String> isTag) {
    Map<String, List<Mention>> mentions = new LinkedHashMap<>();
    for (int page = 0; page < pages.size(); page++) {
      List<Word> words = pages.get(page).words();
      for (int first = 0, next; first < words.size(); first = next) {
        next = first + 1;
        Mention found = null;
        String text = "";
        Box box = words.get(first).box();
        for (int last = first;
            last < first + WORDS_IN_A_TAG_MAX && (last == first || follows(words, last));
            last++) {
          text = (text + " " + words.get(last).text()).strip();
          box = box.union(words.get(last).box());
          if (isTag.test(text) && isOn(pages.get(page), box)) {
            found = new Mention(page, text, box, !inLine(words, first) && !inLine(words, last + 1));
            next = last + 1;
          }
        }
        if (found != null) {
          mentions.computeIfAbsent(Names.fold(found.text), tag -> new ArrayList<>()).add(found);
        }
      }
    }
    return mentions;
  }

  private static boolean isOn(Page page, Box box) {
    return new Box(0, 0, page.width(), page.height()).distanceTo(box.centreX(), box.centreY()) == 0;
  }

  /** Whether a word stands right beside or below the one before it. */
  private static boolean follows(List<Word> words, int index) {
    if (index <= 0 || index >= words.size()) {
      return false;
    }
    Box before = words.get(index - 1).box().grown(words.get(index).size());
    Box box = words.get(index).box();
    return box.left() < before.right()
        && box.right() > before.left()
        && box.top() < before.bottom()
        && box.bottom() > before.top();
  }

  private static boolean inLine(List<Word> words, int index) {
    return follows(words, index)
        && Math.abs(words.get(index).box().centreY() - words.get(index - 1).box().centreY())
            < 0.3 * words.get(index).size();
  }
}
