package org.hyrounds.format.json;

import com.squareup.moshi.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import okio.Buffer;

/** Writes JSON text. Moshi refuses NaN and infinities, so none can reach a result. */
public final class Json {
  private Json() {}

  /** Writes one JSON value. */
  @FunctionalInterface
  public interface Body {
    void writeTo(JsonWriter json) throws IOException;
  }

  public static String indented(Body body) {
    return write("  ", body);
  }

  public static String compact(Body body) {
    return write("", body);
  }

  private static String write(String indent, Body body) {
    Buffer buffer = new Buffer();
    try (JsonWriter json = JsonWriter.of(buffer)) {
      json.setIndent(indent);
      json.setSerializeNulls(true);
      body.writeTo(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return buffer.readUtf8();
  }
}
