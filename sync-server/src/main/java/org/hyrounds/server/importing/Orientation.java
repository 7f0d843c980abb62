package org.hyrounds.server.importing;

import java.awt.geom.AffineTransform;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How a photo's pixels must be turned to stand upright.
 *
 * @param mark the value of its Exif orientation tag, from 1 (upright) to 8
 */
record Orientation(int mark) {
  private static final short APP1 = (short) 0xFFE1;
  private static final short START_OF_SCAN = (short) 0xFFDA;
  private static final int EXIF = 0x45786966;
  private static final short TAG = 0x0112;

  /** A picture with no mark, or a damaged one, is upright as it is. */
  static Orientation of(byte[] picture) {
    ByteBuffer jpeg = ByteBuffer.wrap(picture);
    try {
      for (int at = 2;
          jpeg.get(at) == (byte) 0xFF && jpeg.getShort(at) != START_OF_SCAN;
          at += 2 + jpeg.getChar(at + 2)) {
        if (jpeg.getShort(at) == APP1 && jpeg.getInt(at + 4) == EXIF) {
          ByteBuffer tiff = jpeg.position(at + 10).slice();
          tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
          int directory = tiff.getInt(4);
          for (int i = 0; i < tiff.getChar(directory); i++) {
            if (tiff.getShort(directory + 2 + 12 * i) == TAG) {
              return new Orientation(tiff.getShort(directory + 10 + 12 * i));
            }
          }
          break;
        }
      }
    } catch (IndexOutOfBoundsException | IllegalArgumentException damaged) {
      return new Orientation(1);
    }
    return new Orientation(1);
  }

  boolean swapsSides() {
    return mark >= 5 && mark <= 8;
  }

  /** For a picture that is stored this wide and high. */
  AffineTransform upright(double width, double height) {
    return switch (mark) {
      case 2 -> new AffineTransform(-1, 0, 0, 1, width, 0);
      case 3 -> new AffineTransform(-1, 0, 0, -1, width, height);
      case 4 -> new AffineTransform(1, 0, 0, -1, 0, height);
      case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
      case 6 -> new AffineTransform(0, 1, -1, 0, height, 0);
      case 7 -> new AffineTransform(0, -1, -1, 0, height, width);
      case 8 -> new AffineTransform(0, -1, 1, 0, 0, width);
      default -> new AffineTransform();
    };
  }
}
