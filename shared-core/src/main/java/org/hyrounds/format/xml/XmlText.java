package org.hyrounds.format.xml;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyrounds.support.InputException;

/** Turns a file's bytes into text that is safe to hand to any XML parser. */
final class XmlText {
  private static final Pattern ENCODING =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z0-9][\\w.-]*)");

  private XmlText() {}

  /** Believes the bytes before the declaration, which editors leave as it was when they recode. */
  static String decode(InputStream in, String source, int bytesMax) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] chunk = new byte[1 << 16];
    for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
      if (count > bytesMax - all.size()) {
        throw tooLarge(source, bytesMax);
      }
      all.write(chunk, 0, count);
    }
    byte[] bytes = all.toByteArray();
    if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == -2 && bytes[1] == -1))) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == -1 && bytes[1] == -2))) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      Matcher declared =
          ENCODING.matcher(
              new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1));
      boolean usable =
          declared.find()
              && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)
              && Charset.isSupported(declared.group(1));
      return new String(bytes, Charset.forName(usable ? declared.group(1) : "windows-1252"));
    }
  }

  static InputException tooLarge(String source, int bytesMax) {
    String limit = bytesMax >= 1 << 20 ? (bytesMax >> 20) + " MB" : bytesMax + " bytes";
    return new InputException(source, "The file is larger than " + limit + ".", "Split the file.");
  }

  /**
   * Drops all before the root element but its line ends. The parser then never sees a document
   * type, which is the only way for XML to name an outside file or declare an entity.
   */
  static String withoutProlog(String text, String source) {
    StringBuilder kept = new StringBuilder(text.length());
    int at = 0;
    int line = 1;
    while (at < text.length()) {
      char c = text.charAt(at);
      int end;
      if (c <= ' ' || c == '\uFEFF') {
        end = at + 1;
      } else if (text.startsWith("<?", at)) {
        end = after(text, "?>", at);
      } else if (text.startsWith("<!--", at)) {
        end = after(text, "-->", at + 4);
      } else if (text.regionMatches(true, at, "<!DOCTYPE", 0, 9)) {
        end = afterDocumentType(text, at, source + ":" + line);
      } else if (c == '<' && !text.startsWith("<!", at)) {
        return kept.append(text, at, text.length()).toString();
      } else {
        break;
      }
      for (; at < end; at++) {
        if (text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\r\n", at))) {
          kept.append('\n');
          line++;
        }
      }
    }
    throw new InputException(
        source + ":" + line,
        at < text.length()
            ? "This is not XML: it does not begin with an element."
            : "The file is empty: it holds no XML element.",
        "Check that this is the right file, and that it was saved whole.");
  }

  private static int afterDocumentType(String text, int start, String place) {
    boolean inSubset = false;
    int at = start;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (text.startsWith("<!ENTITY", at)) {
        throw new InputException(
            place,
            "The document type declares an entity, and entities are not expanded.",
            "Remove the <!ENTITY> declarations, and write their text in place.");
      } else if (text.startsWith("<!--", at)) {
        at = after(text, "-->", at + 4);
      } else if (c == '"' || c == '\'') {
        at = after(text, String.valueOf(c), at + 1);
      } else if (c == '>' && !inSubset) {
        return at + 1;
      } else {
        inSubset = c == '[' || (inSubset && c != ']');
        at++;
      }
    }
    return at;
  }

  private static int after(String text, String closer, int from) {
    int found = text.indexOf(closer, from);
    return found < 0 ? text.length() : found + closer.length();
  }
}
