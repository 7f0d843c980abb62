package org.hyrounds.station.drawing;

/** What lies inside a shape. The theme gives the colours of paper and ink. */
public enum Fill {
  NONE,
  /** Hides what lies beneath, so that a pipe can be drawn straight through its valves. */
  PAPER,
  INK
}
