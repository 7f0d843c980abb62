package org.hyrounds.faulttree;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyrounds.support.InputException;

/**
 * Basic event ranking after Norani, Ahmad, Khalil and Al-Shanini (2017), doi:10.3303/CET1756232. A
 * cut set's importance is its probability over D, the sum for all cut sets. An event's BERA is its
 * probability times the importances of the cut sets that hold it.
 *
 * @param denominator D; if it is 0, every importance is NaN
 * @param events the events below the gate, by falling BERA
 */
public record Bera(double denominator, Map<String, Score> events) {
  /** Values this close are equal but for the order in which they were summed. */
  private static final double TIE = 1e-9;

  /**
   * One event's figures.
   *
   * @param fussellVesely the summed importance of the cut sets that hold the event
   * @param rank from 1; ties share the better rank, and the next is skipped (4, 4, 6)
   */
  public record Score(double fussellVesely, double bera, int rank) {}

  /** Ranks the events for these probabilities. One {@link CutSets} serves any number of calls. */
  public static Bera of(CutSets cutSets, double[] probabilities) {
    return ranked(cutSets, probabilities, cutSets.sum(probabilities));
  }

  /**
   * The variant in the paper's tables, which keeps an earlier period's D. The ranks are the same,
   * but importances can pass 1.
   */
  public static Bera withFrozenDenominator(
      CutSets cutSets, double[] probabilities, double denominator) {
    if (!(denominator > 0) || Double.isInfinite(denominator)) {
      throw new InputException("The denominator is " + denominator + ".", "Give one above 0.");
    }
    return ranked(cutSets, probabilities, denominator);
  }

  public double importance(CutSets.CutSet cutSet) {
    return cutSet.probability() / denominator;
  }

  /** The ranks of any values, largest first, with ties as in {@link Score#rank}. */
  public static int[] ranks(double[] values) {
    int[] order = falling(IntStream.range(0, values.length), values);
    int[] ranks = new int[values.length];
    for (int i = 0, first = 0; i < order.length; i++) {
      if (values[order[first]] - values[order[i]] > TIE * Math.abs(values[order[first]])) {
        first = i;
      }
      ranks[order[i]] = first + 1;
    }
    return ranks;
  }

  private static Bera ranked(CutSets cutSets, double[] probabilities, double denominator) {
    double[] sums = cutSets.sumsByEvent(probabilities);
    int[] below = cutSets.tree.eventsBelow();
    double[] scores = IntStream.of(below).mapToDouble(i -> probabilities[i] * sums[i]).toArray();
    int[] ranks = ranks(scores);
    Map<String, Score> events = new LinkedHashMap<>();
    double[] best = IntStream.of(ranks).mapToDouble(rank -> -rank).toArray();
    for (int i : falling(IntStream.range(0, below.length), best)) {
      Score score = new Score(sums[below[i]] / denominator, scores[i] / denominator, ranks[i]);
      events.put(cutSets.tree.events().get(below[i]), score);
    }
    return new Bera(denominator, Collections.unmodifiableMap(events));
  }

  private static int[] falling(IntStream indices, double[] values) {
    return indices
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -values[i]))
        .mapToInt(i -> i)
        .toArray();
  }
}
