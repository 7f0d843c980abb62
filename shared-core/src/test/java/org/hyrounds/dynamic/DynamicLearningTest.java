package org.hyrounds.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyrounds.dynamic.Models.seen;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hyrounds.dynamic.Sequence.Observation;
import org.hyrounds.network.ExpectationMaximisation;
import org.hyrounds.network.ExpectationMaximisation.Result;
import org.hyrounds.network.Inference;
import org.hyrounds.support.Budget;
import org.junit.jupiter.api.Test;

class DynamicLearningTest {
  private static final Budget BUDGET = Budget.ofBytes(64 << 20);

  /** Worked by enumeration: one step from a rate of 1.8e-5/h, after quiet, quiet, alarm, alarm. */
  @Test
  void oneStepGivesTheWorkedTransitionProbability() {
    DynamicNetwork valve = Models.valve(-Math.expm1(-1.8e-5 * 8760));
    Result<DynamicNetwork> result = fit(valve, List.of(new Sequence(5, Models.alarms(valve))), 1);
    assertThat(result.model().transition("valve").parameters())
        .containsExactly(new double[] {1, 0, 0.3375484974, 0.6624515026}, within(1e-9));
    assertThat(result.logLikelihoods().get(0)).isCloseTo(Math.log(0.09345811701), within(1e-9));
    assertThat(result.converged()).isFalse();
  }

  @Test
  void findsTheNumbersBehindSimulatedSequencesWithGaps() {
    DynamicNetwork start = Models.valve(0.4);
    Random random = new Random(1);
    List<Sequence> sequences = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      List<Observation> alarms = new ArrayList<>();
      boolean failed = false;
      for (int slice = 1; slice < 12; slice++) {
        failed |= random.nextDouble() < 0.1;
        boolean rings = random.nextDouble() < (failed ? 0.75 : 0.15);
        if (random.nextDouble() < 0.7) {
          alarms.add(seen(start, "alarm", slice, rings ? "rings" : "quiet"));
        }
      }
      sequences.add(new Sequence(12, alarms));
    }
    Result<DynamicNetwork> result = fit(start, sequences, 200);
    assertThat(result.converged()).isTrue();
    // About three standard errors.
    assertThat(result.model().transition("valve").parameters()[2]).isCloseTo(0.1, within(0.02));
    assertThat(result.model().firstSlice().node("alarm").parameters())
        .containsExactly(new double[] {0.75, 0.25, 0.15, 0.85}, within(0.035));
  }

  @Property(tries = 80, seed = "3")
  void noStepLowersTheLikelihood(@ForAll long seed) {
    Random random = new Random(seed);
    DynamicNetwork start = RandomDynamicNetworks.network(random, 4, false);
    Inference unrolled = new Inference(start.unroll(4, BUDGET), BUDGET);
    List<Sequence> sequences = new ArrayList<>();
    double logLikelihood = 0;
    for (int i = 0; i < 6; i++) {
      Sequence sequence = RandomDynamicNetworks.sequence(random, start, 4);
      double logEvidence = unrolled.logEvidence(sequence.unroll(start));
      if (Double.isFinite(logEvidence)) {
        sequences.add(sequence);
        logLikelihood += logEvidence;
      }
    }
    List<Double> history = fit(start, sequences, 6).logLikelihoods();
    assertThat(history.get(0)).isCloseTo(logLikelihood, within(1e-10));
    for (int i = 1; i < history.size(); i++) {
      assertThat(history.get(i)).isGreaterThan(history.get(i - 1) - 1e-10);
    }
  }

  private static Result<DynamicNetwork> fit(DynamicNetwork start, List<Sequence> data, int steps) {
    return new DynamicLearning(start, data, new ExpectationMaximisation(steps, 0), BUDGET).fit();
  }
}
