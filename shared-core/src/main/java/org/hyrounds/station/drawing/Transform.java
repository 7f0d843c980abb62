package org.hyrounds.station.drawing;

/** The map from (x, y) to (a x + c y + e, b x + d y + f), as in SVG. */
public record Transform(double a, double b, double c, double d, double e, double f) {
  public static final Transform IDENTITY = scale(1, 1);

  public static Transform scale(double x, double y) {
    return new Transform(x, 0, 0, y, 0, 0);
  }

  public static Transform move(double x, double y) {
    return new Transform(1, 0, 0, 1, x, y);
  }

  /** A turn from the x axis towards the y axis: clockwise on a sheet. */
  public static Transform turn(double degrees) {
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    return new Transform(cos, sin, -sin, cos, 0, 0);
  }

  public Transform then(Transform next) {
    return new Transform(
        next.a * a + next.c * b,
        next.b * a + next.d * b,
        next.a * c + next.c * d,
        next.b * c + next.d * d,
        next.a * e + next.c * f + next.e,
        next.b * e + next.d * f + next.f);
  }

  public Point apply(double x, double y) {
    return new Point(a * x + c * y + e, b * x + d * y + f);
  }

  public double scaleY() {
    return StrictMath.hypot(c, d);
  }
}
