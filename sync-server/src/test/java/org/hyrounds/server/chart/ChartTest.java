package org.hyrounds.server.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.stream.IntStream;
import org.hyrounds.server.chart.Chart.Sample;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

  @Test
  void putsAValueHalfWayBetweenItsNeighbouringPowersOfTen() {
    double[] line = lineOf(chart(1e-6, 1e-4, 1e-2));
    assertThat(line[3]).isCloseTo((line[1] + line[5]) / 2, within(1e-9));
    assertThat(line[5]).isLessThan(line[1]);
  }

  @Test
  void drawsALimitAtTheHeightOfAnEqualValue() {
    Chart chart = chart(0.1, 0.3, 0.4).limit("Limit", 0.3);
    double height = lineOf(chart)[3];
    assertThat(chart.marks())
        .anyMatch(
            mark -> mark instanceof Mark.Line line && line.dashed() && line.points()[1] == height);
  }

  @Test
  void drawsFlatEmptyAndExtremeSeriesWithFiniteNumbers() {
    for (double[] values :
        new double[][] {{}, {0}, {0, 0}, {5, 5}, {-35, -33}, {1e-320, 1}, {0, 1e300}}) {
      assertThat(chart(values).toSvg() + chart(values).linear().toSvg())
          .doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void keepsLabelsAsTextAndUsesNoStyle() {
    String svg = chart(1, 2).marker(START, Chart.Marker.FINDING, "<script>&").toSvg();
    assertThat(svg).contains("&lt;script&gt;&amp;").doesNotContain("<script", "style");
  }

  private static Chart chart(double... values) {
    return new Chart("Test", ZoneOffset.UTC)
        .line(
            "Mean",
            IntStream.range(0, values.length)
                .mapToObj(i -> Sample.of(START.plus(Duration.ofDays(30L * i)), values[i]))
                .toList());
  }

  private static double[] lineOf(Chart chart) {
    return chart.marks().stream()
        .filter(Mark.Line.class::isInstance)
        .map(mark -> ((Mark.Line) mark).points())
        .filter(points -> points.length == 6)
        .findFirst()
        .orElseThrow();
  }
}
