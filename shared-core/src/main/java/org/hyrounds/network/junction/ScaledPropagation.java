package org.hyrounds.network.junction;

import org.hyrounds.support.Budget;

/**
 * The fast propagation: plain doubles, with each message scaled by a power of two, which is exact.
 *
 * <p>Scaling keeps a message's largest entry near 1, but its smallest can still sink to zero, and
 * later evidence may make just that entry the one that counts. So before any product could
 * underflow, {@link RangeExceededException} is thrown.
 */
public final class ScaledPropagation extends Propagation {
  private static final double LN_2 = StrictMath.log(2);
  private static final int EXPONENT_DRIFT_MAX = 20;

  /** The product of two such entries is still a normal double. */
  private static final double SMALLEST_SAFE = 0x1p-480;

  private static final double SMALLEST_SAFE_LOG = -480 * LN_2;
  private static final int ENTRIES_BETWEEN_POLLS = 1 << 12;

  private final int[] nonzeros;
  private final int[] exponents;
  private boolean guarded = true;

  public ScaledPropagation(JunctionTree tree, Budget budget) {
    super(tree, budget);
    nonzeros = new int[scopes.length];
    exponents = new int[scopes.length];
    values[tree.unit] = new double[] {1};
  }

  @Override
  public void guardRange(boolean guard) {
    guarded = guard;
  }

  /** The weights must not exceed 2^480, which no message does. */
  @Override
  public void set(int table, double[] weights) {
    values[table] = weights;
    Range range = Range.of(weights);
    if (guarded && range.low < SMALLEST_SAFE) {
      throw new RangeExceededException();
    }
    nonzeros[table] = range.nonzeros;
  }

  @Override
  public void setLogarithms(int table, double[] logarithms) {
    double[] weights = new double[logarithms.length];
    for (int i = 0; i < weights.length; i++) {
      if (logarithms[i] > SMALLEST_SAFE_LOG) {
        weights[i] = logarithms[i] == 0 ? 1 : StrictMath.exp(logarithms[i]);
      } else if (logarithms[i] != Double.NEGATIVE_INFINITY) {
        throw new RangeExceededException();
      }
    }
    set(table, weights);
  }

  @Override
  public void setMessage(int table, double[] message) {
    set(table, message);
  }

  @Override
  public double collect() {
    budget.checkCancelled();
    long exponent = 0;
    double roots = 1;
    for (int message = tree.unit + 1; message < scopes.length; message++) {
      if (!send(message)) {
        return Double.NEGATIVE_INFINITY;
      }
      exponent += exponents[message];
      if (scopes[message].length == 0) {
        roots *= values[message][0];
        int shift = Math.getExponent(roots);
        roots = Math.scalb(roots, -shift);
        exponent += shift;
      }
    }
    return Math.abs(exponent) < 1000
        ? StrictMath.log(Math.scalb(roots, (int) exponent))
        : StrictMath.log(roots) + (double) exponent * LN_2;
  }

  /** Computes and scales one message; false if it is all zero. */
  private boolean send(int message) {
    Product product = product(message);
    double[] result = filled(values, message, 0);
    if (result.length > ENTRIES_BETWEEN_POLLS) {
      budget.checkCancelled();
    }
    product.multiply(values[outer[message]], values[inner[message]], result);
    Range range = Range.of(result);
    if (range.nonzeros == 0) {
      return false;
    }
    nonzeros[message] = range.nonzeros;
    int exponent = Math.getExponent(range.high);
    exponents[message] = Math.abs(exponent) > EXPONENT_DRIFT_MAX ? exponent : 0;
    double scale = scale(message);
    if (guarded && range.low * scale < SMALLEST_SAFE) {
      throw new RangeExceededException();
    }
    if (scale != 1) {
      scaleWhereNonzero(result, result, scale);
    }
    return true;
  }

  private double scale(int message) {
    return exponents[message] == 0 ? 1 : Math.scalb(1.0, -exponents[message]);
  }

  @Override
  public void distribute() {
    for (int message = scopes.length - 1; message > tree.unit; message--) {
      sendBack(message);
    }
  }

  private void sendBack(int message) {
    double[] value = values[message];
    double[] slope =
        scopes[message].length == 0 ? filled(slopes, message, 1 / value[0]) : slopes[message];
    if (value.length > ENTRIES_BETWEEN_POLLS) {
      budget.checkCancelled();
    }
    double scale = scale(message);
    if (scale != 1 || nonzeros[message] < value.length) {
      // Nothing bounds the derivative at a zero, and nothing needs it. A marginal read from this
      // table later is normalised, so it does not mind the scale.
      scaleWhereNonzero(slope, value, scale);
    }
    if (guarded && Range.of(slope).low < SMALLEST_SAFE) {
      throw new RangeExceededException();
    }
    int a = outer[message];
    int b = inner[message];
    product(message)
        .differentiate(values[a], values[b], slope, filled(slopes, a, 0), filled(slopes, b, 0));
  }

  @Override
  public double[] message(int table, int rowLength) {
    double[] message = new double[values[table].length];
    for (int row = 0; row < message.length; row += rowLength) {
      double total = mass(table, row, rowLength);
      for (int i = row; total > 0 && i < row + rowLength; i++) {
        message[i] = values[table][i] == 0 ? 0 : slopes[table][i] / total;
      }
    }
    return message;
  }

  @Override
  public double[] posterior(int table) {
    double[] posterior = new double[values[table].length];
    for (int i = 0; i < posterior.length; i++) {
      posterior[i] = values[table][i] * slopes[table][i];
    }
    return posterior;
  }

  @Override
  double mass(int table, int from, int count) {
    double[] value = values[table];
    double[] slope = slopes[table];
    double sum = 0;
    for (int i = from; i < from + count; i++) {
      sum += value[i] * slope[i];
    }
    return sum;
  }

  @Override
  int nonzeros(int table) {
    return nonzeros[table];
  }

  // Long loops stand in small methods of their own. Inside send or sendBack they would make the JIT
  // compile those whole, which holds up the kernels for most of a second in a fresh process.

  private static void scaleWhereNonzero(double[] target, double[] mask, double scale) {
    for (int i = 0; i < target.length; i++) {
      target[i] = mask[i] == 0 ? 0 : target[i] * scale;
    }
  }

  /** The entries of a table that are not zero. */
  private record Range(int nonzeros, double low, double high) {
    static Range of(double[] table) {
      int nonzeros = 0;
      double low = Double.POSITIVE_INFINITY;
      double high = 0;
      for (double value : table) {
        if (value != 0) {
          nonzeros++;
          if (value < low) {
            low = value;
          }
          if (value > high) {
            high = value;
          }
        }
      }
      return new Range(nonzeros, low, high);
    }
  }
}
