package org.hyrounds.server.modelling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyrounds.format.yaml.YamlParser;

/**
 * One field of an entry's form.
 *
 * @param name its key; a setting within a group, as {@code reading.max}, has two
 */
public record Setting(String name, Schema schema, boolean required) {

  /** How the value is typed. */
  public enum Control {
    TEXT,
    FLAG,
    CHOICE,
    LINES,
    YAML
  }

  /** The fields of an entry. Its lists have pages of their own, and its ID never changes. */
  public static List<Setting> of(Entry entry) {
    List<Setting> all = new ArrayList<>();
    Schema whole = entry.schema();
    whole
        .settings()
        .forEach(
            (key, schema) -> {
              if (schema.text("x-form").equals("group")) {
                schema
                    .settings()
                    .forEach((inner, its) -> all.add(new Setting(key + "." + inner, its, false)));
              } else if (!entry.child(key).isList() && !(entry.isComponent() && key.equals("id"))) {
                all.add(new Setting(key, schema, whole.texts("required").contains(key)));
              }
            });
    return all;
  }

  public Control control() {
    if (schema.text("type").equals("boolean")) {
      return Control.FLAG;
    }
    return switch (schema.text("x-form")) {
      case "lines" -> Control.LINES;
      case "yaml" -> Control.YAML;
      default -> choices().isEmpty() ? Control.TEXT : Control.CHOICE;
    };
  }

  public List<String> choices() {
    return schema.texts("enum");
  }

  /** The value as the form shows it. */
  public String textIn(Map<String, Object> entry) {
    Object value = entry;
    for (String key : name.split("\\.", -1)) {
      value = Tree.asMap(value).getOrDefault(Tree.key(Tree.asMap(value), key), "");
    }
    if (control() == Control.FLAG) {
      return value.toString().matches("(?i)true|yes|on") ? "true" : "";
    }
    return control() == Control.LINES && value instanceof List<?> list
        ? list.stream().map(Tree::writeValue).collect(Collectors.joining("\n"))
        : Tree.writeValue(value);
  }

  /** Takes in what was typed; nothing removes the setting. */
  public void set(Map<String, Object> entry, String typed) {
    if (typed.equals(textIn(entry))) {
      return;
    }
    String[] keys = name.split("\\.", 2);
    String key = Tree.key(entry, keys[0]);
    Object value = valueOf(typed);
    if (keys.length == 2) {
      Map<String, Object> group = new LinkedHashMap<>(Tree.asMap(entry.getOrDefault(key, "")));
      new Setting(keys[1], schema, false).set(group, typed);
      value = group.isEmpty() ? "" : group;
    }
    if (value.equals("")) {
      entry.remove(key);
    } else {
      entry.put(key, value);
    }
  }

  private Object valueOf(String typed) {
    if (typed.isEmpty()) {
      return "";
    }
    return switch (control()) {
      case LINES ->
          new ArrayList<>(typed.lines().map(String::trim).filter(line -> !line.isEmpty()).toList());
      case YAML -> Tree.of(YamlParser.parse(name, typed));
      default -> typed;
    };
  }
}
