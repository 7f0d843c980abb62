package org.hyrounds.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hyrounds.record.Dated;
import org.hyrounds.station.Component;
import org.hyrounds.station.Units;

/**
 * Turns calendar time into exposure: hours in service, or fills or demands. Use is spread evenly
 * between two counter readings, and goes on at the class's expected usage outside them.
 */
final class Clock {
  private static final long[] NO_TIMES = {};
  private static final double[] NO_TOTALS = {};
  private static final Clock CALENDAR = new Clock(NO_TIMES, 1, NO_TIMES, NO_TOTALS);

  /** The start and the end of each pause, ascending. */
  private final long[] pauses;

  private final double perHour;
  private final long[] readAt;
  private final double[] totals;

  private Clock(long[] pauses, double perHour, long[] readAt, double[] totals) {
    this.pauses = pauses;
    this.perHour = perHour;
    this.readAt = readAt;
    this.totals = totals;
  }

  static Clock ofTime(List<Period> shutdowns) {
    return shutdowns.isEmpty() ? CALENDAR : new Clock(merged(shutdowns), 1, NO_TIMES, NO_TOTALS);
  }

  /**
   * A counter stood at zero when its owner was installed, if the history goes back that far. A
   * reading below the one before means that the counter was reset in between.
   */
  static Clock ofUse(
      List<Period> shutdowns, double perHour, Component owner, List<Dated> readings) {
    int known = !readings.isEmpty() && owner.installed().equals(owner.start()) ? 1 : 0;
    long[] readAt = new long[known + readings.size()];
    double[] totals = new double[readAt.length];
    Arrays.fill(readAt, owner.start().toEpochMilli());
    double before = 0;
    for (int i = known; i < readAt.length; i++) {
      Dated reading = readings.get(i - known);
      double shown = Objects.requireNonNull(reading.record().value());
      readAt[i] = reading.millis();
      totals[i] = i == 0 ? 0 : totals[i - 1] + (shown < before ? shown : shown - before);
      before = shown;
    }
    return new Clock(merged(shutdowns), perHour, readAt, totals);
  }

  /** This clock as it was known at a time: no later pause begins, and an open one never ends. */
  Clock knownAt(long millis) {
    int known = Timeline.countUpTo(pauses, pauses.length, millis);
    long[] bounds = Arrays.copyOf(pauses, known + known % 2);
    Arrays.fill(bounds, known, bounds.length, Period.OPEN);
    return new Clock(bounds, perHour, readAt, totals);
  }

  /** The exposure from one time to a later one. */
  double between(long from, long to) {
    if (to <= from) {
      return 0;
    }
    if (readAt.length == 0) {
      return expected(from, to);
    }
    long first = readAt[0];
    long last = readAt[readAt.length - 1];
    return expected(from, Math.min(to, first))
        + (totalAt(to) - totalAt(from))
        + expected(Math.max(from, last), to);
  }

  /** The exposure per hour just after this time. */
  double speedAt(long millis) {
    return paused(millis) ? 0 : perHour;
  }

  double perHour() {
    return perHour;
  }

  boolean paused(long millis) {
    return Timeline.countUpTo(pauses, pauses.length, millis) % 2 == 1;
  }

  private double expected(long from, long to) {
    long running = Math.max(0, to - from);
    for (int i = Timeline.countUpTo(pauses, pauses.length, from) / 2 * 2;
        i < pauses.length && pauses[i] < to;
        i += 2) {
      running -= Math.max(0, Math.min(to, pauses[i + 1]) - Math.max(from, pauses[i]));
    }
    return running / Units.MILLIS_PER_HOUR * perHour;
  }

  private double totalAt(long millis) {
    int next = Timeline.countUpTo(readAt, readAt.length, millis);
    if (next == 0 || next == readAt.length) {
      return next == 0 ? 0 : totals[next - 1];
    }
    double share = (double) (millis - readAt[next - 1]) / (readAt[next] - readAt[next - 1]);
    return totals[next - 1] + share * (totals[next] - totals[next - 1]);
  }

  private static long[] merged(List<Period> byStart) {
    long[] bounds = new long[2 * byStart.size()];
    int size = 0;
    for (Period period : byStart) {
      if (size > 0 && period.from() <= bounds[size - 1]) {
        bounds[size - 1] = Math.max(bounds[size - 1], period.until());
      } else {
        bounds[size++] = period.from();
        bounds[size++] = period.until();
      }
    }
    return Arrays.copyOf(bounds, size);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Clock clock
        && perHour == clock.perHour
        && Arrays.equals(pauses, clock.pauses)
        && Arrays.equals(readAt, clock.readAt)
        && Arrays.equals(totals, clock.totals);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(pauses) + Arrays.hashCode(readAt);
  }
}
