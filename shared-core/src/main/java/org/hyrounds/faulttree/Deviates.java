package org.hyrounds.faulttree;

import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.special.Erf;
import org.jspecify.annotations.Nullable;

/** The uncertain values of expressions. Without a source of randomness, each gives its mean. */
final class Deviates {
  private Deviates() {}

  static double value(
      Operation deviate, double[] x, Range range, @Nullable RandomDataGenerator random) {
    return switch (deviate) {
      case UNIFORM_DEVIATE -> between(x[0], upperEnd(x[1], x[0], range), random);
      case NORMAL_DEVIATE -> {
        double deviation = range.notNegative(x[1], "standard deviation");
        yield random == null ? x[0] : x[0] + deviation * random.nextGaussian();
      }
      case LOGNORMAL_DEVIATE -> lognormal(x, range, random);
      case GAMMA_DEVIATE -> {
        double shape = range.positive(x[0], "gamma shape");
        double scale = range.positive(x[1], "gamma scale");
        yield random == null ? shape * scale : random.nextGamma(shape, scale);
      }
      case BETA_DEVIATE -> {
        double alpha = range.positive(x[0], "alpha of the beta deviate");
        double beta = range.positive(x[1], "beta of the beta deviate");
        yield random == null ? alpha / (alpha + beta) : random.nextBeta(alpha, beta);
      }
      default -> histogram(x, range, random);
    };
  }

  private static double lognormal(double[] x, Range range, @Nullable RandomDataGenerator random) {
    if (x.length == 2) {
      double sigma = range.notNegative(x[1], "deviation of the logarithm");
      return StrictMath.exp(x[0] + sigma * (random == null ? sigma / 2 : random.nextGaussian()));
    }
    double mean = range.notNegative(x[0], "lognormal mean");
    double factor = range.within(x[1], 1, Double.MAX_VALUE, "error factor", "of 1 or more");
    double level =
        range.within(
            x[2], Math.nextUp(0.5), Math.nextDown(1.0), "confidence level", "between 0.5 and 1");
    if (random == null) {
      return mean;
    }
    double sigma = StrictMath.log(factor) / (Math.sqrt(2) * Erf.erfInv(2 * level - 1));
    return mean * StrictMath.exp(sigma * (random.nextGaussian() - sigma / 2));
  }

  private static double histogram(double[] x, Range range, @Nullable RandomDataGenerator random) {
    double total = 0;
    double chosen = 0;
    double lower = x[0];
    for (int i = 1; i < x.length; i += 2) {
      double upper = upperEnd(x[i], lower, range);
      double weight = range.notNegative(x[i + 1], "weight of a bin");
      total += weight;
      if (weight > 0 && random == null) {
        chosen += (between(lower, upper, null) - chosen) * weight / total;
      } else if (random != null && random.nextDouble() * total < weight) {
        // Each bin takes over with its share of the weight so far, which in the end is its own.
        chosen = between(lower, upper, random);
      }
      lower = upper;
    }
    range.positive(total, "total weight of the bins");
    return chosen;
  }

  private static double upperEnd(double upper, double lower, Range range) {
    return range.within(upper, lower, Double.MAX_VALUE, "upper end", "above the lower end");
  }

  private static double between(double lower, double upper, @Nullable RandomDataGenerator random) {
    return lower + (upper - lower) * (random == null ? 0.5 : random.nextDouble());
  }
}
