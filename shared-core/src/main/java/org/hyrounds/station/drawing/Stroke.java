package org.hyrounds.station.drawing;

/** What a line stands for, and how it is drawn. */
public enum Stroke {
  PIPE(0.5, 0, 0),
  /** Impulse, vent and utility lines, and the fine lines of a drawing's frame. */
  THIN(0.22, 0, 0),
  SIGNAL(0.22, 1.6, 1),
  OUTLINE(0.32, 0, 0),
  /** The edge of a skid, a room or an area. */
  BOUNDARY(0.18, 4, 1.5);

  private final double width;
  private final double dash;
  private final double gap;

  Stroke(double width, double dash, double gap) {
    this.width = width;
    this.dash = dash;
    this.gap = gap;
  }

  public double width() {
    return width;
  }

  /** The length of a dash; zero for a solid line. */
  public double dash() {
    return dash;
  }

  public double gap() {
    return gap;
  }
}
