package org.hyrounds.server.console.risk;

import java.time.Instant;
import java.util.UUID;
import org.hyrounds.record.Action;
import org.hyrounds.record.Result;
import org.hyrounds.record.StationRecord;
import org.hyrounds.station.Event;
import org.hyrounds.station.Station;
import org.hyrounds.support.Names;

/** Something that a what-if takes to have just happened to a failure mode. */
record Supposition(Kind kind, Event event) {
  /** What is supposed. */
  enum Kind {
    FAILED,
    SOUND,
    REPAIRED,
    REPLACED,
    BYPASSED
  }

  /** Reads what {@link #text} writes. */
  static Supposition parse(String text, Station station) {
    String[] parts = text.split(":", 2);
    return new Supposition(
        Names.parse(Kind.values(), parts[0], "supposition"),
        station.plant().event(parts[parts.length - 1]));
  }

  static String phrase(Kind kind) {
    return kind == Kind.FAILED || kind == Kind.SOUND
        ? "is found " + Names.of(kind)
        : "is " + Names.of(kind);
  }

  String text() {
    return Names.of(kind) + ":" + event.id();
  }

  StationRecord toRecord(Instant time) {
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
