package org.hyrounds.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hyrounds.support.Budget;
import org.junit.jupiter.api.Test;

class SensitivityTest {
  private static final Budget BUDGET = Budget.ofBytes(64 << 20);
  private static final List<String> STATES = List.of("ok", "failed");

  /** The collector pit of Vairo et al. (2019), with leaves solved back from their Table 2. */
  private static final Network PIT =
      Network.builder("pit")
          .table("valve_oil", STATES, List.of(), 1 - 3.5e-4, 3.5e-4)
          .table("valve_chemicals", STATES, List.of(), 1 - 3.4e-4, 3.4e-4)
          .table("pipe_oil", STATES, List.of(), 1 - 2e-4, 2e-4)
          .table("pipe_chemicals", STATES, List.of(), 1 - 1.5e-4, 1.5e-4)
          .deterministic(
              "valves", STATES, List.of("valve_oil", "valve_chemicals"), s -> s[0] | s[1])
          .deterministic("pipes", STATES, List.of("pipe_oil", "pipe_chemicals"), s -> s[0] | s[1])
          .deterministic("pit", STATES, List.of("valves", "pipes"), s -> s[0] | s[1])
          .build();

  @Test
  void givesThePublishedTableToItsPrintedDigits() {
    List<Sensitivity> rows = Sensitivity.toFindings(PIT, Evidence.NONE, "pit", BUDGET);
    assertThat(rows.stream().map(Sensitivity::node).limit(4))
        .containsExactly("pit", "valves", "valve_oil", "pipes");
    assertThat(rows.get(0).varianceReductionPercent()).isEqualTo(100);
    assertThat(rows.get(0).mutualInformationBits()).isCloseTo(0.01180, within(5e-6));
    Sensitivity valves = rows.get(1);
    assertThat(valves.varianceReduction()).isCloseTo(0.0006889, within(5e-8));
    assertThat(valves.varianceReductionPercent()).isCloseTo(66.3, within(0.05));
    assertThat(valves.mutualInformationBits()).isCloseTo(0.00728, within(5e-6));
    assertThat(valves.mutualInformationPercent()).isCloseTo(61.7, within(0.05));
    assertThat(valves.beliefsVariance()).isCloseTo(0.0006889, within(5e-8));
  }

  /** By Jeffrey's rule the answer would be 0.8001. */
  @Test
  void aLikelihoodIsPearlsVirtualEvidence() {
    Evidence evidence = Evidence.on(PIT).likelihood("valve_oil", 0.2, 0.8).build();
    assertThat(new Inference(PIT, BUDGET).posteriors(evidence).probability("pit", "failed"))
        .isCloseTo(0.002087418, withinPercentage(1e-4));
  }

  @Property(tries = 100, seed = "1")
  void agreesWithTheDefinitions(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = RandomNetworks.network(random, 6);
    Evidence evidence = RandomNetworks.evidence(random, network);
    Enumeration before = new Enumeration(network, evidence);
    if (before.evidenceProbability() < 1e-14) {
      return;
    }
    double[] prior = before.posterior("n3");
    for (Sensitivity actual : Sensitivity.toFindings(network, evidence, "n3", BUDGET)) {
      Node node = network.node(actual.node());
      double variance = variance(prior);
      double entropy = entropy(prior);
      double beliefs = 0;
      for (String state : node.states()) {
        double chance = before.posterior(node.id())[node.stateIndex(state)];
        if (chance > 1e-14) {
          Evidence more = evidence.and(Finding.state(node, state));
          double[] after = new Enumeration(network, more).posterior("n3");
          variance -= chance * variance(after);
          entropy -= chance * entropy(after);
          for (int q = 0; q < after.length; q++) {
            beliefs += chance * after[q] * Math.pow(after[q] - prior[q], 2);
          }
        }
      }
      assertThat(actual.varianceReduction()).isCloseTo(variance, within(1e-11));
      assertThat(actual.mutualInformationBits()).isCloseTo(entropy, within(1e-11));
      assertThat(actual.beliefsVariance()).isCloseTo(beliefs, within(1e-11));
    }
  }

  private static double variance(double[] p) {
    double mean = 0;
    double square = 0;
    for (int q = 0; q < p.length; q++) {
      mean += q * p[q];
      square += q * q * p[q];
    }
    return square - mean * mean;
  }

  private static double entropy(double[] p) {
    return Arrays.stream(p).filter(x -> x > 0).map(x -> -x * Math.log(x) / Math.log(2)).sum();
  }
}
