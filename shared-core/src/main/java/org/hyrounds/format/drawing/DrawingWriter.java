package org.hyrounds.format.drawing;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.hyrounds.station.drawing.Drawing;
import org.hyrounds.station.drawing.Fill;
import org.hyrounds.station.drawing.Placement;
import org.hyrounds.station.drawing.Point;
import org.hyrounds.station.drawing.Shape;
import org.hyrounds.station.drawing.Sheet;
import org.hyrounds.station.drawing.Stroke;
import org.hyrounds.support.Names;

/** Writes {@code drawing.yaml}: one line for each thing drawn, with usual values left out. */
public final class DrawingWriter {
  private static final Pattern PLAIN = Pattern.compile("(?!(?i:null)$)[A-Za-z][A-Za-z0-9._-]*");

  private DrawingWriter() {}

  /** {@code tags} holds each component's tag by ID; a label that equals it is left out. */
  public static String write(Drawing drawing, Map<String, String> tags) {
    StringBuilder yaml = new StringBuilder("format: 1\nsheets:\n");
    for (Sheet sheet : drawing.sheets()) {
      yaml.append("  - id: ").append(quoted(sheet.id()));
      yaml.append("\n    title: ").append(quoted(sheet.title()));
      yaml.append("\n    size: [").append(size(sheet.width(), sheet.height())).append("]\n");
      if (!sheet.background().isEmpty()) {
        yaml.append("    background: ").append(quoted(sheet.background())).append('\n');
      }
      StringBuilder shapes = new StringBuilder("    shapes:\n");
      sheet.shapes().forEach(shape -> shapes.append("      - ").append(shape(shape)).append('\n'));
      yaml.append("    components:\n");
      for (Placement placement : sheet.placements()) {
        String id = placement.component();
        String line = placement(placement, tags.getOrDefault(id, ""));
        if (id.isEmpty()) {
          shapes.append("      - ").append(line).append('\n');
        } else {
          yaml.append("      ").append(quoted(id)).append(": ").append(line).append('\n');
        }
      }
      yaml.append(shapes);
    }
    return yaml.toString();
  }

  private static String placement(Placement p, String tag) {
    boolean usualSize = p.width() == p.symbol().width() && p.height() == p.symbol().height();
    boolean usualSide = p.labelSide() == Placement.LabelSide.usual(p.symbol(), p.rotation());
    return "{symbol: "
        + Names.of(p.symbol())
        + ", at: ["
        + point(p.at())
        + "]"
        + turn(p.rotation())
        + (usualSize ? "" : ", size: [" + size(p.width(), p.height()) + "]")
        + (usualSide ? "" : ", label: " + Names.of(p.labelSide()))
        + (p.label().equals(tag) ? "" : ", text: " + quoted(p.label()))
        + "}";
  }

  private static String shape(Shape shape) {
    if (shape instanceof Shape.Text text) {
      return "{text: "
          + quoted(text.text())
          + ", at: ["
          + point(text.at())
          + "]"
          + (text.size() == DrawingReader.TEXT_SIZE ? "" : ", size: " + Lengths.size(text.size()))
          + (text.anchor() == Shape.Text.Anchor.START ? "" : ", anchor: " + Names.of(text.anchor()))
          + turn(text.rotation())
          + "}";
    }
    if (shape instanceof Shape.Ellipse e) {
      return "{ellipse: ["
          + point(e.centre())
          + ", "
          + size(e.radiusX(), e.radiusY())
          + "]"
          + paint(e.stroke(), e.fill());
    }
    Shape.Line line = (Shape.Line) shape;
    return line.isClosed() || line.fill() != Fill.NONE
        ? "{polygon: \"" + Lengths.of(line.points()) + "\"" + paint(line.stroke(), line.fill())
        : Names.of(line.stroke()) + ": " + Lengths.of(line.points());
  }

  private static String paint(Stroke stroke, Fill fill) {
    return (stroke == Stroke.OUTLINE ? "" : ", stroke: " + Names.of(stroke))
        + (fill == Fill.NONE ? "" : ", fill: " + Names.of(fill))
        + "}";
  }

  private static String turn(double degrees) {
    return Lengths.of(degrees).equals("0") ? "" : ", turn: " + Lengths.of(degrees);
  }

  private static String point(Point point) {
    return Lengths.of(point.x()) + ", " + Lengths.of(point.y());
  }

  private static String size(double width, double height) {
    return Lengths.size(width) + ", " + Lengths.size(height);
  }

  private static String quoted(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029' || c >= '\uD800') {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
