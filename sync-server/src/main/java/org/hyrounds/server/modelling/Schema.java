package org.hyrounds.server.modelling;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.format.json.Json;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** A part of the station file's JSON Schema, from which the console also makes its forms. */
public record Schema(Map<String, Object> rules) {
  private static final Map<String, Object> DOCUMENT = load();

  public static Schema root() {
    return new Schema(DOCUMENT);
  }

  public static String json() {
    return Json.indented(json -> json.jsonValue(DOCUMENT));
  }

  /** The settings of a mapping with fixed keys, in the order in which a form shows them. */
  public Map<String, Schema> settings() {
    Map<String, Schema> settings = new LinkedHashMap<>();
    Tree.asMap(rules.getOrDefault("properties", ""))
        .forEach((key, value) -> settings.put(key, resolved(value)));
    return settings;
  }

  /** What each member of a list, or of a mapping by ID, must be. */
  public Schema member() {
    return resolved(rules.getOrDefault("items", rules.getOrDefault("additionalProperties", "")));
  }

  /** A keyword's text, or empty. */
  public String text(String keyword) {
    return rules.get(keyword) instanceof String text ? text : "";
  }

  List<String> texts(String keyword) {
    return Tree.asList(rules.getOrDefault(keyword, "")).stream().map(Object::toString).toList();
  }

  private static Schema resolved(Object value) {
    Map<String, Object> rules = new LinkedHashMap<>(Tree.asMap(value));
    if (rules.remove("$ref") instanceof String reference) {
      Map<String, Object> definitions = Tree.asMap(requireNonNull(DOCUMENT.get("$defs")));
      resolved(requireNonNull(definitions.get(reference.substring("#/$defs/".length())), reference))
          .rules
          .forEach(rules::putIfAbsent);
    }
    return new Schema(rules);
  }

  private static Map<String, Object> load() {
    try (InputStream in = requireNonNull(Schema.class.getResourceAsStream("station-schema.yaml"))) {
      return Tree.asMap(new Load(LoadSettings.builder().build()).loadFromInputStream(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
