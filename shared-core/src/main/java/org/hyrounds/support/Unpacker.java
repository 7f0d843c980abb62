package org.hyrounds.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Reads what a {@link Packer} wrote. It trusts the bytes, so check those that were stored. */
public final class Unpacker {
  static final int MIDDLE_OF_ASCII = 64;

  private final byte[] bytes;
  private int next;

  public Unpacker(byte[] bytes) {
    this.bytes = bytes;
  }

  public long number() {
    long bits = 0;
    for (int shift = 0; ; shift += 7) {
      byte part = bytes[next++];
      bits |= (part & 0x7FL) << shift;
      if (part >= 0) {
        return bits >>> 1 ^ -(bits & 1);
      }
    }
  }

  public int count() {
    return (int) number();
  }

  public boolean flag() {
    return number() != 0;
  }

  public double real() {
    long bits = 0;
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      bits |= (bytes[next++] & 0xFFL) << shift;
    }
    return Double.longBitsToDouble(bits);
  }

  public double[] reals() {
    double[] reals = new double[count()];
    for (int i = 0; i < reals.length; i++) {
      reals[i] = real();
    }
    return reals;
  }

  public long[] numbers() {
    long[] numbers = new long[count()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = number() + (i == 0 ? 0 : numbers[i - 1]);
    }
    return numbers;
  }

  public String text() {
    char[] text = new char[count()];
    for (int i = 0; i < text.length; i++) {
      text[i] = (char) (number() + MIDDLE_OF_ASCII);
    }
    return new String(text);
  }

  public byte[] bytes() {
    int length = count();
    next += length;
    return Arrays.copyOfRange(bytes, next - length, next);
  }

  public <T> List<T> each(Supplier<T> unpack) {
    int count = count();
    List<T> items = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      items.add(unpack.get());
    }
    return items;
  }
}
