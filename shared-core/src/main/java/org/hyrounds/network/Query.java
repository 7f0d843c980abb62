package org.hyrounds.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyrounds.network.junction.Factor;
import org.hyrounds.network.junction.JunctionTree;
import org.hyrounds.network.junction.LogPropagation;
import org.hyrounds.network.junction.PossibleStates;
import org.hyrounds.network.junction.Propagation;
import org.hyrounds.network.junction.RangeExceededException;
import org.hyrounds.network.junction.ScaledPropagation;
import org.hyrounds.network.junction.Triangulation;
import org.hyrounds.support.Budget;

/**
 * A network with evidence entered, cut down to the nodes and states that can matter.
 *
 * <p>A node with no wanted or observed node at or below it sums to 1 and is left out. A {@link
 * Part} is what remains for some of the wanted nodes.
 */
final class Query {
  final Network network;
  final PossibleStates possible;
  final int[] sizes;
  private final Budget budget;
  private final boolean[] observed;
  private final List<Factor> factors = new ArrayList<>();
  private final List<Integer> owners = new ArrayList<>();

  /** What was taken out of the likelihoods to bring them down to at most 1. */
  private double logScale;

  Query(Network network, Factorisation tables, Evidence evidence, int[] wanted, Budget budget) {
    this.network = network;
    this.budget = budget;
    observed = new boolean[network.sizes.length];
    for (Finding finding : evidence.findings()) {
      int node = finding.indexIn(network);
      observed[node] = true;
      factors.add(new Factor(new int[] {node}, scaled(finding.likelihood())));
      owners.add(node);
    }
    boolean[] relevant = relevant(wanted);
    for (int node : network.parentsFirst()) {
      if (relevant[node]) {
        for (Factor factor : tables.factorsOf(node)) {
          factors.add(factor);
          owners.add(node);
        }
      }
    }
    possible = new PossibleStates(tables.sizes(), factors);
    sizes = possible.sizes();
  }

  private double[] scaled(double[] weights) {
    double high = 0;
    for (double weight : weights) {
      high = Math.max(high, weight);
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] = weights[i] == 0 ? 0 : Math.max(weights[i] / high, Double.MIN_VALUE);
    }
    logScale += StrictMath.log(high);
    return weights;
  }

  private boolean[] relevant(int[] wanted) {
    boolean[] relevant = observed.clone();
    for (int node : wanted) {
      relevant[node] = true;
    }
    network.markAncestors(relevant);
    return relevant;
  }

  /** Those wanted nodes that no other wanted or observed node has as an ancestor. */
  int[] lowest(int[] wanted) {
    boolean[] relevant = relevant(wanted);
    boolean[] covered = observed.clone();
    for (int node = 0; node < relevant.length; node++) {
      if (relevant[node]) {
        for (int parent : network.parents[node]) {
          covered[parent] = true;
        }
      }
    }
    int[] lowest = new int[wanted.length];
    int count = 0;
    for (int node : network.parentsFirst()) {
      if (relevant[node] && !covered[node]) {
        lowest[count++] = node;
      }
    }
    return Arrays.copyOf(lowest, count);
  }

  /** Call it only if the possible states are not contradictory. */
  Part part(int[] wanted) {
    return new Part(relevant(wanted));
  }

  /** The tables of some nodes, which include all their ancestors and all observed nodes. */
  final class Part {
    final boolean[] nodes;
    final List<Factor> tables = new ArrayList<>();
    final Triangulation triangulation;

    private Part(boolean[] nodes) {
      this.nodes = nodes;
      for (int i = 0; i < factors.size(); i++) {
        if (nodes[owners.get(i)]) {
          tables.add(factors.get(i));
        }
      }
      int[][] scopes = new int[tables.size()][];
      for (int i = 0; i < scopes.length; i++) {
        scopes[i] = tables.get(i).variables();
      }
      triangulation = new Triangulation(sizes, scopes, budget);
    }

    /** Sums over all states, with logarithms if plain doubles turn out not to reach. */
    Collected collect() {
      JunctionTree tree = triangulation.improve(1).tree();
      try {
        Propagation propagation = load(new ScaledPropagation(tree, budget));
        return new Collected(propagation, propagation.collect() + logScale);
      } catch (RangeExceededException e) {
        Propagation propagation = load(new LogPropagation(tree, budget));
        return new Collected(propagation, propagation.collect() + logScale);
      }
    }

    /** Returns ln P(best states, evidence), and gives their numbers among the possible states. */
    double maximise(int[] states) {
      JunctionTree tree = triangulation.improve(1).tree();
      return load(new LogPropagation(tree, budget)).maximise(states) + logScale;
    }

    private <P extends Propagation> P load(P propagation) {
      for (int i = 0; i < tables.size(); i++) {
        propagation.set(i, possible.restrict(tables.get(i)));
      }
      return propagation;
    }
  }

  /** A propagation whose first pass is done. */
  record Collected(Propagation propagation, double logEvidence) {

    /** What underflows on the way back is a posterior below 1e-140, and nothing builds on it. */
    Propagation distribute() {
      propagation.guardRange(false);
      propagation.distribute();
      return propagation;
    }
  }
}
