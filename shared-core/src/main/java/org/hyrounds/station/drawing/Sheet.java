package org.hyrounds.station.drawing;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/**
 * One page of a drawing. Draw the background, then the shapes, then each placement's shapes.
 *
 * @param background the name of a station's picture, like sheets/main.png, stretched over the whole
 *     sheet; empty if there is none
 */
public record Sheet(
    String id,
    String title,
    double width,
    double height,
    String background,
    List<Shape> shapes,
    List<Placement> placements) {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

  public Sheet {
    if (!ID.matcher(id).matches()) {
      throw new InputException(
          Names.quote(id) + " cannot be a sheet's ID.", "Use up to 64 letters, digits and dashes.");
    }
    if (!background.isEmpty() && !background.startsWith("sheets/")) {
      throw new InputException(
          Names.quote(background) + " cannot be a sheet's background.",
          "Name a PNG or JPEG file under sheets/ in the station's folder, like sheets/main.png.");
    }
    Point.requireLength(width);
    Point.requireLength(height);
    shapes = List.copyOf(shapes);
    placements = List.copyOf(placements);
  }

  /** Whether it is a grid or an automatic layout, whose places say nothing about the plant. */
  public boolean generated() {
    return id.equals("layout") || id.startsWith("components-");
  }

  public Sheet withPlacements(List<Placement> others) {
    return new Sheet(id, title, width, height, background, shapes, others);
  }

  public Optional<Placement> placementOf(String component) {
    return placements.stream().filter(p -> p.component().equals(component)).findFirst();
  }

  /**
   * The component meant by a tap: the nearest within {@code reach}, and of several under the finger
   * the smallest, so that a valve on a vessel can be chosen.
   */
  public Optional<Placement> placementAt(double x, double y, double reach) {
    Placement best = null;
    double least = reach;
    double leastArea = Double.POSITIVE_INFINITY;
    for (Placement placement : placements) {
      if (!placement.component().isEmpty()) {
        Box box = placement.bounds();
        double distance = box.distanceTo(x, y);
        double area = box.width() * box.height();
        if (distance < least || (distance == least && area < leastArea)) {
          best = placement;
          least = distance;
          leastArea = area;
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
