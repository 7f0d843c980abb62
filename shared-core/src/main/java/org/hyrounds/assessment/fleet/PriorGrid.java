package org.hyrounds.assessment.fleet;

import java.util.Arrays;
import org.hipparchus.special.Erf;
import org.hyrounds.probability.LatticeSearch;
import org.hyrounds.probability.RateLattice;
import org.hyrounds.station.Exposure;
import org.hyrounds.station.Mode;

/** A prior as fine cells in the logarithm of its value, each with its normal score. */
final class PriorGrid {
  static final int CELLS = 600;

  final double[] logValues = new double[CELLS];
  final double[] mass = new double[CELLS];

  /** The standard normal deviate that has as much below it as the cell's middle has. */
  final double[] scores = new double[CELLS];

  private final double[] below = new double[CELLS + 1];
  private final double first;
  private final double step;

  PriorGrid(Mode mode) {
    RateLattice window = LatticeSearch.prior(mode.prior(), mode.exposure() == Exposure.NONE);
    first = StrictMath.log(Math.max(Double.MIN_NORMAL, window.value(0)));
    step = (StrictMath.log(window.value(window.size() - 1)) - first) / CELLS;
    Arrays.setAll(logValues, cell -> first + (cell + 0.5) * step);
    Arrays.setAll(mass, cell -> mode.prior().logDensityOfLog(logValues[cell]));
    normaliseLogs(mass);
    for (int cell = 0; cell < CELLS; cell++) {
      below[cell + 1] = below[cell] + mass[cell];
    }
    double above = 0;
    for (int cell = CELLS - 1; cell >= 0; cell--) {
      // From the nearer tail, where the sum has kept its digits.
      double tail = Math.max(1e-15, Math.min(below[cell], above) + mass[cell] / 2);
      scores[cell] = Math.copySign(Math.sqrt(2) * Erf.erfcInv(2 * tail), below[cell] - above);
      above += mass[cell];
    }
  }

  /** The prior's distribution function. */
  double shareBelow(double value) {
    double position = Math.min(CELLS, Math.max(0, (StrictMath.log(value) - first) / step));
    int cell = Math.min(CELLS - 1, (int) position);
    return below[cell] + (position - cell) * mass[cell];
  }

  /** Turns logarithms of weights into shares of 1. */
  static void normaliseLogs(double[] logs) {
    double top = Arrays.stream(logs).max().orElse(0);
    double sum = 0;
    for (int i = 0; i < logs.length; i++) {
      logs[i] = StrictMath.exp(logs[i] - top);
      sum += logs[i];
    }
    for (int i = 0; i < logs.length; i++) {
      logs[i] /= sum;
    }
  }
}
