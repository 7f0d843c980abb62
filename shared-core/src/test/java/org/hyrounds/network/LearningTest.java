package org.hyrounds.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hyrounds.network.ExpectationMaximisation.Result;
import org.hyrounds.support.Budget;
import org.junit.jupiter.api.Test;

class LearningTest {
  private static final Budget BUDGET = Budget.ofBytes(64 << 20);
  private static final List<String> YES_NO = List.of("yes", "no");
  private static final Network PAIR =
      Network.builder("pair")
          .table("a", YES_NO, List.of(), 0.5, 0.5)
          .table("b", YES_NO, List.of("a"), 0.6, 0.4, 0.5, 0.5)
          .build();

  @Property(tries = 100, seed = "1")
  void oneStepGivesTheCountsOfEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Network start = RandomNetworks.network(random, 6);
    double[][] counts = ExpectationMaximisation.noCounts(start);
    List<Evidence> cases = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      Evidence evidence = RandomNetworks.evidence(random, start);
      double total = new Enumeration(start, evidence).evidenceProbability();
      if (total > 1e-14) {
        cases.add(evidence);
        count(start, evidence, total, counts);
      }
    }
    Result<Network> result = Learning.fit(start, cases, new ExpectationMaximisation(1, 0), BUDGET);
    for (int node = 0; node < counts.length; node++) {
      double[] expected = start.nodes().get(node).parameters();
      int width = start.sizes[node];
      for (int row = 0; row + width <= expected.length; row += width) {
        double sum = Arrays.stream(counts[node], row, row + width).sum();
        for (int i = row; sum > 1e-13 && i < row + width; i++) {
          expected[i] = counts[node][i] / sum;
        }
      }
      assertThat(result.model().nodes().get(node).parameters())
          .containsExactly(expected, within(1e-9));
    }
    assertThat(result.logLikelihoods().get(1))
        .isGreaterThan(result.logLikelihoods().get(0) - 1e-10);
  }

  private static void count(Network network, Evidence evidence, double total, double[][] counts) {
    boolean[] counted = new boolean[counts.length];
    evidence.findings().forEach(finding -> counted[finding.indexIn(network)] = true);
    network.markAncestors(counted);
    Enumeration.forEach(
        network,
        evidence,
        (states, weight) -> {
          for (int node = 0; node < states.length; node++) {
            if (counted[node] && network.nodes().get(node).kind() == Node.Kind.TABLE) {
              int row = Enumeration.row(network, node, states);
              counts[node][row * network.sizes[node] + states[node]] += weight / total;
            }
          }
        });
  }

  /**
   * With b always known, the maximum is P(b) from all cases times P(a | b) from the complete ones:
   * P(b) = 0.6, P(a | b) = 3/4 and P(a | not b) = 1/4, so P(a) = 0.55 and P(b | a) = 0.45 / 0.55.
   */
  @Test
  void convergesToTheMaximumThatIsKnownInClosedForm() {
    List<Evidence> cases = new ArrayList<>();
    cases.addAll(Collections.nCopies(3, both("yes", "yes")));
    cases.addAll(List.of(both("no", "yes"), both("yes", "no")));
    cases.addAll(Collections.nCopies(3, both("no", "no")));
    cases.addAll(Collections.nCopies(2, Evidence.on(PAIR).observe("b", "yes").build()));
    Result<Network> result = Learning.fit(PAIR, cases, new ExpectationMaximisation(200, 0), BUDGET);
    assertThat(result.converged()).isTrue();
    assertThat(result.model().node("a").parameters()[0]).isCloseTo(0.55, within(1e-5));
    assertThat(result.model().node("b").parameters()[0]).isCloseTo(0.45 / 0.55, within(1e-5));
  }

  @Test
  void thePriorWeightCountsTheStartingTablesAsCases() {
    List<Evidence> cases = Collections.nCopies(2, both("yes", "yes"));
    Network learned = Learning.fit(PAIR, cases, new ExpectationMaximisation(9, 10), BUDGET).model();
    assertThat(learned.node("b").parameters())
        .containsExactly(new double[] {8.0 / 12, 4.0 / 12, 0.5, 0.5}, within(1e-15));
  }

  @Test
  void aCaseThatTheStartingTablesRuleOutIsNamed() {
    Network certain = Network.builder("").table("a", YES_NO, List.of(), 1, 0).build();
    Evidence never = Evidence.NONE.and(Finding.state(certain.node("a"), "no").at("cases.csv:7"));
    ExpectationMaximisation settings = new ExpectationMaximisation(1, 0);
    assertThatThrownBy(() -> Learning.fit(certain, List.of(never), settings, BUDGET))
        .hasMessageStartingWith("cases.csv:7: The evidence is impossible");
  }

  private static Evidence both(String a, String b) {
    return Evidence.on(PAIR).observe("a", a).observe("b", b).build();
  }
}
