package org.hyrounds.network;

import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/**
 * One observation of a node, as a likelihood: P(what was seen | each state). This is Pearl's
 * virtual evidence, not Jeffrey's rule. Seeing the state itself is the likelihood 1 for that state
 * and 0 for the rest. Findings on the same node multiply.
 */
public final class Finding {
  private final String node;
  private final double[] likelihood;
  private final String place;

  private Finding(String node, double[] likelihood, String place) {
    this.node = node;
    this.likelihood = likelihood;
    this.place = place;
  }

  /** Hard evidence: the node is in this state. */
  public static Finding state(Node node, String state) {
    double[] likelihood = new double[node.states().size()];
    likelihood[node.stateIndex(state)] = 1;
    return new Finding(node.id(), likelihood, "");
  }

  /** Likelihood evidence: a weight for each state. Only their ratios move the posteriors. */
  public static Finding likelihood(Node node, double... weights) {
    if (weights.length != node.states().size()) {
      throw new InputException(
          node + " has " + node.states().size() + " states, but " + weights.length + " weights.",
          "Give one weight for each state.");
    }
    boolean any = false;
    for (double weight : weights) {
      if (!(weight >= 0) || Double.isInfinite(weight)) {
        throw new InputException(
            node + " cannot have the likelihood " + weight + ".", "Use a number of 0 or more.");
      }
      any |= weight > 0;
    }
    if (!any) {
      throw new InputException(
          node + " has the likelihood 0 for every state.", "Give some state a weight above 0.");
    }
    return new Finding(node.id(), weights.clone(), "");
  }

  /** The same finding, with the place in a file to name if it proves impossible. */
  public Finding at(String knownPlace) {
    return new Finding(node, likelihood, knownPlace);
  }

  public String node() {
    return node;
  }

  public String place() {
    return place;
  }

  public double[] likelihood() {
    return likelihood.clone();
  }

  /** The number of this finding's node in a network, which must give it as many states. */
  public int indexIn(Network network) {
    int index = network.indexOf(node);
    if (network.sizes[index] != likelihood.length) {
      throw new IllegalArgumentException("The finding on " + node + " is for another network.");
    }
    return index;
  }

  /** The error for a finding that the model and the findings before it rule out. */
  public InputException impossible(String when) {
    return new InputException(
        place,
        "The evidence is impossible: the finding on node "
            + Names.quote(node)
            + when
            + " has probability 0, given the model and the findings before it.",
        "Correct or remove this finding or an earlier one, or check the zeros in the tables.");
  }
}
