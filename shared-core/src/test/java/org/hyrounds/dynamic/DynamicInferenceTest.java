package org.hyrounds.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hyrounds.dynamic.DynamicNetwork.previous;
import static org.hyrounds.dynamic.Models.STATES;
import static org.hyrounds.dynamic.Models.seen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hyrounds.dynamic.Sequence.Observation;
import org.hyrounds.network.Enumeration;
import org.hyrounds.network.Finding;
import org.hyrounds.network.Inference;
import org.hyrounds.network.Network;
import org.hyrounds.network.Node;
import org.hyrounds.support.Budget;
import org.hyrounds.support.BudgetExceededException;
import org.hyrounds.support.InputException;
import org.junit.jupiter.api.Test;

class DynamicInferenceTest {
  private static final Budget BUDGET = Budget.ofBytes(256 << 20);

  @Property(tries = 80, seed = "1")
  void smoothingAgreesWithEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    DynamicNetwork network = RandomDynamicNetworks.network(random, 3, false);
    Sequence sequence = RandomDynamicNetworks.sequence(random, network, 3);
    Enumeration expected = new Enumeration(network.unroll(3, BUDGET), sequence.unroll(network));
    DynamicInference inference = new DynamicInference(network, BUDGET);
    if (expected.evidenceProbability() < 1e-14) {
      assertThatThrownBy(() -> inference.smooth(sequence)).hasMessageContaining("impossible");
      return;
    }
    Timeline smoothed = inference.smooth(sequence);
    assertThat(Math.exp(smoothed.logEvidence()))
        .isCloseTo(expected.evidenceProbability(), within(1e-12));
    for (int slice = 0; slice < 3; slice++) {
      assertSlice(network, smoothed, slice, expected::posterior);
    }
  }

  /** Larger than enumeration can reach; the unrolled engine is itself held to enumeration. */
  @Property(tries = 300, seed = "2")
  void agreesWithTheUnrolledNetwork(@ForAll long seed) {
    Random random = new Random(seed);
    DynamicNetwork network = RandomDynamicNetworks.network(random, 1 + random.nextInt(7), false);
    Sequence sequence = RandomDynamicNetworks.sequence(random, network, 5);
    assertAgreesWithUnrolled(
        network, random.nextInt(3) == 0 ? needingLogarithms(network, sequence) : sequence);
  }

  private static void assertAgreesWithUnrolled(DynamicNetwork network, Sequence sequence) {
    Inference unrolled = new Inference(network.unroll(5, BUDGET), BUDGET);
    double logEvidence = unrolled.logEvidence(sequence.unroll(network));
    if (Double.isInfinite(logEvidence)) {
      return;
    }
    Timeline smoothed = new DynamicInference(network, BUDGET).smooth(sequence);
    Timeline filtered = new DynamicInference(network, BUDGET).filter(sequence);
    assertThat(smoothed.method()).isEqualTo("exact");
    assertThat(filtered.logEvidence()).isCloseTo(logEvidence, within(1e-10));
    assertThat(smoothed.logEvidence()).isCloseTo(logEvidence, within(1e-10));
    List<Observation> known = new ArrayList<>();
    for (int slice = 0; slice < 5; slice++) {
      known.addAll(sequence.in(slice));
      Sequence past = new Sequence(5, known);
      assertSlice(network, smoothed, slice, unrolled.posteriors(sequence.unroll(network))::of);
      assertSlice(network, filtered, slice, unrolled.posteriors(past.unroll(network))::of);
    }
  }

  private static Sequence needingLogarithms(DynamicNetwork network, Sequence sequence) {
    Node node = network.firstSlice().nodes().get(0);
    double[] lopsided = new double[node.states().size()];
    Arrays.setAll(lopsided, state -> state == 0 ? 1e-200 : 1);
    List<Observation> more = new ArrayList<>(sequence.observations());
    more.add(new Observation(2, Finding.likelihood(node, lopsided)));
    return new Sequence(sequence.slices(), more);
  }

  private static void assertSlice(
      DynamicNetwork network, Timeline actual, int slice, Function<String, double[]> expected) {
    for (Node node : network.firstSlice().nodes()) {
      assertThat(actual.of(node.id(), slice))
          .containsExactly(expected.apply(network.unrolledId(node.id(), slice)), within(1e-11));
    }
  }

  /** Worked with a separate forward-backward pass and by enumeration, for a rate of 1.8e-5/h. */
  @Test
  void filtersSmoothsAndPredictsAValveWithAnAlarm() {
    DynamicNetwork valve = Models.valve(-Math.expm1(-1.8e-5 * 8760));
    Sequence sequence = new Sequence(6, Models.alarms(valve));
    Timeline filtered = new DynamicInference(valve, BUDGET).filter(sequence);
    Timeline smoothed = new DynamicInference(valve, BUDGET).smooth(sequence);
    assertThat(Math.exp(filtered.logEvidence())).isCloseTo(0.09345811701, within(1e-10));
    assertThat(filtered.probability("valve", 3, "failed")).isCloseTo(0.7777685633, within(1e-9));
    assertThat(smoothed.probability("valve", 2, "failed")).isCloseTo(0.1152316349, within(1e-9));
    assertThat(smoothed.probability("valve", 5, "failed")).isCloseTo(0.9890258113, within(1e-9));
  }

  @Test
  void aStateThatSinksFarBelowTheSmallestDoubleCanStillBeObserved() {
    DynamicNetwork valve = Models.valve(0.01);
    Sequence sequence = new Sequence(100_000, List.of(seen(valve, "valve", 99_999, "ok")));
    Timeline smoothed = new DynamicInference(valve, BUDGET).smooth(sequence);
    assertThat(smoothed.logEvidence()).isCloseTo(99_999 * Math.log(0.99), within(1e-7));
    assertThat(smoothed.probability("valve", 90_000, "ok")).isEqualTo(1);
    assertThat(smoothed.probability("alarm", 90_000, "rings")).isCloseTo(0.05, within(1e-12));
  }

  @Test
  void aStaticNodeComesBackWhenTheSecondHalfOf100000SlicesSaysTheOpposite() {
    DynamicNetwork network =
        DynamicNetwork.builder("", 1)
            .staticNode(Node.table("cause", STATES, List.of(), 0.3, 0.7))
            .temporal(Node.table("sign", STATES, List.of("cause"), 0.6, 0.4, 0.4, 0.6))
            .build();
    List<Observation> signs = new ArrayList<>();
    for (int slice = 0; slice < 100_000; slice++) {
      signs.add(seen(network, "sign", slice, slice < 50_000 ? "ok" : "failed"));
    }
    Timeline smoothed = new DynamicInference(network, BUDGET).smooth(new Sequence(100_000, signs));
    assertThat(smoothed.logEvidence()).isCloseTo(50_000 * Math.log(0.24), within(1e-6));
    for (int slice : new int[] {0, 50_000, 99_999}) {
      assertThat(smoothed.probability("cause", slice, "failed")).isCloseTo(0.3, within(1e-7));
    }
  }

  @Test
  void anUnobservedGateLeavesSixtyChainsApart() {
    DynamicNetwork parts = Models.parts(60);
    Sequence sequence = new Sequence(50, List.of(seen(parts, "part7", 48, "failed")));
    Timeline timeline = new DynamicInference(parts, Budget.ofBytes(4 << 20)).smooth(sequence);
    // Each chain nears 1/11 from 0.01, by a factor of 0.78 a slice.
    double failed = 1.0 / 11 + (0.01 - 1.0 / 11) * Math.pow(0.78, 49);
    assertThat(timeline.exact()).isTrue();
    assertThat(timeline.probability("any", 49, "ok"))
        .isCloseTo(0.2 * Math.pow(1 - failed, 59), within(1e-15));
  }

  @Test
  void chainsThatShareOnlyAStaticParentStayApart() {
    DynamicNetwork.Builder builder = DynamicNetwork.builder("", 1);
    builder.staticNode(Node.table("batch", List.of("bad", "good"), List.of(), 0.1, 0.9));
    for (int i = 0; i < 50; i++) {
      String id = "seal" + i;
      builder.temporal(Node.table(id, STATES, List.of(), 0, 1));
      builder.transition(
          Node.table(id, STATES, List.of("batch", previous(id)), 1, 0, 0.2, 0.8, 1, 0, 0.01, 0.99));
    }
    DynamicNetwork seals = builder.build();
    Sequence sequence = new Sequence(4, List.of(seen(seals, "seal0", 3, "failed")));
    Timeline timeline = new DynamicInference(seals, BUDGET).smooth(sequence);
    double bad = 0.1 * (1 - 0.8 * 0.8 * 0.8);
    double good = 0.9 * (1 - 0.99 * 0.99 * 0.99);
    assertThat(timeline.exact()).isTrue();
    assertThat(timeline.probability("seal49", 1, "failed"))
        .isCloseTo((0.2 * bad + 0.01 * good) / (bad + good), within(1e-14));
  }

  @Test
  void smoothingFromCheckpointsGivesTheSameBits() {
    DynamicNetwork parts = Models.parts(8);
    Sequence sequence = gateReadings(parts, 300);
    Budget tight = Budget.ofBytes(500_000);
    assertThat(Plan.forInference(parts, sequence, 0, 0, tight).checkpointStep).isEqualTo(18);
    Timeline kept = new DynamicInference(parts, BUDGET).smooth(sequence);
    Timeline recomputed = new DynamicInference(parts, tight).smooth(sequence);
    for (int slice = 0; slice < 300; slice++) {
      assertThat(recomputed.of("part3", slice)).isEqualTo(kept.of("part3", slice));
    }
  }

  @Test
  void boyenKollerIsNamedAndNearsTheExactAnswerAsItsClustersGrow() {
    DynamicNetwork parts = Models.parts(10);
    Sequence sequence = gateReadings(parts, 60);
    Timeline exact = new DynamicInference(parts, BUDGET).smooth(sequence);
    double[] errors = new double[3];
    int[] limits = {2, 32, 1024};
    for (int i = 0; i < limits.length; i++) {
      Timeline rough = new DynamicInference(parts, limits[i], BUDGET).smooth(sequence);
      assertThat(rough.method()).startsWith(i < 2 ? "Boyen-Koller approximation" : "exact");
      errors[i] = greatestError(parts, rough, exact);
    }
    // An observed OR gate is about the worst case: it says "one of these", which no cluster holds.
    assertThat(errors[0]).isBetween(errors[1], 0.27);
    assertThat(errors[1]).isBetween(1e-6, 0.24);
    assertThat(errors[2]).isZero();
  }

  @Test
  void boyenKollerErrsLessWherePartsAreOnlyWeaklyCoupled() {
    DynamicNetwork.Builder builder = DynamicNetwork.builder("ring", 1);
    for (int i = 0; i < 8; i++) {
      List<String> parents = List.of(previous("part" + i), previous("part" + (i + 1) % 8));
      builder.temporal(Node.table("part" + i, STATES, List.of(), 0.01, 0.99));
      builder.transition(
          Node.table("part" + i, STATES, parents, 0.85, 0.15, 0.8, 0.2, 0.06, 0.94, 0.02, 0.98));
    }
    DynamicNetwork ring = builder.build();
    Random random = new Random(1);
    List<Observation> checks = new ArrayList<>();
    for (int slice = 0; slice < 500; slice++) {
      checks.add(
          seen(ring, "part" + random.nextInt(8), slice, random.nextInt(8) == 0 ? "failed" : "ok"));
    }
    Sequence sequence = new Sequence(500, checks);
    Timeline exact = new DynamicInference(ring, BUDGET).smooth(sequence);
    Timeline rough = new DynamicInference(ring, 2, BUDGET).smooth(sequence);

    assertThat(greatestError(ring, rough, exact)).isBetween(1e-6, 0.1);
  }

  private static double greatestError(DynamicNetwork network, Timeline rough, Timeline exact) {
    double greatest = 0;
    for (int slice = 0; slice < exact.slices(); slice++) {
      for (Node node : network.firstSlice().nodes()) {
        double error = rough.of(node.id(), slice)[0] - exact.of(node.id(), slice)[0];
        greatest = Math.max(greatest, Math.abs(error));
      }
    }
    return greatest;
  }

  @Test
  void aGateOverManyChainsThatIsOftenObservedIsApproximatedAndSaysSo() {
    DynamicNetwork parts = Models.parts(40);
    Timeline timeline = new DynamicInference(parts, BUDGET).filter(gateReadings(parts, 36));
    assertThat(timeline.exact()).isFalse();
    assertThat(timeline.method()).startsWith("Boyen-Koller");
    // Every part was seen ok in slice 5, which forgets nothing; the gate has failed in slice 8.
    double failed = (1 - Math.pow(0.78, 3)) / 11;
    assertThat(timeline.probability("part0", 8, "failed"))
        .isCloseTo(failed / (1 - Math.pow(1 - failed, 40)), within(1e-13));
  }

  @Test
  void aGateOverManyChainsThatIsSeldomObservedStaysExact() {
    DynamicNetwork parts = Models.parts(40);
    List<Observation> readings =
        List.of(seen(parts, "any", 2, "ok"), seen(parts, "any", 3, "failed"));
    Timeline timeline = new DynamicInference(parts, BUDGET).smooth(new Sequence(500, readings));
    assertThat(timeline.exact()).isTrue();
    // P(all ok in slice 4, and not all in slice 3) / P(not all in slice 3), from all ok in slice 2.
    double allOk = Math.pow(0.98 * 0.98 + 0.02 * 0.2, 40) - Math.pow(0.98 * 0.98, 40);
    assertThat(timeline.probability("any", 4, "ok"))
        .isCloseTo(allOk / (1 - Math.pow(0.98, 40)), within(1e-13));
    List<Observation> clash = List.of(seen(parts, "part1", 2, "failed"), readings.get(0));
    assertThatThrownBy(() -> new DynamicInference(parts, BUDGET).smooth(new Sequence(5, clash)))
        .hasMessageContaining("impossible")
        .hasMessageContaining("in slice 2");
  }

  @Property(tries = 150, seed = "4")
  void snapshotsAgreeWithTheUnrolledNetwork(@ForAll long seed) {
    Random random = new Random(seed);
    DynamicNetwork network = RandomDynamicNetworks.chainsUnderGates(random);
    List<Observation> findings =
        new ArrayList<>(RandomDynamicNetworks.sequence(random, network, 5).observations());
    Node top = network.firstSlice().node("top");
    findings.add(new Observation(random.nextInt(5), Finding.likelihood(top, 0.9, 0.2)));
    assertAgreesWithUnrolled(network, new Sequence(5, findings));
  }

  /** The gate is read every third slice, and is failed in one reading of four. */
  private static Sequence gateReadings(DynamicNetwork parts, int slices) {
    List<Observation> readings = new ArrayList<>();
    for (int slice = 2; slice < slices; slice += 3) {
      readings.add(seen(parts, "any", slice, slice % 4 == 0 ? "failed" : "ok"));
    }
    return new Sequence(slices, readings);
  }

  @Test
  void impossibleEvidenceNamesItsPlaceAndSlice() {
    DynamicNetwork valve = Models.valve(0.1);
    Finding mended = Finding.state(valve.firstSlice().node("valve"), "ok").at("e.csv:2");
    Sequence sequence =
        new Sequence(5, List.of(new Observation(4, mended), seen(valve, "valve", 2, "failed")));
    assertThatThrownBy(() -> new DynamicInference(valve, BUDGET).smooth(sequence))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("e.csv:2: The evidence is impossible")
        .hasMessageContaining("\"valve\" in slice 4");
  }

  @Test
  void tooManySlicesForTheBudgetEndInAMessage() {
    DynamicNetwork parts = Models.parts(60);
    Sequence sequence = new Sequence(DynamicNetwork.SLICES_MAX, List.of());
    assertThatThrownBy(() -> new DynamicInference(parts, BUDGET).smooth(sequence))
        .isInstanceOf(BudgetExceededException.class)
        .hasMessageContaining("10000000 slices");
    assertThatThrownBy(() -> parts.unroll(sequence.slices(), BUDGET))
        .isInstanceOf(BudgetExceededException.class);
  }

  @Test
  void unrollingCopiesTemporalNodesAndLinksTheSlices() {
    Network unrolled = Models.valve(0.1).unroll(2, BUDGET);
    assertThat(unrolled.nodes().stream().map(node -> node.id() + node.parents()))
        .containsExactly("valve@0[]", "alarm@0[valve@0]", "valve@1[valve@0]", "alarm@1[valve@1]");
  }
}
