package org.hyrounds.dynamic;

import java.util.Arrays;
import org.hyrounds.network.Network;

/** The distribution of every node in every slice, and how it was computed. Immutable. */
public final class Timeline {
  private final Network nodes;
  private final int[] starts;
  private final double[][] slices;
  private final double logEvidence;
  private final Clusters clusters;

  Timeline(Network nodes, int[] starts, double[][] slices, double logEvidence, Clusters clusters) {
    this.nodes = nodes;
    this.starts = starts;
    this.slices = slices;
    this.logEvidence = logEvidence;
    this.clusters = clusters;
  }

  public int slices() {
    return slices.length;
  }

  /** The probability of each state of a node. A static node is listed in every slice too. */
  public double[] of(String node, int slice) {
    int index = nodes.indexOf(node);
    return Arrays.copyOfRange(slices[slice], starts[index], starts[index + 1]);
  }

  public double probability(String node, int slice, String state) {
    int index = nodes.indexOf(node);
    return slices[slice][starts[index] + nodes.nodes().get(index).stateIndex(state)];
  }

  /** ln P(all the evidence), by the same method as the rest. */
  public double logEvidence() {
    return logEvidence;
  }

  public boolean exact() {
    return clusters.exact();
  }

  /** "exact", or the name of the approximation. */
  public String method() {
    return clusters.method();
  }
}
