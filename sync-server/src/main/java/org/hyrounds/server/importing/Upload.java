package org.hyrounds.server.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hyrounds.support.InputException;

/** A user's file. Its content, not its name, says what it is. */
public record Upload(String name, byte[] bytes) {
  public static final int BYTES_MAX = 64 << 20;

  enum Form {
    XML,
    PDF,
    PICTURE,
    WORKBOOK,
    TEXT
  }

  public Upload {
    if (bytes.length == 0) {
      throw new InputException(name, "The file is empty.", "Check that it was saved whole.");
    }
    if (bytes.length > BYTES_MAX) {
      throw new InputException(
          name,
          "The file is larger than " + (BYTES_MAX >> 20) + " MB.",
          "Split it, or export fewer sheets.");
    }
  }

  public static Upload of(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new Upload(file.toString(), in.readNBytes(BYTES_MAX + 1));
    }
  }

  /** Whether it is read as CSV or XLSX. */
  public boolean isTable() {
    return form() == Form.WORKBOOK || form() == Form.TEXT;
  }

  public InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  /** The name without folder or extension, as a title. */
  String stem() {
    return name.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.\\w+$", "");
  }

  Form form() {
    String start = new String(bytes, 0, Math.min(bytes.length, 1024), ISO_8859_1);
    if (start.startsWith("PK\3\4")) {
      return Form.WORKBOOK;
    }
    if (start.startsWith("\u0089PNG") || start.startsWith("\u00FF\u00D8\u00FF")) {
      return Form.PICTURE;
    }
    if (start.stripLeading().startsWith("%PDF-")) {
      return Form.PDF;
    }
    // A byte-order mark, and the zeros of UTF-16, may stand before the first tag.
    return start.matches("(?s)[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*<.*") ? Form.XML : Form.TEXT;
  }

  /** For a failure inside a library, whose own message would not help the user. */
  InputException damaged(String what) {
    return new InputException(
        name,
        "This " + what + " is damaged, or of a kind that cannot be read.",
        "Save or export it again from the program that made it.");
  }
}
