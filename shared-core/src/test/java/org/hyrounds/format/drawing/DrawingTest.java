package org.hyrounds.format.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.hyrounds.format.station.StationFiles;
import org.hyrounds.format.station.StationReader;
import org.hyrounds.format.xml.XmlElement;
import org.hyrounds.format.xml.XmlReader;
import org.hyrounds.station.drawing.Box;
import org.hyrounds.station.drawing.Drawing;
import org.hyrounds.station.drawing.Placement;
import org.hyrounds.station.drawing.Point;
import org.hyrounds.station.drawing.Shape;
import org.hyrounds.station.drawing.Sheet;
import org.hyrounds.station.drawing.Symbol;
import org.hyrounds.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingTest {
  private static final String TAG = "<script>\"&";
  private static final Map<String, String> TAGS = Map.of("tank", "V-1", "xv", TAG);
  private static final String YAML =
      """
      format: 1
      sheets:
        - id: main
          size: [200, 100]
          components:
            xv: {symbol: actuated-valve, at: [50, 50], turn: 90}
            tank: {symbol: vessel, at: [60, 50], size: [60, 20], label: above, text: "Tänk: #1"}
          shapes:
            - pipe: 0,50 tank 60,90.5 >
            - {box: [1, 1, 198, 98], stroke: thin}
            - {ellipse: [20, 20, 5, 3], fill: paper}
            - {arc: [20, 20, 8, 8, 0, 90]}
            - {text: "null", at: [5, 95], size: 4, anchor: end, turn: -90}
            - {symbol: connector, at: [180, 50], text: Vent}
      """;

  @Test
  void aLineMayRunThroughAComponentAndEndInAnArrow() {
    List<Shape> shapes = read(YAML).sheets().get(0).shapes();
    assertThat(((Shape.Line) shapes.get(0)).points())
        .containsExactly(new Point(0, 50), new Point(60, 50), new Point(60, 90.5));
    assertThat(shapes.get(1).bounds().bottom()).isEqualTo(90.5);
  }

  @Test
  void aTapFindsTheSmallestComponentUnderItOrTheNearestInReach() {
    Sheet sheet = read(YAML).sheets().get(0);
    // Turned clockwise, the actuator, 6 mm tall, points right.
    assertThat(sheet.placementAt(55, 50, 3)).map(Placement::component).contains("xv");
    assertThat(sheet.placementAt(45, 50, 3)).map(Placement::component).contains("tank");
    assertThat(sheet.placementAt(92, 50, 3)).map(Placement::component).contains("tank");
    assertThat(sheet.placementAt(180, 50, 3)).isEmpty();
  }

  @Test
  void everySymbolCoversItsOwnCentre() {
    for (Symbol symbol : Symbol.values()) {
      Box box = Placement.of("c", symbol, new Point(50, 50), "PT-101").bounds();
      assertThat(box.distanceTo(50, 50)).as("%s", symbol).isZero();
      assertThat(box.width()).as("%s", symbol).isGreaterThan(0.75 * symbol.width());
    }
  }

  @Test
  void aWrittenDrawingLoadsBackTheSame() {
    Sheet sheet = read(YAML).sheets().get(0);
    Sheet again = read(DrawingWriter.write(read(YAML), TAGS)).sheets().get(0);
    assertThat(again.placements()).isEqualTo(sheet.placements());
    assertThat(SheetSvg.render(again)).isEqualTo(SheetSvg.render(sheet));
  }

  @Test
  void theSvgKeepsUsersTextAsTextAndNeedsNoStyles() {
    SheetSvg.Hooks hooks =
        new SheetSvg.Hooks() {
          @Override
          public String link(String component) {
            return "/c/" + component + "?a=1&b=\"";
          }

          @Override
          public String marker(String component) {
            return "!";
          }
        };
    String svg = SheetSvg.render(read(YAML).sheets().get(0), hooks);
    assertThat(svg).doesNotContain("<script", "style");
    XmlElement valve = XmlReader.parse(svg, "svg").children("a").get(1);
    assertThat(valve.attribute("href")).isEqualTo("/c/xv?a=1&b=\"");
    assertThat(valve.child("text").text()).isEqualTo(TAG);
    assertThat(valve.child("g").child("text").text()).isEqualTo("!");
  }

  @Test
  void componentsThatNoSheetShowsAreSetOutInAGrid() {
    StationFiles files =
        StationFiles.ofText(
            """
            format: 1
            station: {id: s, commissioned: 2025-01-01}
            classes: {thing: {modes: {leak: {rate: 1e-6/h}}}}
            components:
              - {id: tank, class: thing}
              - {id: xv, class: thing}
              - {id: psv, tag: PSV-1, class: thing}
              - {id: seal, class: thing, partOf: psv}
            """);
    assertThat(StationReader.read(files).drawing().sheets().get(0).placements()).hasSize(3);
    Drawing drawing =
        StationReader.read(files.with(StationFiles.DRAWING, YAML.getBytes(UTF_8))).drawing();
    assertThat(drawing.sheets())
        .extracting(Sheet::title)
        .containsExactly("main", "Other components");
    assertThat(drawing.sheets().get(1).placements())
        .extracting(Placement::symbol)
        .containsExactly(Symbol.RELIEF_VALVE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "xv: {|xw: {|d.yaml:6: There is no component \"xw\"",
        "actuated-valve|actuated-vale|d.yaml:6: There is no symbol",
        "[60, 20]|[60, 0]|d.yaml:7: A size of 0.0",
        "0,50 tank|0;50 tank|d.yaml:9: \"0;50\" is neither",
        "pipe:|tube:|d.yaml:9: This shape is of no known kind",
        "[5, 95]|[5, 1e99]|d.yaml:13: The coordinate",
        "id: main|id: a/b|d.yaml:3: \"a/b\" cannot be",
        "size: [200, 100]|background: sheets/a.png|must be 2 numbers"
      })
  void aMistakeIsPlaced(String good, String bad, String message) {
    assertThatThrownBy(() -> read(YAML.replace(good, bad))).hasMessageContaining(message);
  }

  @Test
  void aBackgroundMustBeAmongTheStationsFiles() {
    assertThatThrownBy(() -> read(YAML + "    background: sheets/a.png\n"))
        .hasMessageContaining("d.yaml:15: The station has no file");
  }

  @Test
  void aDamagedFileGivesADrawingOrAClearError() {
    Mutations.survive(
        YAML.getBytes(UTF_8),
        800,
        bytes -> read(new String(bytes, UTF_8)).sheets().forEach(SheetSvg::render));
  }

  private static Drawing read(String yaml) {
    return DrawingReader.read("d.yaml", yaml, TAGS, name -> false);
  }
}
