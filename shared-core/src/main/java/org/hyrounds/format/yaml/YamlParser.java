package org.hyrounds.format.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Builds {@link YamlNode}s from the library's events. Working from events lets limits apply before
 * any recursion or expansion, and no tag can make an object.
 */
public final class YamlParser {
  public static final int CHARACTERS_MAX = 16 << 20;
  static final int DEPTH_MAX = 40;

  /** Counted with aliases expanded, which is how their readers see them. */
  static final int NODES_MAX = 2_000_000;

  private record Anchored(YamlNode node, long size) {}

  private final String file;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long nodes;

  private YamlParser(String file, String text) {
    this.file = file;
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(CHARACTERS_MAX).build();
    this.events = new Parse(settings).parseString(text).iterator();
  }

  /** Reads one document; {@code file} is the name that errors give. */
  public static YamlNode parse(String file, String text) {
    if (text.length() > CHARACTERS_MAX) {
      throw new InputException(
          file, "The file is larger than 16 MB.", "Check that it is the right one.");
    }
    try {
      return new YamlParser(file, text).document();
    } catch (MarkedYamlEngineException e) {
      throw new InputException(
          file + ":" + line(e.getProblemMark()),
          "This is not valid YAML: " + e.getProblem() + ".",
          "Indent with spaces, close every bracket, and quote text that holds a colon.");
    } catch (YamlEngineException e) {
      throw new InputException(
          file, "This is not valid YAML: " + e.getMessage() + ".", "Save it as plain UTF-8 text.");
    }
  }

  private YamlNode document() {
    YamlNode root = null;
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof NodeEvent) {
        YamlNode node = node(event, 0);
        if (root != null && node.isPresent()) {
          throw node.error("The file holds a second document.", "Remove the line with ---.");
        }
        root = node.isPresent() ? node : root;
      }
    }
    if (root == null) {
      throw new InputException(file, "The file is empty.", "Check that it is the right one.");
    }
    return root;
  }

  private YamlNode node(Event event, int depth) {
    int line = line(event.getStartMark());
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw Names.unknown("anchor", alias.getAlias().getValue(), anchors.keySet())
            .at(file + ":" + line);
      }
      count(anchored.size(), depth, line);
      return anchored.node();
    }
    long before = nodes;
    count(1, depth, line);
    YamlNode node;
    if (event instanceof ScalarEvent scalar) {
      String text = scalar.getValue().trim();
      boolean blank =
          scalar.isPlain() && (text.isEmpty() || text.equals("~") || text.equals("null"));
      node = new YamlNode(file, line, "", blank ? null : text);
    } else if (event.getEventId() == Event.ID.SequenceStart) {
      List<YamlNode> items = new ArrayList<>();
      for (Event next = events.next(); next instanceof NodeEvent; next = events.next()) {
        items.add(node(next, depth + 1));
      }
      node = new YamlNode(file, line, "", new YamlNode.Items(items));
    } else {
      node = new YamlNode(file, line, "", new YamlNode.Entries(entries(depth)));
    }
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(name -> anchors.put(name.getValue(), new Anchored(node, nodes - before)));
    return node;
  }

  private Map<String, YamlNode> entries(int depth) {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    List<YamlNode> merged = new ArrayList<>();
    for (Event next = events.next(); next instanceof NodeEvent; next = events.next()) {
      YamlNode key = node(next, depth + 1);
      YamlNode value = node(events.next(), depth + 1);
      if (key.text().equals("<<")) {
        merged.addAll(value.isList() ? value.items() : List.of(value));
      } else if (entries.put(key.text(), value.named(key.text(), key.line())) != null) {
        throw key.error(Names.quote(key.text()) + " is given twice.", "Remove or rename one.");
      }
    }
    merged.forEach(base -> base.entries().forEach(entries::putIfAbsent));
    return entries;
  }

  private void count(long more, int depth, int line) {
    nodes += more;
    if (depth > DEPTH_MAX || nodes > NODES_MAX) {
      throw new InputException(
          file + ":" + line,
          "The file nests deeper than " + DEPTH_MAX + " levels, or holds over 2,000,000 values.",
          "Check its brackets and aliases.");
    }
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(found -> found.getLine() + 1).orElse(1);
  }
}
