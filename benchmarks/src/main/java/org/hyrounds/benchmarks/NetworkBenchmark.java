package org.hyrounds.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.hyrounds.benchmarks.PyAgrum.Timing;
import org.hyrounds.dynamic.DynamicNetwork;
import org.hyrounds.format.network.EvidenceReader;
import org.hyrounds.format.network.NetworkFormat;
import org.hyrounds.network.Evidence;
import org.hyrounds.network.Inference;
import org.hyrounds.network.Network;
import org.hyrounds.network.Posteriors;
import org.hyrounds.support.Budget;

/**
 * All posteriors of public networks, beside pyAgrum. Every repeat compiles anew. Arguments: a
 * folder with NAME.bif and NAME.evidence.csv, and optionally the names.
 */
public final class NetworkBenchmark {
  private static final List<String> NETWORKS =
      List.of(
          "andes",
          "barley",
          "diabetes",
          "munin",
          "munin2",
          "pathfinder",
          "water",
          "link",
          "munin1");

  /** pyAgrum takes most of a minute on one, and runs out of memory on the other. */
  private static final List<String> WITHOUT_PEER = List.of("link", "munin1");

  private static final int REPEATS = 5;

  private NetworkBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Path.of(args.length > 0 ? args[0] : "../shared/reference/networks");
    PyAgrum peer = PyAgrum.find();
    System.out.printf(
        Locale.ROOT,
        "CPU seconds, median of %d with no warming up; heap %d MB%n%-12s %9s %9s %7s%n",
        REPEATS,
        Runtime.getRuntime().maxMemory() >> 20,
        "network",
        "HyRounds",
        "pyAgrum",
        "ratio");
    double logRatios = 0;
    int compared = 0;
    for (String name : args.length > 1 ? List.of(args).subList(1, args.length) : NETWORKS) {
      Path file = folder.resolve(name + ".bif");
      Path evidence = folder.resolve(name + ".evidence.csv");
      Timing ours = time(file, evidence);
      System.out.printf(Locale.ROOT, "%-12s %9.4f", name, ours.seconds());
      if (peer != null && !WITHOUT_PEER.contains(name)) {
        Timing theirs =
            peer.time(List.of("posteriors", file.toString(), evidence.toString(), "" + REPEATS));
        PyAgrum.requireAgreement(name, ours, theirs);
        double ratio = theirs.seconds() / ours.seconds();
        System.out.printf(Locale.ROOT, " %9.4f %7.1f", theirs.seconds(), ratio);
        logRatios += Math.log(ratio);
        compared++;
      }
      System.out.println();
    }
    if (compared > 0) {
      System.out.printf(
          Locale.ROOT, "Geometric mean ratio: %.1f%n", Math.exp(logRatios / compared));
    }
  }

  private static Timing time(Path file, Path evidenceFile) throws IOException {
    DynamicNetwork model = NetworkFormat.read(file);
    Network network = model.firstSlice();
    try (InputStream in = Files.newInputStream(evidenceFile)) {
      Evidence evidence = EvidenceReader.read(evidenceFile.toString(), in, model, 1).evidence();
      return median(
          REPEATS,
          () -> {
            Posteriors posteriors = new Inference(network, Budget.ofHeap()).posteriors(evidence);
            return network.nodes().stream().mapToDouble(n -> posteriors.of(n.id())[0]).sum();
          });
    }
  }

  /** The thread's own CPU time, which other work on the machine hardly moves. */
  static Timing median(int repeats, DoubleSupplier work) {
    double[] seconds = new double[repeats];
    double check = 0;
    for (int i = 0; i < repeats; i++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      check = work.getAsDouble();
      seconds[i] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return new Timing(seconds[repeats / 2], check);
  }
}
