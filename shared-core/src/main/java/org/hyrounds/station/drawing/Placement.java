package org.hyrounds.station.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyrounds.station.drawing.Shape.Text;
import org.hyrounds.station.drawing.Shape.Text.Anchor;

/**
 * A symbol on a sheet. {@link #shapes} and {@link #bounds} are computed at each call, so a screen
 * that redraws often should keep them.
 *
 * @param component the ID of the component shown; empty for a symbol that is only drawn
 * @param at the centre of the symbol's body
 * @param rotation degrees, clockwise
 * @param label usually the component's tag
 */
public record Placement(
    String component,
    Symbol symbol,
    Point at,
    double rotation,
    double width,
    double height,
    String label,
    LabelSide labelSide) {
  private static final double LABEL_SIZE = 2.6;
  private static final double LABEL_GAP = 1;
  private static final Pattern LETTERS_AND_NUMBER =
      Pattern.compile("(\\p{L}+[+-]*?)(?: |-?(?=\\d))(.+)");

  /** Where the label stands. It is always level. */
  public enum LabelSide {
    BELOW,
    ABOVE,
    LEFT,
    RIGHT,
    INSIDE,
    NONE;

    /** The side that is clear of pipe and actuator. */
    public static LabelSide usual(Symbol symbol, double rotation) {
      return switch (symbol) {
        case AREA -> NONE;
        case VESSEL, PACKAGE, CONNECTOR -> INSIDE;
        case RELIEF_VALVE -> LEFT;
        default ->
            symbol.isBubble()
                ? INSIDE
                : List.of(BELOW, LEFT, ABOVE, RIGHT).get((int) (Math.round(rotation / 90) & 3));
      };
    }
  }

  public Placement {
    Point.requireCoordinate(rotation);
    Point.requireLength(width);
    Point.requireLength(height);
  }

  /** A symbol of its usual size, unturned. */
  public static Placement of(String component, Symbol symbol, Point at, String label) {
    return new Placement(
        component,
        symbol,
        at,
        0,
        symbol.width(),
        symbol.height(),
        label,
        LabelSide.usual(symbol, 0));
  }

  /** A component that the sheet already shows inside this box. */
  public static Placement area(String component, Box box, String label) {
    Point centre = new Point(box.centreX(), box.centreY());
    return new Placement(
        component, Symbol.AREA, centre, 0, box.width(), box.height(), label, LabelSide.NONE);
  }

  /** The same placement for another component, or under another tag. */
  public Placement showing(String otherComponent, String otherLabel) {
    return new Placement(
        otherComponent, symbol, at, rotation, width, height, otherLabel, labelSide);
  }

  /** The symbol and its label, in the sheet's coordinates and in drawing order. */
  public List<Shape> shapes() {
    List<Shape> shapes = body();
    if (!label.isEmpty() && labelSide != LabelSide.NONE) {
      shapes.addAll(labelLines());
    }
    return shapes;
  }

  /** The box around the symbol without its label, for taps and markers. */
  public Box bounds() {
    if (symbol != Symbol.AREA) {
      return Box.around(body());
    }
    Shape edge = Shape.Line.open(Box.around(0, 0, width, height).corners(), Stroke.THIN);
    return edge.transformed(transform()).bounds();
  }

  private Transform transform() {
    return Transform.turn(rotation).then(Transform.move(at.x(), at.y()));
  }

  private List<Shape> body() {
    Transform transform = transform();
    List<Shape> shapes = new ArrayList<>();
    for (Shape shape : SymbolSketch.of(symbol, width, height)) {
      shapes.add(shape.transformed(transform));
    }
    return shapes;
  }

  private List<Text> labelLines() {
    Matcher parts = LETTERS_AND_NUMBER.matcher(label);
    if (labelSide == LabelSide.INSIDE
        && (symbol.isBubble() || symbol == Symbol.AREA)
        && parts.matches()) {
      int longest = Math.max(parts.group(1).length(), parts.group(2).length());
      double size = Math.min(LABEL_SIZE, 1.3 * width / longest);
      return List.of(
          text(parts.group(1), at.x(), at.y() - 0.25 * size, size, Anchor.MIDDLE),
          text(parts.group(2), at.x(), at.y() + size, size, Anchor.MIDDLE));
    }
    Box box = bounds().grown(LABEL_GAP);
    double level = at.y() + 0.35 * LABEL_SIZE;
    return List.of(
        switch (labelSide) {
          case BELOW ->
              text(label, at.x(), box.bottom() + 0.8 * LABEL_SIZE, LABEL_SIZE, Anchor.MIDDLE);
          case ABOVE -> text(label, at.x(), box.top(), LABEL_SIZE, Anchor.MIDDLE);
          case LEFT -> text(label, box.left(), level, LABEL_SIZE, Anchor.END);
          case RIGHT -> text(label, box.right(), level, LABEL_SIZE, Anchor.START);
          case INSIDE, NONE -> text(label, at.x(), level, LABEL_SIZE, Anchor.MIDDLE);
        });
  }

  private static Text text(String text, double x, double y, double size, Anchor anchor) {
    return new Text(text, new Point(x, y), size, anchor, 0);
  }
}
