package org.hyrounds.station.drawing;

import java.util.List;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {

  public static Box around(double x, double y, double width, double height) {
    return new Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
  }

  /** The least box around one or more shapes. */
  public static Box around(List<? extends Shape> shapes) {
    Box box = shapes.get(0).bounds();
    for (Shape shape : shapes) {
      box = box.union(shape.bounds());
    }
    return box;
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public double centreX() {
    return (left + right) / 2;
  }

  public double centreY() {
    return (top + bottom) / 2;
  }

  public Box union(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  public Box grown(double margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  /** Zero for a point inside. */
  public double distanceTo(double x, double y) {
    return Math.hypot(
        Math.max(0, Math.max(left - x, x - right)), Math.max(0, Math.max(top - y, y - bottom)));
  }

  /** Clockwise from the top left. */
  public List<Point> corners() {
    return List.of(
        new Point(left, top),
        new Point(right, top),
        new Point(right, bottom),
        new Point(left, bottom));
  }
}
