package org.hyrounds.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hyrounds.testing.SharedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/java-api.md, which stand there as they do between the markers here. */
class ApiExampleTest {
  private final Path studies = Study.fixture("");

  @Test
  void assessAStation() throws IOException {
    // begin example
    StationModel station =
        StationModel.load(studies.resolve("vairo-2019"))
            .withRecords(studies.resolve("vairo-2019/records.csv"));
    StationAssessment now = station.assess(Instant.parse("2020-01-01T04:00:00Z"));

    double leak = now.probability("collector_pit"); // 0.0829
    String lookAt = now.sensitivity("collector_pit").get(1).node(); // valves
    String worst = now.bera("collector_pit").events().get(0).id(); // valve_oil/leak
    // end example

    assertThat(leak).isCloseTo(0.0829, within(5e-5));
    assertThat(lookAt).isEqualTo("valves");
    assertThat(worst).isEqualTo("valve_oil/leak");
    assertThat(now.toJson()).contains("\"collector_pit\"");
  }

  @Test
  void solveAFaultTree() throws IOException {
    // begin example
    FaultTreeModel tree = FaultTreeModel.load(studies.resolve("norani-2017/eib.xml"));

    double asBuilt = tree.probability("EIB"); // 0.029897
    double mended = tree.withProbabilities(Map.of("X1", 0.0)).probability("EIB"); // 0.010099
    // end example

    assertThat(asBuilt).isCloseTo(0.02989702, within(1e-8));
    assertThat(mended).isCloseTo(1 - 0.99 * 0.9999, within(1e-15));
  }

  @Test
  void solveANetwork(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("seal.bif"),
            """
            network seal { }
            variable Seal { type discrete [2] { tight, leaking }; }
            variable Alarm { type discrete [2] { quiet, sounds }; }
            probability (Seal) { table 0.99, 0.01; }
            probability (Alarm | Seal) { (tight) 0.95, 0.05; (leaking) 0.1, 0.9; }
            """);

    // begin example
    NetworkModel network = NetworkModel.load(file).given("Alarm", "sounds");

    double leaking = network.posteriors().get("Seal").get("leaking");
    // end example

    assertThat(leaking).isCloseTo(0.009 / (0.009 + 0.0495), within(1e-15));
    assertThat(
            NetworkModel.load(file)
                .givenLikelihood("Seal", 0.05, 0.9)
                .posteriors()
                .get("Seal")
                .get("leaking"))
        .isCloseTo(leaking, within(1e-15));
  }

  @Test
  void aKnownIdWithOtherContentIsRefused() throws IOException {
    String header = "id,time,component,action,result";
    StationModel once =
        Study.with(
            StationModel.load(studies.resolve("vairo-2019")),
            header,
            "r1,2020-02-01,valves,observe,fail");

    assertThat(
            Study.with(once, header, "r1,2020-02-01,valves,observe,fail")
                .assess(Study.hours(1000))
                .openFindings())
        .isEqualTo(Map.of("r1", "valves"));
    assertThatThrownBy(() -> Study.with(once, header, "r1,2020-02-01,valves,observe,pass"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("known already");
  }

  @Test
  void theManualShowsTheseExamples() throws IOException {
    String source =
        Files.readString(
            SharedFiles.project("shared-core/src/test/java/org/hyrounds/api/ApiExampleTest.java"));
    List<String> examples =
        Pattern.compile("(?ms)^ +// begin example\\R(.*?)^ +// end example")
            .matcher(source)
            .results()
            .map(found -> found.group(1).replaceAll("(?m)^ {4}", ""))
            .toList();

    assertThat(examples).hasSize(3);
    assertThat(Files.readString(SharedFiles.project("docs/java-api.md"))).contains(examples);
  }
}
