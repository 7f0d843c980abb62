package org.hyrounds.api;

import java.util.List;

/**
 * Events ranked by BERA: each one's probability times the importance of the cut sets that hold it.
 *
 * @param cutSetSum the sum of all minimal cut sets' probabilities
 * @param events by falling BERA
 * @param cutSets the 50 most probable
 * @param asPublished the unsound published formulas that touched it
 */
public record Ranking(
    double cutSetSum, List<Event> events, List<CutSet> cutSets, List<String> asPublished) {
  /** One event. Ties share the better rank, and the next is skipped. */
  public record Event(String id, double probability, double bera, int rank) {}

  /** One minimal cut set. */
  public record CutSet(List<String> events, double probability, double importance) {}
}
