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

  Goal goal(Station station) {
    if (!targets.isEmpty()) {
      return new Goal(targets, perYear);
    }
    Goal foremost = Goal.foremost(station);
    return new Goal(foremost.targets(), perYear || foremost.perYear());
  }
}
