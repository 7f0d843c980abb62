package org.hyrounds.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hyrounds.benchmarks.PyAgrum.Timing;
import org.hyrounds.dynamic.DynamicInference;
import org.hyrounds.dynamic.DynamicNetwork;
import org.hyrounds.dynamic.Sequence;
import org.hyrounds.format.bif.BifWriter;
import org.hyrounds.format.netsyntax.Spelling;
import org.hyrounds.network.Network;
import org.hyrounds.network.Node;
import org.hyrounds.support.Budget;

/**
 * 43 four-state chains under 19 gates, beside pyAgrum with one inference for each slice of the
 * unrolled network. Every repeat compiles anew, and gives every node in every slice.
 */
public final class DynamicNetworkBenchmark {
  private static final int CHAINS = 43;
  private static final int SLICES = 100;
  private static final List<String> GATE = List.of("failed", "working");

  private DynamicNetworkBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    DynamicNetwork network = network();
    PyAgrum peer = PyAgrum.find();
    time(network, SLICES, 200);
    Timing ours = time(network, SLICES, 51);
    double longer = time(network, 10 * SLICES, 21).seconds();
    System.out.printf(
        Locale.ROOT,
        "CPU seconds, warm%n100 slices: %.4f, P(top) = %.12f%n1,000 slices: %.4f, %.1f times as long%n",
        ours.seconds(),
        ours.check(),
        longer,
        longer / ours.seconds());
    System.out.printf(Locale.ROOT, "100,000 slices: %.2f%n", time(network, 100_000, 1).seconds());
    if (peer != null) {
      Timing theirs = timePeer(peer, network);
      PyAgrum.requireAgreement("P(top)", ours, theirs);
      System.out.printf(
          Locale.ROOT,
          "pyAgrum, 100 slices: %.2f, ratio %.0f%n",
          theirs.seconds(),
          theirs.seconds() / ours.seconds());
    }
  }

  private static Timing time(DynamicNetwork network, int slices, int repeats) {
    return NetworkBenchmark.median(
        repeats,
        () ->
            new DynamicInference(network, Budget.ofHeap())
                .smooth(new Sequence(slices, List.of()))
                .probability("top", slices - 1, "failed"));
  }

  private static Timing timePeer(PyAgrum peer, DynamicNetwork network)
      throws IOException, InterruptedException {
    Network unrolled = network.unroll(SLICES, Budget.ofHeap());
    Spelling names = BifWriter.spelling(unrolled);
    Path file = Files.createTempFile("chains", ".bif");
    try {
      Files.writeString(file, BifWriter.write(unrolled));
      List<String> arguments = new ArrayList<>(List.of("slices", file.toString()));
      for (int slice = 0; slice < SLICES; slice++) {
        arguments.add(names.id(network.unrolledId("top", slice)));
      }
      return peer.time(arguments);
    } finally {
      Files.delete(file);
    }
  }

  private static DynamicNetwork network() {
    DynamicNetwork.Builder builder = DynamicNetwork.builder("chains", SLICES);
    List<String> states = List.of("good", "worn", "revealed", "hidden");
    List<String> chains = new ArrayList<>();
    for (int i = 0; i < CHAINS; i++) {
      String id = "c" + i;
      double rate = 0.001 * (1 + (double) i / CHAINS);
      double[][] rows = {
        {1 - 3 * rate, 2 * rate, 0.7 * rate, 0.3 * rate},
        {0.02, 0.98 - 5 * rate, 3 * rate, 2 * rate},
        {0.1, 0, 0.9, 0},
        {0.01, 0, 0, 0.99}
      };
      double[] table = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
      builder.temporal(Node.table(id, states, List.of(), 0.97, 0.01, 0.01, 0.01));
      builder.transition(Node.table(id, states, List.of(DynamicNetwork.previous(id)), table));
      chains.add(id);
    }
    for (int gate = 0; gate <= 10; gate++) {
      List<String> inputs = chains.subList(4 * gate, Math.min(CHAINS, 4 * gate + 4));
      int[] results = new int[1 << (2 * inputs.size())];
      // A row has two bits for each chain, and the higher one marks its two failed states.
      Arrays.setAll(results, row -> (row & 0b10101010) == 0 ? 1 : 0);
      builder.temporal(Node.deterministic("g" + gate, GATE, inputs, results));
    }
    for (int pair = 0; pair < 5; pair++) {
      List<String> inputs = List.of("g" + 2 * pair, "g" + (2 * pair + 1));
      builder.temporal(Node.deterministic("a" + pair, GATE, inputs, 0, 1, 1, 1));
    }
    return builder
        .temporal(or("left", "a0", "a1", "a2"))
        .temporal(or("right", "a3", "a4", "g10"))
        .temporal(or("top", "left", "right"))
        .build();
  }

  private static Node or(String id, String... inputs) {
    int[] results = new int[1 << inputs.length];
    results[results.length - 1] = 1;
    return Node.deterministic(id, GATE, List.of(inputs), results);
  }
}
