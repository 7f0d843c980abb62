package org.hyrounds.format.table;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyrounds.format.table.TableOptions.DateOrder;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;
import org.jspecify.annotations.Nullable;

/** The spellings of a day, in lower case. */
final class DateText {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:[-/.年] ?(\\d\\d?)[-/.月] ?(\\d\\d?)[.日]?|(\\d\\d)(\\d\\d))");
  private static final Pattern DOTTED =
      Pattern.compile("(\\d\\d?)\\. ?(\\d\\d?)\\. ?(\\d{4}|\\d\\d)\\.?");
  private static final Pattern SLASHED =
      Pattern.compile("(\\d\\d?)[/-](\\d\\d?)[/-](\\d{4}|\\d\\d)(?!\\d)");
  private static final String DAY = "(\\d\\d?)(?:st|nd|rd|th|er)?";
  private static final String MONTH = "(\\p{L}{3,})";
  private static final String GAP = "(?: de | of |[-/., ]{0,2})";
  private static final String WEEKDAY = "(?:\\p{L}+\\.?,? )?";
  private static final String YEAR = "(\\d{4}|\\d\\d)";
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile(WEEKDAY + DAY + GAP + MONTH + GAP + YEAR);
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile(WEEKDAY + MONTH + GAP + DAY + "[-/., ]{1,2}" + YEAR);
  private static final Pattern YEAR_THEN_NAME =
      Pattern.compile("(\\d{4})" + GAP + MONTH + GAP + DAY);

  /** English, German, French, Spanish, Italian and Dutch; three letters or more of each will do. */
  private static final List<String> MONTH_NAMES =
      List.of(
          "january januar jänner janvier enero gennaio januari",
          "february februar février fevrier febrero febbraio februari",
          "march märz mrz mars marzo maart mrt",
          "april avril abril aprile",
          "may mai mayo maggio mei",
          "june juni juin junio giugno",
          "july juli juillet julio luglio",
          "august août aout agosto augustus",
          "september septembre septiembre settembre",
          "october oktober octobre octubre ottobre",
          "november novembre noviembre",
          "december dezember décembre decembre diciembre dicembre");

  private DateText() {}

  /** The day, or null if this is no known spelling. */
  static @Nullable LocalDate parse(String text, DateOrder order) {
    Matcher m = YEAR_FIRST.matcher(text);
    if (m.matches()) {
      int month = m.group(2) == null ? 4 : 2;
      return LocalDate.of(number(m, 1), number(m, month), number(m, month + 1));
    }
    if (m.usePattern(DOTTED).matches()) {
      return LocalDate.of(year(m, 3), number(m, 2), number(m, 1));
    }
    if (m.usePattern(SLASHED).matches()) {
      if (order == DateOrder.AUTO && needsOrder(text)) {
        throw new InputException(
            Names.quote(text) + " is ambiguous: no date here shows whether day or month is first.",
            "Choose the date order (--date-order day-first or month-first), or write 2026-02-01.");
      }
      boolean dayFirst = (order == DateOrder.AUTO ? evidence(text) : order) == DateOrder.DAY_FIRST;
      return LocalDate.of(year(m, 3), number(m, dayFirst ? 2 : 1), number(m, dayFirst ? 1 : 2));
    }
    if (m.usePattern(YEAR_THEN_NAME).matches()) {
      return named(number(m, 1), m.group(2), number(m, 3));
    }
    if (m.usePattern(DAY_THEN_NAME).matches()) {
      return named(year(m, 3), m.group(2), number(m, 1));
    }
    return m.usePattern(NAME_THEN_DAY).matches()
        ? named(year(m, 3), m.group(1), number(m, 2))
        : null;
  }

  /** Whether the text begins with a date that reads as two different days. */
  static boolean needsOrder(String text) {
    Matcher m = SLASHED.matcher(text);
    return m.lookingAt() && number(m, 1) != number(m, 2) && evidence(text) == DateOrder.AUTO;
  }

  /** The order that the date at the start of this text proves, or {@code AUTO}. */
  static DateOrder evidence(String text) {
    Matcher m = SLASHED.matcher(text);
    if (!m.lookingAt()) {
      return DateOrder.AUTO;
    }
    if (number(m, 1) > 12) {
      return DateOrder.DAY_FIRST;
    }
    return number(m, 2) > 12 ? DateOrder.MONTH_FIRST : DateOrder.AUTO;
  }

  private static @Nullable LocalDate named(int year, String name, int day) {
    LocalDate date = null;
    for (int month = 1; month <= MONTH_NAMES.size(); month++) {
      if (Arrays.stream(MONTH_NAMES.get(month - 1).split(" ")).anyMatch(n -> n.startsWith(name))) {
        if (date != null) {
          return null;
        }
        date = LocalDate.of(year, month, day);
      }
    }
    return date;
  }

  private static int year(Matcher m, int group) {
    int year = number(m, group);
    return m.group(group).length() > 2 ? year : year + (year < 70 ? 2000 : 1900);
  }

  private static int number(Matcher m, int group) {
    return Integer.parseInt(m.group(group));
  }
}
