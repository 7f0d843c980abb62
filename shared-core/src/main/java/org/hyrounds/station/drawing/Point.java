package org.hyrounds.station.drawing;

import org.hyrounds.support.InputException;

/** A place on a sheet. */
public record Point(double x, double y) {
  /** A kilometre: no sheet is that large, so such a number is a slip. */
  public static final double COORDINATE_MAX = 1e6;

  public Point {
    requireCoordinate(x);
    requireCoordinate(y);
  }

  static void requireCoordinate(double value) {
    if (!(Math.abs(value) <= COORDINATE_MAX)) {
      throw new InputException(
          "The coordinate " + value + " lies on no sheet.", "Give lengths in millimetres.");
    }
  }

  static void requireLength(double value) {
    if (!(value > 0 && value <= COORDINATE_MAX)) {
      throw new InputException(
          "A size of " + value + " cannot be drawn.", "Give a size above 0, in millimetres.");
    }
  }
}
