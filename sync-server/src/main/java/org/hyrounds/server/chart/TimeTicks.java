package org.hyrounds.server.chart;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Round times to mark on an axis, in a zone. */
final class TimeTicks {
  private record Step(int count, ChronoUnit unit, String pattern) {}

  private static final List<Step> STEPS =
      List.of(
          new Step(1, ChronoUnit.HOURS, "d MMM HH:mm"),
          new Step(6, ChronoUnit.HOURS, "d MMM HH:mm"),
          new Step(1, ChronoUnit.DAYS, "d MMM"),
          new Step(3, ChronoUnit.DAYS, "d MMM"),
          new Step(7, ChronoUnit.DAYS, "d MMM"),
          new Step(14, ChronoUnit.DAYS, "d MMM"),
          new Step(1, ChronoUnit.MONTHS, "MMM uuuu"),
          new Step(2, ChronoUnit.MONTHS, "MMM uuuu"),
          new Step(3, ChronoUnit.MONTHS, "MMM uuuu"),
          new Step(6, ChronoUnit.MONTHS, "MMM uuuu"));

  private TimeTicks() {}

  /** At most about so many, each with its label. */
  static Map<Instant, String> between(Instant from, Instant until, ZoneId zone, int most) {
    Duration each = Duration.between(from, until).dividedBy(Math.max(1, most));
    Step step =
        STEPS.stream()
            .filter(one -> one.unit.getDuration().multipliedBy(one.count).compareTo(each) >= 0)
            .findFirst()
            .orElse(new Step((int) (each.toDays() / 365 + 1), ChronoUnit.YEARS, "uuuu"));
    ZonedDateTime tick = from.atZone(zone).truncatedTo(ChronoUnit.DAYS);
    if (step.unit.compareTo(ChronoUnit.MONTHS) >= 0) {
      tick = tick.withDayOfYear(1);
    }
    DateTimeFormatter format = DateTimeFormatter.ofPattern(step.pattern, Locale.ENGLISH);
    Map<Instant, String> ticks = new LinkedHashMap<>();
    for (; !tick.toInstant().isAfter(until); tick = tick.plus(step.count, step.unit)) {
      if (!tick.toInstant().isBefore(from)) {
        ticks.put(tick.toInstant(), format.format(tick));
      }
    }
    return ticks;
  }
}
