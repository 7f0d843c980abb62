package org.hyrounds.assessment.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.hyrounds.assessment.Assessor;
import org.hyrounds.assessment.Posterior;
import org.hyrounds.format.station.FleetPriorsFile;
import org.hyrounds.format.station.StationFiles;
import org.hyrounds.format.station.StationReader;
import org.hyrounds.probability.Prior;
import org.hyrounds.record.Action;
import org.hyrounds.record.Detail;
import org.hyrounds.record.StationRecord;
import org.junit.jupiter.api.Test;

class PoolingTest {
  private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
  private static final String LOGNORMAL = "rate: {lognormal: {median: 0.1/y, sigma: 1}}";

  private static StationFiles files(String id, String prior) {
    return StationFiles.ofText(
        """
        format: 1
        station: {id: %s, commissioned: 2025-01-01}
        classes: {seal: {modes: {leak: {%s}}}}
        components: [{id: a, class: seal}]
        """
            .formatted(id, prior));
  }

  private static Posterior counted(StationFiles files, int failures, double exposure, String unit) {
    StationRecord count =
        StationRecord.of("c", NOW, "a", Action.COUNT)
            .value(exposure)
            .with(Detail.UNIT, unit)
            .with(Detail.FAILURES, "" + failures)
            .build();
    return new Assessor(StationReader.read(files)).add(List.of(count)).at(NOW);
  }

  /** So many failures in 20 years. */
  private static Experience station(String id, int failures) {
    return new Experience(counted(files(id, LOGNORMAL), failures, 20, "y"));
  }

  private static List<FleetPrior> priorsFor(String id, Experience... fleet) {
    return new Pooling(List.of(fleet)).priorsFor(StationReader.read(files(id, LOGNORMAL)));
  }

  @Test
  void theNewStationsMeanIsThatOfTheHierarchyBySampling() {
    int[] failures = {7, 4, 10};
    Random random = new Random(1);
    double weights = 0;
    double mean = 0;
    for (int draw = 0; draw < 1_000_000; draw++) {
      double share = random.nextDouble();
      double level = Math.sqrt(share) * random.nextGaussian();
      double weight = 1;
      for (int count : failures) {
        double expected = 20 * 0.1 * Math.exp(level + Math.sqrt(1 - share) * random.nextGaussian());
        weight *= Math.pow(expected, count) * Math.exp(-expected);
      }
      weights += weight;
      mean += weight * 0.1 * Math.exp(level + (1 - share) / 2);
    }
    FleetPrior prior = priorsFor("new", station("x", 7), station("y", 4), station("z", 10)).get(0);
    assertThat(prior.stations()).isEqualTo(3);
    assertThat(prior.prior().mean() * 8760).isCloseTo(mean / weights, withinPercentage(1.5));
  }

  @Test
  void aStationsOwnRecordsNeverEnterItsPrior() {
    assertThat(priorsFor("x", station("x", 90), station("y", 4)))
        .isEqualTo(priorsFor("x", station("y", 4)));
    assertThat(priorsFor("x", station("x", 90))).isEmpty();
  }

  @Test
  void norDoTheyComeBackThroughWhatAnotherStationLearnedFromThem() {
    StationFiles taught =
        FleetPriorsFile.with(files("y", LOGNORMAL), priorsFor("y", station("x", 30)));
    assertThat(StationReader.read(taught).plant().event("a/leak").mode().prior().mean() * 8760)
        .isGreaterThan(0.4);
    double echoed =
        priorsFor("x", new Experience(counted(taught, 4, 20, "y"))).get(0).prior().mean();
    assertThat(echoed)
        .isCloseTo(priorsFor("x", station("y", 4)).get(0).prior().mean(), withinPercentage(1));
  }

  @Test
  void withHardlyAnyEvidenceEachFamilyOfPriorStaysAsItWas() {
    for (String prior :
        List.of(
            LOGNORMAL,
            "rate: {gamma: {shape: 0.5, mean: 0.1/y}}",
            "probability: {beta: {alpha: 0.5, beta: 5000}}")) {
      Experience other =
          new Experience(
              counted(files("y", prior), 0, 1, prior.startsWith("rate") ? "d" : "demands"));
      StationFiles own = files("x", prior);
      FleetPrior learned = new Pooling(List.of(other)).priorsFor(StationReader.read(own)).get(0);
      FleetPrior unchanged =
          new FleetPrior(
              learned.rate(), learned.exposure(), learned.replaces(), learned.replaces(), 1);
      assertThat(
              FleetPriorsFile.differs(
                  FleetPriorsFile.with(own, List.of(unchanged)), List.of(learned)))
          .as("%s", learned)
          .isFalse();
    }
  }

  @Test
  void stationsWithNoRecordsOrSimulatedOnesTeachNothing() {
    Experience blank =
        new Experience(new Assessor(StationReader.read(files("y", LOGNORMAL))).at(NOW));
    Experience simulated =
        new Experience(counted(files("z, simulated: true", LOGNORMAL), 30, 20, "y"));
    assertThat(priorsFor("x", blank, simulated)).isEmpty();
  }

  @Test
  void fleetPriorsMakeANewRevisionAndLapseWhenTheEngineerChangesThePrior() {
    StationFiles own = files("x", LOGNORMAL);
    StationFiles taught = FleetPriorsFile.with(own, priorsFor("x", station("y", 30)));
    assertThat(taught.revision()).isNotEqualTo(own.revision());
    assertThat(FleetPriorsFile.with(taught, List.of()).revision()).isEqualTo(own.revision());
    assertThat(StationReader.read(taught).plant().event("a/leak").mode().source().describe())
        .startsWith("Learned from 1 other station.");
    StationFiles revised =
        taught.with(
            StationFiles.STATION,
            files("x", "rate: {gamma: {shape: 2, mean: 1e-6/h}}").bytes(StationFiles.STATION));
    assertThat(StationReader.read(revised).plant().event("a/leak").mode().prior())
        .isEqualTo(new Prior.GammaShaped(2, 1e-6));
  }

  @Test
  void aDamagedFileIsRefusedWithItsPlace() {
    StationFiles damaged =
        files("x", LOGNORMAL)
            .with(
                StationFiles.FLEET_PRIORS,
                "format: 1\npriors:\n  seal/leak: {stations: 1, rate: 1/y, replaces: 2/y}"
                    .getBytes(UTF_8));
    assertThatThrownBy(() -> StationReader.read(damaged))
        .hasMessageContaining("fleet-priors.yaml:3")
        .hasMessageContaining("must be uncertain");
  }

  @Test
  void onlyARecordFarFromItsPriorIsFlagged() {
    assertThat(Disagreement.allOf(counted(files("x", LOGNORMAL), 6, 20, "y"))).isEmpty();
    // 400 failures pin the rate at 1 a year: ln 10 = 2.30 deviations, which is the 98.9th centile.
    assertThat(Disagreement.allOf(counted(files("x", LOGNORMAL), 400, 400, "y")))
        .singleElement()
        .satisfies(flag -> assertThat(flag.rank()).isCloseTo(0.9893, within(5e-4)));
    assertThat(Disagreement.allOf(counted(files("x", LOGNORMAL), 0, 2000, "y")))
        .singleElement()
        .satisfies(flag -> assertThat(flag.worse()).isFalse());
  }
}
