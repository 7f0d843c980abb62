package org.hyrounds.faulttree;

import static org.hyrounds.faulttree.Reliability.byTime;

/**
 * A component whose failures stay hidden until a periodic test. It is working, failed unseen or
 * under repair; one period is a 3 x 3 transition matrix, and many periods are its power.
 *
 * <p>The arguments are (rate, interval, first test, time) for instant tests and repairs; (rate,
 * repair rate, interval, first test, time) for instant tests; or (rate, rate during a test, repair
 * rate, interval, first test, chance that a test breaks it, test duration, whether it is available
 * during a test, test coverage, chance of a bad restart, time).
 */
final class PeriodicTest {
  private static final int WORKING = 0;
  private static final int UNSEEN = 1;
  private static final int IN_REPAIR = 2;

  private final double rate;
  private final double testRate;
  private final double repairRate;
  private final double brokenByTest;
  private final double coverage;
  private final double badRestart;

  private PeriodicTest(double[] x, Range range) {
    rate = range.notNegative(x[0], "failure rate");
    testRate = range.notNegative(x[1], "failure rate during a test");
    repairRate = range.notNegative(x[2], "repair rate");
    brokenByTest = range.probability(x[5], "probability of failure due to a test");
    coverage = range.probability(x[8], "test coverage");
    badRestart = range.probability(x[9], "probability of a bad restart");
  }

  static double unavailability(double[] given, double time, Range range) {
    double[] x =
        given.length == 11
            ? given
            : new double[] {
              given[0],
              0,
              given.length == 5 ? given[1] : 0,
              given[given.length - 3],
              given[given.length - 2],
              0,
              0,
              1,
              1,
              0
            };
    PeriodicTest test = new PeriodicTest(x, range);
    double interval = range.positive(x[3], "test interval");
    double first = range.notNegative(x[4], "time of the first test");
    double duration = range.within(x[6], 0, interval, "test duration", "within the interval");
    if (time <= first) {
      return byTime(test.rate, time);
    }
    double sinceTest = (time - first) % interval;
    if (given.length == 4) {
      // At the instant of a test, the value is the one just before it.
      return byTime(test.rate, sinceTest == 0 ? interval : sinceTest);
    }
    double[][] state = {test.waiting(first)[WORKING]};
    double[][] period = times(test.testing(duration), test.waiting(interval - duration));
    for (long n = Math.round((time - first - sinceTest) / interval); n > 0; n /= 2) {
      state = n % 2 == 1 ? times(state, period) : state;
      period = times(period, period);
    }
    double tested = Math.min(sinceTest, duration);
    double[] now = times(times(state, test.testing(tested)), test.waiting(sinceTest - tested))[0];
    double failed = now[UNSEEN] + now[IN_REPAIR];
    if (sinceTest <= duration && x[7] == 0) {
      failed += state[0][WORKING] * test.testing(tested)[WORKING][WORKING];
    }
    return Math.min(1, failed);
  }

  private double[][] waiting(double hours) {
    return new double[][] {
      {StrictMath.exp(-rate * hours), byTime(rate, hours), 0}, {0, 1, 0}, repairing(hours)
    };
  }

  private double[][] testing(double hours) {
    double breaks = brokenByTest + (1 - brokenByTest) * byTime(testRate, hours);
    return new double[][] {
      {1 - breaks, breaks * (1 - coverage), breaks * coverage},
      {0, 1 - coverage, coverage},
      repairing(hours)
    };
  }

  /** Where a component under repair is after this time: it may be mended, and fail again. */
  private double[] repairing(double hours) {
    double gap = Math.abs(repairRate - rate);
    double mendedAndWorking =
        repairRate
            * StrictMath.exp(-Math.min(rate, repairRate) * hours)
            * (gap == 0 ? hours : byTime(gap, hours) / gap);
    double working = (1 - badRestart) * mendedAndWorking;
    return new double[] {
      working, Math.max(0, byTime(repairRate, hours) - working), StrictMath.exp(-repairRate * hours)
    };
  }

  private static double[][] times(double[][] a, double[][] b) {
    double[][] product = new double[a.length][3];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < 3; j++) {
        product[i][j] = a[i][0] * b[0][j] + a[i][1] * b[1][j] + a[i][2] * b[2][j];
      }
    }
    return product;
  }
}
