package org.hyrounds.sync.wire;

import com.squareup.moshi.JsonDataException;
import com.squareup.moshi.JsonReader;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import okio.Buffer;
import okio.ByteString;
import org.hyrounds.format.json.Json;
import org.hyrounds.support.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A small JSON object. Names that a later release adds are passed over, and a missing or mistyped
 * value is an {@link InputException} that names it.
 */
public final class Fields {
  /** The greatest whole number that JSON readers keep exactly. */
  private static final double WHOLE_MAX = 9.007199254740991e15;

  private final Map<String, Object> values = new LinkedHashMap<>();

  public static Fields parse(ByteString json) {
    try {
      JsonReader reader = JsonReader.of(new Buffer().write(json));
      return objectOf(reader.readJsonValue(), "message");
    } catch (IOException | JsonDataException e) {
      throw malformed("message");
    }
  }

  public static Fields parse(String json) {
    return parse(ByteString.encodeUtf8(json));
  }

  /** Takes a text, a number, a boolean, other fields, or a collection of those. */
  public Fields put(String name, Object value) {
    values.put(name, plain(value));
    return this;
  }

  public <T> Fields put(String name, Collection<T> items, Function<T, Object> written) {
    return put(name, items.stream().map(written).collect(Collectors.toList()));
  }

  public Fields putAll(Fields other) {
    values.putAll(other.values);
    return this;
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public String text(String name) {
    return textOf(values.get(name), name);
  }

  public String textOrEmpty(String name) {
    return has(name) ? text(name) : "";
  }

  public long number(String name) {
    if (values.get(name) instanceof Number number && Math.abs(number.doubleValue()) <= WHOLE_MAX) {
      return number.longValue();
    }
    throw malformed(name);
  }

  public Instant time(String name) {
    return Instant.ofEpochMilli(number(name));
  }

  public boolean flag(String name) {
    return Objects.equals(values.get(name), true);
  }

  public Fields object(String name) {
    return objectOf(values.get(name), name);
  }

  /** The objects of a list, each read by a function; none if the list is absent. */
  public <T> List<T> list(String name, Function<Fields, T> read) {
    List<T> items = new ArrayList<>();
    for (Object item : listOf(name)) {
      items.add(read.apply(objectOf(item, name)));
    }
    return items;
  }

  public List<String> texts(String name) {
    List<String> texts = new ArrayList<>();
    for (Object item : listOf(name)) {
      texts.add(textOf(item, name));
    }
    return texts;
  }

  /** The JSON text, on one line. */
  @Override
  public String toString() {
    return Json.compact(json -> json.jsonValue(values));
  }

  private List<?> listOf(String name) {
    if (values.getOrDefault(name, List.of()) instanceof List<?> list) {
      return list;
    }
    throw malformed(name);
  }

  private static Object plain(Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(Fields::plain).collect(Collectors.toList());
    }
    if (value instanceof Instant time) {
      return time.toEpochMilli();
    }
    return value instanceof Fields fields ? fields.values : value;
  }

  /** PostgreSQL cannot store a zero character, so none gets past here. */
  private static String textOf(@Nullable Object value, String name) {
    if (value instanceof String text && text.indexOf(0) < 0) {
      return text;
    }
    throw malformed(name);
  }

  private static Fields objectOf(@Nullable Object value, String name) {
    if (!(value instanceof Map<?, ?> map)) {
      throw malformed(name);
    }
    Fields fields = new Fields();
    map.forEach((key, item) -> fields.values.put(String.valueOf(key), item));
    return fields;
  }

  static InputException malformed(String name) {
    return new InputException(
        "The " + name + " is missing, or is not of the expected shape.",
        "Send it as HyRounds wrote it.");
  }
}
