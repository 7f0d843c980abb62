package org.hyrounds.server.supervision;

import java.time.Instant;
import org.hyrounds.record.CorrectiveAction;
import org.hyrounds.record.StationRecord;
import org.hyrounds.station.Station;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;

/**
 * A {@link CorrectiveAction} as lists need it, with its records by ID. What is absent is empty.
 *
 * @param time of the finding
 */
public record ActionItem(
    String station,
    String original,
    String finding,
    String subject,
    String event,
    Instant time,
    CorrectiveAction.State state,
    boolean open,
    boolean held,
    boolean dangerous,
    String owner,
    @Nullable Instant deadline,
    String maintenance,
    String closedBy) {

  static final RowMapper<ActionItem> ROW =
      (row, context) ->
          new ActionItem(
              row.getString("station"),
              row.getString("original"),
              row.getString("finding"),
              row.getString("subject"),
              row.getString("event"),
              Instant.ofEpochMilli(row.getLong("time")),
              CorrectiveAction.State.valueOf(row.getString("state")),
              row.getBoolean("is_open"),
              row.getBoolean("held"),
              row.getBoolean("dangerous"),
              row.getString("owner"),
              row.getLong("deadline") == 0 ? null : Instant.ofEpochMilli(row.getLong("deadline")),
              row.getString("maintenance"),
              row.getString("closed_by"));

  public boolean overdue(Instant now) {
    return open && deadline != null && deadline.isBefore(now);
  }

  static void store(Handle handle, Station station, CorrectiveAction action) {
    Instant deadline = action.deadline();
    boolean dangerous = action.dangerous(station);
    handle.execute(
        """
        INSERT INTO corrective_action (station, original, sort, finding, subject, event, time, state,
          is_open, held, dangerous, owner, deadline, maintenance, closed_by)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT (station, original) DO UPDATE SET sort = excluded.sort,
          finding = excluded.finding, subject = excluded.subject, event = excluded.event,
          time = excluded.time, state = excluded.state, is_open = excluded.is_open,
          held = excluded.held, dangerous = excluded.dangerous, owner = excluded.owner,
          deadline = excluded.deadline, maintenance = excluded.maintenance,
          closed_by = excluded.closed_by
        """,
        station.id(),
        action.id(),
        Listing.sortOf(action.open() && dangerous ? 1 : 0, action.finding().time()),
        action.finding().id(),
        action.finding().subject(),
        action.event(),
        action.finding().time().toEpochMilli(),
        action.state().name(),
        action.open(),
        action.held(),
        dangerous,
        action.owner(),
        deadline == null ? 0 : deadline.toEpochMilli(),
        idOf(action.maintenance()),
        idOf(action.closedBy()));
  }

  private static String idOf(@Nullable StationRecord record) {
    return record == null ? "" : record.id();
  }
}
