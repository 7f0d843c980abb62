package org.hyrounds.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hyrounds.format.table.TableOptions.DateOrder;
import org.hyrounds.format.table.TableOptions.DecimalMark;
import org.hyrounds.format.table.TableOptions.RepeatedHour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final Column DAY = Column.time("day", "date").required();
  private static final Column VALUE = Column.number("value").required();
  private static final Column NOTE = Column.text("note", "remarks");
  private static final List<Column> COLUMNS = List.of(DAY, VALUE, NOTE);
  private static final List<String> CLEAN = List.of("2026-02-01 1.5 Düse, €", "2026-02-13 1.234 ");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "day,value,note\n2026-02-01,1.5,\"Düse, €\"\n2026-02-13,1.234,\n",
        "\uFEFFDate;VALUE;Remarks\r\n01.02.2026;1,5;Düse, €\r\n13.02.26;1,234\r\n",
        "day\tvalue\tnote\r1 Feb 2026\t1,5\tDüse, €\r13-Feb-26\t1,234\t",
        "sep=|\nnote|day|value\nDüse, €|01/02/2026|1.5\n|13/02/2026|1.234\n",
        "Rounds, north; 2026\n\n day , value , note ,,\n 2/1/2026 , 1.5 , \"Düse, €\" ,,\n,,\n"
            + "DAY,Value,note\n2/13/2026,\u00A01.234\n\u001A"
      })
  void everyWayOfSavingGivesTheCleanResult(String text) {
    assertThat(read(text)).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void anAccentFarDownTheFileIsReadInEveryEncoding(String charset) {
    String text = "day;value;note\n" + "2026-01-01;1;x\n".repeat(9000) + "2026-02-01;1,5;Düse, €";
    assertThat(read(text.getBytes(Charset.forName(charset)), TableOptions.NONE))
        .hasSize(9001)
        .endsWith(CLEAN.get(0));
  }

  @Test
  void allBadRowsAreReportedByTheLineOnWhichTheyBegin() {
    assertThatThrownBy(
            () -> read("day,value,note\n2026-01-01,1,\"a\nb\"\n\nsoon,1\n2026-01-01,1,5,x\n\"open"))
        .hasMessageContainingAll(
            "t.csv:5: \"soon\" is not a date", "t.csv:6: The row has more", "t.csv:7: A quote");
  }

  @Test
  void whatTheWholeFileLeavesOpenIsAskedAndThenObeyed() {
    String text = "day;value\n01/02/2026;10.000\n";
    assertThatThrownBy(() -> read(text)).hasMessageContaining("--date-order");
    assertThatThrownBy(() -> read("day;value\n1.2.2026;10.000")).hasMessageContaining("--decimal");
    TableOptions answers =
        new TableOptions(DateOrder.MONTH_FIRST, DecimalMark.COMMA, RepeatedHour.ASK, Map.of());
    assertThat(read(text.getBytes(UTF_8), answers)).containsExactly("2026-01-02 10000.0 ");
  }

  @Test
  void aFileThatMixesSpellingsIsRefused() {
    assertThatThrownBy(() -> read("day,value\n13/01/2026,1\n01/13/2026,1"))
        .hasMessageContaining("t.csv:3: \"01/13/2026\" is month-first, but line 2 is day-first");
    assertThatThrownBy(() -> read("day\tvalue\n1.1.26\t1.234\n1.1.26\t1,5"))
        .hasMessageContaining("t.csv:2: \"1.234\" is ambiguous");
  }

  @Test
  void columnsCanBeMatchedByHand() {
    byte[] bytes = "When;ppm;value\n2026-02-01;3;4".getBytes(UTF_8);
    Map<String, String> headings = Map.of("day", "when", "value", "PPM");
    TableOptions options =
        new TableOptions(DateOrder.AUTO, DecimalMark.AUTO, RepeatedHour.ASK, headings);
    assertThat(read(bytes, options)).containsExactly("2026-02-01 3.0 ");
  }

  @Test
  void aFileThatIsNoSuchTableSaysWhy() {
    assertThatThrownBy(() -> read("")).hasMessageContaining("no header row");
    assertThatThrownBy(() -> read("x\nday,note")).hasMessageContainingAll("t.csv:2", "\"value\"");
    assertThatThrownBy(() -> read("day,value,Value")).hasMessageContaining("Two columns");
    assertThatThrownBy(() -> read("PK\3\4")).hasMessageContaining("workbook");
    assertThatThrownBy(() -> read("day,value\n\"" + "x".repeat(2 * CsvSource.ROW_CHARS_MAX)))
        .hasMessageContaining("t.csv:2: This row is longer");
    assertThatThrownBy(() -> read("day,value\n" + "x,1\n".repeat(Table.PROBLEMS_MAX + 5)))
        .hasMessageContaining("t.csv:1002: Reading stopped");
  }

  @Test
  void formulasAreWrittenAsTextAndNumbersAsNumbers() {
    StringBuilder csv = new StringBuilder();
    new CsvWriter(csv).row("=1+1", "@a", "-x", -40.0, null, "it's");
    assertThat(csv).hasToString("'=1+1,'@a,'-x,-40,,it's\n");
  }

  @Test
  void anyTextLoadsBackUnchanged() {
    Random random = new Random(1);
    String alphabet = "''=+-@ \t\r\n\",;a\u00A0é";
    StringBuilder csv = new StringBuilder();
    CsvWriter writer = new CsvWriter(csv).row("day", "value", "note");
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 5000; i++) {
      StringBuilder note = new StringBuilder();
      random.ints(i % 6, 0, alphabet.length()).forEach(at -> note.append(alphabet.charAt(at)));
      writer.row("2026-01-01", 1.0, note);
      expected.add("2026-01-01 1.0 " + note);
    }
    assertThat(read(csv.toString())).isEqualTo(expected);
  }

  private static List<String> read(String text) {
    return read(text.getBytes(UTF_8), TableOptions.NONE);
  }

  private static List<String> read(byte[] bytes, TableOptions options) {
    List<String> rows = new ArrayList<>();
    Table.of(CsvSource.open("t.csv", new ByteArrayInputStream(bytes), COLUMNS), COLUMNS, options)
        .forEachRow(
            row -> {
              String day = row.time(DAY, ZoneOffset.UTC).instant().toString().substring(0, 10);
              rows.add(day + " " + row.number(VALUE) + " " + row.text(NOTE));
            });
    return rows;
  }
}
