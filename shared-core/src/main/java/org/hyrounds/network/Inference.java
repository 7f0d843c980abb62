package org.hyrounds.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.network.junction.Triangulation;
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
    int[] lowest = query.lowest(wanted);
    Query.Part whole = query.part(lowest);
    List<Group> groups = cheapestGroups(query, lowest, whole);
    for (Group group : groups) {
      Query.Part part = groups.size() == 1 ? whole : query.part(group.lowest);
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
  private List<Group> cheapestGroups(Query query, int[] lowest, Query.Part part) {
    Triangulation plan = part.triangulation;
    Group whole = new Group(lowest, plan.entries() + plan.attemptCost());
    boolean worthTrying =
        whole.cost > 2.0 * lowest.length * plan.attemptCost()
            || Double.BYTES * plan.entries() > budget.bytes();
    if (lowest.length < 2 || !worthTrying) {
      return List.of(whole);
    }
    List<Group> groups = new ArrayList<>();
    int[] bounds = {0, lowest.length / 2, lowest.length};
    for (int i = 0; i < 2; i++) {
      int[] half = Arrays.copyOfRange(lowest, bounds[i], bounds[i + 1]);
      groups.addAll(cheapestGroups(query, half, query.part(half)));
      if (groups.stream().mapToDouble(Group::cost).sum() >= whole.cost) {
        return List.of(whole);
      }
    }
    return groups;
  }

  /** Lowest nodes that share a tree. There may be thousands, so the tree itself is not kept. */
  private record Group(int[] lowest, double cost) {}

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
