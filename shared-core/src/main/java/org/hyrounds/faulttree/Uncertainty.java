package org.hyrounds.faulttree;

import java.util.Arrays;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.random.Well19937c;
import org.hyrounds.support.Budget;
import org.hyrounds.support.InputException;

/**
 * The spread of a gate's probability over the model's deviates, by plain Monte Carlo sampling. Each
 * draw is solved exactly, and a seed gives the same figures on every machine.
 *
 * @param standardError that of the mean, as the draws themselves estimate it
 * @param clamped the draws in which a value fell outside its range and was moved to the nearest end
 */
public record Uncertainty(
    int samples,
    long seed,
    double mean,
    double standardDeviation,
    double standardError,
    double p05,
    double median,
    double p95,
    int clamped) {
  public static final int SAMPLES_MAX = 10_000_000;

  public static Uncertainty of(
      FaultTree model,
      CompiledTree tree,
      double missionHours,
      int samples,
      long seed,
      Budget budget) {
    if (samples < 2 || samples > SAMPLES_MAX) {
      throw new InputException(
          "The number of samples is " + samples + ".", "Choose from 2 to " + SAMPLES_MAX + ".");
    }
    budget.require(16.0 * samples, "the samples");
    // Sampling forgives values out of range, so the stated ones are checked first.
    double point = tree.probability(model.probabilities(missionHours));
    RandomDataGenerator random = RandomDataGenerator.of(new Well19937c(seed));
    double[] draws = new double[samples];
    double mean = point;
    double squares = 0;
    int clamped = 0;
    for (int i = 0; i < samples; i++) {
      budget.checkCancelled();
      Evaluator draw = new Evaluator(model, missionHours, random);
      draws[i] = tree.probability(draw.probabilities());
      clamped += draw.clamped() ? 1 : 0;
      double step = draws[i] - mean;
      mean = i == 0 ? draws[i] : mean + step / (i + 1);
      squares += step * (draws[i] - mean);
    }
    Arrays.sort(draws);
    double deviation = Math.sqrt(squares / (samples - 1));
    return new Uncertainty(
        samples,
        seed,
        mean,
        deviation,
        deviation / Math.sqrt(samples),
        quantile(draws, 0.05),
        quantile(draws, 0.5),
        quantile(draws, 0.95),
        clamped);
  }

  private static double quantile(double[] sorted, double share) {
    double position = share * (sorted.length - 1);
    int below = (int) position;
    return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
  }
}
