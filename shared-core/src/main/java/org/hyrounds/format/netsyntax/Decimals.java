package org.hyrounds.format.netsyntax;

import java.util.StringJoiner;
import org.hyrounds.format.table.Numbers;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/** Numbers as all three network formats spell them: with a decimal point. */
public final class Decimals {
  private static final int LENGTH_MAX = 400;

  private Decimals() {}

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
