package org.hyrounds.server.cli;

import static org.hyrounds.server.cli.Printout.cell;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hyrounds.format.station.ExpertsReader;
import org.hyrounds.format.station.StationFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "experts",
    description = "Shows how a station's priors follow from its experts' opinions.")
final class ExpertsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "STATION", description = "A station's folder, or its file.")
  private Path station;

  @Option(names = "--json", description = "Prints JSON with every figure in full.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    ExpertsReader.Elicitation read = ExpertsReader.read(StationFiles.load(station));
    Double ratio = read.panel().consistencyRatio();
    new Printout(ZoneOffset.UTC)
        .field("consistencyRatio", ratio)
        .field("relaxation", read.panel().relaxation())
        .say(
            ratio == null
                ? "The weights are given in the station file."
                : "The weights come from pairwise comparisons, whose consistency ratio is %s.",
            ratio)
        .table(
            "experts",
            List.copyOf(read.panel().weights().entrySet()),
            List.of(
                cell("expert", "Expert", Map.Entry::getKey),
                cell("weight", "Weight", Map.Entry::getValue)))
        .table(
            "priors",
            List.copyOf(read.verdicts().entrySet()),
            List.of(
                cell("mode", "Mode", Map.Entry::getKey),
                cell("opinions", "Opinions", mode -> mode.getValue().opinions()),
                cell("possibility", "Possibility", mode -> mode.getValue().possibility()),
                cell("probability", "Probability", mode -> mode.getValue().probability())))
        .print(spec.commandLine().getOut(), json);
    return 0;
  }
}
