package org.hyrounds.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hyrounds.record.Action;
import org.hyrounds.record.Dated;

/**
 * What one subject's records amount to, for all times at once. Times are epoch milliseconds.
 *
 * @param times of each record that counts, ascending
 * @param timelines by mode
 * @param checked by check, the times at which it was really made
 * @param held findings that a hold keeps from counting
 * @param others the rarer records that count, in order: counters, incidents and the like
 */
record History(
    long[] times,
    Map<String, Timeline> timelines,
    Map<String, long[]> checked,
    List<Period> findings,
    List<Period> held,
    List<Period> bypasses,
    List<Period> shutdowns,
    List<Dated> others,
    List<Notice> notices) {

  static final History EMPTY =
      new History(
          new long[0],
          Map.of(),
          Map.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of());

  /** A warning that applies from some time on. */
  record Notice(long from, Warning warning) {}

  Timeline timeline(String mode) {
    return timelines.getOrDefault(mode, Timeline.EMPTY);
  }

  /** The records of one of the rarer kinds, up to and including a time. */
  List<Dated> ofKind(Action kind, long upTo) {
    List<Dated> found = new ArrayList<>();
    for (Dated dated : others) {
      if (dated.millis() <= upTo && dated.record().kind() == kind) {
        found.add(dated);
      }
    }
    return found;
  }
}
