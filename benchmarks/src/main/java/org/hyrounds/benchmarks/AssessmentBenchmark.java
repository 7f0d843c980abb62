package org.hyrounds.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hyrounds.assessment.Assessment;
import org.hyrounds.assessment.Assessor;
import org.hyrounds.format.records.RecordsWriter;
import org.hyrounds.format.station.StationFiles;
import org.hyrounds.format.station.StationReader;
import org.hyrounds.record.StationRecord;
import org.hyrounds.server.cli.Main;
import org.hyrounds.station.Station;

/**
 * How a full assessment grows with the history and with the plant, and whether {@code assess} on
 * the largest fits in 1 GB. Times are the least of three, as CPU time, and include the intervals.
 */
public final class AssessmentBenchmark {
  private static final int REPEATS = 3;

  private AssessmentBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    seconds(new LargePlant(200, 50));
    LargePlant large = new LargePlant(2000, 500);
    double largest = seconds(large);
    System.out.printf(Locale.ROOT, "2,000 components, a million records: %.1f s%n", largest);
    for (LargePlant tenth : List.of(new LargePlant(2000, 50), new LargePlant(200, 500))) {
      double seconds = seconds(tenth);
      System.out.printf(
          Locale.ROOT,
          "%d components, %d checks each: %.2f s; the large one takes %.1f times that%n",
          tenth.components(),
          tenth.checksEach(),
          seconds,
          largest / seconds);
    }
    assessInOneGigabyte(large);
  }

  private static double seconds(LargePlant plant) {
    Station station = StationReader.read(plant.files());
    List<StationRecord> records = plant.records();
    double least = Double.MAX_VALUE;
    for (int i = 0; i < REPEATS; i++) {
      long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Assessment result = new Assessor(station).add(records).at(LargePlant.END).assessment();
      long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
      Measure.require(result.records() == records.size(), "Some records were not counted.");
      least = Math.min(least, nanos / 1e9);
    }
    return least;
  }

  private static void assessInOneGigabyte(LargePlant plant)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("hyrounds-assess");
    Files.writeString(
        folder.resolve(StationFiles.STATION), plant.files().text(StationFiles.STATION));
    Path table = folder.resolve("records.csv");
    try (Writer out = Files.newBufferedWriter(table)) {
      plant.records().forEach(new RecordsWriter(out, StationReader.read(plant.files()))::write);
    }
    long start = System.nanoTime();
    int exit =
        new ProcessBuilder(
                "java",
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "assess",
                folder.toString(),
                "--records",
                table.toString(),
                "--at",
                LargePlant.END.toString())
            .inheritIO()
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
    Measure.require(exit == 0, "assess failed in 1 GB.");
    System.out.printf(
        Locale.ROOT,
        "assess with -Xmx1g, from the files: %.1f s%n",
        (System.nanoTime() - start) / 1e9);
    Measure.delete(folder);
  }
}
