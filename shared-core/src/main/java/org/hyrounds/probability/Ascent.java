package org.hyrounds.probability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method on a log likelihood of a few logarithms, with derivatives by differences. The
 * first coordinate always moves; the others only where the likelihood has a peak in them.
 */
public final class Ascent {
  private static final double PROBE = 1e-3;

  /** A smaller curvature is a flat or a boundary, and soon only rounding. */
  private static final double BEND_MIN = 1e-3;

  /** The work grows with the square of the coordinates that move. */
  private static final int MOVING_MAX = 8;

  private final ToDoubleFunction<double[]> logLikelihood;

  /** The slopes along the moving coordinates, and the inverse of the curvature among them. */
  private record Shape(
      double value, List<Integer> moving, double[] slopes, @Nullable RealMatrix covariance) {}

  public Ascent(ToDoubleFunction<double[]> logLikelihood) {
    this.logLikelihood = logLikelihood;
  }

  /** One step, of at most 1 along any coordinate, halved until it gains; or the same point. */
  public double[] climb(double[] point) {
    Shape shape = shapeAt(point);
    double[] step =
        shape.covariance == null
            ? new double[] {Math.signum(shape.slopes[0])}
            : shape.covariance.operate(shape.slopes);
    double longest = Arrays.stream(step).map(Math::abs).max().orElse(0);
    for (double scale = Math.min(1, 1 / longest); scale * longest > 1e-7; scale /= 2) {
      double[] next = point.clone();
      for (int i = 0; i < step.length; i++) {
        next[shape.moving.get(i)] += scale * step[i];
      }
      if (logLikelihood.applyAsDouble(next) > shape.value) {
        return next;
      }
    }
    return point;
  }

  /**
   * At a peak, the first coordinate's standard error with the others unknown too; else infinite.
   */
  public double deviationOfFirst(double[] point) {
    RealMatrix covariance = shapeAt(point).covariance;
    return covariance == null ? Double.POSITIVE_INFINITY : Math.sqrt(covariance.getEntry(0, 0));
  }

  private Shape shapeAt(double[] point) {
    double here = logLikelihood.applyAsDouble(point);
    List<Integer> moving = new ArrayList<>();
    double[] slopes = new double[MOVING_MAX];
    double[][] bends = new double[MOVING_MAX][MOVING_MAX];
    for (int axis = 0; axis < point.length && moving.size() < MOVING_MAX; axis++) {
      double up = moved(point, PROBE, axis);
      double down = moved(point, -PROBE, axis);
      double bend = (2 * here - up - down) / (PROBE * PROBE);
      if (axis == 0 || bend > BEND_MIN) {
        int i = moving.size();
        slopes[i] = (up - down) / (2 * PROBE);
        bends[i][i] = bend;
        for (int j = 0; j < i; j++) {
          double across =
              2 * here
                  - moved(point, PROBE, axis, moving.get(j))
                  - moved(point, -PROBE, axis, moving.get(j));
          bends[i][j] = (across / (PROBE * PROBE) - bend - bends[j][j]) / 2;
          bends[j][i] = bends[i][j];
        }
        moving.add(axis);
      }
    }
    int last = moving.size() - 1;
    RealMatrix inverse =
        inverse(MatrixUtils.createRealMatrix(bends).getSubMatrix(0, last, 0, last));
    return new Shape(here, moving, Arrays.copyOf(slopes, moving.size()), inverse);
  }

  private double moved(double[] point, double by, int... axes) {
    double[] next = point.clone();
    for (int axis : axes) {
      next[axis] += by;
    }
    return logLikelihood.applyAsDouble(next);
  }

  private static @Nullable RealMatrix inverse(RealMatrix bends) {
    try {
      return new CholeskyDecomposition(bends).getSolver().getInverse();
    } catch (MathIllegalArgumentException noPeak) {
      return null;
    }
  }
}
