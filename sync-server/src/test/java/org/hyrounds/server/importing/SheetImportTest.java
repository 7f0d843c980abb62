package org.hyrounds.server.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.hyrounds.format.plant.ImportedPlant;
import org.hyrounds.format.plant.PlantItem;
import org.hyrounds.station.drawing.Box;
import org.hyrounds.station.drawing.Sheet;
import org.hyrounds.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetImportTest {
  private static final Upload LIST =
      new Upload("list.csv", "tag\nXV-101\nPT-102\nV-300".getBytes(UTF_8));

  /** Long and low, so that it is quick to draw. */
  private static final String SVG =
      """
      <!DOCTYPE svg SYSTEM "absent.dtd">
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="100 0 840 60">
        <script>alert(1)</script>
        <text x="120" y="50" font-size="8">Note: XV-101 is DN25</text>
        <g transform="translate(500 30) rotate(-90)" style="font-size:8px" text-anchor="middle">
          <text>XV-101</text>
        </g>
        <text font-size="8" y="20"><tspan x="700">PT</tspan><tspan x="700" dy="1.1em">102</tspan></text>
      </svg>
      """;

  @Test
  void tagsInAnSvgArePinnedAtTheirLabelsAndTheRestAreListed() throws IOException {
    PlantImport preview =
        PlantImport.read(
            List.of(new Upload("a.svg", SVG.getBytes(UTF_8)), LIST), ImportOptions.NONE);
    Sheet sheet = preview.plant().drawing().sheets().get(0);
    assertThat(sheet.placementAt(199, 15, 0).orElseThrow().component()).isEqualTo("xv101");
    assertThat(sheet.placementAt(302, 11, 0).orElseThrow().component()).isEqualTo("pt102");
    assertThat(preview.unplaced()).extracting(PlantItem::tag).containsExactly("V-300");
    assertThat(inkUnder(preview.plant(), "xv101")).isPositive();
  }

  @Test
  void anSvgShowsNoOutsideFile(@TempDir Path folder) throws IOException {
    Path black = Files.write(folder.resolve("black.png"), picture("png", 8, 8));
    String svg =
        SVG.replace(
            "<script>",
            "<image href=\""
                + black.toUri()
                + "\" width=\"999\" height=\"60\" preserveAspectRatio=\"none\"/><script>");
    assertThat(image(plant(svg.getBytes(UTF_8))).getRGB(2000, 5)).isEqualTo(Color.WHITE.getRGB());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 90, 180, 270})
  void tagsInAPdfAreFoundWhereTheirInkIsHoweverThePageIsTurned(int rotation) throws IOException {
    ImportedPlant plant = plant(pdf(rotation));
    assertThat(plant.tags().values()).containsExactly("XV-101", "PT 102");
    for (String id : plant.tags().keySet()) {
      assertThat(inkUnder(plant, id)).as(id).isGreaterThan(0.05);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpg"})
  void aPictureBecomesASheetOfBoundedSize(String format) throws IOException {
    ImportedPlant plant = plant(picture(format, 8000, 100));
    assertThat(plant.drawing().sheets().get(0).background()).isEqualTo("sheets/sheet-1." + format);
    assertThat(image(plant).getWidth()).isEqualTo(Page.PIXELS_MAX);
    assertThat(plant.notes()).singleElement().asString().contains("No tags were found");
  }

  @Test
  void aPictureThatClaimsAVastSizeIsRefusedBeforeItIsDecoded() throws IOException {
    byte[] png =
        ByteBuffer.wrap(picture("png", 8, 8)).putInt(16, 30_000).putInt(20, 30_000).array();
    assertThatThrownBy(() -> plant(png)).hasMessageContaining("150 million pixels");
  }

  /** Exif says which corner the stored first pixel belongs in; 5 to 8 also exchange the sides. */
  @ParameterizedTest
  @CsvSource({"1,0,0", "2,1,0", "3,1,1", "4,0,1", "5,0,0", "6,1,0", "7,1,1", "8,0,1"})
  void aPhotoIsTurnedUpright(int mark, int right, int down) throws IOException {
    BufferedImage stored = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
    stored.createGraphics().fillRect(0, 0, 16, 16);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ImageIO.write(stored, "jpg", plain);
    byte[] exif =
        HexFormat.of()
            .parseHex(
                "ffd8ffe100224578696600004d4d002a000000080001011200030000000100%02x000000000000"
                    .formatted(mark));
    BufferedImage shown =
        image(
            plant(
                ByteBuffer.allocate(exif.length + plain.size() - 2)
                    .put(exif)
                    .put(plain.toByteArray(), 2, plain.size() - 2)
                    .array()));
    assertThat(shown.getWidth()).isEqualTo(mark > 4 ? 32 : 64);
    assertThat(shown.getRGB(right * (shown.getWidth() - 1), down * (shown.getHeight() - 1)) & 255)
        .isGreaterThan(200);
  }

  @Test
  void damagedFilesGiveASheetOrAClearError() throws IOException {
    Mutations.survive(SVG.getBytes(UTF_8), 60, SheetImportTest::plant);
    Mutations.survive(pdf(0), 60, SheetImportTest::plant);
    Mutations.survive(picture("png", 30, 20), 100, SheetImportTest::plant);
    Mutations.survive(picture("jpg", 30, 20), 100, SheetImportTest::plant);
  }

  private static byte[] pdf(int rotation) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(20, 30, 160, 90));
      page.setRotation(rotation);
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        String font = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
        content.beginText();
        content.setFont(PDType0Font.load(document, PDDocument.class.getResourceAsStream(font)), 8);
        content.setTextMatrix(Matrix.getRotateInstance(Math.PI / 2, 40, 40));
        content.showText("XV-101 DN25");
        content.setTextMatrix(Matrix.getTranslateInstance(140, 100));
        content.showText("PT");
        content.newLineAtOffset(0, -9);
        content.showText("102");
        content.endText();
      }
      document.setDocumentId(1L);
      document.save(bytes, CompressParameters.NO_COMPRESSION);
    }
    return bytes.toByteArray();
  }

  private static byte[] picture(String format, int width, int height) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), format, bytes);
    return bytes.toByteArray();
  }

  /** The share of dark pixels within a component's pin. */
  private static double inkUnder(ImportedPlant plant, String id) throws IOException {
    Sheet sheet = plant.drawing().sheets().get(0);
    BufferedImage image = image(plant);
    Box box = sheet.placementOf(id).orElseThrow().bounds();
    double scale = image.getWidth() / sheet.width();
    int width = (int) (box.width() * scale);
    int[] pixels =
        image.getRGB(
            (int) (box.left() * scale),
            (int) (box.top() * scale),
            width,
            (int) (box.height() * scale),
            null,
            0,
            width);
    return Arrays.stream(pixels).map(rgb -> (rgb & 0xFF) < 128 ? 1 : 0).average().orElseThrow();
  }

  private static BufferedImage image(ImportedPlant plant) throws IOException {
    return ImageIO.read(
        new ByteArrayInputStream(
            plant.pictures().get(plant.drawing().sheets().get(0).background())));
  }

  private static ImportedPlant plant(byte[] bytes) {
    return PlantImport.read(List.of(new Upload("f", bytes)), ImportOptions.NONE).plant();
  }
}
