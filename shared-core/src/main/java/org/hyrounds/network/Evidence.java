package org.hyrounds.network;

import java.util.ArrayList;
import java.util.List;

/** Findings about one case. Immutable. */
public record Evidence(List<Finding> findings) {
  public static final Evidence NONE = new Evidence(List.of());

  public Evidence {
    findings = List.copyOf(findings);
  }

  public static Builder on(Network network) {
    return new Builder(network);
  }

  /** This evidence and one more finding. */
  public Evidence and(Finding finding) {
    List<Finding> more = new ArrayList<>(findings);
    more.add(finding);
    return new Evidence(more);
  }

  /** Collects findings by name, and checks each against the network. */
  public static final class Builder {
    private final Network network;
    private final List<Finding> findings = new ArrayList<>();

    private Builder(Network network) {
      this.network = network;
    }

    /** Adds a {@link Finding#state}. */
    public Builder observe(String node, String state) {
      findings.add(Finding.state(network.node(node), state));
      return this;
    }

    /** Adds a {@link Finding#likelihood}. */
    public Builder likelihood(String node, double... weights) {
      findings.add(Finding.likelihood(network.node(node), weights));
      return this;
    }

    public Evidence build() {
      return new Evidence(findings);
    }
  }
}
