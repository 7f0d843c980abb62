package org.hyrounds.faulttree;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.support.Budget;

/**
 * A gate's minimal cut sets: the smallest sets of failed events that cause it while all others
 * work. They are held as zero-suppressed diagrams, so billions are counted and summed without being
 * listed. With NOT or XOR they are not prime implicants. Immutable.
 */
public final class CutSets {
  /** A cut set, whose probability is the product of its events'. */
  public record CutSet(List<String> events, double probability) {}

  final CompiledTree tree;
  final List<Diagram> modules = new ArrayList<>();

  CutSets(CompiledTree tree, Budget budget) {
    this.tree = tree;
    Allowance allowance = new Allowance(budget);
    for (Diagram logic : tree.modules) {
      allowance.take(12L * logic.size());
      modules.add(MinimalSets.of(logic, allowance));
    }
    for (Diagram family : modules) {
      // Room for the big integers of counting.
      allowance.require(128L * family.size());
    }
  }

  /** Whether the gate holds while all events work, so that its one minimal cut set is empty. */
  boolean isEmptySet() {
    return (tree.top & 1) == 1;
  }

  /** How many there are, of every order. */
  public BigInteger count() {
    return isEmptySet() ? BigInteger.ONE : counts()[tree.top >> 1];
  }

  /** For each event below the gate, how many hold it. */
  public Map<String, BigInteger> countsByEvent() {
    BigInteger[] counts = counts();
    BigInteger[] contexts = zeros(counts.length);
    contexts[tree.top >> 1] = isEmptySet() ? BigInteger.ZERO : BigInteger.ONE;
    for (int i = modules.size() - 1; i >= 0; i--) {
      Diagram family = modules.get(i);
      BigInteger[] below = countsBelow(family, counts);
      BigInteger[] above = zeros(family.size());
      above[family.root >> 1] = contexts[family.module];
      for (int node = family.size() - 1; node > 0; node--) {
        int source = family.source(node);
        int low = family.low[node] >> 1;
        int high = family.high[node] >> 1;
        above[low] = above[low].add(above[node]);
        above[high] = above[high].add(above[node].multiply(counts[source]));
        contexts[source] = contexts[source].add(above[node].multiply(below[family.high[node]]));
      }
    }
    Map<String, BigInteger> byEvent = new LinkedHashMap<>();
    for (int event : tree.eventsBelow()) {
      byEvent.put(tree.events().get(event), contexts[event + 1]);
    }
    return byEvent;
  }

  /** The sum of their probabilities: the rare-event approximation, which can pass 1. */
  public double sum(double[] probabilities) {
    return isEmptySet() ? 1 : sums(probabilities)[tree.top >> 1];
  }

  /** For each of the model's events, the sum of the probabilities of those that hold it. */
  double[] sumsByEvent(double[] probabilities) {
    double[] sums = sums(probabilities);
    double[] contexts = new double[sums.length];
    contexts[tree.top >> 1] = isEmptySet() ? 0 : 1;
    for (int i = modules.size() - 1; i >= 0; i--) {
      Diagram family = modules.get(i);
      double[] below = sumsBelow(family, sums);
      double[] above = new double[family.size()];
      above[family.root >> 1] = contexts[family.module];
      for (int node = family.size() - 1; node > 0; node--) {
        above[family.low[node] >> 1] += above[node];
        above[family.high[node] >> 1] += above[node] * sums[family.source(node)];
        contexts[family.source(node)] += above[node] * below[family.high[node]];
      }
    }
    double[] byEvent = new double[probabilities.length];
    for (int event = 0; event < byEvent.length; event++) {
      byEvent[event] = probabilities[event] * contexts[event + 1];
    }
    return byEvent;
  }

  /** Up to this many, most probable first. The time grows with {@code limit}, not the count. */
  public List<CutSet> mostProbable(double[] probabilities, int limit, Budget budget) {
    tree.check(probabilities);
    return new CutSetSearch(this, probabilities).best(limit, budget);
  }

  private BigInteger[] counts() {
    BigInteger[] counts = zeros(tree.circuitSize);
    for (int input = 1; input <= tree.events().size(); input++) {
      counts[input] = BigInteger.ONE;
    }
    for (Diagram family : modules) {
      counts[family.module] = countsBelow(family, counts)[family.root];
    }
    return counts;
  }

  private static BigInteger[] countsBelow(Diagram family, BigInteger[] counts) {
    BigInteger[] below = zeros(2 * family.size());
    below[MinimalSets.EMPTY_SET] = BigInteger.ONE;
    for (int node = 1; node < family.size(); node++) {
      BigInteger with = below[family.high[node]].multiply(counts[family.source(node)]);
      below[2 * node] = below[family.low[node]].add(with);
    }
    return below;
  }

  private double[] sums(double[] probabilities) {
    tree.check(probabilities);
    double[] sums = new double[tree.circuitSize];
    System.arraycopy(probabilities, 0, sums, 1, probabilities.length);
    for (Diagram family : modules) {
      sums[family.module] = sumsBelow(family, sums)[family.root];
    }
    return sums;
  }

  private static double[] sumsBelow(Diagram family, double[] sums) {
    double[] below = new double[2 * family.size()];
    below[MinimalSets.EMPTY_SET] = 1;
    for (int node = 1; node < family.size(); node++) {
      below[2 * node] =
          below[family.low[node]] + sums[family.source(node)] * below[family.high[node]];
    }
    return below;
  }

  private static BigInteger[] zeros(int count) {
    BigInteger[] zeros = new BigInteger[count];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }
}
