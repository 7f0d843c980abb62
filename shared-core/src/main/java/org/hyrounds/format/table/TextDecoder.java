package org.hyrounds.format.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.hyrounds.support.InputException;

/**
 * Reads UTF-8 and Windows-1252 without being told which. A file shows what it is only at its first
 * accent, which may come after a million plain rows, so the choice is made while reading.
 */
public final class TextDecoder extends Reader {
  private static final String WINDOWS_1252 = windows1252();

  private final InputStream in;
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 15);
  private final CharBuffer chars = CharBuffer.allocate(1 << 15);
  private boolean sawUtf8;
  private boolean isWindows;

  private TextDecoder(InputStream in) {
    this.in = in;
    ((Buffer) chars).flip();
  }

  /** The text of a stream in UTF-8, UTF-16 or Windows-1252. A byte-order mark is kept. */
  public static Reader of(InputStream stream) throws IOException {
    BufferedInputStream in = new BufferedInputStream(stream);
    in.mark(4);
    int first = in.read();
    int second = in.read();
    int third = in.read();
    in.reset();
    if ((first == 'P' && second == 'K' && third == 3) || (first == 0xD0 && second == 0xCF)) {
      throw new InputException(
          "This is a workbook or an archive, not a text table.", "Save the sheet as CSV.");
    }
    if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
      return new InputStreamReader(in, UTF_16LE);
    }
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
      return new InputStreamReader(in, UTF_16BE);
    }
    return new TextDecoder(in);
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (!decodeMore()) {
        return -1;
      }
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  /** The casts to Buffer pick the methods that Android 8 has. */
  private boolean decodeMore() throws IOException {
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    if (count < 0 && bytes.position() == 0) {
      return false;
    }
    ((Buffer) bytes).position(bytes.position() + Math.max(count, 0));
    ((Buffer) bytes).flip();
    ((Buffer) chars).clear();
    while (bytes.hasRemaining() && (isWindows || stopsAtInvalidUtf8(count < 0))) {
      chars.put(WINDOWS_1252.charAt(bytes.get() & 0xFF));
    }
    bytes.compact();
    ((Buffer) chars).flip();
    return true;
  }

  private boolean stopsAtInvalidUtf8(boolean atEnd) {
    int bytesBefore = bytes.position();
    int charsBefore = chars.position();
    boolean invalid = utf8.reset().decode(bytes, chars, atEnd).isError();
    sawUtf8 |= bytes.position() - bytesBefore > chars.position() - charsBefore;
    isWindows = invalid && !sawUtf8;
    return invalid;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private static String windows1252() {
    byte[] all = new byte[256];
    for (int i = 0; i < all.length; i++) {
      all[i] = (byte) i;
    }
    return new String(all, Charset.forName("windows-1252"));
  }
}
