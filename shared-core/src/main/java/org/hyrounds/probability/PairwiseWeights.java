package org.hyrounds.probability;

import java.util.Arrays;
import org.hyrounds.support.InputException;

/**
 * Weights from pairwise comparisons, by the analytic hierarchy process.
 *
 * @param weights the comparisons' principal eigenvector, scaled to sum to 1
 * @param consistencyRatio (principal eigenvalue - n) / (n - 1), over that of random comparisons
 */
public record PairwiseWeights(double[] weights, double consistencyRatio) {
  /** Saaty's customary bound on the consistency ratio. */
  public static final double CONSISTENT_BELOW = 0.1;

  /** Saaty's random indices, by the number of things compared. */
  private static final double[] RANDOM_INDEX = {
    0, 0, 0, 0.58, 0.90, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49
  };

  /** Lets 0.33 stand for a third. */
  private static final double RECIPROCAL_SLACK = 0.03;

  private static final int ITERATIONS = 1000;

  /** From a square matrix whose entry (i, j) says how many times i outweighs j. */
  public static PairwiseWeights of(double[][] comparisons) {
    int n = comparisons.length;
    requireReciprocal(comparisons);
    double[] weights = new double[n];
    Arrays.fill(weights, 1.0 / n);
    double eigenvalue = n;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] next = new double[n];
      eigenvalue = 0;
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          next[i] += comparisons[i][j] * weights[j];
        }
        eigenvalue += next[i];
      }
      for (int i = 0; i < n; i++) {
        weights[i] = next[i] / eigenvalue;
      }
    }
    return new PairwiseWeights(
        weights, n < 3 ? 0 : Math.max(0, eigenvalue - n) / (n - 1) / RANDOM_INDEX[n]);
  }

  private static void requireReciprocal(double[][] comparisons) {
    int n = comparisons.length;
    if (n == 0
        || n >= RANDOM_INDEX.length
        || Arrays.stream(comparisons).anyMatch(row -> row.length != n)) {
      throw new InputException(
          "The comparisons are not a square table of 1 to 10 rows.",
          "Give each expert a row with one value for every expert.");
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        if (!(comparisons[i][j] > 0
            && Math.abs(comparisons[i][j] * comparisons[j][i] - 1) <= RECIPROCAL_SLACK)) {
          throw new InputException(
              "Value "
                  + (j + 1)
                  + " of row "
                  + (i + 1)
                  + " is not the reciprocal of value "
                  + (i + 1)
                  + " of row "
                  + (j + 1)
                  + ".",
              "If one outweighs another 3 times, write 3 there and 1/3 opposite; on the diagonal, 1.");
        }
      }
    }
  }
}
