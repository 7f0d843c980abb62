package org.hyrounds.server.supervision;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyrounds.record.Corrections;
import org.hyrounds.record.CorrectiveAction;
import org.hyrounds.record.Detail;
import org.hyrounds.record.StationRecord;
import org.hyrounds.server.Services;
import org.hyrounds.server.store.RecordQuery;
import org.hyrounds.server.store.Refusal;
import org.hyrounds.server.store.Stations;
import org.hyrounds.server.store.StoredRecord;
import org.hyrounds.station.Station;
import org.jdbi.v3.core.Handle;

/**
 * Follows a station's log into the worklists. Each step is one short transaction under a lock on
 * the station's cursor, so any number of threads and servers may take turns at it.
 */
final class Indexer {
  private record Progress(long position, String revision, long recheck) {}

  private static final int BATCH = 1000;

  private final Services services;
  private final Worklists lists;

  Indexer(Services services, Worklists lists) {
    this.services = services;
    this.lists = lists;
  }

  /** False if there was nothing to do. */
  boolean step(String id) {
    Stations.Summary summary =
        services.stations().summary(id).orElseThrow(() -> Refusal.notFound("station"));
    boolean behind =
        services
            .database()
            .read(
                handle -> {
                  Progress progress = progress(handle, id);
                  return progress.position() < summary.records()
                      || needsRecheck(progress, summary.revision())
                      || staleSubject(handle, id).isPresent();
                });
    if (behind) {
      Station station = services.stations().model(id, summary.revision());
      services.database().change(handle -> advance(handle, station));
    }
    return behind;
  }

  private void advance(Handle handle, Station station) {
    String id = station.id();
    handle.execute(
        "INSERT INTO worklist (station, position, revision, recheck) VALUES (?, 0, '', 0) ON CONFLICT (station) DO UPDATE SET station = excluded.station",
        id);
    Progress progress = progress(handle, id);
    List<StoredRecord> batch =
        services
            .records()
            .page(RecordQuery.of(id).byArrival().oldestFirst().after(progress.position()), BATCH);
    if (!batch.isEmpty()) {
      takeIn(handle, station, batch.stream().map(StoredRecord::record).toList());
      handle.execute(
          "UPDATE worklist SET position = ? WHERE station = ?",
          batch.get(batch.size() - 1).position(),
          id);
    } else if (needsRecheck(progress, station.revision())) {
      lists.actions(true).all(id).forEach(action -> markStale(handle, id, action.subject()));
      List<String> findings =
          Stream.of(InboxItem.Kind.FINDING, InboxItem.Kind.DANGEROUS)
              .flatMap(kind -> lists.inbox(InboxItem.State.WAITING, kind).all(id).stream())
              .map(InboxItem::record)
              .toList();
      relist(handle, station, find(id, findings));
      handle.execute(
          "UPDATE worklist SET revision = ?, recheck = 0 WHERE station = ?",
          station.revision(),
          id);
    } else {
      staleSubject(handle, id).ifPresent(subject -> follow(handle, station, subject));
    }
  }

  private void takeIn(Handle handle, Station station, List<StationRecord> batch) {
    String id = station.id();
    Walk.store(handle, id, batch);
    List<StationRecord> touched = touchedBy(batch, station);
    relist(handle, station, touched);
    Set<String> stale = new TreeSet<>();
    touched.forEach(record -> stale.add(record.subject()));
    Set<String> subjects = batch.stream().map(StationRecord::subject).collect(Collectors.toSet());
    for (ActionItem action : lists.actions(true).all(id)) {
      if (subjects.contains(action.subject())
          || station.logic().gates().containsKey(action.subject())) {
        stale.add(action.subject());
      }
    }
    stale.forEach(subject -> markStale(handle, id, subject));
  }

  /** The records whose place in the inbox these new ones may change. */
  private List<StationRecord> touchedBy(List<StationRecord> batch, Station station) {
    Corrections corrections = lists.corrections(station.id());
    Set<String> ids = new HashSet<>();
    Set<String> families = new HashSet<>();
    for (StationRecord record : batch) {
      String named = record.kind().review() ? record.get(Detail.ABOUT) : record.id();
      if (Corrections.corrects(record)) {
        families.add(corrections.originalOf(named));
      }
      if (record.kind().review()
          || InboxItem.kindOf(record, station) != InboxItem.Kind.RECORD
          || corrections.holdOn(named) != null) {
        ids.add(named);
      }
    }
    if (!families.isEmpty()) {
      corrections.touched().stream()
          .filter(id -> families.contains(corrections.originalOf(id)))
          .forEach(ids::add);
      ids.addAll(families);
    }
    List<StationRecord> touched = new ArrayList<>(find(station.id(), ids));
    // Withdrawing a review changes the record that it was about.
    touched.addAll(
        find(
            station.id(),
            touched.stream()
                .filter(record -> record.kind().review())
                .map(record -> record.get(Detail.ABOUT))
                .toList()));
    touched.removeIf(record -> record.kind().review());
    return touched;
  }

