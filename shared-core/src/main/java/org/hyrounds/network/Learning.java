package org.hyrounds.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.network.ExpectationMaximisation.Result;
import org.hyrounds.network.ExpectationMaximisation.Step;
import org.hyrounds.network.junction.Factor;
import org.hyrounds.network.junction.Propagation;
import org.hyrounds.support.Budget;

/**
 * Learns a network's tables from cases with missing values, which are taken to be missing at
 * random. A case counts towards a node's table if that node or one below it was observed.
 */
public final class Learning {
  private final Network start;
  private final ExpectationMaximisation settings;
  private final Budget budget;
  private final List<Alike> cases;

  /** Cases with the same findings, which need only one propagation. */
  private static final class Alike {
    final Evidence evidence;
    int count;

    Alike(Evidence evidence) {
      this.evidence = evidence;
    }
  }

  private Learning(
      Network start, List<Evidence> all, ExpectationMaximisation settings, Budget budget) {
    this.start = start;
    this.settings = settings;
    this.budget = budget;
    Map<String, Alike> distinct = new LinkedHashMap<>();
    for (Evidence evidence : all) {
      StringBuilder key = new StringBuilder();
      for (Finding finding : evidence.findings()) {
        key.append(finding.indexIn(start)).append(Arrays.toString(finding.likelihood()));
      }
      distinct.computeIfAbsent(key.toString(), unused -> new Alike(evidence)).count++;
    }
    cases = new ArrayList<>(distinct.values());
  }

  /** Starts from the network's own tables, whose zeros stay zeros. */
  public static Result<Network> fit(
      Network start, List<Evidence> cases, ExpectationMaximisation settings, Budget budget) {
    return settings.run(start, new Learning(start, cases, settings, budget)::iterate);
  }

  private Step<Network> iterate(Network network) {
    Factorisation tables = Factorisation.forLearning(network, budget);
    double[][] counts = ExpectationMaximisation.noCounts(network);
    double logLikelihood = 0;
    for (Alike alike : cases) {
      double logEvidence = count(network, tables, alike, counts);
      if (logEvidence == Double.NEGATIVE_INFINITY) {
        throw new Inference(network, budget).impossible(alike.evidence);
      }
      logLikelihood += alike.count * logEvidence;
    }
    Network.Builder improved = Network.builder(start.name());
    for (int node = 0; node < counts.length; node++) {
      improved.add(settings.estimate(start.nodes().get(node), counts[node]));
    }
    return new Step<>(logLikelihood, improved.build());
  }

  /** Adds the cases' expected counts, and returns the log-probability of one of them. */
  private double count(Network network, Factorisation tables, Alike alike, double[][] counts) {
    Query query = new Query(network, tables, alike.evidence, new int[0], budget);
    if (query.possible.contradictory()) {
      return Double.NEGATIVE_INFINITY;
    }
    Query.Part part = query.part(new int[0]);
    Query.Collected collected = part.collect();
    if (collected.logEvidence() != Double.NEGATIVE_INFINITY) {
      Propagation propagation = collected.distribute();
      // The findings' tables come first.
      for (int i = alike.evidence.findings().size(); i < part.tables.size(); i++) {
        Factor factor = part.tables.get(i);
        int node = factor.variables()[factor.variables().length - 1];
        if (node < counts.length && network.nodes().get(node).kind() == Node.Kind.TABLE) {
          double[] posterior = propagation.posterior(i);
          query.possible.addTo(counts[node], factor.variables(), posterior, alike.count);
        }
      }
    }
    return collected.logEvidence();
  }
}
