package org.hyrounds.server.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.hyrounds.server.chart.Chart;
import org.hyrounds.server.chart.Mark;
import org.hyrounds.server.report.Pen.Style;

/** Lets a report's headings, text, tables, charts and photos flow down its pages. */
final class Paper implements AutoCloseable {
  /** A table's row; a pressing one is written in red and bold. */
  record Row(List<String> cells, boolean pressing) {
    static Row of(boolean pressing, String... cells) {
      return new Row(List.of(cells), pressing);
    }
  }

  /** A photo's bytes; none if it has not arrived. */
  record Photo(Supplier<byte[]> content, String caption) {}

  private static final double MARGIN = 46;
  private static final double WIDE = Pen.WIDTH - 2 * MARGIN;
  private static final double BOTTOM = Pen.HEIGHT - 58;
  private static final double PAD = 4;
  private static final double PHOTO_HEIGHT = 125;
  private static final int PHOTOS_ACROSS = 3;
  private static final int ACCENT = 0x00566b;
  private static final int RULE = 0xd8e0e4;
  private static final Style BODY = new Style(9, false, Pen.INK);
  private static final Style CELL = new Style(8.2, false, Pen.INK);
  private static final Style PRESSING = new Style(8.2, true, 0xa82019);
  private static final Style HEAD = new Style(7.8, true, Pen.MUTED);
  private static final Style SMALL = new Style(7.5, false, Pen.MUTED);

  private final Pen pen;
  private final String footer;
  private double y;

  Paper(String kind, String title, String subtitle, String footer) throws IOException {
    pen = new Pen(kind + ": " + title + ", " + subtitle);
    this.footer = footer;
    newPage();
    pen.boxes(List.of(new double[] {0, 0, Pen.WIDTH, 10}), ACCENT);
    write("HYROUNDS  ·  " + kind.toUpperCase(Locale.ROOT), new Style(8.5, true, ACCENT));
    write(title, new Style(21, true, Pen.INK));
    write(subtitle, new Style(11, false, Pen.MUTED));
    y += 6;
  }

  /** It keeps room for a few rows, so that it never stands alone at a page's foot. */
  void heading(String text) throws IOException {
    heading(text, 60);
  }

  void paragraph(String text) throws IOException {
    write(text, BODY);
  }

  void warning(String text) throws IOException {
    write(text, new Style(9, true, PRESSING.colour()));
  }

  void note(String text) throws IOException {
    write(text, SMALL);
  }

  /** Names and values in turn. */
  void facts(String... pairs) throws IOException {
    for (int i = 0; i < pairs.length; i += 2) {
      row(List.of(pairs[i], pairs[i + 1]), new int[] {1, 3}, CELL, List.of());
    }
    y += 6;
  }

  /**
   * A table whose columns share the width as {@code shares} do; {@code none} stands in if empty.
   */
  void table(List<String> headings, int[] shares, List<Row> rows, String none) throws IOException {
    if (rows.isEmpty()) {
      paragraph(none);
      return;
    }
    row(headings, shares, HEAD, List.of());
    for (Row row : rows) {
      row(row.cells(), shares, row.pressing() ? PRESSING : CELL, headings);
    }
    y += 6;
  }

  void chart(String title, Chart chart) throws IOException {
    double scale = WIDE / chart.width();
    heading(title, chart.height() * scale);
    for (Mark mark : chart.marks()) {
      if (mark instanceof Mark.Line line) {
        pen.line(placed(line.points(), scale), line.colour(), line.width() * scale, line.dashed());
      } else if (mark instanceof Mark.Area area) {
        pen.area(placed(area.points(), scale), area.colour());
      } else if (mark instanceof Mark.Text text) {
        pen.text(
            text.text(),
            MARGIN + text.x() * scale,
            y + text.y() * scale,
            text.align(),
            new Style(Mark.Text.SIZE * scale, false, text.colour()));
      }
    }
    y += chart.height() * scale + 4;
  }

