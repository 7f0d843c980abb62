package org.hyrounds.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;

/** Numbers as they stand in English sentences. */
public final class Wording {
  private Wording() {}

  /** A share to two significant digits, such as "4.2 %"; it never rounds to none or all. */
  public static String percent(double share) {
    if (share > 0 && share < 1e-5) {
      return "under 0.001 %";
    }
    if (share >= 0.995 && share < 1) {
      return "over 99 %";
    }
    return new BigDecimal(100 * share, new MathContext(2)).stripTrailingZeros().toPlainString()
        + " %";
  }

  /** Three significant digits, in scientific notation below a thousandth. */
  public static String number(double value) {
    return value == 0
        ? "0"
        : String.format(Locale.ROOT, Math.abs(value) < 1e-3 ? "%.2e" : "%.3g", value);
  }

  public static String daysAgo(Instant then, Instant now) {
    long days = Duration.between(then, now).toDays();
    return days == 0 ? "within the last day" : days == 1 ? "1 day ago" : days + " days ago";
  }
}
