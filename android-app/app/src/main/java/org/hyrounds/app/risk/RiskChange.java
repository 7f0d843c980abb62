package org.hyrounds.app.risk;

import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.hyrounds.assessment.Assessment;
import org.hyrounds.assessment.Assessor;
import org.hyrounds.record.Action;
import org.hyrounds.record.StationRecord;

/** The risk at one time without some records and with them, so that nothing else differs. */
public record RiskChange(Assessment before, Assessment after) {
  /** Leaves the assessor, which must be a fork that holds the records, without them. */
  public static RiskChange of(Assessor fork, Instant at, List<String> ids) {
    Assessment after = fork.at(at).assessment();
    fork.add(
        ids.stream()
            .map(
                id ->
                    StationRecord.of("without-" + id, at, "", Action.VOID)
                        .amends(id)
                        .recorded(at)
                        .build())
            .collect(Collectors.toList()));
    return new RiskChange(fork.at(at).assessment(), after);
  }
}
