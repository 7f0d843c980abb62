package org.hyrounds.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyrounds.dynamic.Models.STATES;
import static org.hyrounds.dynamic.Models.seen;
import static org.hyrounds.testing.SharedFiles.shared;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.hyrounds.network.Node;
import org.hyrounds.support.Budget;
import org.junit.jupiter.api.Test;

/**
 * The 23 events of Nurdin's (2012) tree for a continuous liquid release, in yearly slices, with
 * findings on its top. The expected values are those that come with the reference files.
 */
class HydrogenStorageTest {

  @Test
  void findingsOnTheTopGiveExactAnswersInLittleMemory() throws IOException {
    DynamicNetwork tree = tree();
    DynamicInference inference = new DynamicInference(tree, Budget.ofBytes(32 << 20));
    Sequence released =
        new Sequence(11, List.of(seen(tree, "TOP", 5, "ok"), seen(tree, "TOP", 10, "failed")));
    Timeline smoothed = inference.smooth(released);
    assertThat(smoothed.exact()).isTrue();
    assertThat(smoothed.probability("TOP", 7, "failed")).isCloseTo(0.4192931376, within(1e-9));
    assertThat(inference.filter(released).probability("G2.2-20", 10, "failed"))
        .isCloseTo(0.2751140752, within(1e-9));
    Sequence tight = new Sequence(12, List.of(seen(tree, "TOP", 10, "ok")));
    assertThat(inference.filter(tight).probability("TOP", 11, "failed"))
        .isCloseTo(0.03721534927, within(1e-10));
    assertThat(inference.smooth(new Sequence(11, List.of())).probability("TOP", 10, "failed"))
        .isCloseTo(0.3053982896, within(1e-9));
  }

  private static DynamicNetwork tree() throws IOException {
    DynamicNetwork.Builder builder = DynamicNetwork.builder("G2.2", 11);
    for (CSVRecord event : rows("basic-events.csv")) {
      String id = event.get("id");
      double value = Double.parseDouble(event.get("value"));
      if (event.get("kind").equals("rate")) {
        double lasts = Math.exp(-value * 8760);
        List<String> itself = List.of(DynamicNetwork.previous(id));
        builder.temporal(Node.table(id, STATES, List.of(), 0, 1));
        builder.transition(Node.table(id, STATES, itself, 1, 0, 1 - lasts, lasts));
      } else {
        builder.staticNode(Node.table(id, STATES, List.of(), value, 1 - value));
      }
    }
    for (CSVRecord gate : rows("gates.csv")) {
      List<String> inputs = List.of(gate.get("inputs").split(" "));
      int[] results = new int[1 << inputs.size()];
      int firstOk = gate.get("type").equals("OR") ? results.length - 1 : 1;
      Arrays.fill(results, firstOk, results.length, 1);
      builder.temporal(Node.deterministic(gate.get("gate"), STATES, inputs, results));
    }
    return builder.build();
  }

  private static List<CSVRecord> rows(String file) throws IOException {
    try (Reader in = Files.newBufferedReader(shared("reference/papers/dbn-nurdin-2012/" + file))) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(in).stream()
          .filter(row -> row.get("tree").equals("G2.2"))
          .toList();
    }
  }
}
