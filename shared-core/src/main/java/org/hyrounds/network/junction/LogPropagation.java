package org.hyrounds.network.junction;

import java.util.Arrays;
import org.hyrounds.support.Budget;

/** Propagation on natural logarithms: slower, but no entry can underflow. It also maximises. */
public final class LogPropagation extends Propagation {
  private static final double ZERO = Double.NEGATIVE_INFINITY;

  public LogPropagation(JunctionTree tree, Budget budget) {
    super(tree, budget);
    values[tree.unit] = new double[1];
  }

  @Override
  public void set(int table, double[] weights) {
    values[table] = new double[weights.length];
    for (int i = 0; i < weights.length; i++) {
      values[table][i] = StrictMath.log(weights[i]);
    }
  }

  @Override
  public void setLogarithms(int table, double[] logarithms) {
    values[table] = logarithms;
  }

  @Override
  public void setMessage(int table, double[] message) {
    values[table] = message;
  }

  @Override
  public double collect() {
    return collect(false);
  }

  private double collect(boolean maximise) {
    double total = 0;
    for (int message = tree.unit + 1; message < scopes.length; message++) {
      budget.checkCancelled();
      Product product = product(message);
      double[] a = values[outer[message]];
      double[] b = values[inner[message]];
      double[] c = filled(values, message, ZERO);
      if (maximise) {
        product.forEachTerm(a, (i, j, k) -> c[k] = Math.max(c[k], a[i] + b[j]));
      } else {
        product.forEachTerm(a, (i, j, k) -> c[k] = Product.addLogs(c[k], a[i] + b[j]));
      }
      if (scopes[message].length == 0) {
        total += c[0];
      }
    }
    return total;
  }

  /**
   * Finds the joint state with the greatest product.
   *
   * @param states receives each variable's state; all zero on entry
   * @return the logarithm of that product
   */
  public double maximise(int[] states) {
    double best = collect(true);
    for (int message = scopes.length - 1; best != ZERO && message > tree.unit; message--) {
      chooseStates(message, states);
    }
    return best;
  }

  /** Chooses the variables that this message maximised over, given those that it kept. */
  private void chooseStates(int message, int[] states) {
    int[] a = scopes[outer[message]];
    int[] b = scopes[inner[message]];
    int[] free =
        Arrays.stream(a).filter(v -> JunctionTree.indexOf(scopes[message], v) < 0).toArray();
    int[] inA = Product.offsets(tree.sizes, free, 0, free.length, a);
    int[] inB = Product.offsets(tree.sizes, free, 0, free.length, b);
    int atA = offset(a, states);
    int atB = offset(b, states);
    int choice = 0;
    double best = ZERO;
    for (int i = 0; i < inA.length; i++) {
      double value = values[outer[message]][atA + inA[i]] + values[inner[message]][atB + inB[i]];
      if (value > best) {
        best = value;
        choice = i;
      }
    }
    for (int i = free.length - 1; i >= 0; i--) {
      states[free[i]] = choice % tree.sizes[free[i]];
      choice /= tree.sizes[free[i]];
    }
  }

  private int offset(int[] scope, int[] states) {
    int offset = 0;
    for (int variable : scope) {
      offset = offset * tree.sizes[variable] + states[variable];
    }
    return offset;
  }

  @Override
  public void distribute() {
    for (int message = scopes.length - 1; message > tree.unit; message--) {
      budget.checkCancelled();
      double[] dc =
          scopes[message].length == 0
              ? filled(slopes, message, -values[message][0])
              : slopes[message];
      double[] a = values[outer[message]];
      double[] b = values[inner[message]];
      double[] da = filled(slopes, outer[message], ZERO);
      double[] db = filled(slopes, inner[message], ZERO);
      product(message)
          .forEachTerm(
              a,
              (i, j, k) -> {
                da[i] = Product.addLogs(da[i], dc[k] + b[j]);
                db[j] = Product.addLogs(db[j], dc[k] + a[i]);
              });
    }
  }

  @Override
  public double[] message(int table, int rowLength) {
    double[] value = values[table];
    double[] message = new double[value.length];
    for (int row = 0; row < message.length; row += rowLength) {
      double total = ZERO;
      for (int i = row; i < row + rowLength; i++) {
        total = Product.addLogs(total, value[i] + slopes[table][i]);
      }
      for (int i = row; i < row + rowLength; i++) {
        message[i] = value[i] == ZERO || total == ZERO ? ZERO : slopes[table][i] - total;
      }
    }
    return message;
  }

  @Override
  public double[] posterior(int table) {
    double[] posterior = new double[values[table].length];
    for (int i = 0; i < posterior.length; i++) {
      posterior[i] = mass(table, i, 1);
    }
    return posterior;
  }

  @Override
  double mass(int table, int from, int count) {
    double sum = 0;
    for (int i = from; i < from + count; i++) {
      sum += StrictMath.exp(values[table][i] + slopes[table][i]);
    }
    return sum;
  }
}
