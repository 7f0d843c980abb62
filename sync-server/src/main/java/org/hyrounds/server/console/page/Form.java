package org.hyrounds.server.console.page;

import io.javalin.http.Context;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.hyrounds.format.table.Times;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;
import org.jspecify.annotations.Nullable;

/** Reads what a browser sent. What is absent is empty. */
public final class Form {
  private static final int YEAR_MIN = 1900;
  private static final int YEAR_MAX = 9000;

  private Form() {}

  public static String query(Context context, String name) {
    return tidy(context.queryParam(name));
  }

  public static String field(Context context, String name) {
    return tidy(context.formParam(name));
  }

  public static List<String> fields(Context context, String name) {
    return context.formParams(name).stream().map(Form::tidy).toList();
  }

  /** A whole number of zero or more; {@code absent} if the text is empty. */
  public static long number(String text, long absent) {
    if (!text.matches("[0-9]{0,18}")) {
      throw new InputException(Names.quote(text) + " is not a whole number.", "Use digits only.");
    }
    return text.isEmpty() ? absent : Long.parseLong(text);
  }

  /** Where a paged list starts: the number that the pager put in the address. */
  public static long start(Context context) {
    return number(query(context, "after"), 0);
  }

  /** A day, in any spelling that a table may use; null if the text is empty. */
  public static @Nullable LocalDate day(String text, ZoneId zone) {
    if (text.isEmpty()) {
      return null;
    }
    LocalDate day = LocalDate.ofInstant(Times.parse(text, zone).instant(), zone);
    if (day.getYear() < YEAR_MIN || day.getYear() > YEAR_MAX) {
      throw new InputException("The date " + day + " is out of range.", "Correct its year.");
    }
    return day;
  }

  /** A day's last millisecond. */
  public static Instant endOf(LocalDate day, ZoneId zone) {
    return day.plusDays(1).atStartOfDay(zone).toInstant().minusMillis(1);
  }

  /** PostgreSQL refuses a zero byte even in a query's argument. */
  private static String tidy(@Nullable String text) {
    return text == null ? "" : text.replace("\0", "").trim();
  }
}
