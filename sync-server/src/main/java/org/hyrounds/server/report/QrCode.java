package org.hyrounds.server.report;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyrounds.support.InputException;

/** A QR code, with the quiet zone that a scanner needs around it. */
public final class QrCode {
  private static final int QUIET = 4;

  private final ByteMatrix modules;

  /** A quarter of it may be scratched off and it still reads. */
  public QrCode(String text) {
    try {
      modules =
          Encoder.encode(
                  text, ErrorCorrectionLevel.Q, Map.of(EncodeHintType.CHARACTER_SET, "UTF-8"))
              .getMatrix();
    } catch (WriterException e) {
      throw new InputException("The text is too long for a QR code.", "Shorten it.");
    }
  }

  public String toSvg() {
    int side = modules.getWidth() + 2 * QUIET;
    String path =
        boxes(0, 0, side).stream()
            .map(box -> "M" + Math.round(box[0]) + " " + Math.round(box[1]) + "h1v1h-1z")
            .collect(Collectors.joining());
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"qr\" role=\"img\" aria-label=\"QR code\" shape-rendering=\"crispEdges\" viewBox=\"0 0 "
        + side
        + " "
        + side
        + "\"><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/><path d=\""
        + path
        + "\"/></svg>";
  }

  /** The dark modules as x, y, width and height, when the whole code fills a square. */
  List<double[]> boxes(double left, double top, double side) {
    double unit = side / (modules.getWidth() + 2 * QUIET);
    List<double[]> boxes = new ArrayList<>();
    for (int y = 0; y < modules.getHeight(); y++) {
      for (int x = 0; x < modules.getWidth(); x++) {
        if (modules.get(x, y) == 1) {
          boxes.add(new double[] {left + (x + QUIET) * unit, top + (y + QUIET) * unit, unit, unit});
        }
      }
    }
    return boxes;
  }
}
