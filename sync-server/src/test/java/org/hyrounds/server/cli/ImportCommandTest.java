package org.hyrounds.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hyrounds.format.station.StationReader;
import org.hyrounds.station.drawing.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  private static final String STATION =
      """
      format: 1
      station: {id: s, commissioned: 2025-01-01}
      classes:
        valve:
          modes: {stuck: {rate: 1e-6/h}}
          checks: {stroke: {detects: {stuck: {sensitivity: 0.9}}}}
      components: [{id: xv1, tag: XV-1, class: valve}, {id: psv2, tag: PSV-2, class: valve}]
      """;

  @TempDir Path folder;

  @Test
  void aListGivesJsonAndADrawingThatAStationCanUse() throws IOException {
    Path list = Files.writeString(folder.resolve("list.csv"), "Label;To\nXV-1;PSV-2\nPSV-2");
    CommandRun run =
        CommandRun.of("import", list, "--json", "--column", "tag=Label", "--drawing", folder);
    assertThat(run.out())
        .containsIgnoringWhitespaces(
            "{\"components\":[{\"id\":\"xv1\",\"tag\":\"XV-1\",\"kind\":\"valve\"")
        .contains("relief-valve");
    Files.writeString(folder.resolve("station.yaml"), STATION);
    assertThat(StationReader.read(folder).drawing().sheets())
        .extracting(Sheet::id)
        .containsExactly("layout");

    CommandRun again = CommandRun.of("import", list, "--column", "tag=Label", "--drawing", folder);
    assertThat(again.exitCode()).isEqualTo(2);
    assertThat(again.err()).contains("There is a drawing here already");
  }

  @Test
  void anAmbiguousHistoryNamesTheOptionThatThenLoadsIt() throws IOException {
    Files.writeString(folder.resolve("station.yaml"), STATION);
    Path log =
        Files.writeString(
            folder.resolve("log.csv"), "Date,Tag,Test,Result\n01/02/2026,XV-1,Stroke,NOK");
    CommandRun asked = CommandRun.of("import", log, "--history-of", folder);
    assertThat(asked.exitCode()).isEqualTo(2);
    assertThat(asked.out()).isEmpty();
    assertThat(asked.err()).contains("log.csv:2", "--date-order");
    assertThat(
            CommandRun.of("import", log, "--history-of", folder, "--date-order", "day-first").out())
        .contains(",2026-02-01,xv1,stroke,fail");
  }
}
