package org.hyrounds.station;

import java.util.List;

/**
 * The states of a failure mode, from as good as new to failed, and how fast each leads to the next.
 *
 * @param shares {@code shares[i][j]} times the mode's rate is the rate from state i to a later j
 * @param stepHours zero for continuous time; otherwise the length of the steps, of one jump at
 *     most, that Wang et al. (2022) published
 */
public record Degradation(List<String> states, double[][] shares, double stepHours) {
  /** An ordinary mode: it works until it fails. */
  public static final Degradation TWO_STATES =
      new Degradation(List.of("ok", "failed"), new double[][] {{0, 1}, {0, 0}}, 0);

  /** Normal, two degraded states and failed: Wang, Zhang and Gao (2022), equation 1. */
  public static Degradation fourStates(double stepHours) {
    double[][] shares = {{0, 0.3, 0.6, 0.1}, {0, 0, 0.3, 0.6}, {0, 0, 0, 0.3}, {0, 0, 0, 0}};
    return new Degradation(List.of("NS", "DS1", "DS2", "FS"), shares, stepHours);
  }

  /** The index of the last state, which is the failed one. */
  public int failed() {
    return states.size() - 1;
  }
}
