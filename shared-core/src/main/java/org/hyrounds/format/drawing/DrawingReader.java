package org.hyrounds.format.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hyrounds.format.yaml.YamlNode;
import org.hyrounds.format.yaml.YamlParser;
import org.hyrounds.station.drawing.Box;
import org.hyrounds.station.drawing.Drawing;
import org.hyrounds.station.drawing.Fill;
import org.hyrounds.station.drawing.Placement;
import org.hyrounds.station.drawing.Placement.LabelSide;
import org.hyrounds.station.drawing.Point;
import org.hyrounds.station.drawing.Shape;
import org.hyrounds.station.drawing.Sheet;
import org.hyrounds.station.drawing.Stroke;
import org.hyrounds.station.drawing.Symbol;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/** Reads {@code drawing.yaml}, which docs/drawings.md describes. */
public final class DrawingReader {
  public static final int SHEETS_MAX = 200;

  /** Counted after aliases are expanded; the largest real export seen has under a tenth. */
  public static final int POINTS_MAX = 1_000_000;

  static final double TEXT_SIZE = 2.6;

  private final Map<String, String> tags;
  private final Map<String, Point> centres = new HashMap<>();
  private int pointCount;

  private DrawingReader(Map<String, String> tags) {
    this.tags = tags;
  }

  /**
   * Reads a drawing, and checks every name in it.
   *
   * @param file its name in messages
   * @param tags each component's tag, by ID
   * @param hasFile whether the station has a file of this name
   */
  public static Drawing read(
      String file, String text, Map<String, String> tags, Predicate<String> hasFile) {
    YamlNode root = YamlParser.parse(file, text).allow("format", "sheets");
    if (root.get("format").number(1) != 1) {
      throw root.get("format").error("This drawing's format is not 1.", "Update HyRounds.");
    }
    if (root.get("sheets").items().size() > SHEETS_MAX) {
      throw root.error(
          "The drawing has more than " + SHEETS_MAX + " sheets.", "Split the station.");
    }
    DrawingReader reader = new DrawingReader(tags);
    List<Sheet> sheets = new ArrayList<>();
    for (YamlNode node : root.get("sheets").items()) {
      Sheet sheet = node.placing(() -> reader.sheet(node));
      if (!sheet.background().isEmpty() && !hasFile.test(sheet.background())) {
        throw node.get("background")
            .error(
                "The station has no file " + Names.quote(sheet.background()) + ".",
                "Put a PNG or JPEG picture there, with no spaces in its name.");
      }
      sheets.add(sheet);
    }
    return root.get("sheets").placing(() -> new Drawing(sheets));
  }

  private Sheet sheet(YamlNode node) {
    node.allow("id", "title", "size", "background", "components", "shapes");
    centres.clear();
    List<Placement> placements = new ArrayList<>();
    for (YamlNode entry : node.get("components").entries().values()) {
      String tag = tags.get(entry.key());
      if (tag == null) {
        throw Names.unknown("component", entry.key(), tags.keySet()).at(entry.place());
      }
      Placement placement = entry.placing(() -> placement(entry, entry.key(), tag));
      placements.add(placement);
      centres.put(entry.key(), placement.at());
    }
    List<Shape> shapes = new ArrayList<>();
    for (YamlNode item : node.get("shapes").items()) {
      if (item.isList()) {
        item.items().forEach(inner -> addShape(inner, shapes, placements));
      } else {
        addShape(item, shapes, placements);
      }
    }
    double[] size = numbers(node.get("size"), 2, "[420, 297]");
    String id = node.get("id").text();
    String title = node.get("title").text(id);
    return new Sheet(
        id, title, size[0], size[1], node.get("background").text(""), shapes, placements);
  }

  private void addShape(YamlNode item, List<Shape> shapes, List<Placement> placements) {
    count(item);
    if (item.get("symbol").isPresent()) {
      placements.add(item.placing(() -> placement(item, "", "")));
    } else {
      shapes.addAll(item.placing(() -> shapes(item)));
    }
  }

  private static Placement placement(YamlNode node, String component, String tag) {
    node.allow("symbol", "at", "turn", "size", "label", "text");
    Symbol symbol = Names.parse(Symbol.values(), node.get("symbol").text(), "symbol");
    double turn = node.get("turn").number(0);
    double[] size =
        node.get("size").isPresent()
            ? numbers(node.get("size"), 2, "[14, 8]")
            : new double[] {symbol.width(), symbol.height()};
    LabelSide side = choice(node.get("label"), LabelSide.values(), LabelSide.usual(symbol, turn));
    String label = node.get("text").text(tag);
    return new Placement(
        component, symbol, point(node.get("at")), turn, size[0], size[1], label, side);
  }

