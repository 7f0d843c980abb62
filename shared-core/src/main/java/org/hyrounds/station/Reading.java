package org.hyrounds.station;

/**
 * What a check measures, and the limits that turn the measurement into a result. All bounds are in
 * {@code unit}, include their ends, and are infinite where the station sets none.
 */
public record Reading(
    String label, String unit, double min, double max, double plausibleMin, double plausibleMax) {

  /** Converting units may move a value that lies exactly on a limit by a few bits. */
  private static final double ROUNDING = 1e-12;

  /** Whether there is a limit to judge a reading by. */
  public boolean limited() {
    return Double.isFinite(min) || Double.isFinite(max);
  }

  /** Whether a value, in any unit of the same quantity, is within the limits. */
  public boolean passes(double value, String valueUnit) {
    return within(min, Units.convert(value, valueUnit, unit), max);
  }

  /** False for a value that is more likely a slip of the finger than a measurement. */
  public boolean plausible(double value, String valueUnit) {
    return within(plausibleMin, Units.convert(value, valueUnit, unit), plausibleMax);
  }

  private static boolean within(double least, double value, double most) {
    double slack = Math.abs(value) * ROUNDING;
    return value + slack >= least && value - slack <= most;
  }
}
