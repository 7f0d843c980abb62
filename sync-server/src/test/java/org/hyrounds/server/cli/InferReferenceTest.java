package org.hyrounds.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyrounds.testing.SharedFiles.shared;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Public networks against pyAgrum's posteriors, confirmed by a separate variable elimination. */
class InferReferenceTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "alarm.bif",
        "andes.bif",
        "asia.bif",
        "barley.bif",
        "cancer.bif",
        "child.bif",
        "diabetes.bif",
        "hailfinder.bif",
        "hepar2.bif",
        "link.bif",
        "munin.bif",
        "munin1.bif",
        "munin2.bif",
        "pathfinder.bif",
        "survey.bif",
        "water.bif",
        "alarm-hugin.net",
        "golf-hugin.net",
        "land-use.net",
        "asia-diagnosis.xdsl",
        "cancer-noisy-max.xdsl",
        "cancer-noisy-or.xdsl",
        "cancer-noisy-or-table.xdsl"
      })
  void givesEveryPosterior(String file) throws IOException {
    assertPosteriors(file, reference(file));
  }

  @ParameterizedTest
  @CsvSource({
    "child.bif, net",
    "hailfinder.bif, xdsl",
    "land-use.net, bif",
    "cancer-noisy-max.xdsl, bif",
    "cancer-noisy-max.xdsl, xdsl",
    "asia-diagnosis.xdsl, net"
  })
  void aConvertedFileGivesThemToo(String file, String extension, @TempDir Path folder)
      throws IOException {
    Path converted = folder.resolve("converted." + extension);
    CommandRun run = CommandRun.of("infer", reference(file), "--save", converted);
    assertThat(run.err()).startsWith("Saved ");
    assertPosteriors(file, converted);
  }

  @Test
  void filtersAndSmoothsTheUmbrellaNetwork() throws IOException {
    String file = "umbrella-dynamic.xdsl";
    Map<String, Double> smoothed = new HashMap<>();
    Map<String, Double> filtered = new HashMap<>();
    for (String[] row : rows(Files.readString(beside(file, "expected")))) {
      filtered.put(row[0] + "," + row[2] + "," + row[1], Double.valueOf(row[3]));
      smoothed.put(row[0] + "," + row[2] + "," + row[1], Double.valueOf(row[4]));
    }
    assertClose(infer(file, reference(file), "--csv"), smoothed);
    assertClose(infer(file, reference(file), "--csv", "--filtered"), filtered);
    String evidence = infer(file, reference(file), "--csv", "--probability-of-evidence").out();
    assertThat(Double.valueOf(rows(evidence).get(0)[0])).isCloseTo(0.20614278616185, within(1e-13));
  }

  private static void assertPosteriors(String file, Path network) throws IOException {
    Map<String, Double> expected = byKey(Files.readString(beside(file, "expected")));
    assertClose(infer(file, network, "--csv"), expected);
  }

  private static void assertClose(CommandRun run, Map<String, Double> expected) {
    assertThat(run.err()).isEmpty();
    Map<String, Double> actual = byKey(run.out());
    assertThat(actual.keySet()).isEqualTo(expected.keySet());
    expected.forEach((key, p) -> assertThat(actual.get(key)).as(key).isCloseTo(p, within(1e-9)));
  }

  private static CommandRun infer(String file, Path network, String... options) {
    List<Object> words = new ArrayList<>(List.of("infer", network, "--evidence"));
    words.add(beside(file, "evidence"));
    words.addAll(List.of(options));
    return CommandRun.of(words.toArray());
  }

  private static Map<String, Double> byKey(String csv) {
    Map<String, Double> values = new HashMap<>();
    for (String[] row : rows(csv)) {
      String key = row[0] + "," + row[1] + (row.length > 3 ? "," + row[3] : "");
      values.put(key, Double.valueOf(row[2]));
    }
    return values;
  }

  private static List<String[]> rows(String csv) {
    return csv.lines().skip(1).map(line -> line.split(",")).toList();
  }

  private static Path beside(String file, String kind) {
    return reference(file.replaceAll("[a-z]+$", kind + ".csv"));
  }

  private static Path reference(String file) {
    return shared("reference/networks/" + file);
  }
}
