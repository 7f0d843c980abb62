package org.hyrounds.server.modelling;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.format.yaml.YamlNode;
import org.hyrounds.support.Names;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** YAML that can be changed: maps, lists and texts, which are written back with safe quoting. */
public final class Tree {
  /** A collection whose text is about this short stands on one line. */
  private static final int ONE_LINE_MAX = 90;

  private Tree() {}

  /** A copy of a parsed value; entries with no value are left out. */
  public static Object of(YamlNode node) {
    if (node.isList()) {
      return new ArrayList<>(node.items().stream().map(Tree::of).toList());
    }
    if (!node.isMap()) {
      return node.text("");
    }
    Map<String, Object> map = new LinkedHashMap<>();
    node.entries().values().stream()
        .filter(YamlNode::isPresent)
        .forEach(value -> map.put(value.key(), of(value)));
    return map;
  }

  /** A map of these keys and values in turn; a key whose value is an empty text is left out. */
  public static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      if (!keysAndValues[i + 1].equals("")) {
        map.put((String) keysAndValues[i], keysAndValues[i + 1]);
      }
    }
    return map;
  }

  /** A key as this map spells it, since station files may use any letter case. */
  public static String key(Map<String, Object> map, String name) {
    return map.keySet().stream()
        .filter(key -> Names.fold(key).equals(Names.fold(name)))
        .findFirst()
        .orElse(name);
  }

  /** The text under a key, or empty. */
  public static String text(Map<String, Object> map, String name) {
    return map.get(key(map, name)) instanceof String text ? text : "";
  }

  /** A value as the map that it is; anything else gives an empty map that belongs to nothing. */
  @SuppressWarnings("unchecked")
  public static Map<String, Object> asMap(Object value) {
    return value instanceof Map ? (Map<String, Object>) value : new LinkedHashMap<>();
  }

  /** Like {@link #asMap}, for a list. */
  @SuppressWarnings("unchecked")
  public static List<Object> asList(Object value) {
    return value instanceof List ? (List<Object>) value : new ArrayList<>();
  }

  /** The list under a key, if there is one. */
  public static List<Object> list(Map<String, Object> map, String name) {
    return asList(map.getOrDefault(key(map, name), ""));
  }

  /** The YAML text of a map. */
  public static String write(Map<String, Object> map) {
    return dump(node(map, 0));
  }

  /** The text of one setting's value: a line for each of its entries. */
  static String writeValue(Object value) {
    return value instanceof String text ? text : dump(node(value, 1)).trim();
  }

  /** With every key on a line of its own, so that an error's line tells the key. */
  static String writeSpread(Map<String, Object> map) {
    return dump(node(map, Integer.MIN_VALUE));
  }

  private static String dump(Node root) {
    DumpSettings settings =
        DumpSettings.builder()
            .setSchema(new FailsafeSchema())
            .setWidth(120)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .build();
    Text text = new Text();
    new Dump(settings).dumpNode(root, text);
    return text.toString();
  }

  private static final class Text extends StringWriter implements StreamDataWriter {}

  private static Node node(Object value, int depth) {
    FlowStyle style =
        depth > 1 && value.toString().length() <= ONE_LINE_MAX ? FlowStyle.FLOW : FlowStyle.BLOCK;
    if (value instanceof Map<?, ?> map) {
      List<NodeTuple> entries = new ArrayList<>();
      map.forEach((key, entry) -> entries.add(new NodeTuple(node(key, 0), node(entry, depth + 1))));
      return new MappingNode(Tag.MAP, entries, style);
    }
    if (value instanceof List<?> list) {
      List<Node> items = list.stream().map(item -> node(item, depth + 1)).toList();
      boolean texts = list.stream().allMatch(String.class::isInstance);
      return new SequenceNode(Tag.SEQ, items, texts ? FlowStyle.FLOW : style);
    }
    String text = value.toString();
    boolean readsAsNothing = List.of("", "~", "null", "<<").contains(text);
    return new ScalarNode(
        Tag.STR, text, readsAsNothing ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN);
  }
}
