package org.hyrounds.server.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.hyrounds.support.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small files that claim or unpack to far more than the heap holds. */
class SmallHeapTest {
  /** Reads each file in the small heap, and prints why it was refused. */
  static final class Reader {
    private Reader() {}

    public static void main(String[] files) throws IOException {
      for (String file : files) {
        try {
          PlantImport.read(List.of(Upload.of(Path.of(file))), ImportOptions.NONE);
        } catch (InputException e) {
          System.out.println(e.problems().get(0).cause());
        }
      }
    }
  }

  @Test
  void eachLimitRefusesBeforeTheHeapIsFull(@TempDir Path folder)
      throws IOException, InterruptedException {
    ByteArrayOutputStream small = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", small);
    byte[] png = ByteBuffer.wrap(small.toByteArray()).putInt(16, 20_000).putInt(20, 20_000).array();
    String svg =
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'><image width='9' height='9' href='data:image/png;base64,"
            + Base64.getEncoder().encodeToString(png)
            + "'/></svg>";
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-cp",
                System.getProperty("java.class.path"),
                Reader.class.getName()));
    for (byte[] content :
        List.of(
            pdf(), workbook(), png, svg.getBytes(UTF_8), "<a>".repeat(500_000).getBytes(UTF_8))) {
      command.add(Files.write(folder.resolve("file-" + command.size()), content).toString());
    }
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .containsSubsequence(
            "more than 128 MB",
            "more than 64 MB",
            "150 million pixels",
            "25 million pixels",
            "200");
    assertThat(process.waitFor()).isZero();
  }

  private static byte[] pdf() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      zeros(out, 130);
    }
    return ("%PDF-1.5\n1 0 obj\n<</Type/ObjStm/N 1/First 4/Filter/FlateDecode/Length "
            + packed.size()
            + ">>\nstream\n"
            + packed.toString(ISO_8859_1)
            + "\nendstream\nendobj\ntrailer\n<</Root 2 0 R>>\n%%EOF")
        .getBytes(ISO_8859_1);
  }

  private static byte[] workbook() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
      zeros(zip, 65);
    }
    return packed.toByteArray();
  }

  private static void zeros(OutputStream out, int megabytes) throws IOException {
    byte[] megabyte = new byte[1 << 20];
    for (int i = 0; i < megabytes; i++) {
      out.write(megabyte);
    }
  }
}
