package org.hyrounds.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyrounds.dynamic.Clusters.Cluster;
import org.hyrounds.network.Factorisation;
import org.hyrounds.network.Network;
import org.hyrounds.network.junction.Factor;
import org.hyrounds.network.junction.JunctionTree;
import org.hyrounds.network.junction.Triangulation;
import org.hyrounds.support.Budget;

/**
 * The junction tree of the first slice, or the one that all later slices share.
 *
 * <p>Its tables are the nodes' own, a likelihood for each node that is ever observed, and for each
 * cluster what the future says and (after the first slice) what the past says. The message to the
 * future's table is the next slice's past, and the message to the past's table is the previous
 * slice's future. So one tree serves filtering, smoothing and learning.
 */
final class SlicePlan {
  final boolean isFirst;
  final JunctionTree tree;
  final int[] sizes;

  /** For each node, the number of its (first) table, or -1 if it has none in this slice. */
  final int[] tableOf;

  /** For each node, the number of its likelihood's table, or -1. */
  final int[] likelihoodOf;

  final int firstFuture;
  final int firstPast;
  private final boolean learning;

  /** Trees are worth a search in proportion to how often they will run. */
  SlicePlan(Plan.Job job, boolean isFirst, Clusters clusters, double runs) {
    this.isFirst = isFirst;
    learning = job.learning();
    DynamicNetwork network = job.network();
    boolean[] observed = job.observed();
    Budget budget = job.budget();
    Factorisation tables = tables(network, budget);
    sizes = tables.sizes();
    List<int[]> scopes = new ArrayList<>();
    tableOf = new int[observed.length];
    likelihoodOf = new int[observed.length];
    for (int node = 0; node < observed.length; node++) {
      boolean inBelief = !isFirst && !network.temporal[node] && clusters.passed[node];
      tableOf[node] = inBelief ? -1 : scopes.size();
      for (Factor factor : inBelief ? List.<Factor>of() : tables.factorsOf(node)) {
        scopes.add(factor.variables());
      }
      likelihoodOf[node] = observed[node] ? scopes.size() : -1;
      if (observed[node]) {
        scopes.add(new int[] {node});
      }
    }
    int[] variableOf = new int[observed.length];
    Arrays.setAll(variableOf, node -> node);
    firstFuture = scopes.size();
    addClusters(clusters, variableOf, scopes);
    firstPast = scopes.size();
    if (!isFirst) {
      for (int earlier = observed.length; earlier < network.original.length; earlier++) {
        variableOf[network.original[earlier]] = earlier;
      }
      addClusters(clusters, variableOf, scopes);
    }
    tree = new Triangulation(sizes, scopes.toArray(new int[0][]), budget).improve(runs).tree();
  }

  /** The network whose tables this slice uses. */
  Network of(DynamicNetwork network) {
    return isFirst ? network.first : network.later;
  }

  /** The tables for this tree, from the network or one that differs only in learned numbers. */
  Factorisation tables(DynamicNetwork network, Budget budget) {
    return learning
        ? Factorisation.forLearning(of(network), budget)
        : Factorisation.of(of(network), budget);
  }

  private static void addClusters(Clusters clusters, int[] variableOf, List<int[]> scopes) {
    for (Cluster cluster : clusters.all) {
      int given = cluster.given().length;
      int[] scope = Arrays.copyOf(cluster.given(), given + cluster.members().length);
      for (int i = given; i < scope.length; i++) {
        scope[i] = variableOf[cluster.members()[i - given]];
      }
      scopes.add(scope);
    }
  }
}
