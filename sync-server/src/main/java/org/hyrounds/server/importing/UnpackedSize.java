package org.hyrounds.server.importing;

import java.io.IOException;
import java.io.InputStream;
import org.hyrounds.support.InputException;

/**
 * Measures what a file unpacks to by unpacking it into nothing, since stated sizes can be false.
 */
final class UnpackedSize {
  /** A sheet of a million rows. */
  static final long TOTAL_MAX = 512L << 20;

  /** For a part that its library holds in memory whole. */
  static final long HELD_MAX = 64L << 20;

  private final String file;
  private final byte[] buffer = new byte[1 << 16];
  private long total;

  UnpackedSize(String file) {
    this.file = file;
  }

  void add(InputStream part, long partMax) throws IOException {
    long size = 0;
    for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
      size += count;
      total += count;
      if (size > partMax || total > TOTAL_MAX) {
        throw new InputException(
            file,
            "The file unpacks to more than "
                + ((size > partMax ? partMax : TOTAL_MAX) >> 20)
                + " MB.",
            "Split it, or save only the sheets that you need.");
      }
    }
  }
}
