package org.hyrounds.station.drawing;

import java.util.ArrayList;
import java.util.List;

/** Draws a symbol. Its body fills the square from -1 to 1, which is then stretched to its size. */
final class SymbolSketch {
  private final List<Shape> shapes = new ArrayList<>();
  private final double halfWidth;
  private final double halfHeight;

  private SymbolSketch(double width, double height) {
    halfWidth = width / 2;
    halfHeight = height / 2;
  }

  /** The symbol around the origin. */
  static List<Shape> of(Symbol symbol, double width, double height) {
    return new SymbolSketch(width, height).draw(symbol).shapes;
  }

  private SymbolSketch draw(Symbol symbol) {
    return switch (symbol) {
      case MANUAL_VALVE -> valve().line(0, 0, 0, -1.5).line(-.45, -1.5, .45, -1.5);
      case BALL_VALVE -> valve().circle(0, 0, .65, Fill.PAPER);
      case NEEDLE_VALVE ->
          valve().line(0, 0, 0, -1.6).line(-.45, -1.6, .45, -1.6).ink(0, 0, -.16, -1, .16, -1);
      case ACTUATED_VALVE ->
          valve().line(0, 0, 0, -1.5).box(-.55, -3, .55, -1.5).line(-.55, -2.25, .55, -2.25);
      case SOLENOID_VALVE ->
          valve()
              .line(0, 0, 0, -1.5)
              .box(-.45, -3, .45, -1.5)
              .line(.18, -2.65, -.18, -2.65, -.18, -2.25, .18, -2.25, .18, -1.85, -.18, -1.85);
      case CONTROL_VALVE -> valve().diaphragm();
      case REGULATOR -> valve().diaphragm().line(0, -2.8, 0, -3.3, 1.4, -3.3, 1.4, 0);
      case CHECK_VALVE ->
          paper(-1, -1, 1, 0, -1, 1).line(1, -1, 1, 1).circle(-1, -1, .22, Fill.INK);
      case RELIEF_VALVE ->
          paper(0, 0, -.55, 1, .55, 1)
              .paper(0, 0, 1, -.55, 1, .55)
              .line(0, 0, 0, -.3, .35, -.45, -.35, -.7, .35, -.95, -.35, -1.2, 0, -1.35);
      case BURSTING_DISC -> box(-1, -1, 1, 1).curve(Shape.arc(-1, 0, 1.5, 1, -90, 90));
      case INSTRUMENT -> round();
      case CONTROLLER -> box(-1, -1, 1, 1).round().line(-1, 0, 1, 0);
      case LOGIC -> box(-1, -1, 1, 1).paper(-1, 0, 0, -1, 1, 0, 0, 1);
      case GAS_DETECTOR -> box(-.3, .8, .3, 1.4).line(-.3, 1.2, .3, 1.2).round();
      case FLAME_DETECTOR -> paper(0, .7, -.42, 1.45, .42, 1.45).round();
      case ALARM -> box(-1, -.4, -.3, .4).paper(-.3, -.4, 1, -1, 1, 1, -.3, .4);
      case PUSH_BUTTON -> box(-1, -1, 1, 1).circle(0, 0, .55, Fill.INK);
      case FLOW_METER -> box(-1, -1, 1, 1).line(-.8, 0, -.5, 0, -.25, -.55, .25, .55, .5, 0, .8, 0);
      case VESSEL -> vessel();
      case COMPRESSOR -> round().line(-.6, -.8, .95, -.31).line(-.6, .8, .95, .31);
      case PUMP -> round().line(0, -1, 1, 0, 0, 1);
      case FAN -> round().paper(-.75, -.3, .75, .3, .75, -.3, -.75, .3);
      case MOTOR -> round().line(-.4, .4, -.4, -.4, 0, .15, .4, -.4, .4, .4);
      case HEAT_EXCHANGER -> round().line(-1, 0, -.55, 0, -.25, -.5, .25, .5, .55, 0, 1, 0);
      case FILTER ->
          box(-1, -1, 1, 1).line(0, -1, 0, -.55).line(0, -.25, 0, .25).line(0, .55, 0, 1);
      case HOSE -> hose();
      case NOZZLE ->
          paper(-1, -.6, .3, -.6, .3, -1, 1, -1, 1, 1, .3, 1, .3, .6, -1, .6)
              .line(-.6, .6, -.8, 1.9, -.4, 1.9, -.2, .6);
      case BREAKAWAY ->
          box(-1, -1, 1, 1)
              .line(-.8, -.7, -.15, 0, -.8, .7)
              .line(.8, -.7, .15, 0, .8, .7)
              .line(0, -1.4, 0, 1.4);
      case FLANGE -> line(-1, -1, -1, 1).line(1, -1, 1, 1);
      case SEAL -> round().circle(0, 0, .5, Fill.NONE);
      case VENT_STACK ->
          paper(-.5, 1, -.5, -.8, .5, -.8, .5, 1)
              .line(-1, -.88, 0, -1, 1, -.88)
              .line(0, -.8, 0, -1);
      case DISPENSER -> box(-1, -1, 1, 1).box(-.65, -.75, .65, -.3).line(-1, .75, 1, .75);
      case PACKAGE -> box(-1, -1, 1, 1);
      case CONNECTOR -> paper(-1, -1, .82, -1, 1, 0, .82, 1, -1, 1);
      case ARROW -> ink(-1, -1, 1, 0, -1, 1);
      case AREA -> this;
    };
  }

