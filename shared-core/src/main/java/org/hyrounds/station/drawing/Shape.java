package org.hyrounds.station.drawing;

import java.util.ArrayList;
import java.util.List;
import org.hyrounds.support.InputException;

/** One of the three things that a renderer must be able to draw. */
public sealed interface Shape {

  Box bounds();

  Shape transformed(Transform transform);

  /** Points along an ellipse, from one angle to another, clockwise from the x axis. */
  static List<Point> arc(
      double x, double y, double radiusX, double radiusY, double fromDegrees, double toDegrees) {
    int steps = (int) Math.max(2, Math.min(60, Math.ceil(Math.abs(toDegrees - fromDegrees) / 6)));
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      double angle = Math.toRadians(fromDegrees + (toDegrees - fromDegrees) * i / steps);
      points.add(
          new Point(x + radiusX * StrictMath.cos(angle), y + radiusY * StrictMath.sin(angle)));
    }
    return points;
  }

  /** Straight pieces through two or more points. Arcs are such lines too. */
  record Line(List<Point> points, boolean isClosed, Stroke stroke, Fill fill) implements Shape {
    public Line {
      if (points.size() < 2) {
        throw new InputException(
            "A line needs two points or more.", "Write them like 10,20 50,20.");
      }
      points = List.copyOf(points);
    }

    public static Line open(List<Point> points, Stroke stroke) {
      return new Line(points, false, stroke, Fill.NONE);
    }

    /** An arrowhead whose tip is the line's last point. */
    public Line arrowhead() {
      Point tip = points.get(points.size() - 1);
      Point from = points.get(points.size() - 2);
      double degrees = Math.toDegrees(StrictMath.atan2(tip.y() - from.y(), tip.x() - from.x()));
      List<Point> head = List.of(new Point(0, 0), new Point(-2.6, -0.9), new Point(-2.6, 0.9));
      return new Line(head, true, Stroke.THIN, Fill.INK)
          .transformed(Transform.turn(degrees).then(Transform.move(tip.x(), tip.y())));
    }

    @Override
    public Box bounds() {
      Box box = Box.around(points.get(0).x(), points.get(0).y(), 0, 0);
      for (Point point : points) {
        box = box.union(Box.around(point.x(), point.y(), 0, 0));
      }
      return box;
    }

    @Override
    public Line transformed(Transform transform) {
      List<Point> moved = new ArrayList<>();
      for (Point point : points) {
        moved.add(transform.apply(point.x(), point.y()));
      }
      return new Line(moved, isClosed, stroke, fill);
    }
  }

  /** An upright ellipse around a centre. */
  record Ellipse(Point centre, double radiusX, double radiusY, Stroke stroke, Fill fill)
      implements Shape {
    public Ellipse {
      Point.requireLength(radiusX);
      Point.requireLength(radiusY);
    }

    @Override
    public Box bounds() {
      return Box.around(centre.x(), centre.y(), 2 * radiusX, 2 * radiusY);
    }

    @Override
    public Shape transformed(Transform t) {
      double skew = t.a() * t.b() * radiusX * radiusX + t.c() * t.d() * radiusY * radiusY;
      double width = StrictMath.hypot(t.a() * radiusX, t.c() * radiusY);
      double height = StrictMath.hypot(t.b() * radiusX, t.d() * radiusY);
      if (Math.abs(skew) < 1e-6 * width * height) {
        return new Ellipse(t.apply(centre.x(), centre.y()), width, height, stroke, fill);
      }
      List<Point> rim = arc(centre.x(), centre.y(), radiusX, radiusY, 0, 350);
      return new Line(rim, true, stroke, fill).transformed(t);
    }
  }

  /**
   * One line of text in a sans-serif face.
   *
   * @param at a point on the baseline, about which the text turns
   * @param size the font size
   * @param rotation degrees, clockwise
   */
  record Text(String text, Point at, double size, Anchor anchor, double rotation) implements Shape {
    private static final double USUAL_ADVANCE = 0.58;

    /** Which part of the text lies at its point. */
    public enum Anchor {
      START,
      MIDDLE,
      END
    }

    public Text {
      Point.requireLength(size);
      Point.requireCoordinate(rotation);
    }

    /** An estimate, since the face is the renderer's. */
    @Override
    public Box bounds() {
      double width = USUAL_ADVANCE * size * text.length();
      double left = -width * anchor.ordinal() / 2;
      return Line.open(new Box(left, -0.8 * size, left + width, 0.2 * size).corners(), Stroke.THIN)
          .transformed(Transform.turn(rotation).then(Transform.move(at.x(), at.y())))
          .bounds();
    }

    /** Text moves, grows and turns, but is never mirrored. */
    @Override
    public Text transformed(Transform t) {
      Transform turned = Transform.turn(rotation).then(t);
      double degrees = Math.toDegrees(StrictMath.atan2(turned.b(), turned.a()));
      return new Text(text, t.apply(at.x(), at.y()), size * turned.scaleY(), anchor, degrees);
    }
  }
}
