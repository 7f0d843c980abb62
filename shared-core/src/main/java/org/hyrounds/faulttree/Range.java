package org.hyrounds.faulttree;

import org.hyrounds.support.InputException;

/**
 * Keeps values in their ranges. A stated value outside is the model's mistake. A drawn one is the
 * tail of a deviate (a lognormal probability above 1), and is moved to the nearest end.
 */
final class Range {
  private final boolean drawing;
  private boolean clamped;

  Range(boolean drawing) {
    this.drawing = drawing;
  }

  boolean clamped() {
    return clamped;
  }

  double probability(double value, String what) {
    return within(value, 0, 1, what, "from 0 to 1");
  }

  double notNegative(double value, String what) {
    return within(value, 0, Double.MAX_VALUE, what, "of 0 or more");
  }

  double positive(double value, String what) {
    return within(value, Double.MIN_NORMAL, Double.MAX_VALUE, what, "above 0");
  }

  double within(double value, double least, double most, String what, String allowed) {
    if (value >= least && value <= most) {
      return value;
    }
    if (!drawing || Double.isNaN(value)) {
      throw new InputException("The " + what + " is " + value + ".", "Give one " + allowed + ".");
    }
    clamped = true;
    return value < least ? least : most;
  }
}
