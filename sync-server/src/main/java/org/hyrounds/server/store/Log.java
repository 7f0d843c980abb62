package org.hyrounds.server.store;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import okio.ByteString;
import org.hyrounds.sync.wire.Body;
import org.hyrounds.sync.wire.Cursor;
import org.hyrounds.sync.wire.Packet;
import org.hyrounds.sync.wire.Page;
import org.hyrounds.sync.wire.SyncLimits;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.result.ResultIterator;

/** Reads the stations' logs of packets. */
public final class Log {
  /** A signer's chain has no packet before the one with this sequence number. */
  public record Gap(String signer, long sequence) {}

  /** A line of a stored packet that did not become a record. */
  public record Refused(long packet, int line, String recordId, boolean conflict, String reason) {}

  private final Database database;

  public Log(Database database) {
    this.database = database;
  }

  public Cursor head(String station) {
    return database
        .read(
            handle ->
                handle
                    .select("SELECT head_position, head_hash FROM station WHERE id = ?", station)
                    .map((row, context) -> new Cursor(row.getLong(1), row.getString(2)))
                    .findOne())
        .orElseThrow(() -> Refusal.notFound("station"));
  }

  /** The log's hash at a position, if it is that long. */
  public Optional<Cursor> cursorAt(String station, long position) {
    if (position == 0) {
      return Optional.of(Cursor.START);
    }
    String sql = "SELECT log_hash FROM packet WHERE station = ? AND position = ?";
    return database
        .read(handle -> handle.select(sql, station, position).mapTo(String.class).findOne())
        .map(hash -> new Cursor(position, hash));
  }

  /** False for a cursor from before a restore. */
  public boolean contains(String station, Cursor cursor) {
    return cursorAt(station, cursor.position()).equals(Optional.of(cursor));
  }

  /** One batch of the packets that follow a place which the log {@link #contains}. */
  public Page page(String station, Cursor from) {
    long head = head(station).position();
    if (from.position() >= head) {
      return new Page(from, List.of(), Set.of(), head);
    }
    List<Packet> packets =
        database.read(
            handle -> {
              try (ResultIterator<Packet> rows =
                  handle
                      .select(
                          "SELECT bytes FROM packet WHERE station = ? AND position > ?"
                              + " ORDER BY position LIMIT ?",
                          station,
                          from.position(),
                          batchLength(handle, station, from.position()))
                      .map((row, context) -> Packet.parse(ByteString.of(row.getBytes(1))))
                      .iterator()) {
                return Body.nextBatch(rows);
              }
            });
    Set<String> conflicts = new HashSet<>();
    for (Refused refused :
        refused(station, from.position() + 1, from.position() + packets.size())) {
      if (refused.conflict()) {
        Packet packet = packets.get((int) (refused.packet() - from.position() - 1));
        conflicts.add(Page.line(packet.id(), refused.line()));
      }
    }
    return new Page(from, packets, conflicts, Math.max(head, from.position() + packets.size()));
  }

  /** The refused lines of the packets between two positions, both included. */
  public List<Refused> refused(String station, long first, long last) {
    return database.read(
        handle ->
            handle
                .select(
                    "SELECT packet, line, record_id, conflict, reason FROM refusal"
                        + " WHERE station = ? AND packet BETWEEN ? AND ? ORDER BY packet, line",
                    station,
                    first,
                    last)
                .map(
                    (row, context) ->
                        new Refused(
                            row.getLong(1),
                            row.getInt(2),
                            row.getString(3),
                            row.getBoolean(4),
                            row.getString(5)))
                .list());
  }

  /** Where packets are missing from a chain. They may still be on their way, and block nothing. */
  public List<Gap> gaps(String station) {
    return database.read(
        handle ->
            handle
                .select(
                    "SELECT signer, sequence FROM packet p WHERE station = ? AND previous <> ''"
                        + " AND NOT EXISTS (SELECT 1 FROM packet q"
                        + " WHERE q.station = p.station AND q.id = p.previous) ORDER BY position",
                    station)
                .map((row, context) -> new Gap(row.getString(1), row.getLong(2)))
                .list());
  }

  /** Sized first, since PostgreSQL's driver fetches every row of a result. */
  private static int batchLength(Handle handle, String station, long after) {
    List<Integer> sizes =
        handle
            .select(
                "SELECT length(bytes) FROM packet WHERE station = ? AND position > ?"
                    + " ORDER BY position LIMIT ?",
                station,
                after,
                SyncLimits.BATCH_PACKETS_MAX)
            .mapTo(Integer.class)
            .list();
    int count = 0;
    for (long bytes = 0; count < sizes.size() && bytes < SyncLimits.BATCH_BYTES; count++) {
      bytes += sizes.get(count);
    }
    return count;
  }
}
