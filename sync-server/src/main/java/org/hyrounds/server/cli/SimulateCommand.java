package org.hyrounds.server.cli;

import com.squareup.moshi.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntConsumer;
import org.hyrounds.format.json.Json;
import org.hyrounds.format.records.RecordsWriter;
import org.hyrounds.format.station.StationReader;
import org.hyrounds.simulation.CalibrationStudy;
import org.hyrounds.simulation.Estimate;
import org.hyrounds.simulation.Policy;
import org.hyrounds.simulation.PoolingStudy;
import org.hyrounds.simulation.Trial;
import org.hyrounds.simulation.ValueStudy;
import org.hyrounds.station.Station;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    description =
        "Draws true rates and failures and inspects them: one history as a table, or a study.")
final class SimulateCommand implements Callable<Integer> {
  private enum Study {
    CALIBRATION,
    VALUE,
    POOLING
  }

  @Spec private CommandSpec spec;
  @Mixin private GoalFlags goalFlags;

  @Parameters(index = "0", paramLabel = "STATION", description = "A station's folder, or its file.")
  private Path path;

  @Option(
      names = "--study",
      paramLabel = "NAME",
      description = "calibration, value or pooling. With none, prints one history's records.")
  private String study = "";

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description = "For one history: calendar (the default), fixed or ranked.")
  private String policy = "calendar";

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  private long seed = 1;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Stations, or fleets, in a study. Default: 20.")
  private int runs = 20;

  @Option(names = "--weeks", paramLabel = "N", description = "The length of a run. Default: 104.")
  private int weeks = 104;

  @Option(
      names = "--rate-factor",
      paramLabel = "X",
      description = "Makes every true rate this many times what the priors say.")
  private double rateFactor = 1;

  @Option(
      names = "--ageing",
      paramLabel = "SHAPE",
      description = "Makes parts age with this Weibull shape where the model says they do not.")
  private double ageing = 1;

  @Option(
      names = "--likeness",
      paramLabel = "R",
      description = "For pooling: the correlation of two stations' rates. Default: 0.5.")
  private double likeness = 0.5;

  @Option(names = "--json", description = "Prints a study as JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Station station = StationReader.read(path);
    Trial trial =
        new Trial(station, goalFlags.goal(station), seed, runs, weeks, rateFactor, ageing);
    if (study.isEmpty()) {
      if (json) {
        throw new InputException(
            "--json",
            "One history is printed as a table of records.",
            "Name a --study, or leave out --json.");
      }
      RecordsWriter.write(
          Names.parse(Policy.values(), policy, "policy").history(trial), station, out);
      return 0;
    }
    IntConsumer progress =
        done -> {
          if (done % Math.max(1, runs / 10) == 0) {
            err.println(done + " of " + runs + " runs");
            err.flush();
          }
        };
    List<Estimate> estimates =
        switch (Names.parse(Study.values(), study, "study")) {
          case CALIBRATION -> CalibrationStudy.run(trial, progress);
          case VALUE -> ValueStudy.run(trial, progress);
          case POOLING -> PoolingStudy.run(trial, likeness, progress);
        };
    if (json) {
      out.println(Json.indented(writer -> write(writer, trial, estimates)));
      return 0;
    }
    out.printf(
        "Simulated: %d runs of %s for %d weeks, seed %d.%n", runs, station.id(), weeks, seed);
    TextTable table = new TextTable("Figure", "Value", "95 % from", "to");
    estimates.forEach(each -> table.row(each.name(), each.value(), each.low(), each.high()));
    table.printIfAny(out);
    return 0;
  }

  private static void write(JsonWriter json, Trial trial, List<Estimate> estimates)
      throws IOException {
    json.beginObject().name("station").value(trial.station().id()).name("simulated").value(true);
    json.name("seed")
        .value(trial.seed())
        .name("runs")
        .value(trial.runs())
        .name("weeks")
        .value(trial.weeks());
    json.name("estimates").beginArray();
    for (Estimate each : estimates) {
      json.beginObject().name("name").value(each.name()).name("value").value(each.value());
      json.name("low").value(each.low()).name("high").value(each.high()).endObject();
    }
    json.endArray().endObject();
  }
}
