package org.hyrounds.assessment.fleet;

import org.hyrounds.probability.HierarchicalPrior;
import org.hyrounds.probability.Prior;
import org.hyrounds.station.Exposure;

/**
 * The prior that other stations' records give one rate.
 *
 * @param rate {@code class/mode}
 * @param replaces the prior in the station's own file, from which this one was learned
 * @param stations how many other stations had records that bear on it
 */
public record FleetPrior(
    String rate, Exposure exposure, Prior replaces, Prior prior, int stations) {
  /** Whether a prior is about one uncertain value; a rate that varies by period is not. */
  public static boolean pools(Prior prior) {
    return !(prior instanceof Prior.Known || prior instanceof HierarchicalPrior);
  }
}
