package org.hyrounds.server.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.hyrounds.assessment.Assessor;
import org.hyrounds.format.json.Json;
import org.hyrounds.format.station.StationReader;
import org.hyrounds.server.modelling.WeakSpot;
import org.hyrounds.station.Station;
import org.hyrounds.support.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Lists a station file's errors and weak spots.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "STATION", description = "A station's folder, or its file.")
  private Path path;

  @Option(names = "--json", description = "Prints JSON instead of tables.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Station station = StationReader.read(path);
    // Gates that are too hard to compile should be found now, not on a tablet.
    new Assessor(station).at(station.site().commissioned()).assessment();
    List<WeakSpot> spots = WeakSpot.of(station);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(toJson(station, spots));
      return 0;
    }
    out.printf(
        "%s is valid: %d components, %d gates, %d hazards. Weak spots: %d.%n",
        station.id(),
        station.plant().components().size(),
        station.logic().gates().size(),
        station.logic().hazards().size(),
        spots.size());
    for (WeakSpot.Kind kind : WeakSpot.Kind.values()) {
      List<WeakSpot> own = spots.stream().filter(spot -> spot.kind() == kind).toList();
      if (!own.isEmpty()) {
        out.printf("%n%s. %s%n", kind.title(), kind.advice());
        TextTable table = new TextTable("  " + own.get(0).subject(), own.get(0).detail());
        own.stream().skip(1).forEach(spot -> table.row("  " + spot.subject(), spot.detail()));
        table.print(out);
      }
    }
    return 0;
  }

  private static String toJson(Station station, List<WeakSpot> spots) {
    return Json.indented(
        json -> {
          json.beginObject().name("station").value(station.id()).name("weakSpots").beginArray();
          for (WeakSpot spot : spots) {
            json.beginObject()
                .name("kind")
                .value(Names.of(spot.kind()))
                .name("subject")
                .value(spot.subject());
            json.name("detail")
                .value(spot.detail())
                .name("advice")
                .value(spot.kind().advice())
                .endObject();
          }
          json.endArray().endObject();
        });
  }
}
