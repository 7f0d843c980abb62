package org.hyrounds.support;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;

/** Writes values into few bytes, for an {@link Unpacker} to read in the same order. */
public final class Packer {
  private byte[] bytes;
  private int size;

  public Packer() {
    this(new byte[0]);
  }

  /** Goes on after these bytes, which it leaves as they are. */
  public Packer(byte[] beginning) {
    bytes = Arrays.copyOf(beginning, beginning.length + 32);
    size = beginning.length;
  }

  /** Seven bits a byte, with the sign in the lowest bit, so that small numbers are short. */
  public Packer number(long number) {
    reserve(10);
    long left = number << 1 ^ number >> 63;
    for (; (left & ~0x7FL) != 0; left >>>= 7) {
      bytes[size++] = (byte) (left | 0x80);
    }
    bytes[size++] = (byte) left;
    return this;
  }

  public Packer flag(boolean flag) {
    return number(flag ? 1 : 0);
  }

  /** With every bit kept. */
  public Packer real(double real) {
    reserve(Long.BYTES);
    long bits = Double.doubleToRawLongBits(real);
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      bytes[size++] = (byte) (bits >>> shift);
    }
    return this;
  }

  public Packer reals(double[] reals) {
    number(reals.length);
    for (double real : reals) {
      real(real);
    }
    return this;
  }

  /** As differences, which are short where the numbers are times in order. */
  public Packer numbers(long[] numbers) {
    number(numbers.length);
    for (int i = 0; i < numbers.length; i++) {
      number(numbers[i] - (i == 0 ? 0 : numbers[i - 1]));
    }
    return this;
  }

  /** By UTF-16 unit, since UTF-8 would lose half of a broken pair. */
  public Packer text(String text) {
    number(text.length());
    for (int i = 0; i < text.length(); i++) {
      number(text.charAt(i) - Unpacker.MIDDLE_OF_ASCII);
    }
    return this;
  }

  public Packer bytes(byte[] more) {
    number(more.length);
    reserve(more.length);
    System.arraycopy(more, 0, bytes, size, more.length);
    size += more.length;
    return this;
  }

  public <T> Packer each(Collection<T> items, Consumer<T> pack) {
    number(items.size());
    items.forEach(pack);
    return this;
  }

  public byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * size));
    }
  }
}
