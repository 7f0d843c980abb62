package org.hyrounds.app.risk;

import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyrounds.assessment.Assessor;
import org.hyrounds.assessment.Posterior;
import org.hyrounds.assessment.Risk;
import org.hyrounds.record.Action;
import org.hyrounds.record.StationRecord;

/**
 * One risk at one time without some records and with them, so that nothing else differs.
 *
 * @param overLimit whether it is over one of the site's limits with them
 */
public record RiskChange(Risk before, Risk after, boolean overLimit) {
  /** By target. It leaves the assessor, a fork that holds these records, without them. */
  public static Map<String, RiskChange> madeBy(
      List<String> ids, Assessor fork, Instant at, Collection<String> targets) {
    Posterior after = fork.at(at);
    fork.add(
        ids.stream()
            .map(
                id ->
                    StationRecord.of("without-" + id, at, "", Action.VOID)
                        .amends(id)
                        .recorded(at)
                        .build())
            .collect(Collectors.toList()));
    return between(fork.at(at), after, targets);
  }

  public static Map<String, RiskChange> between(
      Posterior before, Posterior after, Collection<String> targets) {
    Map<String, RiskChange> changes = new HashMap<>();
    for (String target : targets) {
      Risk risk = after.risk(target).risk();
      boolean over =
          after.station().limits().stream()
              .filter(limit -> limit.target().equals(target))
              .anyMatch(
                  limit -> (limit.perYear() ? risk.perYear() : risk.probability()) > limit.value());
      changes.put(target, new RiskChange(before.risk(target).risk(), risk, over));
    }
    return changes;
  }
}
