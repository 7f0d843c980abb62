package org.hyrounds.server.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/** Reads photos at a size fit for print, in memory that does not grow with the original. */
final class Thumbnails {
  private static final int SIDE_MAX = 1000;
  private static final long PIXELS_MAX = 120_000_000;

  private Thumbnails() {}

  /** Null if it is no picture, a damaged one, or larger than any camera makes. */
  static @Nullable BufferedImage of(byte[] content) {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      return readers.hasNext() ? read(readers.next(), in) : null;
    } catch (IOException | RuntimeException damaged) {
      return null;
    }
  }

  private static @Nullable BufferedImage read(ImageReader reader, ImageInputStream in)
      throws IOException {
    try {
      reader.setInput(in, true, true);
      if ((long) reader.getWidth(0) * reader.getHeight(0) > PIXELS_MAX) {
        return null;
      }
      int step = (Math.max(reader.getWidth(0), reader.getHeight(0)) + SIDE_MAX - 1) / SIDE_MAX;
      ImageReadParam smaller = reader.getDefaultReadParam();
      smaller.setSourceSubsampling(step, step, 0, 0);
      return reader.read(0, smaller);
    } finally {
      reader.dispose();
    }
  }
}
