package org.hyrounds.format.drawing;

import java.util.List;
import java.util.stream.Collectors;
import org.hyrounds.format.table.Numbers;
import org.hyrounds.station.drawing.Point;

/** Writes lengths to a hundredth of a millimetre, which is finer than any line. */
final class Lengths {
  private Lengths() {}

  static String of(double length) {
    return Numbers.format(Math.round(length * 100) / 100.0);
  }

  /** A size never rounds to nothing. */
  static String size(double length) {
    return of(Math.max(length, 0.01));
  }

  static String of(List<Point> points) {
    return points.stream().map(p -> of(p.x()) + "," + of(p.y())).collect(Collectors.joining(" "));
  }
}
