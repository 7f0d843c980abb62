package org.hyrounds.benchmarks;

import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hyrounds.assessment.Assessor;
import org.hyrounds.format.station.StationReader;
import org.hyrounds.record.Result;
import org.hyrounds.record.StationRecord;
import org.hyrounds.station.Station;

/**
 * A full recomputation against one more check, as plant and history grow tenfold. Times are the
 * computing thread's CPU time, and cover the whole assessment with its intervals.
 */
public final class AssessmentBenchmark {
  private static final int REPEATS = 21;

  private AssessmentBenchmark() {}

  public static void main(String[] args) {
    measure(new LargePlant(200, 50));
    System.out.println("components  records  full s  new check ms  late check ms  full / new");
    for (LargePlant plant :
        List.of(new LargePlant(200, 500), new LargePlant(2000, 50), new LargePlant(2000, 500))) {
      System.out.println(measure(plant));
    }
  }

  private static String measure(LargePlant plant) {
    Station station = StationReader.read(plant.files());
    Assessor assessor = new Assessor(station);
    station
        .plant()
        .components()
        .values()
        .forEach(component -> assessor.add(plant.history(component)));
    double full = seconds(() -> assessor.at(LargePlant.END).assessment());
    double fresh = medianCheck(assessor, "new", LargePlant.END);
    double late = medianCheck(assessor, "late", LargePlant.START.plusSeconds(86_400));
    int records = assessor.at(LargePlant.END).assessment().records();
    return String.format(
        Locale.ROOT,
        "%10d %8d %7.2f %13.1f %14.1f %11.0f",
        plant.components(),
        records,
        full,
        fresh * 1e3,
        late * 1e3,
        full / fresh);
  }

  private static double medianCheck(Assessor assessor, String name, Instant from) {
    double[] times = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      StationRecord check =
          StationRecord.of(name + i, from.plusSeconds(60L * i), "c" + 7 * i, "test")
              .result(i % 5 == 0 ? Result.FAIL : Result.PASS)
              .build();
      Instant now = LargePlant.END.plusSeconds(60L * i);
      times[i] = seconds(() -> assessor.add(List.of(check)).at(now).assessment());
    }
    Arrays.sort(times);
    return times[REPEATS / 2];
  }

  private static double seconds(Runnable work) {
    long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e9;
  }
}
