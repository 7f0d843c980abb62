package org.hyrounds.server.alert;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.hyrounds.assessment.Assessment;
import org.hyrounds.assessment.Bypass;
import org.hyrounds.record.Detail;
import org.hyrounds.record.StationRecord;
import org.hyrounds.server.supervision.ActionItem;
import org.hyrounds.server.supervision.Silence;
import org.hyrounds.server.wording.Labels;
import org.hyrounds.server.wording.Links;
import org.hyrounds.server.wording.Words;
import org.hyrounds.station.Limit;

/**
 * A reason for an alert, as it stands now.
 *
 * @param key tells it from others of its kind at its station, for as long as it lasts
 */
record Cause(Alert.Kind kind, String key, String title, String detail, String path) {
  static Cause of(Labels labels, ActionItem action, StationRecord finding) {
    String reading = labels.reading(finding);
    String detail =
        labels.action(finding)
            + " failed on "
            + labels.when(finding)
            + (reading.isEmpty() ? ". " : " (" + reading + "). ")
            + (action.held() ? "The record is held for review. " : "")
            + labels.instruction(finding);
    return new Cause(
        Alert.Kind.FINDING,
        action.original(),
        "Dangerous finding on " + labels.target(action.event()),
        detail.trim(),
        Links.record(action.station(), finding.id()));
  }

  static Cause ofIncident(Labels labels, StationRecord incident) {
    String outcome = incident.get(Detail.OUTCOME);
    String detail =
        "It happened on "
            + labels.when(incident)
            + (outcome.isEmpty() ? ". " : ". Outcome: " + Words.plain(outcome) + ". ")
            + incident.get(Detail.NOTE);
    return new Cause(
        Alert.Kind.INCIDENT,
        incident.id(),
        "Incident: " + labels.subject(incident.subject()),
        detail.trim(),
        Links.record(labels.station().id(), incident.id()));
  }

  /** Crossed limits, overrun bypasses and silence. */
  static List<Cause> in(Labels labels, Assessment assessment) {
    String station = assessment.station();
    List<Cause> causes = new ArrayList<>();
    for (Assessment.LimitStatus status : assessment.limits()) {
      Limit limit = status.limit();
      if (status.exceeded()) {
        causes.add(
            new Cause(
                Alert.Kind.LIMIT,
                limit.target() + (limit.perYear() ? " per year" : ""),
                "Limit crossed: " + labels.target(limit.target()),
                "It reached "
                    + Words.measure(status.value(), limit.perYear())
                    + ", against a limit of "
                    + Words.measure(limit.value(), limit.perYear())
                    + ".",
                Links.station(station, "rankings", "of", limit.target())));
      }
    }
    for (Bypass bypass : assessment.bypasses()) {
      StationRecord record = bypass.record();
      if (bypass.overrun()) {
        causes.add(
            new Cause(
                Alert.Kind.BYPASS,
                record.id(),
                "Bypass overrun: " + labels.subject(record.subject()),
                "It was allowed until "
                    + labels.time(Instant.parse(record.get(Detail.UNTIL)))
                    + ", and has not been restored.",
                Links.record(station, record.id())));
      }
    }
    Silence.since(labels.station(), assessment)
        .ifPresent(
            since ->
                causes.add(
                    new Cause(
                        Alert.Kind.SILENCE,
                        "",
                        "The station has fallen silent",
                        "Nothing has been recorded since "
                            + labels.time(since)
                            + ". Its state is not known.",
                        Links.station(station, ""))));
    return causes;
  }
}