  void photos(List<Photo> photos) throws IOException {
    double step = WIDE / PHOTOS_ACROSS;
    for (int i = 0; i < photos.size(); i++) {
      double x = MARGIN + (i % PHOTOS_ACROSS) * step;
      if (i == 0) {
        heading("Photos", PHOTO_HEIGHT + 36);
      } else if (i % PHOTOS_ACROSS == 0) {
        keep(PHOTO_HEIGHT + 36);
      }
      byte[] content = photos.get(i).content().get();
      BufferedImage image = Thumbnails.of(content);
      if (image == null) {
        pen.text(
            content.length == 0 ? "This photo has not arrived." : "This photo cannot be read.",
            x,
            y + PHOTO_HEIGHT - 4,
            0,
            CELL);
      } else {
        double scale = Math.min((step - 10) / image.getWidth(), PHOTO_HEIGHT / image.getHeight());
        pen.picture(
            JPEGFactory.createFromImage(pen.document, image, 0.8f),
            x,
            y + PHOTO_HEIGHT - image.getHeight() * scale,
            image.getWidth() * scale,
            image.getHeight() * scale);
      }
      List<String> caption = pen.wrap(photos.get(i).caption(), step - 10, SMALL);
      for (int line = 0; line < Math.min(2, caption.size()); line++) {
        pen.text(caption.get(line), x, y + PHOTO_HEIGHT + (line + 1) * SMALL.leading(), 0, SMALL);
      }
      if (i % PHOTOS_ACROSS == PHOTOS_ACROSS - 1 || i == photos.size() - 1) {
        y += PHOTO_HEIGHT + 32;
      }
    }
  }

  /** Lines for signing by hand. */
  void signatures(String... roles) throws IOException {
    keep(60);
    y += 40;
    double step = (WIDE + 24) / roles.length;
    for (int i = 0; i < roles.length; i++) {
      double x = MARGIN + i * step;
      pen.line(new double[] {x, y, x + step - 24, y}, Pen.MUTED, 0.6, false);
      pen.text(roles[i] + ": name, date and signature", x, y + 11, 0, SMALL);
    }
    y += 18;
  }

  byte[] finish() throws IOException {
    int pages = pen.document.getNumberOfPages();
    for (int page = 0; page < pages; page++) {
      pen.turnTo(page);
      pen.text(pen.wrap(footer, WIDE - 60, SMALL).get(0), MARGIN, Pen.HEIGHT - 30, 0, SMALL);
      pen.text("Page " + (page + 1) + " of " + pages, MARGIN + WIDE, Pen.HEIGHT - 30, 1, SMALL);
    }
    return pen.finish();
  }

  @Override
  public void close() throws IOException {
    pen.close();
  }

  private void heading(String text, double room) throws IOException {
    keep(room + 34);
    y += 10;
    write(text, new Style(12, true, ACCENT));
  }

  /** A row stays on one page unless it is very tall. A new page repeats the headings. */
  private void row(List<String> cells, int[] shares, Style style, List<String> headings)
      throws IOException {
    double unit = WIDE / IntStream.of(shares).sum();
    List<List<String>> wrapped = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      wrapped.add(pen.wrap(cells.get(i), shares[i] * unit - 2 * PAD, style));
    }
    int lines = wrapped.stream().mapToInt(List::size).max().orElse(1);
    if (keep(Math.min(lines, 12) * style.leading() + 2 * PAD) && !headings.isEmpty()) {
      row(headings, shares, HEAD, List.of());
    }
    for (int line = 0; line < lines; line++) {
      keep(style.leading());
      y += style.leading();
      double x = MARGIN;
      for (int i = 0; i < cells.size(); i++) {
        if (line < wrapped.get(i).size()) {
          pen.text(wrapped.get(i).get(line), x, y, 0, style);
        }
        x += shares[i] * unit;
      }
    }
    y += PAD + 1;
    pen.line(
        new double[] {MARGIN, y, MARGIN + WIDE, y},
        style.equals(HEAD) ? Pen.MUTED : RULE,
        0.5,
        false);
  }

  private void write(String text, Style style) throws IOException {
    for (String line : pen.wrap(text, WIDE, style)) {
      keep(style.leading());
      y += style.leading();
      pen.text(line, MARGIN, y, 0, style);
    }
    y += 4;
  }

  private double[] placed(double[] points, double scale) {
    return IntStream.range(0, points.length)
        .mapToDouble(i -> points[i] * scale + (i % 2 == 0 ? MARGIN : y))
        .toArray();
  }

  /** Starts a new page unless so much room is left, and tells whether it did. */
  private boolean keep(double room) throws IOException {
    boolean full = y + room > BOTTOM;
    if (full) {
      newPage();
    }
    return full;
  }

  private void newPage() throws IOException {
    pen.newPage();
    y = 40;
  }
}
