package org.hyrounds.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hyrounds.dynamic.DynamicNetwork;
import org.hyrounds.format.network.NetworkFormat;
import org.hyrounds.network.Evidence;
import org.hyrounds.network.Finding;
import org.hyrounds.network.Inference;
import org.hyrounds.network.Network;
import org.hyrounds.network.Node;
import org.hyrounds.network.Posteriors;
import org.hyrounds.support.Budget;

/** A Bayesian network with findings on it. Immutable. */
public final class NetworkModel {
  private final Network network;
  private final Evidence evidence;

  private NetworkModel(Network network, Evidence evidence) {
    this.network = network;
    this.evidence = evidence;
  }

  /** From a BIF, XDSL or NET file. A dynamic network is unrolled, with nodes named like Rain@3. */
  public static NetworkModel load(Path file) throws IOException {
    DynamicNetwork read = NetworkFormat.read(file);
    return new NetworkModel(
        read.hasTemporalNodes() ? read.unroll(read.slices(), Budget.ofHeap()) : read.firstSlice(),
        Evidence.NONE);
  }

  /** With a hard finding too. */
  public NetworkModel given(String node, String state) {
    return new NetworkModel(network, evidence.and(Finding.state(network.node(node), state)));
  }

  /** With a soft finding too: P(what was observed | state), for each state in order. */
  public NetworkModel givenLikelihood(String node, double... weights) {
    return new NetworkModel(network, evidence.and(Finding.likelihood(network.node(node), weights)));
  }

  /** By node and then by state, the exact probability given the findings. */
  public Map<String, Map<String, Double>> posteriors() {
    Posteriors found = new Inference(network, Budget.ofHeap()).posteriors(evidence);
    Map<String, Map<String, Double>> byNode = new LinkedHashMap<>();
    for (Node node : network.nodes()) {
      Map<String, Double> byState = new LinkedHashMap<>();
      double[] states = found.of(node.id());
      node.states().forEach(state -> byState.put(state, states[byState.size()]));
      byNode.put(node.id(), Collections.unmodifiableMap(byState));
    }
    return Collections.unmodifiableMap(byNode);
  }
}