  private void relist(Handle handle, Station station, List<StationRecord> records) {
    Corrections corrections = lists.corrections(station.id());
    Map<String, List<StationRecord>> reviews =
        services
            .records()
            .about(station.id(), records.stream().map(StationRecord::id).distinct().toList())
            .stream()
            .map(StoredRecord::record)
            .collect(Collectors.groupingBy(review -> review.get(Detail.ABOUT)));
    records.forEach(
        record ->
            InboxItem.store(
                handle,
                station,
                record,
                reviews.getOrDefault(record.id(), List.of()),
                corrections));
  }

  /** Works out one subject's corrective actions afresh. */
  private void follow(Handle handle, Station station, String subject) {
    String id = station.id();
    handle.execute("DELETE FROM stale_subject WHERE station = ? AND subject = ?", id, subject);
    List<StoredRecord> first =
        services.records().page(RecordQuery.of(id).subject(subject).findings().oldestFirst(), 1);
    if (first.isEmpty()) {
      return;
    }
    Set<String> subjects = new TreeSet<>(Set.of(subject));
    if (station.logic().gates().containsKey(subject)) {
      station
          .logic()
          .eventsUnder(subject)
          .forEach(event -> subjects.add(station.plant().event(event).component().id()));
    }
    // Maintenance with a date alone is stored at the midnight before the finding that it answers.
    Instant from = first.get(0).record().time().minus(Duration.ofDays(2));
    Map<String, StationRecord> records = new HashMap<>();
    Consumer<List<StoredRecord>> keep =
        rows -> rows.forEach(row -> records.put(row.record().id(), row.record()));
    subjects.forEach(
        each -> services.records().forEachBatch(RecordQuery.of(id).subject(each).from(from), keep));
    Corrections corrections = lists.corrections(id);
    List<String> versions =
        records.values().stream()
            .filter(StationRecord::isFinding)
            .flatMap(finding -> Stream.of(finding.id(), corrections.originalOf(finding.id())))
            .distinct()
            .toList();
    keep.accept(services.records().about(id, versions));
    Instant now = services.clock().instant();
    for (CorrectiveAction action :
        CorrectiveAction.of(station, records.values(), corrections, now)) {
      // A finding that was amended onto another component is followed there.
      StationRecord successor =
          action.state() == CorrectiveAction.State.VOIDED ? action.closedBy() : null;
      if (successor == null || !successor.isFinding()) {
        ActionItem.store(handle, station, action);
      }
    }
    records.values().stream()
        .map(StationRecord::time)
        .filter(now::isBefore)
        .min(Instant::compareTo)
        .ifPresent(
            next ->
                handle.execute(
                    "UPDATE worklist SET recheck = ? WHERE station = ? AND (recheck = 0 OR recheck > ?)",
                    next.toEpochMilli(),
                    id,
                    next.toEpochMilli()));
  }

  private boolean needsRecheck(Progress progress, String revision) {
    return !progress.revision().equals(revision)
        || (progress.recheck() != 0 && progress.recheck() <= services.clock().millis());
  }

  private List<StationRecord> find(String station, Collection<String> ids) {
    return services.records().find(station, ids).stream().map(StoredRecord::record).toList();
  }

  private static void markStale(Handle handle, String station, String subject) {
    handle.execute(
        "INSERT INTO stale_subject (station, subject) VALUES (?, ?) ON CONFLICT DO NOTHING",
        station,
        subject);
  }

  private static Optional<String> staleSubject(Handle handle, String station) {
    return handle
        .select("SELECT subject FROM stale_subject WHERE station = ? LIMIT 1", station)
        .mapTo(String.class)
        .findOne();
  }

  private static Progress progress(Handle handle, String station) {
    return handle
        .select("SELECT position, revision, recheck FROM worklist WHERE station = ?", station)
        .map((row, context) -> new Progress(row.getLong(1), row.getString(2), row.getLong(3)))
        .findOne()
        .orElse(new Progress(0, "", 0));
  }
}
