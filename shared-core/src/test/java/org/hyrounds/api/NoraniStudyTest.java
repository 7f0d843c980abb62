package org.hyrounds.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** BERA and dynamic BERA, against Norani et al. (2017). */
class NoraniStudyTest {
  private static final Duration PERIOD = Duration.ofDays(60);
  private static final List<List<String>> EIB_CUT_SETS =
      List.of(List.of("X1"), List.of("X2"), List.of("X3", "X4"));

  private final Map<String, List<Ranking>> replays = new HashMap<>();

  @Test
  void theStationGivesTheTreesBeraAtItsStart() throws IOException {
    StationAssessment start = StationModel.load(Study.fixture("norani-2017")).assess(Study.START);

    assertThat(event(start.bera("EIB"), "EIB-X1/fails").bera()).isCloseTo(0.01328904, within(1e-8));
    assertThat(event(start.bera("MPB"), "MPB-X11/fails").bera())
        .isCloseTo(0.01711111, within(1e-8));
  }

  @Test
  void everyExpectedRowAgrees(@TempDir Path folder) throws IOException {
    Study study = new Study("bera-norani-2017");
    study
        .check("(...)\\.top", name -> tree(name.group(1)).bera(name.group(1)).cutSetSum())
        .check(
            "EIB.cut_set_(.)\\.(probability|importance)",
            name -> {
              Set<String> events = Set.copyOf(EIB_CUT_SETS.get(Study.number(name, 1) - 1));
              Ranking.CutSet set =
                  tree("EIB").bera("EIB").cutSets().stream()
                      .filter(each -> events.equals(Set.copyOf(each.events())))
                      .findAny()
                      .orElseThrow();
              return name.group(2).equals("importance") ? set.importance() : set.probability();
            })
        .check(
            "(...)\\.static\\.(X\\d+)\\.(bera|rank)",
            name -> figure(tree(name.group(1)).bera(name.group(1)), name.group(2), name.group(3)))
        .check(
            "(EIB(?=.*probability)|MPB).period_(.)\\.(X\\d+)\\.(probability|bera)",
            name ->
                figure(
                    replay(name.group(1)).get(Study.number(name, 2)),
                    name.group(1) + "-" + name.group(3) + "/fails",
                    name.group(4)))
        .check(
            "EIB.period_(.)\\.(X\\d+)\\.(bera|rank)",
            name -> {
              Map<String, Double> printed = new HashMap<>();
              for (Map<String, String> row : study.table("eib-printed-period-probabilities.csv")) {
                printed.put(row.get("event"), Double.valueOf(row.get("period_" + name.group(1))));
              }
              Ranking ranking =
                  tree("EIB").withProbabilities(printed).beraAsPublished("EIB", 0.0301);
              return figure(ranking, name.group(2), name.group(3));
            })
        .check(
            "MPB.period_(.)\\.(X\\d+)\\.rank_of_printed",
            name -> event(rankPrinted(study, name.group(1), folder), name.group(2)).rank())
        .excuse("...\\.hyper\\..*", "divides one printed input by another; nothing is inferred")
        .verify(242, 30);
  }

  /** The expected rows allow for the paper's MCMC noise; the reference quadrature allows none. */
  @Test
  void theHierarchicalUpdateMatchesTheReferenceQuadrature() throws IOException {
    List<Map<String, String>> rows = new Study("bera-norani-2017").table("dynamic-reference.csv");

    assertThat(rows).hasSize(90);
    for (Map<String, String> row : rows) {
      Ranking period = replay(row.get("tree")).get(Integer.parseInt(row.get("period")));
      Ranking.Event event = event(period, row.get("tree") + "-" + row.get("event") + "/fails");
      assertThat(event.probability())
          .as("%s", row)
          .isCloseTo(Double.parseDouble(row.get("mean_quadrature")), withinPercentage(1e-3));
      assertThat(event.bera())
          .isCloseTo(
              Double.parseDouble(row.get("bera_frozen_denominator")), withinPercentage(3e-3));
      assertThat(event.rank()).isEqualTo(Integer.parseInt(row.get("rank")));
      assertThat(period.asPublished()).hasSize(2);
    }
  }

  @Test
  void withEachPeriodsOwnExposureTheRateDoesNotDriftDown() throws IOException {
    String sound =
        Files.readString(Study.fixture("norani-2017/station.yaml"))
            .replace("asPublishedExposure: true", "");
    StationAssessment last =
        StationModel.parse(sound)
            .withRecords(Study.fixture("norani-2017/records.csv"))
            .assess(Study.hours(6 * 1440));

    // The method notes give 0.0682 for this reading, against 0.0376 as published.
    assertThat(last.meanRate("EIB-X1/fails") * 1440).isCloseTo(0.0682, within(5e-5));
    assertThat(last.asPublished()).isEmpty();
  }

  private List<Ranking> replay(String gate) throws IOException {
    if (replays.isEmpty()) {
      StationAssessment last =
          StationModel.load(Study.fixture("norani-2017"))
              .withRecords(Study.fixture("norani-2017/records.csv"))
              .assess(Study.hours(6 * 1440));
      List.of("EIB", "MPB").forEach(top -> replays.put(top, last.beraPerPeriod(top, PERIOD, true)));
    }
    return replays.get(gate);
  }

  /** Under one OR gate BERA rises with the probability, so this ranks any values. */
  private static Ranking rankPrinted(Study study, String period, Path folder) throws IOException {
    StringBuilder inputs = new StringBuilder();
    StringBuilder events = new StringBuilder();
    for (int i = 1; i <= 11; i++) {
      double value = study.printed("MPB.period_" + period + ".X" + i + ".bera") / 10;
      inputs.append("<basic-event name='X%d'/>".formatted(i));
      events.append(
          "<define-basic-event name='X%d'><float value='%s'/></define-basic-event>"
              .formatted(i, value));
    }
    String xml =
        "<opsa-mef><define-fault-tree name='T'><define-gate name='T'><or>%s</or></define-gate>%s</define-fault-tree></opsa-mef>";
    return FaultTreeModel.load(
            Files.writeString(folder.resolve("or.xml"), xml.formatted(inputs, events)))
        .bera("T");
  }

  private static FaultTreeModel tree(String name) throws IOException {
    return FaultTreeModel.load(
        Study.fixture("norani-2017/" + name.toLowerCase(Locale.ROOT) + ".xml"));
  }

  private static Ranking.Event event(Ranking ranking, String id) {
    return Study.only(ranking.events(), Ranking.Event::id, id);
  }

  private static double figure(Ranking ranking, String id, String figure) {
    Ranking.Event event = event(ranking, id);
    return figure.equals("rank")
        ? event.rank()
        : figure.equals("bera") ? event.bera() : event.probability();
  }
}
