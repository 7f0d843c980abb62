package org.hyrounds.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneId;
import org.hyrounds.format.table.TableOptions.DateOrder;
import org.hyrounds.format.table.TableOptions.RepeatedHour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-14T13:00:00Z",
        "2026-03-14t13:00z",
        "2026-03-14 14:00",
        "2026-03-14T14:00:00.000",
        "2026-03-14 13:00Z",
        "2026-03-14T08:00:00.000-05:00",
        "20260314T130000Z",
        "2026/3/14 14:00:00",
        "14.03.2026 14:00",
        "14.3.26, 14.00 Uhr",
        "3/14/2026 2:00\u202FPM",
        "14 March 2026 2pm",
        "Mar 14, 2026, 2:00 p.m.",
        "Sat, 14 Mar 2026 13:00:00 GMT",
        "2026-03-14 18:30 UTC+5:30",
        "2026-03-14T14:00+01:00[Europe/Berlin]",
        "2026-03-14 14:00:00 +0100"
      })
  void readsATime(String text) {
    assertThat(Times.parse(text, BERLIN))
        .isEqualTo(new Moment(Instant.parse("2026-03-14T13:00:00Z"), false));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-14",
        "20260314",
        "14. 3. 2026",
        "14/03/26",
        "14-Mar-26",
        "14. März 2026",
        "Saturday, March 14th, 2026",
        "14 de marzo de 2026",
        "2026年3月14日",
        "2026-Mar-14"
      })
  void aDateAloneIsLocalMidnight(String text) {
    assertThat(Times.parse(text, BERLIN))
        .isEqualTo(new Moment(Instant.parse("2026-03-13T23:00:00Z"), true));
  }

  @Test
  void keepsMilliseconds() {
    assertThat(Times.parse("2026-03-14T13:00:07.251Z", BERLIN).instant())
        .isEqualTo("2026-03-14T13:00:07.251Z");
  }

  @Test
  void twelveAmIsMidnight() {
    assertThat(Times.parse("2026-03-14 12:05 AM", BERLIN).instant())
        .isEqualTo("2026-03-13T23:05:00Z");
  }

  @Test
  void theHoursWhenClocksChangeAreNotGuessed() {
    assertThatThrownBy(() -> Times.parse("2026-03-29 02:30", BERLIN))
        .hasMessageContainingAll("skipped", "offset");
    assertThatThrownBy(() -> Times.parse("2026-10-25 02:30", BERLIN))
        .hasMessageContainingAll("twice", "+02:00 or +01:00");
    assertThat(
            Times.parse("2026-10-25 02:30", BERLIN, DateOrder.AUTO, RepeatedHour.SECOND).instant())
        .isEqualTo("2026-10-25T01:30:00Z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "2026-02-30",
        "03.14.2026",
        "01/02/2026",
        "46095",
        "2026-03-14 13:00 pm",
        "14:00",
        "2026-03-14 14:00 EST",
        "1 jui 2026",
        "2026-13-01T00:00:00Z",
        "March 2026"
      })
  void refusesWhatIsWrongOrAmbiguous(String text) {
    assertThatThrownBy(() -> Times.parse(text, BERLIN)).hasMessageContaining("Fix:");
  }
}
