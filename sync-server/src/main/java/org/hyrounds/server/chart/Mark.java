package org.hyrounds.server.chart;

/** One thing to draw. Colours are 0xRRGGBB. */
public sealed interface Mark {
  /** An open line through points given as x and y in turn. */
  record Line(double[] points, int colour, double width, boolean dashed) implements Mark {}

  /** A filled polygon, with a tooltip unless that is empty. */
  record Area(double[] points, int colour, String tip) implements Mark {}

  /** Text on a baseline; {@code align} is 0 where it starts at x, 0.5 centred, 1 where it ends. */
  record Text(double x, double y, String text, double align, int colour) implements Mark {
    public static final int SIZE = 13;
  }
}
