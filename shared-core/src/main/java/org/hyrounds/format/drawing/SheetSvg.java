package org.hyrounds.format.drawing;

import java.util.List;
import org.hyrounds.station.drawing.Box;
import org.hyrounds.station.drawing.Fill;
import org.hyrounds.station.drawing.Placement;
import org.hyrounds.station.drawing.Shape;
import org.hyrounds.station.drawing.Sheet;
import org.hyrounds.station.drawing.Stroke;
import org.hyrounds.support.Names;

/**
 * A sheet as SVG, fit to stand in a page under a strict content security policy: it has no styles
 * and no scripts. Ink is {@code currentColor}. A style sheet can restyle the classes {@code paper},
 * {@code component}, {@code halo} (the box behind a component), {@code marker} and each stroke.
 */
public final class SheetSvg {
  private static final double HALO_MARGIN = 1;
  private static final double MARKER_RADIUS = 2.2;

  /** What a page adds to a sheet. An empty answer adds nothing. */
  public interface Hooks {
    /** Classes for the component's group. */
    default String cssClass(String component) {
      return "";
    }

    default String link(String component) {
      return "";
    }

    /** One or two characters for a badge, so that a state is not told by colour alone. */
    default String marker(String component) {
      return "";
    }

    /** The tooltip and accessible name. */
    default String title(Placement placement) {
      return placement.label();
    }

    /** The address of a sheet's background picture. */
    default String backgroundUrl(String fileName) {
      return fileName;
    }
  }

  private final StringBuilder svg = new StringBuilder();

  private SheetSvg() {}

  public static String render(Sheet sheet) {
    return render(sheet, new Hooks() {});
  }

  public static String render(Sheet sheet, Hooks hooks) {
    return new SheetSvg().sheet(sheet, hooks);
  }

  private String sheet(Sheet sheet, Hooks hooks) {
    Box all = new Box(0, 0, sheet.width(), sheet.height());
    open("svg").set("xmlns", "http://www.w3.org/2000/svg").set("class", "sheet");
    set("viewBox", "0 0 " + Lengths.size(sheet.width()) + " " + Lengths.size(sheet.height()));
    set("role", "group").set("aria-label", sheet.title()).set("fill", "currentColor");
    set("font-family", "Arial, Helvetica, sans-serif").set("stroke-linejoin", "round").add(">\n");
    open("rect").set("class", "paper").box(all).set("fill", "#fff").add("/>\n");
    if (!sheet.background().isEmpty()) {
      open("image").box(all).set("preserveAspectRatio", "none");
      set("href", hooks.backgroundUrl(sheet.background())).add("/>\n");
    }
    shapes(sheet.shapes());
    // Large components first, so that a small one that lies on them can still be clicked.
    sheet.placements().stream()
        .sorted((a, b) -> Double.compare(b.width() * b.height(), a.width() * a.height()))
        .forEachOrdered(placement -> placement(placement, hooks));
    return add("</svg>\n").svg.toString();
  }

  private void placement(Placement placement, Hooks hooks) {
    String id = placement.component();
    if (id.isEmpty()) {
      shapes(placement.shapes());
      return;
    }
    String link = hooks.link(id);
    String element = link.isEmpty() ? "g" : "a";
    open(element)
        .set("class", ("component " + hooks.cssClass(id)).trim())
        .set("data-component", id);
    if (!link.isEmpty()) {
      set("href", link);
    }
    add("><title>").escape(hooks.title(placement)).add("</title>");
    Box halo = placement.bounds().grown(HALO_MARGIN);
    open("rect").set("class", "halo").box(halo).set("rx", 1).set("fill", "none");
    set("pointer-events", "all").add("/>\n");
    shapes(placement.shapes());
    String marker = hooks.marker(id);
    if (!marker.isEmpty()) {
      open("g").set("class", "marker").add(">");
      open("circle")
          .set("cx", halo.right())
          .set("cy", halo.top())
          .set("r", MARKER_RADIUS)
          .add("/>");
      open("text").set("x", halo.right()).set("y", halo.top() + 1.1).set("font-size", 3);
      set("text-anchor", "middle").set("font-weight", "bold").set("fill", "#fff");
      add(">").escape(marker).add("</text></g>");
    }
    add("</" + element + ">\n");
  }

  private void shapes(List<Shape> shapes) {
    for (Shape shape : shapes) {
      if (shape instanceof Shape.Line line) {
        open(line.isClosed() ? "polygon" : "polyline").set("points", Lengths.of(line.points()));
        paint(line.stroke(), line.fill());
      } else if (shape instanceof Shape.Ellipse ellipse) {
        open("ellipse").set("cx", ellipse.centre().x()).set("cy", ellipse.centre().y());
        set("rx", ellipse.radiusX()).set("ry", ellipse.radiusY());
        paint(ellipse.stroke(), ellipse.fill());
      } else if (shape instanceof Shape.Text text) {
        open("text").set("x", text.at().x()).set("y", text.at().y()).set("font-size", text.size());
        set("text-anchor", Names.of(text.anchor()));
        if (text.rotation() != 0) {
          String about = Lengths.of(List.of(text.at()));
          set("transform", "rotate(" + Lengths.of(text.rotation()) + " " + about + ")");
        }
        add(">").escape(text.text()).add("</text>\n");
      }
    }
  }

  private void paint(Stroke stroke, Fill fill) {
    set("class", Names.of(stroke) + (fill == Fill.PAPER ? " paper" : ""));
    if (fill != Fill.INK) {
      set("fill", fill == Fill.PAPER ? "#fff" : "none");
    }
    set("stroke", "currentColor").set("stroke-width", stroke.width());
    if (stroke.dash() > 0) {
      set("stroke-dasharray", Lengths.of(stroke.dash()) + " " + Lengths.of(stroke.gap()));
    }
    add("/>\n");
  }

  private SheetSvg box(Box box) {
    set("x", box.left()).set("y", box.top());
    return set("width", box.width()).set("height", box.height());
  }

  private SheetSvg open(String element) {
    return add("<").add(element);
  }

  private SheetSvg set(String attribute, double length) {
    return set(attribute, Lengths.of(length));
  }

  private SheetSvg set(String attribute, String value) {
    return add(" ").add(attribute).add("=\"").escape(value).add("\"");
  }

  private SheetSvg add(String markup) {
    svg.append(markup);
    return this;
  }

  private SheetSvg escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ("<>&\"'".indexOf(c) >= 0) {
        svg.append("&#").append((int) c).append(';');
      } else {
        svg.append(c < ' ' || c >= '\uFFFE' ? ' ' : c);
      }
    }
    return this;
  }
}
