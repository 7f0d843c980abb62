package org.hyrounds.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;

/** One figure of a study, with its 95 % confidence interval. */
public record Estimate(String name, double value, double low, double high) {

  static Estimate exactly(String name, double value) {
    return new Estimate(name, value, value, value);
  }

  /** The mean of independent runs. */
  static Estimate mean(String name, double[] runs) {
    double[] ones = new double[runs.length];
    Arrays.fill(ones, 1);
    return ratio(name, runs, ones);
  }

  /**
   * One sum over another, from independent runs that each add to both. The interval is the delta
   * method's, so it allows for whatever the cases within a run have in common.
   */
  static Estimate ratio(String name, double[] above, double[] below) {
    int runs = above.length;
    double total = Arrays.stream(below).sum();
    if (total == 0) {
      return exactly(name, 0);
    }
    double ratio = Arrays.stream(above).sum() / total;
    double squares =
        IntStream.range(0, runs)
            .mapToDouble(i -> above[i] - ratio * below[i])
            .map(residual -> residual * residual)
            .sum();
    double reach =
        new TDistribution(runs - 1).inverseCumulativeProbability(0.975)
            * Math.sqrt(squares * runs / (runs - 1))
            / total;
    return new Estimate(name, ratio, ratio - reach, ratio + reach);
  }
}
