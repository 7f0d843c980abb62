package org.hyrounds.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyrounds.faulttree.FaultTree;
import org.hyrounds.faulttree.Formula;
import org.hyrounds.format.openpsa.MefWriter;
import org.hyrounds.server.cli.Main;

/**
 * Times the exact probability of each MEF file given, in a fresh JVM each time, against SCRAM less
 * its start-up, and checks that the two agree. Without SCRAM on the path it gives our times alone.
 */
public final class FaultTreeBenchmark {
  private static final int RUNS = Integer.getInteger("runs", 3);
  private static final int START_UP_RUNS = 9;
  private static final int PATIENCE_SECONDS = Integer.getInteger("patience", 60);

  /** SCRAM prints six digits. */
  private static final double TOLERANCE = 1e-5;

  /** Both are NaN for a run that gave no exact answer. */
  private record Run(double seconds, double probability) {
    static final Run UNSOLVED = new Run(Double.NaN, Double.NaN);
  }

  private final Path scratch;
  private final Path output;

  private FaultTreeBenchmark(Path scratch) {
    this.scratch = scratch;
    output = scratch.resolve("output");
  }

  public static void main(String[] files) throws IOException, InterruptedException {
    if (files.length == 0) {
      System.err.println("Usage: FaultTreeBenchmark MEF-FILE...");
      System.exit(2);
    }
    FaultTreeBenchmark benchmark = new FaultTreeBenchmark(Files.createTempDirectory("trees"));
    boolean agreed = benchmark.compare(files);
    Files.deleteIfExists(benchmark.output);
    Files.delete(benchmark.scratch);
    System.exit(agreed ? 0 : 1);
  }

  private boolean compare(String[] files) throws IOException, InterruptedException {
    double startUp = scramStartUp();
    System.out.printf(Locale.ROOT, "SCRAM's start-up: %s s%n", shown(startUp));
    System.out.println("tree           probability  HyRounds s     SCRAM s");
    double ourSum = 0;
    double theirSum = 0;
    int compared = 0;
    boolean agreed = true;
    for (String file : files) {
      List<Run> ours = new ArrayList<>();
      List<Run> theirs = new ArrayList<>();
      for (int run = 0; run < RUNS; run++) {
        ours.add(run > 0 && Double.isNaN(best(ours)) ? Run.UNSOLVED : hyrounds(file));
        theirs.add(run > 0 && Double.isNaN(best(theirs)) ? Run.UNSOLVED : scram(file));
      }
      double probability = ours.get(0).probability();
      double net = Math.max(0, best(theirs) - startUp);
      boolean same =
          Double.isNaN(net)
              || Math.abs(probability - theirs.get(0).probability()) <= TOLERANCE * probability;
      agreed &= same;
      System.out.printf(
          Locale.ROOT,
          "%-14s %11.5e %11s %11s%s%n",
          Path.of(file).getFileName(),
          probability,
          shown(best(ours)),
          shown(net),
          same ? "" : "  SCRAM gives " + theirs.get(0).probability());
      if (!Double.isNaN(net + probability)) {
        ourSum += best(ours);
        theirSum += net;
        compared++;
      }
    }
    if (compared > 0) {
      System.out.printf(
          Locale.ROOT,
          "The %d trees that both solve: %.3f s against %.3f s, %.2f times SCRAM's speed%n",
          compared,
          ourSum,
          theirSum,
          theirSum / ourSum);
    }
    return agreed;
  }

  private double scramStartUp() throws IOException, InterruptedException {
    FaultTree tiny =
        FaultTree.builder("tiny")
            .basicEvent("a", 0.1)
            .basicEvent("b", 0.1)
            .gate("top", Formula.or(Formula.each("a", "b")))
            .build();
    Path file = Files.writeString(scratch.resolve("tiny.xml"), MefWriter.write(tiny));
    List<Run> runs = new ArrayList<>();
    for (int run = 0; run < START_UP_RUNS; run++) {
      runs.add(scram(file.toString()));
    }
    Files.delete(file);
    return best(runs);
  }

  private Run hyrounds(String file) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    finishes(java, "-cp", classes, Main.class.getName(), "tree", file, "--json");
    double probability = printed("\"probability\": ([\\d.E-]+)");
    return Double.isNaN(probability)
        ? Run.UNSOLVED
        : new Run(printed("\"seconds\": ([\\d.E-]+)"), probability);
  }

  private Run scram(String file) throws IOException, InterruptedException {
    long start = System.nanoTime();
    boolean solved;
    try {
      solved = finishes("scram", "--bdd", "--probability", "true", "-l", "1", file);
    } catch (IOException notInstalled) {
      solved = false;
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    return solved
        ? new Run(seconds, printed("<sum-of-products[^>]* probability=\"([^\"]+)\""))
        : Run.UNSOLVED;
  }

  private boolean finishes(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
    }
    return process.exitValue() == 0;
  }

  private double printed(String pattern) throws IOException {
    Matcher found = Pattern.compile(pattern).matcher(Files.readString(output));
    return found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
  }

  /** Other work on the machine only ever adds time, so the best run is the truest. */
  private static double best(List<Run> runs) {
    return runs.stream().mapToDouble(Run::seconds).min().orElseThrow();
  }

  private static String shown(double seconds) {
    return Double.isNaN(seconds) ? "-" : String.format(Locale.ROOT, "%.3f", seconds);
  }
}
