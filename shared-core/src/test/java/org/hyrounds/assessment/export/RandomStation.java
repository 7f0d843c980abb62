package org.hyrounds.assessment.export;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyrounds.assessment.Assessor;
import org.hyrounds.format.records.RecordsReader;
import org.hyrounds.format.station.StationFiles;
import org.hyrounds.format.station.StationReader;
import org.hyrounds.station.Station;

/** A small station with records, drawn from a seed. Over many seeds it uses every feature. */
final class RandomStation {
  static final Instant START = Instant.parse("2025-01-01T00:00:00Z");
  static final Instant END = START.plus(400, ChronoUnit.DAYS);

  private static final List<String> COMPONENTS = List.of("a1", "a2", "b1", "b2");
  private static final int GATES = 4;

  final String yaml;
  final String table;

  private final Random random;
  private final boolean uncertain;
  private final List<String> inputs = new ArrayList<>();
  private final Map<String, Integer> stateCounts = new HashMap<>();
  private final Map<String, String> countUnits = new HashMap<>();

  /** With {@code uncertain}, the rates and probabilities have priors. */
  RandomStation(long seed, boolean uncertain) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.uncertain = uncertain;
    boolean commonCause = random.nextInt(3) == 0;
    yaml =
        """
        format: 1
        station: {id: random, commissioned: 2025-01-01, recordsFrom: 2025-01-01}
        classes:
          a: %s
          b: %s
        components:
          - {id: a1, class: a}
          - {id: a2, class: a, installed: %s}
          - {id: b1, class: b}
          - {id: b2, class: b, partOf: a1, installed: %s}
        commonCauses: {%s}
        gates:
        %s
        hazards:
          h:
            top: g3
            asPublishedUpdate: %s
            barriers: {first: %s, second: {fails: %s, weight: 4}}
            %s
        """
            .formatted(
                type("a", commonCause),
                type("b", false),
                pick("2025-01-01", "2024-03-01", "2025-01-15"),
                pick("2025-01-01", "2023-06-01"),
                commonCause
                    ? "c: {of: [a1/m, a2/m], beta: 0.2, asPublishedFullRate: %s}"
                        .formatted(random.nextBoolean())
                    : "",
                gates(),
                random.nextInt(4) == 0,
                pick("g0", "g1", "b1/m"),
                chance(),
                pick(
                    "endStates: [o1, o2, o3]",
                    "outcomes: {o1: {first: works, second: works}, o3: {first: fails, second: fails},"
                        + " o2: [{first: works, second: fails}, {first: fails, second: works}]}"));
    table = records();
  }

  Assessor assessor() {
    return assessor("");
  }

  /** With further rows of the table. */
  Assessor assessor(String more) {
    Station station = StationReader.read(StationFiles.ofText(yaml));
    byte[] bytes = (table + more).getBytes(StandardCharsets.UTF_8);
    return new Assessor(station)
        .add(RecordsReader.read("records.csv", new ByteArrayInputStream(bytes), station));
  }

  @Override
  public String toString() {
    return yaml + table;
  }

  private String type(String id, boolean plain) {
    String mode = "rate: " + rate("y", 0.3 + random.nextDouble());
    String unit = "d";
    int states = 2;
    switch (plain ? 0 : random.nextInt(8)) {
      case 1 -> {
        mode =
            "probability: "
                + (uncertain
                    ? pick("{beta: {alpha: 2, beta: 9}}", "{lognormal: {median: 0.02, sigma: 0.5}}")
                    : chance());
        unit = "demands";
      }
      case 2 -> mode += ", weibullShape: " + pick("0.7", "1.8");
      case 3 -> {
        mode += ", degradation: " + pick("four-state", "{asPublishedStep: 500h}");
        states = 4;
      }
      case 4 -> {
        mode +=
            ", weibullShape: 1.5, degradation: {states: [NS, DS1, FS], shares: {NS: {DS1: 2, FS: 0.2}, DS1: {FS: 3}}}";
        states = 3;
      }
      case 5, 6 -> {
        mode = "rate: " + rate("fill", 2e-4);
        unit = "fills";
      }
      default -> {}
    }
    if (!unit.equals("demands")) {
      mode += ", failedAtTakeover: 0.2, failedAtStart: " + pick("0", "0.03", "0.03");
    }
    mode += ", pressureDriven: " + (!plain && random.nextBoolean());
    for (String component : List.of(id + "1", id + "2")) {
      stateCounts.put(component + "/m", states);
      countUnits.put(component, unit);
      inputs.add(component + "/m");
      if (states > 2) {
        inputs.add(component + "/m@DS1");
      }
    }
    String middle = "0.3, ".repeat(states - 2);
    return """
    {repairEffectiveness: %s, usage: [10 fills/d], modes: {m: {%s}}, checks: {
          weak: {detects: {m: %s}},
          strong: {detects: {m: {sensitivity: 0.9, falseAlarm: %s}}},
          graded: {detects: {m: {failing: [bad], grades: {good: [0.8, %s0.1], fair: [0.15, %s0.2], bad: [0.05, %s0.7]}}}}}}\
    """
        .formatted(
            pick("1", "0.7"),
            mode,
            pick("{effectiveness: C}", "{sensitivity: 0.7, falseAlarm: 0.05, coverage: 0.6}"),
            pick("0", "0.02"),
            middle,
            middle,
            "0.4, ".repeat(states - 2));
  }

  private String rate(String unit, double mean) {
    String typical = mean + "/" + unit;
    return !uncertain
        ? typical
        : pick(
            "{gamma: {shape: 0.5, mean: " + typical + "}}",
            "{gamma: {shape: 3, mean: " + typical + "}}",
            "{lognormal: {median: " + typical + ", errorFactor: 4}}",
            "{hierarchical: {alpha: {shape: 12, rate: 6}, beta: {shape: 9, rate: 3}, period: %s%s}}"
                .formatted(1 / mean, unit));
  }

  private String gates() {
    StringBuilder gates = new StringBuilder();
    for (int i = 0; i < GATES; i++) {
      Collections.shuffle(inputs, random);
      List<String> some = List.copyOf(inputs.subList(0, 2 + random.nextInt(3)));
      String links =
          some.stream().map(input -> input + ": " + chance()).collect(Collectors.joining(", "));
      int rows =
          stateCounts.getOrDefault(some.get(0), 2) * stateCounts.getOrDefault(some.get(1), 2);
      String gate =
          pick(
              "and: " + some.subList(0, 2),
              "or: " + some,
              "atLeast: 2, of: " + some,
              "xor: " + some,
              "not: " + some.get(0),
              "noisyOr: {%s}, leak: %s".formatted(links, pick("0", "0.05")),
              "noisyAnd: {%s}, leak: %s".formatted(links, pick("0", "0.05")),
              "table: %s, of: %s"
                  .formatted(
                      Stream.generate(this::chance).limit(rows).toList(), some.subList(0, 2)));
      gates.append("  g%d: {%s}\n".formatted(i, gate));
      inputs.add("g" + i);
    }
    return gates.toString();
  }

  private String records() {
    StringBuilder rows =
        new StringBuilder(
            "id,time,component,action,result,value,unit,failures,outcome,phase,amends\n");
    int onGates = 0;
    for (int i = random.nextInt(18); i > 0; i--) {
      String component = COMPONENTS.get(random.nextInt(COMPONENTS.size()));
      String finding = pick("pass,", "fail,", ",4", ",0.3");
      String row =
          switch (random.nextInt(15)) {
            case 0, 1, 2 ->
                component
                    + ","
                    + pick("weak", "strong")
                    + ","
                    + pick("pass", "pass", "fail", "confirmed", "not-accessible")
                    + ",,,,,"
                    + pick("", "", "as-left");
            case 3 -> component + ",graded," + pick("good", "fair", "bad", "pass", "fail");
            case 4, 5 ->
                component + "," + pick("repair", "replace") + "," + pick("", "", "confirmed");
            case 6 -> component + ",observe," + finding;
            case 7, 8 ->
                (onGates++ < (uncertain ? 1 : 2) ? "g" + random.nextInt(GATES) : component)
                    + ",observe,"
                    + finding;
            case 9 ->
                pick(component, "h/first", "h/second") + "," + pick("bypass", "bypass", "restore");
            case 10, 11 -> pick(component, "") + "," + pick("out-of-service", "in-service");
            case 12 -> component + ",counter,," + random.nextInt(4000) + ",fills";
            case 13 ->
                component
                    + ",count,,"
                    + (countUnits.get(component).equals("demands") ? 20 : 900)
                    + ","
                    + countUnits.get(component)
                    + ","
                    + random.nextInt(3);
            default -> "h,incident,," + (1 + random.nextInt(3)) + ",,," + pick("o1", "o2", "o3");
          };
      // Few distinct days, so that records often share an instant; some lie after the assessment.
      rows.append(
          "r%d,%s,%s\n"
              .formatted(i, START.plus(20L + 35L * random.nextInt(12), ChronoUnit.DAYS), row));
      if (random.nextInt(15) == 0) {
        rows.append("v%d,%s,,void,,,,,,,r%d\n".formatted(i, END, i));
      }
    }
    // Readings matter only in a series, in which a lower one means a reset.
    for (int i = countUnits.containsValue("fills") ? random.nextInt(4) : 0; i > 0; i--) {
      Instant time = START.plus(31L + 90L * i, ChronoUnit.DAYS);
      rows.append(
          "c%d,%s,%s,counter,,%d,fills\n"
              .formatted(i, time, pick("a1", "a1", "b1"), random.nextInt(4000)));
    }
    return rows.toString();
  }

  private String chance() {
    return "0." + (10 + random.nextInt(80));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
