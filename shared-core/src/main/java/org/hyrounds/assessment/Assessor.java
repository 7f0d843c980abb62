package org.hyrounds.assessment;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyrounds.record.Corrections;
import org.hyrounds.record.Dated;
import org.hyrounds.record.RecordSet;
import org.hyrounds.record.StationRecord;
import org.hyrounds.station.Station;
import org.hyrounds.support.InputException;

/**
 * Turns one revision of a station and its records into posteriors. The result depends only on the
 * set of records and the time; what an assessor keeps between calls only saves work, so that a new
 * record costs one chain, its class's rate and the gates. For one thread at a time. Interrupting
 * that thread cancels a computation and leaves the assessor usable.
 */
public final class Assessor {
  private static final Instant EARLIEST = Instant.parse("1900-01-01T00:00:00Z");
  private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

  private final Blueprint blueprint;
  private final RecordSet records;
  private final Solver solver;
  private final Hindsight hindsight;
  private final Set<String> changed = new HashSet<>();
  private Histories histories;

  public Assessor(Station station) {
    blueprint = new Blueprint(station);
    records = new RecordSet();
    solver = new Solver(blueprint);
    hindsight = new Hindsight(blueprint);
    histories = new Histories(station, Map.of());
  }

  private Assessor(Assessor original) {
    blueprint = original.blueprint;
    histories = original.histories();
    records = original.records.copy();
    solver = original.solver.copy();
    hindsight = original.hindsight.copy();
  }

  /** An independent assessor that starts from this one's work: for what-ifs, or another thread. */
  public Assessor fork() {
    return new Assessor(this);
  }

  public Station station() {
    return blueprint.station;
  }

  /** Adds records, in any order; those that it has already change nothing. */
  public Assessor add(Collection<StationRecord> more) {
    changed.addAll(records.add(more));
    for (StationRecord record : more) {
      hindsight.forgetFrom(
          Corrections.corrects(record) ? Long.MIN_VALUE : record.time().toEpochMilli());
    }
    return this;
  }

  /** Which records count, and which amendments are rivals. */
  public Corrections corrections() {
    return records.corrections();
  }

  /** The posterior from the records up to and including a time; past the last one, a forecast. */
  public Posterior at(Instant time) {
    if (time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
      throw new InputException(
          "The time " + time + " is not between the years 1900 and 9999.", "Correct its year.");
    }
    long millis = time.toEpochMilli();
    Histories known = histories();
    List<Bypass> bypasses = Bypass.activeAt(millis, known);
    List<BarrierRecord> challenged = BarrierRecord.upTo(millis, known);
    List<GateFinding> gateFindings = GateFinding.upTo(millis, known);
    GateEvidence.Conditioned conditioned =
        GateEvidence.condition(
            gateFindings, solver, hindsight, known, millis, shape(bypasses, challenged));
    Solution solution = conditioned.solution();
    if (!challenged.isEmpty()) {
      double[] coins =
          solution.diagrams.wiring.coins.stream().mapToDouble(Double::doubleValue).toArray();
      challenged.forEach(
          barrier -> barrier.update(coins, conditioned.solution(), hindsight, known));
      solution = solution.withCoins(coins);
    }
    String caveat =
        (conditioned.approximated()
                ? "; earlier findings on gates by the Boyen-Koller approximation"
                : "")
            + (blueprint.asPublished.isEmpty()
                ? ""
                : "; as published: " + String.join(", ", blueprint.asPublished));
    return new Posterior(
        time.truncatedTo(ChronoUnit.MILLIS),
        solution,
        known,
        gateFindings,
        bypasses,
        warnings(millis, conditioned.warnings()),
        caveat);
  }

  /**
   * One target at several times, each from the records up to then; past the last record this is the
   * forecast if nothing more is done. Ascending times are quickest.
   */
  public List<RiskPoint> curve(String target, List<Instant> times) {
    Assessor walker = fork();
    List<RiskPoint> points = new ArrayList<>();
    times.forEach(time -> points.add(walker.at(time).risk(target)));
    return points;
  }

  /** The records that count at a time, amendments resolved, in the order of their taking effect. */
  public List<Dated> counted(Instant upTo) {
    return Counted.upTo(upTo, records, station());
  }

  /** A fork that knows nothing dated after a time, so that its later posteriors are forecasts. */
  public Assessor forkAt(Instant time) {
    boolean later =
        histories().bySubject().values().stream()
            .map(History::times)
            .anyMatch(times -> times.length > 0 && times[times.length - 1] > time.toEpochMilli());
    return later ? new Assessor(station()).add(Counted.standingAlone(counted(time))) : fork();
  }

  /** A solver that starts from this assessor's work. */
  Solver forkSolver() {
    return solver.copy();
  }

  private Histories histories() {
    if (!changed.isEmpty()) {
      Map<String, History> bySubject = new HashMap<>(histories.bySubject());
      for (String subject : changed) {
        bySubject.put(
            subject, HistoryReader.read(blueprint, records.about(subject), records.corrections()));
      }
      histories = new Histories(blueprint.station, bySubject);
      changed.clear();
    }
    return histories;
  }

  private Setting shape(List<Bypass> bypasses, List<BarrierRecord> challenged) {
    Set<String> events = new HashSet<>();
    Set<String> barriers = new HashSet<>();
    for (Bypass bypass : bypasses) {
      events.addAll(bypass.events());
      if (bypass.events().isEmpty()) {
        barriers.add(bypass.record().subject());
      }
    }
    Set<String> updated =
        challenged.stream()
            .filter(record -> !record.barrier().fixed())
            .map(BarrierRecord::id)
            .collect(Collectors.toSet());
    return new Setting(events, barriers, updated, List.of(), Map.of());
  }

  private List<Warning> warnings(long millis, List<Warning> onGates) {
    List<History.Notice> notices = new ArrayList<>();
    histories.bySubject().values().forEach(history -> notices.addAll(history.notices()));
    solver.scripts().forEach(script -> notices.addAll(script.notices));
    List<Warning> warnings = new ArrayList<>(onGates);
    notices.stream()
        .filter(notice -> notice.from() <= millis)
        .forEach(notice -> warnings.add(notice.warning()));
    for (Corrections.Conflict conflict : records.corrections().conflicts()) {
      String message =
          conflict.rivals().size()
              + " records amend "
              + conflict.amended()
              + ". This one was recorded last, and holds until a supervisor settles it.";
      warnings.add(
          new Warning(Warning.Kind.RIVAL_AMENDMENT, conflict.rivals().get(0).id(), message));
    }
    warnings.sort(
        Comparator.comparing(Warning::kind)
            .thenComparing(Warning::record)
            .thenComparing(Warning::message));
    return List.copyOf(warnings);
  }
}
