package org.hyrounds.server.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.hyrounds.assessment.Job;
import org.hyrounds.assessment.Posterior;
import org.hyrounds.assessment.plan.Deferral;
import org.hyrounds.format.json.PlanJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "defer",
    description = "Gives the cost in risk of putting off one job. It records nothing.")
final class DeferCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private StationInput input;
  @Mixin private GoalFlags goalFlags;

  @Option(names = "--component", required = true, paramLabel = "ID", description = "Its ID or tag.")
  private String component = "";

  @Option(
      names = "--job",
      required = true,
      paramLabel = "ACTION",
      description = "A check, replace, or repair for an open finding.")
  private String action = "";

  @Option(names = "--days", required = true, paramLabel = "N", description = "By how many days.")
  private double days;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    StationInput.Loaded loaded = input.load(spec);
    Posterior posterior = loaded.assessor().at(loaded.at());
    Job job = Deferral.jobOf(posterior, loaded.station().plant().find(component), action);
    Deferral deferral = Deferral.of(posterior, goalFlags.goal(loaded.station()), job, days);
    spec.commandLine()
        .getOut()
        .println(
            json
                ? PlanJson.toText(deferral)
                : "Due "
                    + deferral.due()
                    + ", done "
                    + deferral.until()
                    + ". "
                    + deferral.sentence().replaceAll("\\p{Cc}", " "));
    return 0;
  }
}
