package org.hyrounds.network;

/** The exact distribution of nodes given some evidence. Immutable. */
public final class Posteriors {
  private final Network network;
  private final double[][] marginals;
  private final double logEvidence;

  Posteriors(Network network, double[][] marginals, double logEvidence) {
    this.network = network;
    this.marginals = marginals;
    this.logEvidence = logEvidence;
  }

  /** The probability of each state of a node that was asked for. */
  public double[] of(String node) {
    double[] marginal = marginals[network.indexOf(node)];
    if (marginal == null) {
      throw new IllegalArgumentException("The posterior of " + node + " was not asked for.");
    }
    return marginal.clone();
  }

  public double probability(String node, String state) {
    return of(node)[network.node(node).stateIndex(state)];
  }

  /** ln P(evidence). It stays finite where the probability itself would underflow. */
  public double logEvidence() {
    return logEvidence;
  }
}
