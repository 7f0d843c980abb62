package org.hyrounds.server.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.hyrounds.support.InputException;

/** The pages of a PDF. */
final class PdfPages {
  static final double MILLIMETRES_PER_POINT = 25.4 / 72;

  private static final Duration TIME_MAX = Duration.ofMinutes(2);
  private static final Pattern STREAM_START = Pattern.compile("(?<!end)stream *\\r?\\n?");

  private final Upload upload;
  private final PDDocument document;
  private final long startNanos;

  private PdfPages(Upload upload, PDDocument document, long startNanos) {
    this.startNanos = startNanos;
    this.upload = upload;
    this.document = document;
  }

  static List<Page> read(Upload upload) {
    long startNanos = System.nanoTime();
    measureBeforeLoading(upload, startNanos);
    try (PDDocument document = Loader.loadPDF(upload.bytes())) {
      return new PdfPages(upload, document, startNanos).pages();
    } catch (InvalidPasswordException e) {
      throw new InputException(
          upload.name(), "The PDF needs a password.", "Save a copy without one.");
    } catch (InputException e) {
      throw e.at(upload.name());
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw upload.damaged("PDF");
    }
  }

  /**
   * Loading unpacks the streams that hold the file's own objects, so those are found by keyword.
   */
  private static void measureBeforeLoading(Upload upload, long startNanos) {
    byte[] bytes = upload.bytes();
    UnpackedSize size = new UnpackedSize(upload.name());
    Matcher start = STREAM_START.matcher(new String(bytes, ISO_8859_1));
    while (start.find()) {
      try (InputStream in =
          new InflaterInputStream(
              new ByteArrayInputStream(bytes, start.end(), bytes.length - start.end()))) {
        size.add(in, 2 * UnpackedSize.HELD_MAX);
      } catch (IOException notDeflated) {
        checkTime(startNanos);
      }
    }
  }

  private List<Page> pages() throws IOException {
    int count = document.getNumberOfPages();
    Page.requireCount(count, upload);
    if (count <= 0) {
      throw upload.damaged("PDF");
    }
    measureStreams();
    List<Page> pages = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      pages.add(page(index, upload.stem() + (count > 1 ? ", page " + (index + 1) : "")));
    }
    return pages;
  }

  /** Again, since the streams of an encrypted file can be read only now. */
  private void measureStreams() throws IOException {
    UnpackedSize size = new UnpackedSize(upload.name());
    for (COSObjectKey key : new ArrayList<>(document.getDocument().getXrefTable().keySet())) {
      if (document.getDocument().getObjectFromPool(key).getObject() instanceof COSStream stream
          && String.valueOf(stream.getFilters()).contains("Flate")) {
        try (InputStream in = new InflaterInputStream(stream.createRawInputStream())) {
          size.add(in, 2 * UnpackedSize.HELD_MAX);
        } catch (IOException brokenStream) {
          // Viewers show what they can of a broken stream, and so does the renderer.
          checkTime(startNanos);
        }
      }
    }
  }

  private Page page(int index, String title) throws IOException {
    PDPage page = document.getPage(index);
    PDRectangle box = page.getCropBox();
    boolean isTurned = page.getRotation() % 180 != 0;
    double width = (isTurned ? box.getHeight() : box.getWidth()) * MILLIMETRES_PER_POINT;
    double height = (isTurned ? box.getWidth() : box.getHeight()) * MILLIMETRES_PER_POINT;
    if (!(Math.min(width, height) >= 1 && Math.max(width, height) < 1e5)) {
      throw upload.damaged("PDF");
    }
    PDFRenderer renderer = new TimedRenderer();
    renderer.setSubsamplingAllowed(true);
    byte[] picture =
        Page.paint(
            width,
            height,
            Page.pixelsPerMillimetre(width, height),
            "png",
            graphics -> {
              try {
                renderer.renderPageToGraphics(index, graphics, (float) MILLIMETRES_PER_POINT);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    return new Page(title, width, height, picture, "png", PdfWords.of(document, index));
  }

  private static void checkTime(long startNanos) {
    if (System.nanoTime() - startNanos > TIME_MAX.toNanos()) {
      throw new InputException(
          "The PDF takes more than " + TIME_MAX.toMinutes() + " minutes to draw.",
          "Import fewer pages, or pictures of them.");
    }
  }

  private final class TimedRenderer extends PDFRenderer {
    TimedRenderer() {
      super(PdfPages.this.document);
    }

    @Override
    protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
      return new PageDrawer(parameters) {
        @Override
        protected void processOperator(Operator operator, List<COSBase> operands)
            throws IOException {
          checkTime(startNanos);
          super.processOperator(operator, operands);
        }
      };
    }
  }
}
