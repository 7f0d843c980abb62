package org.hyrounds.format.netsyntax;

import java.util.StringJoiner;
import org.hyrounds.format.table.Numbers;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/** Numbers as all three network formats spell them: with a decimal point. */
public final class Decimals {
  private static final int LENGTH_MAX = 400;
  private static final int EXACT_DIGITS_MAX = 15;

  private Decimals() {}

  /**
   * Reads part of a text. Up to 15 digits and their power of ten are both exact doubles, so their
   * quotient is correctly rounded; that is nearly every number in a file, and much the quicker way.
   */
  static double parse(String text, int from, int to) {
    long digits = 0;
    long divisor = 0;
    boolean simple = to - from <= EXACT_DIGITS_MAX && text.charAt(from) != '.';
    for (int i = from; simple && i < to; i++) {
      char c = text.charAt(i);
      if (c == '.' && divisor == 0) {
        divisor = 1;
      } else {
        simple = c >= '0' && c <= '9';
        digits = 10 * digits + (c - '0');
        divisor *= 10;
      }
    }
    return simple
        ? (double) digits / (double) Math.max(1, divisor)
        : parse(text.substring(from, to));
  }

  public static double parse(String word) {
    // Java alone would also take "NaN", "1f" and hexadecimal.
    boolean plain = word.length() <= LENGTH_MAX;
    for (int i = 0; plain && i < word.length(); i++) {
      char c = word.charAt(i);
      plain = (c >= '0' && c <= '9') || ".eE+-".indexOf(c) >= 0;
    }
    try {
      return Double.parseDouble(plain ? word : "");
    } catch (NumberFormatException e) {
      throw new InputException(
          Names.quote(word) + " is not a number.",
          "Write it like 0.25 or 2.5e-1, with a decimal point.");
    }
  }

  /** Spells numbers so that they read back to the same bits. */
  public static String join(String separator, double[] values, int from, int count) {
    StringJoiner text = new StringJoiner(separator);
    for (int i = from; i < from + count; i++) {
      text.add(Numbers.format(values[i]));
    }
    return text.toString();
  }
}
