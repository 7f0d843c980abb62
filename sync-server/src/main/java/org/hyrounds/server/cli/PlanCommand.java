package org.hyrounds.server.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.hyrounds.assessment.Job;
import org.hyrounds.assessment.plan.Planner;
import org.hyrounds.assessment.plan.RoundPlan;
import org.hyrounds.assessment.plan.Suggestion;
import org.hyrounds.format.json.PlanJson;
import org.hyrounds.station.Units;
import org.hyrounds.support.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "plan",
    description = "Says what to check next, and the best round for the time at hand.")
final class PlanCommand implements Callable<Integer> {
  private static final int CANDIDATES_SHOWN = 20;

  @Spec private CommandSpec spec;
  @Mixin private StationInput input;
  @Mixin private GoalFlags goalFlags;

  @Option(
      names = "--minutes",
      paramLabel = "N",
      description = "The time for the round. Default: 45.")
  private double minutes = Planner.DEFAULT_MINUTES;

  @Option(names = "--json", description = "Prints JSON with every candidate.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    StationInput.Loaded loaded = input.load(spec);
    Planner planner =
        new Planner(loaded.assessor().at(loaded.at()), goalFlags.goal(loaded.station()));
    RoundPlan round = planner.round(minutes);
    if (round.overruns()) {
      spec.commandLine()
          .getErr()
          .println(
              "The mandatory checks that are due take "
                  + plain(round.minutes())
                  + " minutes, which is more than was allowed.");
    }
    if (json) {
      out.println(PlanJson.toText(planner, round));
      return 0;
    }
    out.printf(
        "%s at %s. With nothing done, %s averages %s over the next %s days.%n",
        loaded.station().id(),
        loaded.at(),
        planner.goal().describe(),
        TextTable.number(planner.baseline()),
        plain(loaded.station().site().horizonHours() / Units.HOURS_PER_DAY));
    out.printf(
        "%nThe best round %sfor %s minutes takes %s, and cuts that by %s (%s).%n",
        round.proven() ? "" : "found ",
        plain(minutes),
        plain(round.minutes()),
        TextTable.number(round.riskReduction()),
        Wording.percent(round.share()));
    print(round.stops(), planner, out);
    List<Suggestion> all = planner.candidates();
    int shown = Math.min(CANDIDATES_SHOWN, all.size());
    out.printf("%nThe best %d of %d checks and repairs, each done alone:%n", shown, all.size());
    print(all.subList(0, shown), planner, out);
    return 0;
  }

  private static void print(List<Suggestion> suggestions, Planner planner, PrintWriter out) {
    TextTable table = new TextTable("Area", "Tag", "Do", "Minutes", "Risk reduction", "Why");
    for (Suggestion suggestion : suggestions) {
      Job job = suggestion.job();
      table.row(
          planner.areaOf(job.component()),
          job.component().tag(),
          (job.action() + " " + job.mode()).trim(),
          plain(job.minutes()),
          suggestion.riskReduction(),
          suggestion.sentence(planner.posterior().at()));
    }
    table.printIfAny(out);
  }

  /** To one decimal at most. */
  static String plain(double value) {
    return String.format(Locale.ROOT, "%.1f", value).replaceFirst("\\.0$", "");
  }
}
