package org.hyrounds.server.report;

import java.io.IOException;
import java.util.List;
import org.hyrounds.server.report.Pen.Style;
import org.hyrounds.server.wording.Labels;
import org.hyrounds.station.Component;
import org.hyrounds.station.Station;
import org.hyrounds.support.InputException;

/** Labels for components, on A4 sheets of 3 by 7 that measure 63.5 by 38.1 mm each. */
public final class QrLabels {
  private static final double MM = 72 / 25.4;
  private static final int ACROSS = 3;
  private static final int DOWN = 7;
  private static final double WIDTH = 63.5 * MM;
  private static final double HEIGHT = 38.1 * MM;
  private static final double GAP = 2.5 * MM;
  private static final double CODE = 31 * MM;

  private QrLabels() {}

  public static byte[] of(Station station, List<Component> components) throws IOException {
    if (components.isEmpty()) {
      throw new InputException("No component matches.", "Choose another area, or all of them.");
    }
    Labels labels = new Labels(station);
    try (Pen pen = new Pen("Labels: " + station.site().name())) {
      for (int i = 0; i < components.size(); i++) {
        if (i % (ACROSS * DOWN) == 0) {
          pen.newPage();
        }
        int row = i / ACROSS % DOWN;
        double x = (Pen.WIDTH - ACROSS * (WIDTH + GAP) + GAP) / 2 + (i % ACROSS) * (WIDTH + GAP);
        double y = (Pen.HEIGHT - DOWN * HEIGHT) / 2 + row * HEIGHT;
        Component component = components.get(i);
        pen.boxes(
            new QrCode("hyrounds:" + station.id() + "/" + component.id())
                .boxes(x + MM, y + (HEIGHT - CODE) / 2, CODE),
            0);
        double below = write(pen, component.tag(), x, y + 6 * MM, new Style(11, true, 0), 2);
        write(pen, labels.component(component), x, below + 1, new Style(7.5, false, 0), 3);
        write(
            pen,
            station.site().name(),
            x,
            y + HEIGHT - 9.5 * MM,
            new Style(6.5, false, Pen.MUTED),
            1);
      }
      return pen.finish();
    }
  }

  /** Writes beside the code, and tells how far down it came. */
  private static double write(Pen pen, String text, double x, double top, Style style, int linesMax)
      throws IOException {
    double y = top;
    for (String line :
        pen.wrap(text, WIDTH - CODE - 3 * MM, style).stream().limit(linesMax).toList()) {
      y += style.leading();
      pen.text(line, x + CODE + MM, y, 0, style);
    }
    return y;
  }
}
