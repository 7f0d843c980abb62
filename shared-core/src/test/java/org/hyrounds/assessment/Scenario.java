package org.hyrounds.assessment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.hyrounds.format.records.RecordsReader;
import org.hyrounds.format.station.StationFiles;
import org.hyrounds.format.station.StationReader;
import org.hyrounds.record.StationRecord;
import org.hyrounds.station.Station;

/** A small station and its records, both written as their users would. It starts on 2025-01-01. */
record Scenario(Station station, List<StationRecord> records) {
  static final Instant START = Instant.parse("2025-01-01T00:00:00Z");

  static Scenario of(String yaml) {
    return of("", yaml);
  }

  /** With further settings of the station, such as {@code ", timeZone: Europe/Oslo"}. */
  static Scenario of(String settings, String yaml) {
    String head = "format: 1\nstation: {id: scenario, commissioned: 2025-01-01" + settings + "}\n";
    return new Scenario(StationReader.read(StationFiles.ofText(head + yaml)), List.of());
  }

  static Instant day(int days) {
    return START.plus(days, ChronoUnit.DAYS);
  }

  /** With this table, header and all, as its records. */
  Scenario with(String... lines) {
    byte[] table = String.join("\n", lines).getBytes(UTF_8);
    return new Scenario(
        station, RecordsReader.read("records.csv", new ByteArrayInputStream(table), station));
  }

  Assessor assessor() {
    return new Assessor(station).add(records);
  }

  Assessment at(Instant time) {
    return assessor().at(time).assessment();
  }

  Assessment onDay(int days) {
    return at(day(days));
  }

  /** The probability of an event, a gate, an outcome or a barrier. */
  double probability(String name, int days) {
    Assessment assessment = onDay(days);
    return assessment.events().containsKey(name)
        ? assessment.events().get(name).probability()
        : assessment.risk(name).probability();
  }

  List<String> openFindings(int days) {
    return onDay(days).openFindings().stream().map(finding -> finding.record().id()).toList();
  }
}
