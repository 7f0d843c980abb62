package org.hyrounds.format.yaml;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML file, or the absence of one. Scalars stay text until asked for as something
 * else, so a tag such as {@code 007} or {@code NO} is never turned into a number or a truth value.
 */
public final class YamlNode {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9]+([.,][0-9]*)?|\\.[0-9]+)([eE][-+]?[0-9]+)?");
  private static final Pattern THOUSANDS_OR_DECIMALS =
      Pattern.compile("[-+]?[1-9][0-9]{0,2},[0-9]{3}");

  record Items(List<YamlNode> list) {}

  record Entries(Map<String, YamlNode> map) {}

  private final String file;
  private final int line;
  private final String key;
  private final @Nullable Object content;

  YamlNode(String file, int line, String key, @Nullable Object content) {
    this.file = file;
    this.line = line;
    this.key = key;
    this.content = content;
  }

  YamlNode named(String name, int nameLine) {
    return new YamlNode(file, nameLine, name, content);
  }

  /** The key under which this value stands; empty in a list. */
  public String key() {
    return key;
  }

  public int line() {
    return line;
  }

  public boolean isPresent() {
    return content != null;
  }

  public boolean isList() {
    return content instanceof Items;
  }

  public boolean isMap() {
    return content instanceof Entries;
  }

  /** The items of a list; none if it is absent. */
  public List<YamlNode> items() {
    if (content instanceof Items items) {
      return Collections.unmodifiableList(items.list());
    }
    if (content == null) {
      return List.of();
    }
    throw error(label() + " must be a list.", "Write it like [a, b], or one \"- item\" a line.");
  }

  /** The entries of a mapping in the file's order; none if it is absent. */
  public Map<String, YamlNode> entries() {
    if (content instanceof Entries entries) {
      return Collections.unmodifiableMap(entries.map());
    }
    if (content == null) {
      return Map.of();
    }
    throw error(
        label() + " must be a mapping.", "Write it like {name: value}, or indent its entries.");
  }

  /** The value under a key, whatever its letter case and dashes; it may be absent. */
  public YamlNode get(String name) {
    Map<String, YamlNode> entries = entries();
    YamlNode exact = entries.get(name);
    if (exact != null) {
      return exact;
    }
    String folded = Names.fold(name);
    for (YamlNode value : entries.values()) {
      if (Names.fold(value.key).equals(folded)) {
        return value;
      }
    }
    return new YamlNode(file, line, name, null);
  }

  /** Refuses any other key: a misspelt one would otherwise leave a default silently in force. */
  public YamlNode allow(String... names) {
    Set<String> unused = new HashSet<>();
    for (String name : names) {
      unused.add(Names.fold(name));
    }
    for (YamlNode value : entries().values()) {
      if (unused.remove(Names.fold(value.key))) {
        continue;
      }
      if (!value.isPresent()
          && Character.isDigit(value.key.isEmpty() ? ' ' : value.key.charAt(0))) {
        throw value.error(
            "A comma inside { } has split a number before " + Names.quote(value.key) + ".",
            "Write numbers with a decimal point.");
      }
      if (Arrays.stream(names).anyMatch(name -> Names.fold(name).equals(Names.fold(value.key)))) {
        throw value.error(Names.quote(value.key) + " is given twice.", "Remove one.");
      }
      throw Names.unknown("setting here named", value.key, Arrays.asList(names)).at(value.place());
    }
    return this;
  }

  public String text() {
    if (content instanceof String text) {
      return text;
    }
    throw content == null
        ? error(label() + " is missing.", "Add it.")
        : error(label() + " must be a single value.", "Remove the brackets, or quote the text.");
  }

  public String text(String otherwise) {
    return isPresent() ? text() : otherwise;
  }

  /** A finite number, with a decimal point or an unambiguous decimal comma. */
  public double number() {
    return numberIn(text());
  }

  public double number(double otherwise) {
    return isPresent() ? number() : otherwise;
  }

  /** A number that is part of this value's text, as in a quantity with its unit. */
  public double numberIn(String text) {
    if (THOUSANDS_OR_DECIMALS.matcher(text).matches()) {
      throw error(
          "The comma in " + text + " may mark thousands or decimals.",
          "Write " + text.replace(",", "") + " or " + text.replace(',', '.') + ".");
    }
    double value =
        NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw error(
          label() + " must be a number, not " + Names.quote(text) + ".",
          "Write it like 0.25 or 4e-6.");
    }
    return value;
  }

  public int integer() {
    double value = number();
    if (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE) {
      throw error(label() + " must be a whole number, not " + text() + ".", "Round it.");
    }
    return (int) value;
  }

  /** True or false; false if absent. */
  public boolean flag() {
    return switch (text("false").toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw error(label() + " must be true or false.", "Write one of those.");
    };
  }

  /** Runs a step that knows no places, and gives its errors this node's. */
  public <T> T placing(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw e.at(place());
    }
  }

  public InputException error(String cause, String fix) {
    return new InputException(place(), cause, fix);
  }

  public String place() {
    return file + ":" + line;
  }

  /** How a message refers to this value. */
  public String label() {
    return key.isEmpty() ? "This value" : Names.quote(key);
  }
}
