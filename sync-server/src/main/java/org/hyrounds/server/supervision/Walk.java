package org.hyrounds.server.supervision;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.record.Action;
import org.hyrounds.record.Detail;
import org.hyrounds.record.StationRecord;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;

/**
 * One walk of a round: the records that share a {@link Detail#ROUND}.
 *
 * @param checks as they were made, leaving amendments out; likewise {@code findings}
 * @param signOff the ID of the record that closed it, or empty
 */
public record Walk(
    String name, Instant started, Instant ended, long checks, long findings, String signOff) {
  static final RowMapper<Walk> ROW =
      (row, context) ->
          new Walk(
              row.getString("name"),
              Instant.ofEpochMilli(row.getLong("started")),
              Instant.ofEpochMilli(row.getLong("sort")),
              row.getLong("checks"),
              row.getLong("findings"),
              row.getString("sign_off"));

  /** An index has to hold the name. */
  private static final int NAME_LENGTH_MAX = 400;

  /** Counts newly arrived records into their walks. */
  static void store(Handle handle, String station, List<StationRecord> records) {
    Map<String, Walk> walks = new LinkedHashMap<>();
    for (StationRecord record : records) {
      String name = record.get(Detail.ROUND);
      if (!name.isEmpty() && name.length() <= NAME_LENGTH_MAX && !record.kind().review()) {
        boolean check = record.kind() == Action.CHECK && record.amends().isEmpty();
        walks.merge(
            name,
            new Walk(
                name,
                record.time(),
                record.time(),
                check ? 1 : 0,
                check && record.isFinding() ? 1 : 0,
                record.kind() == Action.SIGN_OFF ? record.id() : ""),
            Walk::plus);
      }
    }
    for (Walk added : walks.values()) {
      String where = " FROM walk WHERE station = ? AND name = ?";
      Walk walk =
          handle
              .select("SELECT *" + where, station, added.name)
              .map(ROW)
              .findOne()
              .map(known -> known.plus(added))
              .orElse(added);
      handle.execute("DELETE" + where, station, walk.name);
      handle.execute(
          "INSERT INTO walk (station, sort, name, started, checks, findings, sign_off) VALUES (?, ?, ?, ?, ?, ?, ?)",
          station,
          walk.ended.toEpochMilli(),
          walk.name,
          walk.started.toEpochMilli(),
          walk.checks,
          walk.findings,
          walk.signOff);
    }
  }

  private Walk plus(Walk later) {
    return new Walk(
        name,
        started.isBefore(later.started) ? started : later.started,
        ended.isAfter(later.ended) ? ended : later.ended,
        checks + later.checks,
        findings + later.findings,
        later.signOff.isEmpty() ? signOff : later.signOff);
  }
}
