package org.hyrounds.faulttree;

/** The built-in models of a component's chance of being failed at a time. */
final class Reliability {
  private Reliability() {}

  static double unavailability(Operation model, double[] x, Range range) {
    double time = range.notNegative(x[x.length - 1], "time");
    return switch (model) {
      case EXPONENTIAL -> byTime(range.notNegative(x[0], "failure rate"), time);
      case GLM -> {
        double atStart = range.probability(x[0], "probability of failure on demand");
        double failure = range.notNegative(x[1], "failure rate");
        double both = failure + range.notNegative(x[2], "repair rate");
        yield both == 0
            ? atStart
            : Math.min(
                1, atStart * StrictMath.exp(-both * time) + failure / both * byTime(both, time));
      }
      case WEIBULL -> {
        double age = Math.max(0, time - range.notNegative(x[2], "time shift"));
        double scale = range.positive(x[0], "Weibull scale");
        yield byTime(StrictMath.pow(age / scale, range.positive(x[1], "Weibull shape")), 1);
      }
      default -> PeriodicTest.unavailability(x, time, range);
    };
  }

  /** 1 - exp(-rate * time), without the loss of digits that the subtraction would bring. */
  static double byTime(double rate, double time) {
    return -StrictMath.expm1(-rate * time);
  }
}
