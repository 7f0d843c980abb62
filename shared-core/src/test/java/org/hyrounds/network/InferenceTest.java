package org.hyrounds.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hyrounds.support.Budget;
import org.hyrounds.support.BudgetExceededException;
import org.hyrounds.support.InputException;
import org.junit.jupiter.api.Test;

class InferenceTest {
  private static final List<String> YES_NO = List.of("yes", "no");
  private static final Budget BUDGET = Budget.ofBytes(64 << 20);

  @Property(tries = 400, seed = "1")
  void agreesWithEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = RandomNetworks.network(random, 1 + random.nextInt(9));
    Evidence evidence = RandomNetworks.evidence(random, network);
    Enumeration expected = new Enumeration(network, evidence);
    Inference inference = new Inference(network, BUDGET);
    double total = expected.evidenceProbability();
    assertThat(Math.exp(inference.logEvidence(evidence))).isCloseTo(total, within(1e-12));
    if (total < 1e-14) {
      assertThatThrownBy(() -> inference.posteriors(evidence)).hasMessageContaining("impossible");
      return;
    }
    Posteriors all = inference.posteriors(evidence);
    assertThat(all.logEvidence()).isCloseTo(Math.log(total), within(1e-11));
    for (Node node : network.nodes()) {
      double[] posterior = expected.posterior(node.id());
      assertThat(all.of(node.id())).containsExactly(posterior, within(1e-12));
      assertThat(inference.posteriors(evidence, List.of(node.id())).of(node.id()))
          .containsExactly(posterior, within(1e-12));
    }
    Explanation best = inference.explain(evidence);
    int[] states =
        network.nodes().stream().mapToInt(n -> n.stateIndex(best.states().get(n.id()))).toArray();
    assertThat(Enumeration.weight(network, evidence, states))
        .isCloseTo(expected.greatestWeight(), within(1e-12));
    assertThat(Math.exp(best.logProbability()))
        .isCloseTo(expected.greatestWeight() / total, within(1e-12));
  }

  /** Two findings that cancel each other, each too lopsided for plain doubles. */
  @Property(tries = 100, seed = "2")
  void logarithmsAgreeWithEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = RandomNetworks.network(random, 7);
    Node node = network.nodes().get(0);
    double[] one = new double[node.states().size()];
    double[] other = new double[one.length];
    Arrays.setAll(one, state -> state == 0 ? 1e-200 : 1);
    Arrays.setAll(other, state -> state == 0 ? 1 : 1e-200);
    Evidence evidence =
        Evidence.on(network).likelihood(node.id(), one).likelihood(node.id(), other).build();
    Posteriors posteriors = new Inference(network, BUDGET).posteriors(evidence);
    Enumeration expected = new Enumeration(network, Evidence.NONE);
    assertThat(posteriors.logEvidence()).isCloseTo(-200 * Math.log(10), within(1e-10));
    for (Node each : network.nodes()) {
      assertThat(posteriors.of(each.id()))
          .containsExactly(expected.posterior(each.id()), within(1e-11));
    }
  }

  @Test
  void thousandsOfFindingsThatFirstPointOneWayAndThenTheOtherDoNotUnderflow() {
    Network.Builder builder = Network.builder("").table("cause", YES_NO, List.of(), 0.3, 0.7);
    for (int i = 0; i < 4000; i++) {
      builder.table("sign" + i, YES_NO, List.of("cause"), 0.99, 0.01, 0.01, 0.99);
    }
    Network network = builder.build();
    Evidence.Builder evidence = Evidence.on(network);
    for (int i = 0; i < 4000; i++) {
      evidence.observe("sign" + i, i < 2000 ? "yes" : "no");
    }
    Posteriors posteriors = new Inference(network, BUDGET).posteriors(evidence.build());
    assertThat(posteriors.probability("cause", "yes")).isCloseTo(0.3, within(1e-9));
    assertThat(posteriors.logEvidence()).isCloseTo(2000 * Math.log(0.99 * 0.01), within(1e-8));
  }

  @Test
  void aNoisyOrOfHundredsOfRareCausesKeepsItsDigits() {
    Network.Builder builder = Network.builder("");
    List<String> causes = new ArrayList<>();
    double[][][] effects = new double[300][][];
    for (int i = 0; i < effects.length; i++) {
      causes.add("cause" + i);
      builder.table("cause" + i, YES_NO, List.of(), 1e-15, 1 - 1e-15);
      effects[i] = new double[][] {{0.5, 0.5}, {0, 1}};
    }
    Network network = builder.noisyMax("any", YES_NO, causes, effects, new double[] {0, 1}).build();
    Posteriors posteriors = new Inference(network, BUDGET).posteriors(Evidence.NONE);
    assertThat(posteriors.probability("any", "yes")).isCloseTo(1.5e-13, within(1e-24));
  }

  @Test
  void twoWideGatesOverTheSameInputsNeedNoCliqueOverThemAll() {
    Network.Builder builder = Network.builder("");
    List<String> inputs = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      inputs.add("input" + i);
      builder.table("input" + i, YES_NO, List.of(), 0.1, 0.9);
    }
    double[] any = new double[2 << 16];
    Arrays.setAll(any, i -> (i >= any.length - 2) == (i % 2 == 1) ? 1 : 0);
    Network network =
        builder
            .table("any", YES_NO, inputs, any)
            .deterministic("three", YES_NO, inputs, s -> Arrays.stream(s).sum() <= 13 ? 0 : 1)
            .build();
    Inference inference = new Inference(network, Budget.ofBytes(100_000));
    Evidence evidence = Evidence.on(network).observe("any", "yes").build();
    double none = Math.pow(0.9, 16);
    double one = 0.1 * Math.pow(0.9, 15);
    assertThat(inference.posteriors(evidence).probability("three", "no"))
        .isCloseTo((16 * one + 120 * one / 9) / (1 - none), within(1e-14));
    Explanation best = inference.explain(evidence);
    assertThat(Math.exp(best.logProbability())).isCloseTo(one / (1 - none), within(1e-14));
    assertThat(best.states()).containsEntry("three", "no");
  }

  @Test
  void unobservedNodesThatJoinEveryPairOfRootsDoNotMakeOneHugeClique() {
    Posteriors posteriors = new Inference(everyPair(40), BUDGET).posteriors(Evidence.NONE);
    assertThat(posteriors.probability("3&17", "yes")).isCloseTo(0.04, within(1e-14));
    assertThat(posteriors.probability("38&39", "yes")).isCloseTo(0.04, within(1e-14));
  }

  @Test
  void aNetworkTooHardForTheBudgetEndsInAMessage() {
    for (int roots : new int[] {30, 70}) {
      Network network = everyPair(roots);
      Evidence.Builder evidence = Evidence.on(network);
      network.nodes().forEach(node -> evidence.likelihood(node.id(), 0.4, 0.6));
      assertThatThrownBy(() -> new Inference(network, BUDGET).posteriors(evidence.build()))
          .isInstanceOf(BudgetExceededException.class)
          .hasMessageContaining("junction tree")
          .hasMessageContaining("the budget is 64 MB");
    }
  }

  @Test
  void aCancelledComputationStops() {
    Inference inference = new Inference(everyPair(4), new Budget(1 << 20, () -> true));
    assertThatThrownBy(() -> inference.posteriors(Evidence.NONE))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void impossibleEvidenceNamesTheFirstFindingThatMakesItSo() {
    Network network = everyPair(3);
    Evidence evidence =
        Evidence.NONE
            .and(Finding.state(network.node("0"), "no").at("e.csv:2"))
            .and(Finding.state(network.node("0&2"), "yes").at("e.csv:3"))
            .and(Finding.state(network.node("1"), "yes").at("e.csv:4"));
    assertThatThrownBy(() -> new Inference(network, BUDGET).posteriors(evidence))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("e.csv:3: The evidence is impossible: the finding on node \"0&2\"");
  }

  private static Network everyPair(int roots) {
    Network.Builder builder = Network.builder("");
    for (int i = 0; i < roots; i++) {
      builder.table("" + i, YES_NO, List.of(), 0.2, 0.8);
      for (int j = 0; j < i; j++) {
        builder.deterministic(j + "&" + i, YES_NO, List.of("" + j, "" + i), s -> s[0] | s[1]);
      }
    }
    return builder.build();
  }
}
