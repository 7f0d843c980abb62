package org.hyrounds.server.cli;

import java.util.ArrayList;
import java.util.List;
import org.hyrounds.assessment.Goal;
import org.hyrounds.station.Station;
import picocli.CommandLine.Option;

/** Which risk a command looks at. */
final class GoalFlags {
  @Option(
      names = "--outcome",
      paramLabel = "HAZARD/OUTCOME",
      split = ",",
      description =
          "An outcome or a gate; several are added up. Default: the station's first limit, or else its first hazard's last outcome.")
  private List<String> targets = new ArrayList<>();

  @Option(names = "--per-year", description = "Takes its frequency instead of its probability.")
  private boolean perYear;

  boolean given() {
    return perYear || !targets.isEmpty();
  }

  Goal goal(Station station) {
    return new Goal(targets.isEmpty() ? Goal.foremost(station).targets() : targets, perYear);
  }
}
