package org.hyrounds.app.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Android cannot read a row of more than 2 MB, so long contents are stored in pieces. */
final class Pieces {
  private static final int BYTES = 512 << 10;

  private Pieces() {}

  /** At least one. */
  static List<byte[]> of(byte[] whole) {
    List<byte[]> pieces = new ArrayList<>();
    for (int start = 0; start == 0 || start < whole.length; start += BYTES) {
      pieces.add(Arrays.copyOfRange(whole, start, Math.min(whole.length, start + BYTES)));
    }
    return pieces;
  }

  static byte[] joined(byte[] first, byte[] next) {
    byte[] both = Arrays.copyOf(first, first.length + next.length);
    System.arraycopy(next, 0, both, first.length, next.length);
    return both;
  }
}
