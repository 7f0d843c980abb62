package org.hyrounds.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hyrounds.support.InputException;

/**
 * The EM algorithm (Dempster, Laird and Rubin 1977), for static and dynamic networks alike.
 *
 * @param iterationsMax the most times that the tables are re-estimated
 * @param priorWeight how many cases each row of the starting tables counts for; with 0 the result
 *     maximises the likelihood alone, and gives probability 0 to whatever the data never shows
 */
public record ExpectationMaximisation(int iterationsMax, double priorWeight) {
  /** Learning has converged when the log-likelihood moves by less than this share of itself. */
  private static final double TOLERANCE = 1e-10;

  public ExpectationMaximisation {
    if (iterationsMax < 1) {
      throw new InputException("Learning needs at least one iteration.", "Ask for 1 or more.");
    }
    if (!(priorWeight >= 0 && priorWeight <= 1e15)) {
      throw new InputException(
          "The prior weight cannot be " + priorWeight + ".", "Give a number of cases, 0 or more.");
    }
  }

  /** The data's log-likelihood under one model, and the model re-estimated from it. */
  public record Step<M>(double logLikelihood, M improved) {}

  /**
   * What was learned.
   *
   * @param logLikelihoods that of the starting model, and then one after each iteration
   */
  public record Result<M>(M model, List<Double> logLikelihoods, boolean converged) {}

  public <M> Result<M> run(M start, Function<M, Step<M>> iterate) {
    List<Double> history = new ArrayList<>();
    M model = start;
    double before = Double.NEGATIVE_INFINITY;
    while (true) {
      Step<M> step = iterate.apply(model);
      double now = step.logLikelihood();
      history.add(now);
      boolean converged = Math.abs(now - before) <= TOLERANCE * Math.max(1, Math.abs(now));
      if (converged || history.size() > iterationsMax) {
        return new Result<>(model, List.copyOf(history), converged);
      }
      before = now;
      model = step.improved();
    }
  }

  /**
   * The maximisation step for one node. A row that no case reaches keeps its starting numbers.
   * Deterministic and noisy-MAX nodes are taken as known, and stay as they are.
   *
   * @param counts the expected number of cases for each entry of the node's table
   */
  public Node estimate(Node start, double[] counts) {
    if (start.kind() != Node.Kind.TABLE) {
      return start;
    }
    int width = start.states().size();
    double[] table = start.parameters();
    for (int row = 0; row < table.length; row += width) {
      double total = priorWeight;
      for (int i = row; i < row + width; i++) {
        total += counts[i];
      }
      for (int i = row; total > 0 && i < row + width; i++) {
        table[i] = (counts[i] + priorWeight * table[i]) / total;
      }
    }
    return Node.table(start.id(), start.states(), start.parents(), table);
  }

  /** Zero counts for each node of a network, laid out as {@link #estimate} takes them. */
  public static double[][] noCounts(Network network) {
    double[][] counts = new double[network.nodes().size()][];
    for (int node = 0; node < counts.length; node++) {
      counts[node] = new double[network.nodes().get(node).parameters.length];
    }
    return counts;
  }
}
