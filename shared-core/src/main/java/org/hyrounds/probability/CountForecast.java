package org.hyrounds.probability;

import org.hipparchus.special.Beta;
import org.hipparchus.special.Gamma;
import org.hyrounds.support.InputException;

/**
 * The number of events in the next period, when their rate per period is believed to be
 * Gamma(shape, periods). That makes the number negative binomial, with variance mean x (1 + 1 /
 * periods).
 *
 * @param plugIn takes the mean rate as known instead, which gives a Poisson that is too narrow
 */
public record CountForecast(double shape, double periods, boolean plugIn) {
  private static final double MEAN_MAX = 1e9;

  public CountForecast {
    if (!(shape > 0 && periods > 0 && shape <= MEAN_MAX && shape / periods <= MEAN_MAX)) {
      throw new InputException(
          "No forecast follows from " + shape + " events in " + periods + " periods.",
          "Give a prior with both above zero, or a later time.");
    }
  }

  public double mean() {
    return shape / periods;
  }

  /** P(exactly so many). */
  public double probability(long count) {
    double log =
        plugIn
            ? count * StrictMath.log(mean()) - mean()
            : Gamma.logGamma(shape + (double) count)
                - Gamma.logGamma(shape)
                - shape * StrictMath.log1p(1 / periods)
                - count * StrictMath.log1p(periods);
    return StrictMath.exp(log - Gamma.logGamma(count + 1.0));
  }

  /** P(at most so many). */
  public double cumulative(long count) {
    return plugIn
        ? Gamma.regularizedGammaQ(count + 1.0, mean())
        : Beta.regularizedBeta(periods / (periods + 1), shape, count + 1.0);
  }

  /** The least count whose cumulative probability reaches a level below 1. */
  public long quantile(double level) {
    long low = -1;
    long high = 1;
    while (cumulative(high) < level) {
      high *= 2;
    }
    while (high - low > 1) {
      long middle = (low + high) / 2;
      if (cumulative(middle) < level) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
