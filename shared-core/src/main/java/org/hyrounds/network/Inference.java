package org.hyrounds.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.support.Budget;
import org.hyrounds.support.InputException;

/**
 * Exact inference on a network, by junction tree. Each call compiles a tree for its own evidence.
 * Impossible evidence is an {@link InputException} that names the first finding to make it so.
 */
public final class Inference {
  private static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

  private final Network network;
  private final Factorisation tables;
  private final Budget budget;

  public Inference(Network network, Budget budget) {
    this.network = network;
    this.budget = budget;
    tables = Factorisation.of(network, budget);
  }

  /** The posterior of every node. */
  public Posteriors posteriors(Evidence evidence) {
    return posteriors(evidence, network.parentsFirst());
  }

  /** The posteriors of some nodes, which can be much cheaper than those of all. */
  public Posteriors posteriors(Evidence evidence, Collection<String> nodes) {
    return posteriors(evidence, nodes.stream().mapToInt(network::indexOf).toArray());
  }

  private Posteriors posteriors(Evidence evidence, int[] wanted) {
    Query query = new Query(network, tables, evidence, wanted, budget);
    if (query.possible.contradictory()) {
      throw impossible(evidence);
    }
    double[][] marginals = new double[network.sizes.length][];
    double logEvidence = 0;
    for (Query.Part part : cheapestParts(query, query.lowest(wanted))) {
      logEvidence = solve(query, part, wanted, marginals);
      if (logEvidence == IMPOSSIBLE) {
        throw impossible(evidence);
      }
    }
    return new Posteriors(network, marginals, evidence.findings().isEmpty() ? 0 : logEvidence);
  }

  /** ln P(evidence); negative infinity, and no error, if it is impossible. */
  public double logEvidence(Evidence evidence) {
    Query query = new Query(network, tables, evidence, new int[0], budget);
    return query.possible.contradictory()
        ? IMPOSSIBLE
        : query.part(new int[0]).collect().logEvidence();
  }

  /** The most probable explanation: the likeliest joint state of all nodes. */
  public Explanation explain(Evidence evidence) {
    double logEvidence = logEvidence(evidence);
    if (logEvidence == IMPOSSIBLE) {
      throw impossible(evidence);
    }
    int[] all = network.parentsFirst();
    Query query =
        new Query(network, Factorisation.forMaximising(network, budget), evidence, all, budget);
    int[] best = new int[query.sizes.length];
    double logJoint = query.part(all).maximise(best);
    Map<String, String> states = new LinkedHashMap<>();
    for (int node = 0; node < all.length; node++) {
      Node of = network.nodes().get(node);
      states.put(of.id(), of.states().get(query.possible.original(node, best[node])));
    }
    return new Explanation(
        Collections.unmodifiableMap(states), Math.min(0, logJoint - logEvidence));
  }

  /**
   * Unobserved nodes tie their parents together in one tree although they tell nothing about them.
   * Several trees, each for the ancestors of a few of the lowest nodes, can be far smaller in sum.
   * This halves the lowest nodes for as long as the saving could repay the planning.
   */
  private List<Query.Part> cheapestParts(Query query, int[] lowest) {
    Query.Part whole = query.part(lowest);
    double planning = 2.0 * lowest.length * whole.triangulation.attemptCost();
    boolean surelyFits = Double.BYTES * whole.triangulation.entries() < budget.bytes();
    if (lowest.length < 2 || (cost(whole) < planning && surelyFits)) {
      return List.of(whole);
    }
    int half = lowest.length / 2;
    List<Query.Part> parts = new ArrayList<>(cheapestParts(query, Arrays.copyOf(lowest, half)));
    if (cost(parts) < cost(whole)) {
      parts.addAll(cheapestParts(query, Arrays.copyOfRange(lowest, half, lowest.length)));
    }
    return cost(parts) < cost(whole) ? parts : List.of(whole);
  }

  private static double cost(List<Query.Part> parts) {
    double cost = 0;
    for (Query.Part part : parts) {
      cost += cost(part);
    }
    return cost;
  }

  private static double cost(Query.Part part) {
    return part.triangulation.entries() + part.triangulation.attemptCost();
  }

  private double solve(Query query, Query.Part part, int[] wanted, double[][] marginals) {
    Query.Collected collected = part.collect();
    if (collected.logEvidence() != IMPOSSIBLE) {
      collected.distribute();
      for (int node : wanted) {
        if (part.nodes[node] && marginals[node] == null) {
          double[] ofPossible = new double[query.sizes[node]];
          collected.propagation().marginal(node, ofPossible, 0);
          marginals[node] = new double[network.sizes[node]];
          for (int state = 0; state < ofPossible.length; state++) {
            marginals[node][query.possible.original(node, state)] = ofPossible[state];
          }
        }
      }
    }
    return collected.logEvidence();
  }

  /** Finds, by halving, the shortest beginning of the findings that is impossible. */
  InputException impossible(Evidence evidence) {
    List<Finding> findings = evidence.findings();
    int possible = 0;
    int impossible = findings.size();
    while (impossible - possible > 1) {
      int middle = (possible + impossible) / 2;
      if (logEvidence(new Evidence(findings.subList(0, middle))) == IMPOSSIBLE) {
        impossible = middle;
      } else {
        possible = middle;
      }
    }
    return findings.get(impossible - 1).impossible("");
  }
}