  private List<Shape> shapes(YamlNode node) {
    if (node.get("text").isPresent()) {
      node.allow("text", "at", "size", "anchor", "turn");
      return List.of(
          new Shape.Text(
              node.get("text").text(),
              point(node.get("at")),
              node.get("size").number(TEXT_SIZE),
              choice(node.get("anchor"), Shape.Text.Anchor.values(), Shape.Text.Anchor.START),
              node.get("turn").number(0)));
    }
    Fill fill = choice(node.get("fill"), Fill.values(), Fill.NONE);
    Stroke stroke = choice(node.get("stroke"), Stroke.values(), Stroke.OUTLINE);
    for (String kind : List.of("box", "ellipse", "arc", "polygon")) {
      if (node.get(kind).isPresent()) {
        node.allow(kind, "stroke", "fill");
        return List.of(figure(kind, node.get(kind), stroke, fill));
      }
    }
    for (Stroke kind : Stroke.values()) {
      if (node.get(Names.of(kind)).isPresent()) {
        return line(node.allow(Names.of(kind)).get(Names.of(kind)), kind);
      }
    }
    throw new InputException(
        "This shape is of no known kind.",
        "Begin it with pipe, thin, signal, outline, boundary, box, ellipse, arc, polygon, text or symbol.");
  }

  private Shape figure(String kind, YamlNode node, Stroke stroke, Fill fill) {
    if (kind.equals("polygon")) {
      return new Shape.Line(points(node, node.text()), true, stroke, fill);
    }
    if (kind.equals("arc")) {
      double[] n = numbers(node, 6, "[x, y, radius x, radius y, from, to]");
      return new Shape.Line(Shape.arc(n[0], n[1], n[2], n[3], n[4], n[5]), false, stroke, fill);
    }
    boolean isBox = kind.equals("box");
    double[] n =
        numbers(node, 4, isBox ? "[left, top, width, height]" : "[x, y, radius x, radius y]");
    return isBox
        ? new Shape.Line(
            new Box(n[0], n[1], n[0] + n[2], n[1] + n[3]).corners(), true, stroke, fill)
        : new Shape.Ellipse(new Point(n[0], n[1]), n[2], n[3], stroke, fill);
  }

  private List<Shape> line(YamlNode node, Stroke stroke) {
    String text = node.text().trim();
    boolean hasArrow = text.endsWith(">");
    Shape.Line line =
        Shape.Line.open(
            points(node, text.substring(0, text.length() - (hasArrow ? 1 : 0))), stroke);
    return hasArrow ? List.of(line, line.arrowhead()) : List.of(line);
  }

  private List<Point> points(YamlNode node, String text) {
    List<Point> points = new ArrayList<>();
    for (String word : text.trim().replace(", ", ",").split("\\s+")) {
      count(node);
      String[] xy = word.split(",", -1);
      Point point =
          xy.length == 2
              ? new Point(node.numberIn(xy[0]), node.numberIn(xy[1]))
              : centres.get(word);
      if (point == null) {
        throw new InputException(
            Names.quote(word) + " is neither a point nor a component on this sheet.",
            "Write a point like 10.5,20, or a component's ID.");
      }
      points.add(point);
    }
    return points;
  }

  private void count(YamlNode node) {
    if (++pointCount > POINTS_MAX) {
      throw node.error(
          "The drawing has more than " + POINTS_MAX + " points.",
          "Use a picture as the background.");
    }
  }

  private static Point point(YamlNode node) {
    double[] xy = numbers(node, 2, "[40, 80]");
    return new Point(xy[0], xy[1]);
  }

  private static double[] numbers(YamlNode node, int count, String example) {
    if (!node.isList() || node.items().size() != count) {
      throw node.error(
          node.label() + " must be " + count + " numbers.", "Write it like " + example + ".");
    }
    return node.items().stream().mapToDouble(YamlNode::number).toArray();
  }

  private static <E extends Enum<E>> E choice(YamlNode node, E[] choices, E usual) {
    return node.isPresent() ? Names.parse(choices, node.text(), node.key()) : usual;
  }
}
