package org.hyrounds.app.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.app.data.Entry;
import org.hyrounds.app.data.Records;
import org.hyrounds.app.data.Unfinished;
import org.hyrounds.record.Action;
import org.hyrounds.record.Detail;
import org.hyrounds.record.StationRecord;
import org.hyrounds.station.Round;
import org.hyrounds.station.Station;
import org.jspecify.annotations.Nullable;

/** How far a walk has come: its records, held against the stops of the current revision. */
public final class WalkProgress {
  public final Unfinished.Walk walk;

  /** None if a revision has removed the round; it can then only be signed off. */
  public final List<Round.Stop> stops;

  private final Map<String, Entry> done = new HashMap<>();

  public WalkProgress(Unfinished.Walk walk, Station station, Records records) {
    this.walk = walk;
    Round round = station.rounds().get(walk.round());
    stops = round == null ? List.of() : round.stops();
    for (Entry entry : records.ofWalk(walk.id())) {
      StationRecord record = entry.record();
      String key =
          record.subject()
              + "/"
              + (record.kind() == Action.DEFER ? record.get(Detail.CHECK) : record.action());
      // A stop at which something was found stays marked so, whatever was recorded after.
      if (entry.stands()) {
        done.merge(key, entry, (first, later) -> first.record().isFinding() ? first : later);
      }
    }
  }

  /** Names a stop across revisions. */
  public static String keyOf(Round.Stop stop) {
    return stop.component().id() + "/" + stop.check().id();
  }

  /** Null for a stop that is still to do. */
  public @Nullable Entry at(Round.Stop stop) {
    return done.get(keyOf(stop));
  }

  public boolean begun() {
    return !done.isEmpty();
  }

  public int doneCount() {
    return (int) stops.stream().filter(stop -> at(stop) != null).count();
  }

  /** The first stop still to do; null at the end. */
  public Round.@Nullable Stop first() {
    return stops.stream().filter(stop -> at(stop) == null).findFirst().orElse(null);
  }

  /** The next other stop still to do, going round to the start; null at the end. */
  public Round.@Nullable Stop nextAfter(Round.Stop current) {
    int from = stops.indexOf(current);
    for (int step = 1; step < stops.size(); step++) {
      Round.Stop stop = stops.get((from + step) % stops.size());
      if (at(stop) == null) {
        return stop;
      }
    }
    return null;
  }
}
