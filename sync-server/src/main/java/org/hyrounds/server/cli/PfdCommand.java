package org.hyrounds.server.cli;

import static org.hyrounds.server.cli.Printout.cell;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hyrounds.assessment.Assessor;
import org.hyrounds.assessment.Posterior;
import org.hyrounds.assessment.methods.AveragePfd;
import org.hyrounds.server.chart.Chart;
import org.hyrounds.station.Barrier;
import org.hyrounds.station.Hazard;
import org.hyrounds.station.Station;
import org.hyrounds.support.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "pfd",
    description =
        "Gives barriers' PFDavg under their test intervals, from the station's own model.")
final class PfdCommand extends AnalysisCommand {

  @Mixin private PlotFlag plot;

  @Option(
      names = "--target",
      paramLabel = "NAME",
      split = ",",
      description =
          "A HAZARD/BARRIER, a gate or an event. Default: every barrier that has a gate or an event.")
  private List<String> targets = new ArrayList<>();

  @Option(
      names = "--mission",
      paramLabel = "DURATION",
      converter = Hours.class,
      description = "The time from new to average over. Default: 10y.")
  private double mission = AveragePfd.DEFAULT_MISSION_HOURS;

  @Override
  void analyse(Assessor assessor, Instant at, Printout out) throws IOException {
    Posterior posterior = assessor.at(at);
    List<AveragePfd> all =
        (targets.isEmpty() ? barriers(assessor.station()) : targets)
            .stream().map(name -> AveragePfd.of(posterior, name, mission)).toList();
    out.field("missionHours", mission)
        .say(
            "Over %s from new, with every scheduled check on time and what fails it mended at once.",
            Hours.show(mission))
        .table(
            "barriers",
            all,
            List.of(
                cell("target", "Barrier", AveragePfd::target),
                cell("average", "PFDavg", AveragePfd::average),
                cell("silBand", "SIL band", AveragePfd::silBand),
                cell("peak", "Peak", AveragePfd::peak),
                cell("now", "Now, from the records", pfd -> posterior.probability(pfd.target()))))
        .say("The band is only one of a safety integrity level's conditions.");
    AveragePfd worst = Collections.max(all, Comparator.comparingDouble(AveragePfd::average));
    plot.save(
        out,
        "PFD of " + worst.target() + ", were all new now",
        chart ->
            chart
                .linear()
                .line(
                    worst.target(),
                    worst.curve().stream()
                        .map(
                            point ->
                                Chart.Sample.of(
                                    Hours.after(at, point.hours()), point.probability()))
                        .toList())
                .limit("PFDavg", worst.average()));
  }

  /** A barrier that an outcome's name hides goes by that of its gate. */
  private static List<String> barriers(Station station) {
    List<String> barriers = new ArrayList<>();
    for (Hazard hazard : station.logic().hazards().values()) {
      for (Barrier barrier : hazard.barriers().values()) {
        if (!barrier.fixed()) {
          barriers.add(
              hazard.outcomes().containsKey(barrier.id())
                  ? barrier.failsWhen()
                  : hazard.id() + "/" + barrier.id());
        }
      }
    }
    if (barriers.isEmpty()) {
      throw new InputException(
          "--target",
          "The station has no barrier with a gate or an event.",
          "Name a gate or an event.");
    }
    return barriers;
  }
}
