package org.hyrounds.simulation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hyrounds.probability.Prior;
import org.hyrounds.station.Event;
import org.hyrounds.station.Exposure;
import org.hyrounds.station.Station;
import org.hyrounds.support.InputException;

/**
 * The rates by which a simulated station really fails.
 *
 * @param rates by {@code class/mode}, in the unit of its prior
 * @param ageing the Weibull shape of every mode that the model takes not to age; 1 if it is right.
 *     Over the whole run, a part is as likely to fail as its rate says
 */
record Truth(Map<String, Double> rates, double ageing) {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  /** Each rate drawn from its prior, and then multiplied by a factor. */
  static Truth draw(Station station, Random random, double factor, double ageing) {
    return ofScores(station, id -> random.nextGaussian(), factor, ageing);
  }

  /** Each rate at the quantile of its prior that a standard normal deviate has. */
  static Truth ofScores(
      Station station, ToDoubleFunction<String> scores, double factor, double ageing) {
    Map<String, Double> rates = new LinkedHashMap<>();
    for (Event event : station.plant().events().values()) {
      rates.computeIfAbsent(
          event.rateId(),
          id ->
              Math.min(
                  event.mode().exposure() == Exposure.NONE ? 1 : Double.MAX_VALUE,
                  factor * quantile(event.mode().prior(), scores.applyAsDouble(id))));
    }
    return new Truth(rates, ageing);
  }

  double rateOf(Event event) {
    return Objects.requireNonNull(rates.get(event.rateId()));
  }

  private static double quantile(Prior prior, double score) {
    if (prior instanceof Prior.Lognormal lognormal) {
      return StrictMath.exp(lognormal.mu() + lognormal.sigma() * score);
    }
    double level = NORMAL.cumulativeProbability(score);
    if (prior instanceof Prior.GammaShaped gamma) {
      return new GammaDistribution(gamma.shape(), 1, 1e-30).inverseCumulativeProbability(level)
          * gamma.mean()
          / gamma.shape();
    }
    if (prior instanceof Prior.BetaShaped beta) {
      return new BetaDistribution(beta.alpha(), beta.beta(), 1e-30)
          .inverseCumulativeProbability(level);
    }
    if (prior instanceof Prior.Known) {
      return prior.mean();
    }
    throw new InputException(
        "The simulator cannot draw a rate that varies from period to period.",
        "Give it a gamma or lognormal prior.");
  }
}
