package org.hyrounds.network.junction;

import java.util.Arrays;
import java.util.Random;
import org.hyrounds.support.Budget;

/**
 * Searches for an elimination order whose cliques are small in sum.
 *
 * <p>No one greedy rule suits all networks, so the rules take turns, first plainly and then with
 * seeded noise. The search stops when it has cost a fair share of what the best order so far would
 * cost to run. It counts steps, not time, so every machine finds the same order.
 */
public final class Triangulation {
  /** A clique of 2^50 entries fits no machine, and going on would only fill the graph. */
  private static final int HOPELESS_BITS = 50;

  private static final int BIT = 1 << 16;
  private static final double ENTRIES_PER_SEARCH_STEP = 40;
  private static final long SEARCH_STEPS_MAX = 40_000_000;
  private static final int ATTEMPTS_MAX = 2000;

  private enum Rule {
    WEIGHTED_FILL,
    FILL,
    FILL_PER_NEIGHBOUR,
    CLIQUE_SIZE
  }

  private static final Rule[] RULES = Rule.values();

  private final int[] sizes;
  private final int[][] scopes;
  private final Budget budget;
  private final long[] bits;
  private final int[] used;
  private final Random random = new Random(1);
  private int[] order = {};
  private double entries = Double.POSITIVE_INFINITY;
  private int attempts;
  private long effort;

  /**
   * Makes a first, quick attempt.
   *
   * @param sizes each variable's number of states
   * @param tableScopes the variables of each table
   */
  public Triangulation(int[] sizes, int[][] tableScopes, Budget budget) {
    this.sizes = sizes;
    this.budget = budget;
    scopes = new int[tableScopes.length][];
    bits = new long[sizes.length];
    int[] seen = new int[sizes.length];
    int count = 0;
    for (int i = 0; i < scopes.length; i++) {
      scopes[i] = varying(tableScopes[i]);
      for (int variable : scopes[i]) {
        if (bits[variable] == 0) {
          bits[variable] = Math.round(StrictMath.log(sizes[variable]) / StrictMath.log(2) * BIT);
          seen[count++] = variable;
        }
      }
    }
    used = Arrays.copyOf(seen, count);
    attempt();
  }

  /** The summed size of the best order's cliques; infinite if no order was worth finishing. */
  public double entries() {
    return entries;
  }

  /** What one more attempt would cost, in the unit of {@link #entries}. */
  public double attemptCost() {
    return ENTRIES_PER_SEARCH_STEP / 4 * effort / attempts;
  }

  /** Searches on for as long as that pays for a tree that will be run so many times. */
  public Triangulation improve(double runs) {
    while (effort * ENTRIES_PER_SEARCH_STEP < entries * runs
        && effort < SEARCH_STEPS_MAX
        && attempts < (Double.isInfinite(entries) ? 4 * RULES.length : ATTEMPTS_MAX)) {
      attempt();
    }
    return this;
  }

  /** The junction tree of the best order. */
  public JunctionTree tree() {
    return Double.isInfinite(entries)
        ? JunctionTree.hopeless(Math.scalb(1.0, HOPELESS_BITS))
        : new TreeBuilder(sizes, scopes).build(order);
  }

  /** A variable with one state takes no room in a table, and ties nothing together. */
  private int[] varying(int[] scope) {
    int[] kept = new int[scope.length];
    int count = 0;
    for (int variable : scope) {
      if (sizes[variable] > 1) {
        kept[count++] = variable;
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  private void attempt() {
    budget.checkCancelled();
    Rule rule = RULES[attempts % RULES.length];
    double spread = attempts < RULES.length ? 0 : random.nextDouble();
    attempts++;
    long[] weight = new long[sizes.length];
    double[] noise = new double[sizes.length];
    for (int variable : used) {
      weight[variable] = rule == Rule.FILL ? 1 : Math.min(sizes[variable], 1000);
      noise[variable] = spread == 0 ? 1 : 1 + spread * random.nextDouble();
    }
    EliminationGraph graph = new EliminationGraph(weight, bits, scopes);
    VertexQueue queue = new VertexQueue(sizes.length);
    for (int variable : used) {
      queue.put(variable, score(rule, graph, variable, noise[variable]));
    }
    int[] tried = new int[used.length];
    double total = 0;
    for (int i = 0; i < tried.length && total < entries; i++) {
      for (int other = graph.takeChanged(); other >= 0; other = graph.takeChanged()) {
        queue.put(other, score(rule, graph, other, noise[other]));
      }
      tried[i] = queue.takeLowest();
      long cliqueBits = graph.cliqueBits(tried[i]);
      if (cliqueBits > (long) HOPELESS_BITS * BIT) {
        total = Double.POSITIVE_INFINITY;
      } else {
        total += roughPowerOfTwo(cliqueBits);
        graph.eliminate(tried[i]);
      }
    }
    effort += graph.effort() + sizes.length + 1;
    if (total < entries) {
      entries = total;
      order = tried;
    }
  }

  private static double score(Rule rule, EliminationGraph graph, int variable, double noise) {
    double cliqueBits = (double) graph.cliqueBits(variable) / BIT;
    double fill = (double) graph.fill(variable);
    if (fill == 0) {
      // Its clique exists already, so eliminating it at once can do no harm.
      return -1 / cliqueBits;
    }
    return switch (rule) {
      case WEIGHTED_FILL, FILL -> fill * noise + cliqueBits / 100;
      case FILL_PER_NEIGHBOUR -> fill * noise / (double) graph.neighbourWeight(variable);
      case CLIQUE_SIZE -> cliqueBits + 2 * noise;
    };
  }

  /** Within 0.4 %, which is enough to compare orders, and far cheaper than StrictMath.pow. */
  private static double roughPowerOfTwo(long scaledBits) {
    double fraction = (double) (scaledBits % BIT) / BIT;
    return (1 + fraction * (0.6565 + 0.3435 * fraction)) * (double) (1L << (scaledBits / BIT));
  }
}
