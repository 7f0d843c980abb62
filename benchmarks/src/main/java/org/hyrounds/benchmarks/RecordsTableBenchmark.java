package org.hyrounds.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.hyrounds.fixtures.DemoStation;
import org.hyrounds.fixtures.DemoStations;
import org.hyrounds.format.records.RecordsReader;
import org.hyrounds.format.records.RecordsWriter;
import org.hyrounds.record.StationRecord;

/** Reading and checking a million records, against only splitting the same rows into cells. */
public final class RecordsTableBenchmark {
  private static final int ROWS = 1_000_000;
  private static final int RUNS = 3;

  private RecordsTableBenchmark() {}

  public static void main(String[] args) throws IOException {
    DemoStation demo = DemoStations.main(LocalDate.of(2026, 12, 20));
    byte[] table = table(demo);
    for (int run = 1; run <= RUNS; run++) {
      long heapBefore = Measure.usedHeap();
      long start = System.nanoTime();
      long rows;
      try (CSVParser bare =
          CSVFormat.RFC4180.parse(new InputStreamReader(new ByteArrayInputStream(table), UTF_8))) {
        rows = bare.stream().count() - 1;
      }
      long split = System.nanoTime();
      List<StationRecord> records =
          RecordsReader.read("table", new ByteArrayInputStream(table), demo.station());
      long read = System.nanoTime();
      long held = Measure.usedHeap() - heapBefore;
      System.out.printf(
          Locale.ROOT,
          "run %d: %d rows, %d MB; split %.1f s, read %.1f s, ratio %.1f; %d bytes a record%n",
          run,
          rows,
          table.length >> 20,
          (split - start) / 1e9,
          (read - split) / 1e9,
          (double) (read - split) / (split - start),
          held / records.size());
    }
  }

  private static byte[] table(DemoStation demo) {
    StringBuilder csv = new StringBuilder();
    RecordsWriter writer = new RecordsWriter(csv, demo.station());
    for (int i = 0; i < ROWS; i++) {
      StationRecord record = demo.records().get(i % demo.records().size());
      writer.write(record.toBuilder().id("r" + i).time(record.time().plusSeconds(i)).build());
    }
    return csv.toString().getBytes(UTF_8);
  }
}
