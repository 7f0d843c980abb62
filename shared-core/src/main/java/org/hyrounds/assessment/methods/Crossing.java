package org.hyrounds.assessment.methods;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hyrounds.assessment.Assessor;
import org.hyrounds.assessment.Joint;
import org.hyrounds.assessment.Posterior;
import org.hyrounds.assessment.RiskPoint;
import org.hyrounds.station.Limit;
import org.hyrounds.station.Station;
import org.hyrounds.support.InputException;
import org.jspecify.annotations.Nullable;

/**
 * When a target reaches a limit if nothing more is checked or mended, and by when to act (Nurdin
 * 2012). Records dated after {@code from} play no part.
 *
 * @param now the probability or the frequency at {@code from}, whichever the limit bounds
 * @param at the first time, to the minute, at which it is reached; null if not by {@code until}
 * @param maintainBy the last planning date before that, or {@code from} if none is left
 */
public record Crossing(
    Limit limit,
    Instant from,
    Instant until,
    double now,
    @Nullable Instant at,
    @Nullable Instant maintainBy,
    List<String> asPublished) {
  /** The scan's times grow with the square, since a near crossing matters more than a far one. */
  private static final int SCAN_POINTS = 24;

  private static final long MINUTE_MILLIS = 60_000;

  /**
   * The crossing of the mean.
   *
   * @param stepHours planning dates lie this far apart from the commissioning on: 24 for days
   */
  public static Crossing of(
      Assessor assessor, Limit limit, Instant from, double horizonHours, double stepHours) {
    return search(
        assessor,
        limit,
        from,
        horizonHours,
        stepHours,
        posterior ->
            limit.perYear()
                ? Joint.perYear(posterior, limit.target())
                : posterior.probability(limit.target()));
  }

  /** The crossing of the 95 % quantile over the uncertain rates. It takes longer to find. */
  public static Crossing cautious(
      Assessor assessor, Limit limit, Instant from, double horizonHours, double stepHours) {
    return search(
        assessor,
        limit,
        from,
        horizonHours,
        stepHours,
        posterior -> {
          RiskPoint point = posterior.risk(limit.target());
          return limit.perYear() ? point.perYearP95() : point.risk().p95();
        });
  }

  public boolean reachedAlready() {
    return now >= limit.value();
  }

  private static Crossing search(
      Assessor assessor,
      Limit limit,
      Instant from,
      double horizonHours,
      double stepHours,
      ToDoubleFunction<Posterior> measure) {
    Spans.requireDuration(horizonHours, "horizon");
    Spans.requireDuration(stepHours, "planning step");
    if (!(limit.value() > 0 && limit.value() <= (limit.perYear() ? Double.MAX_VALUE : 1))) {
      throw new InputException(
          "A limit cannot be " + limit.value() + ".",
          "Give a value above 0, and for a probability at most 1.");
    }
    Assessor walker = assessor.forkAt(from);
    Predicate<Instant> reached = time -> measure.applyAsDouble(walker.at(time)) >= limit.value();
    double now = measure.applyAsDouble(walker.at(from));
    Instant below = from;
    Instant above = now >= limit.value() ? from : null;
    for (int i = 1; above == null && i <= SCAN_POINTS; i++) {
      Instant time = Spans.plus(from, horizonHours * i * i / (SCAN_POINTS * SCAN_POINTS));
      if (reached.test(time)) {
        above = time;
      } else {
        below = time;
      }
    }
    Instant at = above == null || above.equals(from) ? above : bisect(below, above, reached);
    Station station = assessor.station();
    return new Crossing(
        limit,
        from,
        Spans.plus(from, horizonHours),
        now,
        at,
        at == null ? null : planningDate(station, from, at, stepHours),
        station.asPublished());
  }

  /** The first whole minute after {@code below} at which the limit is reached. */
  private static Instant bisect(Instant below, Instant above, Predicate<Instant> reached) {
    long low = Math.floorDiv(below.toEpochMilli(), MINUTE_MILLIS);
    long high = Math.floorDiv(above.toEpochMilli() + MINUTE_MILLIS - 1, MINUTE_MILLIS);
    while (high - low > 1) {
      long middle = low + (high - low) / 2;
      if (reached.test(Instant.ofEpochMilli(middle * MINUTE_MILLIS))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Instant.ofEpochMilli(high * MINUTE_MILLIS);
  }

  private static Instant planningDate(Station station, Instant from, Instant at, double stepHours) {
    Instant origin = station.site().commissioned();
    Instant date =
        Spans.plus(origin, (Math.ceil(Spans.hoursBetween(origin, at) / stepHours) - 1) * stepHours);
    return date.isBefore(from) ? from : date;
  }
}