  private SymbolSketch valve() {
    return paper(-1, -1, 1, 1, 1, -1, -1, 1);
  }

  private SymbolSketch diaphragm() {
    return line(0, 0, 0, -1.8).add(Shape.arc(0, -1.8, .7, 1, 180, 360), true, Fill.PAPER);
  }

  /** The heads keep their shape however long the shell is. */
  private SymbolSketch vessel() {
    boolean lying = halfWidth >= halfHeight;
    double head = 0.6 * (lying ? halfHeight / halfWidth : halfWidth / halfHeight);
    List<Point> rim = new ArrayList<>();
    for (int side : new int[] {1, -1}) {
      rim.addAll(
          lying
              ? Shape.arc(side * (1 - head), 0, side * head, side, -90, 90)
              : Shape.arc(0, side * (1 - head), side, side * head, 0, 180));
    }
    return add(rim, true, Fill.PAPER);
  }

  private SymbolSketch hose() {
    List<Point> wave = new ArrayList<>();
    for (int i = 0; i <= 36; i++) {
      wave.add(new Point(i / 18.0 - 1, 0.8 * StrictMath.sin(i * Math.PI / 6)));
    }
    return curve(wave).line(-1, -1, -1, 1).line(1, -1, 1, 1);
  }

  private SymbolSketch round() {
    shapes.add(
        new Shape.Ellipse(new Point(0, 0), halfWidth, halfHeight, Stroke.OUTLINE, Fill.PAPER));
    return this;
  }

  private SymbolSketch circle(double x, double y, double shareOfHeight, Fill fill) {
    double radius = shareOfHeight * halfHeight;
    Point centre = new Point(x * halfWidth, y * halfHeight);
    shapes.add(new Shape.Ellipse(centre, radius, radius, Stroke.OUTLINE, fill));
    return this;
  }

  private SymbolSketch box(double left, double top, double right, double bottom) {
    return add(new Box(left, top, right, bottom).corners(), true, Fill.PAPER);
  }

  private SymbolSketch line(double... xy) {
    return curve(points(xy));
  }

  private SymbolSketch curve(List<Point> points) {
    return add(points, false, Fill.NONE);
  }

  private SymbolSketch paper(double... xy) {
    return add(points(xy), true, Fill.PAPER);
  }

  private SymbolSketch ink(double... xy) {
    return add(points(xy), true, Fill.INK);
  }

  private SymbolSketch add(List<Point> points, boolean closed, Fill fill) {
    Shape line = new Shape.Line(points, closed, Stroke.OUTLINE, fill);
    shapes.add(line.transformed(Transform.scale(halfWidth, halfHeight)));
    return this;
  }

  private static List<Point> points(double... xy) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      points.add(new Point(xy[i], xy[i + 1]));
    }
    return points;
  }
}
