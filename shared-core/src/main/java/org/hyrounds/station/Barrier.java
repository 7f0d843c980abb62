package org.hyrounds.station;

/**
 * Something that stands between a hazard's top event and its consequences.
 *
 * @param failsWhen the gate or event that means it has failed; empty for a fixed probability
 * @param probability its fixed probability of failing, if it has no gate
 * @param weight how many demands that belief is worth when incidents update it
 */
public record Barrier(
    String id, String name, String failsWhen, double probability, double weight, Source source) {

  public boolean fixed() {
    return failsWhen.isEmpty();
  }
}
