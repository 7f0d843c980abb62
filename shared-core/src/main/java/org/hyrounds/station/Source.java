package org.hyrounds.station;

/**
 * Where a figure comes from.
 *
 * @param citation free text; empty when none is given
 * @param assumed whether the figure is a judgement rather than data
 */
public record Source(String citation, boolean assumed) {

  /** For display beside the figure. */
  public String describe() {
    if (citation.isEmpty()) {
      return assumed ? "Assumed" : "No source given";
    }
    return assumed ? "Assumed: " + citation : citation;
  }
}
