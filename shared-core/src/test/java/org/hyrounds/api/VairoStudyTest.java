package org.hyrounds.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Findings and sensitivity to them, against Vairo et al. (2019). */
class VairoStudyTest {
  private static final String TOP = "collector_pit";

  @Test
  void everyExpectedRowAgrees() throws IOException {
    Study study = new Study("bbn-vairo-2019");
    String yaml = Files.readString(Study.fixture("vairo-2019/station.yaml"));
    StationAssessment pit = StationModel.parse(yaml).assess(Study.START);
    List<StationAssessment.Information> table = pit.sensitivity(TOP);
    for (Map<String, String> leaf : study.table("collector-pit-network.csv").subList(3, 7)) {
      yaml =
          yaml.replace(
              leaf.get("probability_back_solved") + ",", leaf.get("probability_table1") + ",");
    }
    StationModel ofTable1 = StationModel.parse(yaml);
    study
        .check(
            "table2\\.(\\w+)\\.(\\w+)",
            name -> {
              StationAssessment.Information node =
                  Study.only(table, row -> row.node().replace("/leak", ""), name.group(1));
              return Map.of(
                      "variance_reduction", node.varianceReduction(),
                      "variance_reduction_percent", node.varianceReductionPercent(),
                      "mutual_information_bits", node.mutualInformationBits(),
                      "mutual_information_percent", node.mutualInformationPercent(),
                      "beliefs_variance", node.beliefsVariance())
                  .get(name.group(2));
            })
        .check(
            "table1.collector_pit.(\\w+).probability",
            name -> pit.probability(name.group(1) + "/leak"))
        .check("top.collector_pit.back_solved", name -> pit.probability(TOP))
        .check("top.collector_pit.table1", name -> ofTable1.assess(Study.START).probability(TOP))
        .verify(41, 0);
  }

  /** The values are those of the method notes' worked examples. */
  @Test
  void softFindingsRaiseTheTrendAndARepairTakesThemBack() throws IOException {
    StationModel pit =
        StationModel.load(Study.fixture("vairo-2019"))
            .withRecords(Study.fixture("vairo-2019/records.csv"));
    double[] expected = {
      1.039610e-3, 0.002087418, 0.006256762, 0.02259147, 0.08289154, 0.00103961, 0.0007773136
    };

    List<StationAssessment.Estimate> trend =
        pit.assess(Study.hours(6)).trend(TOP, Study.START, Study.hours(6), 6);

    for (int hour = 0; hour < expected.length; hour++) {
      assertThat(
              Study.only(trend, point -> point.at().toString(), Study.hours(hour).toString())
                  .probability())
          .isCloseTo(expected[hour], withinPercentage(1e-4));
    }
  }
}
