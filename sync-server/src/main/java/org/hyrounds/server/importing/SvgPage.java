package org.hyrounds.server.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Component;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.hyrounds.format.xml.XmlElement;
import org.hyrounds.station.drawing.Transform;
import org.hyrounds.support.InputException;

/** An SVG as a page. It is drawn here, with no scripts and no outside files, and then dropped. */
final class SvgPage {
  private static final DocumentLimits LIMITS = new DocumentLimits(100, 15, 500_000);

  private SvgPage() {}

  /** {@code root} is the upload as the project's own XML reader has accepted it. */
  static Page read(Upload upload, XmlElement root) {
    try {
      SVGDocument svg = load(upload);
      ViewBox view = svg.viewBox();
      double scale = Page.USUAL_LENGTH / Math.max(view.width, view.height);
      double width = view.width * scale;
      double height = view.height * scale;
      if (!(Math.min(width, height) >= 1)) {
        throw new InputException(
            "The SVG has no size.", "Give it a viewBox, or a width and a height.");
      }
      ViewBox all = new ViewBox((float) width, (float) height);
      byte[] picture =
          Page.paint(
              width,
              height,
              Page.pixelsPerMillimetre(width, height),
              "png",
              graphics -> svg.render((Component) null, graphics, all));
      Transform toPage = Transform.move(-view.x, -view.y).then(Transform.scale(scale, scale));
      return new Page(upload.stem(), width, height, picture, "png", SvgWords.of(root, toPage));
    } catch (InputException e) {
      throw e.at(upload.name());
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw upload.damaged("SVG");
    }
  }

  /** All before the root is left off, so the renderer never sees a document type to fetch. */
  private static SVGDocument load(Upload upload) {
    int start = new String(upload.bytes(), ISO_8859_1).indexOf("<svg");
    LoaderContext context =
        LoaderContext.builder()
            .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
            .documentLimits(LIMITS)
            .build();
    SVGDocument svg =
        start < 0
            ? null
            : new SVGLoader()
                .load(
                    new ByteArrayInputStream(upload.bytes(), start, upload.bytes().length - start),
                    null,
                    context);
    if (svg == null) {
      throw upload.damaged("SVG");
    }
    return svg;
  }
}
