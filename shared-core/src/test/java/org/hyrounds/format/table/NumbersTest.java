package org.hyrounds.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,5|1.5",
        "0,125|0.125",
        "1.234|1.234",
        "1.234,5|1234.5",
        "1,234.5|1234.5",
        "1\u202F234,5|1234.5",
        "1’234.5|1234.5",
        "1,234,567|1234567",
        "\u221240|-40",
        "1,5E-03|0.0015",
        ",5|0.5",
        "1234,567|1234.567",
        "10 000|10000"
      })
  void readsWhatPeopleType(String text, double expected) {
    assertThat(Numbers.parse(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "1,2,3", "1 5", "5d", "0x10", "12 ppm"})
  void refusesAllElse(String text) {
    assertThatThrownBy(() -> Numbers.parse(text)).hasMessageContaining("is not a number");
  }

  @Test
  void aCommaBeforeThreeDigitsIsAmbiguous() {
    assertThatThrownBy(() -> Numbers.parse("1,234"))
        .hasMessageContainingAll("ambiguous", "Write 1234 or 1,2340");
  }
}
