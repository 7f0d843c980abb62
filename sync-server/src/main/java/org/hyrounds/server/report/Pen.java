package org.hyrounds.server.report;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.jspecify.annotations.Nullable;

/** Draws on a PDF's A4 pages, in points from the top left, with embedded fonts. */
final class Pen implements AutoCloseable {
  static final float WIDTH = PDRectangle.A4.getWidth();
  static final float HEIGHT = PDRectangle.A4.getHeight();
  static final int INK = 0x131c20;
  static final int MUTED = 0x4d5c64;

  /** How text looks. Colours are 0xRRGGBB. */
  record Style(double size, boolean bold, int colour) {
    double leading() {
      return size * 1.35;
    }
  }

  private record Face(PDType0Font font, CmapLookup glyphs) {}

  /** DejaVu covers Latin, Greek, Cyrillic, Armenian and Georgian. */
  private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed";

  final PDDocument document = new PDDocument();
  private final Face regular;
  private final Face bold;
  private @Nullable PDPageContentStream page;

  Pen(String title) throws IOException {
    regular = load(FONTS + ".ttf");
    bold = load(FONTS + "-Bold.ttf");
    document.getDocumentInformation().setTitle(title);
    document.getDocumentInformation().setCreator("HyRounds");
    document.getDocumentCatalog().setLanguage("en");
  }

  void newPage() throws IOException {
    document.addPage(new PDPage(PDRectangle.A4));
    turnTo(document.getNumberOfPages() - 1);
  }

  void turnTo(int index) throws IOException {
    endPage();
    page =
        new PDPageContentStream(
            document, document.getPage(index), PDPageContentStream.AppendMode.APPEND, true, true);
  }

  /**
   * Writes on a baseline; {@code align} is 0 where it starts at x, 0.5 centred, 1 where it ends.
   */
  void text(String text, double x, double y, double align, Style style) throws IOException {
    PDPageContentStream out = colour(style.colour());
    out.beginText();
    out.setFont(faceOf(style).font(), (float) style.size());
    out.newLineAtOffset((float) (x - align * widthOf(text, style)), HEIGHT - (float) y);
    out.showText(printable(text, style));
    out.endText();
  }

  /** Breaks text into lines: at spaces where it can, and anywhere where it must. */
  List<String> wrap(String text, double width, Style style) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.split("\n", -1)) {
      int start = 0;
      int space = -1;
      double used = 0;
      for (int at = 0; at < paragraph.length(); ) {
        int next = paragraph.offsetByCodePoints(at, 1);
        used += widthOf(paragraph.substring(at, next), style);
        space = paragraph.charAt(at) == ' ' ? at : space;
        if (used > width && at > start) {
          lines.add(paragraph.substring(start, space > start ? space : at));
          start = space > start ? space + 1 : at;
          used = 0;
          next = start;
        }
        at = next;
      }
      lines.add(paragraph.substring(start));
    }
    return lines;
  }

  /** A line through points given as x and y in turn. */
  void line(double[] points, int colour, double width, boolean dashed) throws IOException {
    PDPageContentStream out = colour(colour);
    out.setLineWidth((float) width);
    out.setLineJoinStyle(1);
    out.setLineDashPattern(dashed ? new float[] {3, 2.5f} : new float[0], 0);
    trace(out, points);
    out.stroke();
  }

  void area(double[] points, int colour) throws IOException {
    PDPageContentStream out = colour(colour);
    trace(out, points);
    out.fill();
  }

  /** Fills boxes, each given as x, y, width and height, as one shape with no seams. */
  void boxes(List<double[]> boxes, int colour) throws IOException {
    PDPageContentStream out = colour(colour);
    for (double[] box : boxes) {
      out.addRect(
          (float) box[0], HEIGHT - (float) (box[1] + box[3]), (float) box[2], (float) box[3]);
    }
    out.fill();
  }

  void picture(PDImageXObject picture, double x, double y, double width, double height)
      throws IOException {
    requireNonNull(page)
        .drawImage(
            picture, (float) x, HEIGHT - (float) (y + height), (float) width, (float) height);
  }

  byte[] finish() throws IOException {
    endPage();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    document.save(out);
    return out.toByteArray();
  }

  @Override
  public void close() throws IOException {
    endPage();
    document.close();
  }

  private double widthOf(String text, Style style) throws IOException {
    return faceOf(style).font().getStringWidth(printable(text, style)) * style.size() / 1000;
  }

  /** A character that the font lacks is shown as missing, never dropped. */
  private String printable(String text, Style style) {
    StringBuilder kept = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                kept.appendCodePoint(
                    Character.isISOControl(c)
                        ? ' '
                        : faceOf(style).glyphs().getGlyphId(c) == 0 ? 0xFFFD : c));
    return kept.toString();
  }

  private Face faceOf(Style style) {
    return style.bold() ? bold : regular;
  }

  private PDPageContentStream colour(int rgb) throws IOException {
    PDPageContentStream out = requireNonNull(page);
    float[] parts = {(rgb >> 16 & 255) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f};
    out.setNonStrokingColor(parts[0], parts[1], parts[2]);
    out.setStrokingColor(parts[0], parts[1], parts[2]);
    return out;
  }

  private static void trace(PDPageContentStream out, double[] points) throws IOException {
    out.moveTo((float) points[0], HEIGHT - (float) points[1]);
    for (int i = 2; i < points.length; i += 2) {
      out.lineTo((float) points[i], HEIGHT - (float) points[i + 1]);
    }
  }

  private Face load(String resource) throws IOException {
    try (InputStream in = requireNonNull(Pen.class.getResourceAsStream(resource), resource)) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      // Ligatures would keep a search of the file from finding "finding".
      font.setEnableGsub(false);
      return new Face(PDType0Font.load(document, font, true), font.getUnicodeCmapLookup());
    }
  }

  private void endPage() throws IOException {
    if (page != null) {
      page.close();
      page = null;
    }
  }
}
