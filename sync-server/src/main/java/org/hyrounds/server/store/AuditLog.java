package org.hyrounds.server.store;

import java.time.Clock;
import java.time.Instant;
import java.util.List;

/** Who changed which user, token, device or model. An entry commits with its change. */
public final class AuditLog {
  /** The actor of whatever is done on the server's command line. */
  public static final String COMMAND_LINE = "command line";

  /**
   * One change.
   *
   * @param station empty if it concerns the whole site
   */
  public record Entry(
      long id, Instant time, String actor, String station, String action, String detail) {}

  private final Database database;
  private final Clock clock;

  public AuditLog(Database database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  public void add(String actor, String station, String action, String detail) {
    database.change(
        handle ->
            handle.execute(
                "INSERT INTO audit (time, actor, station, action, detail) VALUES (?, ?, ?, ?, ?)",
                clock.millis(),
                actor,
                station,
                action,
                detail));
  }

  /**
   * A page of entries, the newest first.
   *
   * @param station empty for all
   * @param before the ID of the last entry of the page before, or {@link Long#MAX_VALUE}
   */
  public List<Entry> page(String station, long before, int limit) {
    String sql =
        "SELECT id, time, actor, station, action, detail FROM audit WHERE id < ? AND "
            + (station.isEmpty() ? "? = ''" : "station = ?")
            + " ORDER BY id DESC LIMIT ?";
    return database.read(
        handle ->
            handle
                .select(sql, before, station, limit)
                .map(
                    (row, context) ->
                        new Entry(
                            row.getLong(1),
                            Instant.ofEpochMilli(row.getLong(2)),
                            row.getString(3),
                            row.getString(4),
                            row.getString(5),
                            row.getString(6)))
                .list());
  }
}
