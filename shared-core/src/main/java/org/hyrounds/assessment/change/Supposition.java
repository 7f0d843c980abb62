package org.hyrounds.assessment.change;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hyrounds.assessment.Assessor;
import org.hyrounds.assessment.Posterior;
import org.hyrounds.record.Action;
import org.hyrounds.record.Result;
import org.hyrounds.record.StationRecord;
import org.hyrounds.station.Event;
import org.hyrounds.station.Station;
import org.hyrounds.support.Names;

/** Something that a what-if takes to have just happened to a failure mode. */
public record Supposition(Kind kind, Event event) {
  /** What is supposed. */
  public enum Kind {
    FAILED,
    SOUND,
    REPAIRED,
    REPLACED,
    BYPASSED
  }

  /** Reads what {@link #text} writes. */
  public static Supposition parse(String text, Station station) {
    String[] parts = text.split(":", 2);
    return new Supposition(
        Names.parse(Kind.values(), parts[0], "supposition"),
        station.plant().event(parts[parts.length - 1]));
  }

  /**
   * The posterior just after these, which take effect in order from a time on. It stores nothing.
   */
  public static Posterior after(List<Supposition> supposed, Assessor assessor, Instant time) {
    List<StationRecord> records = new ArrayList<>();
    supposed.forEach(each -> records.add(each.toRecord(time.plusMillis(records.size() + 1L))));
    return assessor.fork().add(records).at(time.plusMillis(records.size()));
  }

  /** In English, to follow the name of the event. */
  public static String phrase(Kind kind) {
    return kind == Kind.FAILED || kind == Kind.SOUND
        ? "is found " + Names.of(kind)
        : "is " + Names.of(kind);
  }

  public String text() {
    return Names.of(kind) + ":" + event.id();
  }

  private StationRecord toRecord(Instant time) {
    Action action =
        switch (kind) {
          case FAILED, SOUND -> Action.OBSERVE;
          case REPAIRED -> Action.REPAIR;
          case REPLACED -> Action.REPLACE;
          case BYPASSED -> Action.BYPASS;
        };
    Result result =
        kind == Kind.FAILED ? Result.CONFIRMED : kind == Kind.SOUND ? Result.PASS : Result.NONE;
    return StationRecord.of(UUID.randomUUID().toString(), time, event.component().id(), action)
        .mode(event.mode().id())
        .result(result)
        .build();
  }
}
