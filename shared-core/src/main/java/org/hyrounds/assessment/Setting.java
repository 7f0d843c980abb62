package org.hyrounds.assessment;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All that records can change about the shape of a station's logic. While it stays equal, the
 * compiled diagrams are reused.
 *
 * @param takenAsFailed events that are bypassed, and gates that an open finding forces to hold
 * @param bypassedBarriers as {@code hazard/barrier}
 * @param updatedBarriers the barriers with a gate that incidents have updated
 * @param observed the findings on gates that are conditioned on exactly, in order
 * @param pasts by chain, each possible sequence of its visible states at those of them that it is
 *     under
 */
record Setting(
    Set<String> takenAsFailed,
    Set<String> bypassedBarriers,
    Set<String> updatedBarriers,
    List<Observed> observed,
    Map<Integer, List<List<Integer>>> pasts) {

  static final Setting PLAIN = new Setting(Set.of(), Set.of(), Set.of(), List.of(), Map.of());

  /** A finding on a gate, with its likelihood ratio of holding to not. */
  record Observed(String gate, double ratio) {}
}
