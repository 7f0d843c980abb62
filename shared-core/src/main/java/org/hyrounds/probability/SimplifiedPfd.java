package org.hyrounds.probability;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/**
 * The simplified equations for PFDavg in low demand that are attributed to IEC 61508-6, Annex B.
 * They assume like channels, a proof test that finds every hidden fault, and rate x interval well
 * below 1.
 *
 * @param dangerousPerHour one channel's rate of dangerous failures
 * @param coverage the share of those that diagnostics detect
 * @param beta the common-cause share of the undetected failures; {@code betaDetected} of the others
 * @param restoreHours the time to mend a fault once it is known
 */
public record SimplifiedPfd(
    double dangerousPerHour,
    double coverage,
    double beta,
    double betaDetected,
    double testHours,
    double restoreHours) {
  /** Beyond this, rate x interval is no longer small, and the equations overstate. */
  private static final double EXPECTED_FAILURES_MAX = 0.2;

  public SimplifiedPfd {
    for (double share : new double[] {coverage, beta, betaDetected}) {
      if (!(share >= 0 && share <= 1)) {
        throw new InputException(
            "A coverage or a beta cannot be " + share + ".", "Give a share from 0 to 1.");
      }
    }
    double downtime = dangerousPerHour * ((1 - coverage) * testHours + restoreHours);
    if (!(dangerousPerHour >= 0 && testHours > 0 && restoreHours >= 0)
        || !(downtime <= EXPECTED_FAILURES_MAX)) {
      throw new InputException(
          "The simplified equations need a rate x test interval from 0 to 0.2, not "
              + (float) downtime
              + ".",
          "Check the units, or model the barrier in a station, where no such limit applies.");
    }
  }

  /** For "1oo1", "1oo2", "2oo2" or "2oo3": so many channels out of so many must work. */
  public double average(String voting) {
    double detected = dangerousPerHour * coverage;
    double hidden = dangerousPerHour - detected;
    double channelDown = (1 - coverage) * testHours / 2 + restoreHours;
    double groupDown = (1 - coverage) * testHours / 3 + restoreHours;
    double alone = (1 - betaDetected) * detected + (1 - beta) * hidden;
    double pair = 2 * alone * alone * channelDown * groupDown;
    double common =
        betaDetected * detected * restoreHours + beta * hidden * (testHours / 2 + restoreHours);
    return switch (Names.fold(voting)) {
      case "1oo1" -> dangerousPerHour * channelDown;
      case "2oo2" -> 2 * dangerousPerHour * channelDown;
      case "1oo2" -> pair + common;
      case "2oo3" -> 3 * pair + common;
      default -> throw Names.unknown("voting", voting, List.of("1oo1", "1oo2", "2oo2", "2oo3"));
    };
  }

  /**
   * The n from 1 to 4 for which a PFDavg lies below 10^-n, or 0. It is only one of the conditions
   * of that safety integrity level.
   */
  public static int silBand(double average) {
    return (int) DoubleStream.of(1e-1, 1e-2, 1e-3, 1e-4).filter(bound -> average < bound).count();
  }
}
