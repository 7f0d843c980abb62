package org.hyrounds.server.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hyrounds.assessment.Assessment;
import org.hyrounds.format.records.RecordsWriter;
import org.hyrounds.server.Services;
import org.hyrounds.server.store.RecordQuery;
import org.hyrounds.server.supervision.ActionItem;
import org.hyrounds.server.supervision.Worklists;
import org.hyrounds.server.wording.Labels;
import org.hyrounds.station.Station;
import org.hyrounds.support.Names;

/** A station's records, corrective actions and posteriors as tables. */
public final class Exports {
  private Exports() {}

  /** The first so many records to arrive, in the columns that load back. */
  public static TableFormat.Rows records(Services services, Station station, long count) {
    return row -> {
      RecordsWriter table = RecordsWriter.toCells(row, station);
      services
          .records()
          .forEachBatch(
              RecordQuery.of(station.id()).byArrival().oldestFirst().upToPosition(count),
              batch -> batch.forEach(stored -> table.write(stored.record())));
    };
  }

  public static TableFormat.Rows actions(Worklists lists, Station station) {
    lists.complete(station.id());
    Labels labels = new Labels(station);
    return row -> {
      row.accept(
          Arrays.asList(
              "finding",
              "found",
              "component",
              "tag",
              "event",
              "dangerous",
              "state",
              "held",
              "owner",
              "deadline",
              "maintenance",
              "closed-by"));
      for (ActionItem action : lists.actions().all(station.id())) {
        row.accept(
            Arrays.asList(
                action.finding(),
                action.time(),
                action.subject(),
                labels.subject(action.subject()),
                action.event(),
                action.dangerous(),
                Names.of(action.state()),
                action.held(),
                action.owner(),
                action.deadline(),
                action.maintenance(),
                action.closedBy()));
      }
    };
  }

  public static TableFormat.Rows posteriors(Station station, Assessment assessment) {
    Labels labels = new Labels(station);
    return row -> {
      row.accept(
          Arrays.asList(
              "kind",
              "id",
              "name",
              "probability",
              "p05",
              "p95",
              "per-year",
              "method",
              "at",
              "revision"));
      for (var group :
          List.of(
              Map.entry("outcome", assessment.outcomes()),
              Map.entry("barrier", assessment.barriers()),
              Map.entry("gate", assessment.gates()))) {
        group
            .getValue()
            .forEach(
                (id, risk) ->
                    row.accept(
                        Arrays.asList(
                            group.getKey(),
                            id,
                            labels.target(id),
                            risk.probability(),
                            risk.p05(),
                            risk.p95(),
                            risk.perYear(),
                            risk.method(),
                            assessment.at(),
                            assessment.revision())));
      }
      assessment
          .events()
          .forEach(
              (id, risk) ->
                  row.accept(
                      Arrays.asList(
                          "event",
                          id,
                          labels.target(id),
                          risk.probability(),
                          null,
                          null,
                          null,
                          null,
                          assessment.at(),
                          assessment.revision())));
    };
  }
}
