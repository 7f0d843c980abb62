package org.hyrounds.assessment;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hyrounds.record.Action;
import org.hyrounds.record.Dated;
import org.hyrounds.record.Detail;
import org.hyrounds.record.StationRecord;
import org.hyrounds.station.Check;
import org.hyrounds.station.Component;
import org.hyrounds.station.Exposure;
import org.hyrounds.station.Units;
import org.jspecify.annotations.Nullable;

/**
 * When a scheduled check next falls due. Its interval counts only time in service, from when it was
 * last really made: a stop that was not accessible, a deferral and a leak test without pressure do
 * not restart it.
 *
 * @param lastDone null if it never was
 * @param at when it falls due, or fell due, if service goes on
 * @param deferral the latest deferral since it was last made, while that has not run out
 */
public record Due(
    Component component,
    Check check,
    @Nullable Instant lastDone,
    Instant at,
    Status status,
    @Nullable StationRecord deferral) {

  /** The last share of its interval in which a check is shown as due. */
  public static final double NOTICE = 0.15;

  /** Most pressing first. */
  public enum Status {
    OVERDUE,
    DUE,
    DEFERRED,
    LATER,
    OUT_OF_SERVICE
  }

  /** Every scheduled check of every installed component, most pressing first. */
  static List<Due> allAt(long millis, Histories histories) {
    List<Due> all = new ArrayList<>();
    for (Component component : histories.station().plant().components().values()) {
      Clock clock = histories.clock(component, Exposure.HOURS, true, millis);
      for (Check check : component.type().checks().values()) {
        if (check.everyHours() > 0 && component.start().toEpochMilli() <= millis) {
          all.add(of(component, check, histories.of(component.id()), clock, millis));
        }
      }
    }
    all.sort(Comparator.comparing(Due::status).thenComparing(Due::at));
    return List.copyOf(all);
  }

  private static Due of(
      Component component, Check check, History history, Clock clock, long millis) {
    Times made = history.checked(check.id());
    long last = made.latestUpTo(millis);
    boolean needsPressure =
        check.detects().keySet().stream()
            .anyMatch(mode -> component.type().mode(mode).pressureDriven());
    while (needsPressure && last != Times.NEVER && clock.paused(last)) {
      last = made.latestUpTo(last - 1);
    }
    long since = last == Times.NEVER ? component.start().toEpochMilli() : last;
    double hoursLeft = check.everyHours() - clock.between(since, millis);
    StationRecord deferral = null;
    for (Dated dated : history.ofKind(Action.DEFER, millis)) {
      if (dated.millis() >= since && dated.record().get(Detail.CHECK).equals(check.id())) {
        String until = dated.record().get(Detail.UNTIL);
        deferral =
            !until.isEmpty() && Instant.parse(until).isAfter(Instant.ofEpochMilli(millis))
                ? dated.record()
                : null;
      }
    }
    Status status = hoursLeft < 0 ? Status.OVERDUE : Status.DUE;
    if (clock.paused(millis)) {
      status = Status.OUT_OF_SERVICE;
    } else if (hoursLeft > NOTICE * check.everyHours()) {
      status = Status.LATER;
    } else if (deferral != null) {
      status = Status.DEFERRED;
    }
    Instant at =
        Instant.ofEpochMilli(millis)
            .plusMillis(Math.round(Math.min(1e7, hoursLeft) * Units.MILLIS_PER_HOUR));
    return new Due(
        component,
        check,
        last == Times.NEVER ? null : Instant.ofEpochMilli(since),
        at,
        status,
        deferral);
  }
}
