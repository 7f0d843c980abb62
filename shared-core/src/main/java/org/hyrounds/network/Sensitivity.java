package org.hyrounds.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hyrounds.support.Budget;

/**
 * Sensitivity to findings: how much observing one node F is expected to tell about a target Q,
 * given the evidence so far. Q's states count as 0, 1, 2, ... in its variance.
 *
 * @param varianceReduction Var(Q) − Σ P(f)·Var(Q | f)
 * @param varianceReductionPercent as a share of Var(Q)
 * @param mutualInformationBits Σ P(q, f)·log2[P(q | f) / P(q)]
 * @param mutualInformationPercent as a share of the entropy of Q
 * @param beliefsVariance Σ P(q, f)·[P(q | f) − P(q)]²
 */
public record Sensitivity(
    String node,
    double varianceReduction,
    double varianceReductionPercent,
    double mutualInformationBits,
    double mutualInformationPercent,
    double beliefsVariance) {
  private static final double LN_2 = StrictMath.log(2);

  /**
   * Every node's measures, the target's own first and then by falling variance reduction. It takes
   * one propagation for each state of the target, whatever the number of nodes.
   */
  public static List<Sensitivity> toFindings(
      Network network, Evidence evidence, String target, Budget budget) {
    Inference inference = new Inference(network, budget);
    Node query = network.node(target);
    double[] prior = inference.posteriors(evidence, List.of(target)).of(target);
    Posteriors[] given = new Posteriors[prior.length];
    for (int q = 0; q < prior.length; q++) {
      if (prior[q] > 0) {
        given[q] = inference.posteriors(evidence.and(Finding.state(query, query.states().get(q))));
      }
    }
    Sensitivity whole = measure(query, prior, given, 0, 0);
    List<Sensitivity> all = new ArrayList<>();
    for (Node node : network.nodes()) {
      all.add(measure(node, prior, given, whole.varianceReduction, whole.mutualInformationBits));
    }
    all.sort(
        Comparator.comparing((Sensitivity each) -> !each.node.equals(target))
            .thenComparingDouble(each -> -each.varianceReduction));
    return List.copyOf(all);
  }

  private static Sensitivity measure(
      Node node, double[] prior, Posteriors[] given, double variance, double entropy) {
    double[][] joint = new double[node.states().size()][prior.length];
    for (int q = 0; q < prior.length; q++) {
      double[] conditional = prior[q] > 0 ? given[q].of(node.id()) : new double[joint.length];
      for (int f = 0; f < joint.length; f++) {
        joint[f][q] = prior[q] * conditional[f];
      }
    }
    return measure(node.id(), prior, joint, variance, entropy);
  }

  /**
   * The measures from a joint distribution that was found some other way.
   *
   * @param prior P(q)
   * @param joint P(f, q), by the node's state and then the target's
   */
  public static Sensitivity of(String node, double[] prior, double[][] joint) {
    double[][] itself = new double[prior.length][prior.length];
    for (int q = 0; q < prior.length; q++) {
      itself[q][q] = prior[q];
    }
    Sensitivity whole = measure(node, prior, itself, 0, 0);
    return measure(node, prior, joint, whole.varianceReduction, whole.mutualInformationBits);
  }

  private static Sensitivity measure(
      String node, double[] prior, double[][] joint, double variance, double entropy) {
    double reduction = 0;
    double bits = 0;
    double beliefs = 0;
    for (double[] withFinding : joint) {
      double finding = 0;
      for (double both : withFinding) {
        finding += both;
      }
      // The variance of the conditional means is the same quantity, and subtracts no variances.
      double meanShift = 0;
      for (int q = 0; finding > 0 && q < prior.length; q++) {
        double belief = withFinding[q] / finding;
        meanShift += q * (belief - prior[q]);
        if (belief > 0) {
          bits += withFinding[q] * (StrictMath.log(belief) - StrictMath.log(prior[q])) / LN_2;
          beliefs += withFinding[q] * (belief - prior[q]) * (belief - prior[q]);
        }
      }
      reduction += finding * meanShift * meanShift;
    }
    bits = Math.max(0, bits);
    return new Sensitivity(
        node, reduction, percent(reduction, variance), bits, percent(bits, entropy), beliefs);
  }

  private static double percent(double part, double whole) {
    return whole > 0 ? 100 * (part / whole) : 0;
  }
}
