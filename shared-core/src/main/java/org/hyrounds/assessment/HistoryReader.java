package org.hyrounds.assessment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.hyrounds.record.Action;
import org.hyrounds.record.Corrections;
import org.hyrounds.record.Dated;
import org.hyrounds.record.Detail;
import org.hyrounds.record.RecordRules;
import org.hyrounds.record.Result;
import org.hyrounds.record.StationRecord;
import org.hyrounds.station.Check;
import org.hyrounds.station.Component;
import org.hyrounds.station.Mode;
import org.hyrounds.support.InputException;

/** Goes through one subject's records in order, and applies the rules that need no arithmetic. */
final class HistoryReader {
  /** Periods of one sort, of which a record may open one or close several. */
  private static final class Periods {
    final List<Period> closed = new ArrayList<>();
    final List<Period> open = new ArrayList<>();

    void open(Dated dated, String mode) {
      open.add(new Period(dated.record(), mode, dated.millis(), Period.OPEN));
    }

    void close(long millis, Predicate<Period> which) {
      open.stream().filter(which).forEach(period -> closed.add(period.closedAt(millis)));
      open.removeIf(which);
    }

    /**
     * Ended and begun again at one instant, it stays open; begun and ended at one, it is closed.
     */
    void end(long millis, String mode) {
      Predicate<Period> meant = period -> mode.isEmpty() || period.mode().equals(mode);
      Predicate<Period> earlier = meant.and(period -> period.from() < millis);
      close(millis, open.stream().anyMatch(earlier) ? earlier : meant);
    }

    List<Period> all() {
      List<Period> all = new ArrayList<>(closed);
      all.addAll(open);
      return List.copyOf(all);
    }
  }

  private final Blueprint blueprint;
  private final LongStream.Builder times = LongStream.builder();
  private final Map<String, Timeline> timelines = new HashMap<>();
  private final Map<String, LongStream.Builder> checked = new HashMap<>();
  private final Periods findings = new Periods();
  private final Periods bypasses = new Periods();
  private final Periods shutdowns = new Periods();
  private final List<Dated> others = new ArrayList<>();

  /** One notice for each cause, or a removed component would bring thousands. */
  private final Map<String, History.Notice> notices = new LinkedHashMap<>();

  private HistoryReader(Blueprint blueprint) {
    this.blueprint = blueprint;
  }

  static History read(
      Blueprint blueprint, Collection<StationRecord> records, Corrections corrections) {
    HistoryReader reader = new HistoryReader(blueprint);
    List<StationRecord> counted = new ArrayList<>(records.size());
    List<Period> held = new ArrayList<>();
    for (StationRecord record : records) {
      Corrections.Standing standing = corrections.standingOf(record.id());
      StationRecord hold = corrections.holdOn(record.id());
      if (standing == Corrections.Standing.COUNTS) {
        if (record.kind() != Action.VOID && !record.kind().review()) {
          counted.add(record);
        }
      } else if (standing == Corrections.Standing.HELD && hold != null && record.isFinding()) {
        // Its own time may be the very reason for the hold, so it cannot put the finding off.
        long from = Math.min(record.time().toEpochMilli(), hold.time().toEpochMilli());
        held.add(new Period(record, reader.modeOf(record), from, Period.OPEN));
      }
    }
    Dated.inOrder(counted, blueprint.station.site().zone()).forEach(reader::add);
    Map<String, long[]> checkTimes = new HashMap<>();
    reader.checked.forEach((check, made) -> checkTimes.put(check, made.build().toArray()));
    return new History(
        reader.times.build().toArray(),
        reader.timelines,
        checkTimes,
        reader.findings.all(),
        held,
        reader.bypasses.all(),
        reader.shutdowns.all(),
        reader.others,
        List.copyOf(reader.notices.values()));
  }

  private void add(Dated dated) {
    StationRecord record = dated.record();
    try {
      RecordRules.requireFits(record, blueprint.station);
    } catch (InputException misfit) {
      addMisfit(dated, misfit.problems().get(0).cause());
      return;
    }
    times.add(dated.millis());
    switch (record.kind()) {
      case CHECK -> addCheck(dated);
      case REPAIR, REPLACE -> addMaintenance(dated);
      case BYPASS -> bypasses.open(dated, record.mode());
      case RESTORE -> bypasses.end(dated.millis(), record.mode());
      case OUT_OF_SERVICE -> shutdowns.open(dated, "");
      case IN_SERVICE -> shutdowns.end(dated.millis(), "");
      case OBSERVE -> addObservation(dated);
      case SIGN_OFF -> {}
      default -> others.add(dated);
    }
  }

  /** A finding stays in sight even where the model has no place for it. */
  private void addMisfit(Dated dated, String cause) {
    StationRecord record = dated.record();
    String message = "This record, and any later one like it, changes no probability. " + cause;
    notices.putIfAbsent(
        cause,
        new History.Notice(
            dated.millis(), new Warning(Warning.Kind.NOT_COUNTED, record.id(), message)));
    if (record.isFinding()) {
      findings.open(dated, "");
    } else if (record.kind().maintenance()) {
      findings.close(dated.millis(), finding -> finding.mode().isEmpty());
    }
  }

  private void addCheck(Dated dated) {
    StationRecord record = dated.record();
    if (record.result() == Result.NOT_ACCESSIBLE) {
      return;
    }
    Component component = componentOf(record);
    Check check = component.type().check(record.action());
    checked.computeIfAbsent(check.id(), id -> LongStream.builder()).add(dated.millis());
    for (Mode mode : RecordRules.modesOf(record, component)) {
      Step step =
          blueprint
              .steps(component, mode)
              .checked(
                  check,
                  Objects.requireNonNull(check.detects().get(mode.id())),
                  record.result(),
                  record.get(Detail.GRADE));
      addEvidence(dated, mode, step);
    }
  }

  private void addObservation(Dated dated) {
    StationRecord record = dated.record();
    if (blueprint.station.logic().gates().containsKey(record.subject())) {
      others.add(dated);
      return;
    }
    Component component = componentOf(record);
    for (Mode mode : RecordRules.modesOf(record, component)) {
      addEvidence(
          dated,
          mode,
          blueprint.steps(component, mode).observed(ratioOf(record), record.isFinding()));
    }
  }

  /** P(what was observed | it holds) / P(what was observed | it does not). */
  static double ratioOf(StationRecord observation) {
    if (observation.value() != null) {
      return observation.value();
    }
    return observation.result().adverse() ? Double.POSITIVE_INFINITY : 0;
  }

  private void addEvidence(Dated dated, Mode mode, Step step) {
    if (step.pass
        && !findings.open.isEmpty()
        && findings.open.stream().anyMatch(f -> f.mode().equals(mode.id()))) {
      return;
    }
    addStep(dated, mode, step);
    if (dated.record().isFinding()) {
      findings.open(dated, mode.id());
    }
  }

  private void addMaintenance(Dated dated) {
    StationRecord record = dated.record();
    Component component = componentOf(record);
    List<Mode> named = RecordRules.modesOf(record, component);
    boolean replaced = record.kind() == Action.REPLACE;
    for (Mode mode : replaced ? component.type().modes().values() : named) {
      ModeSteps steps = blueprint.steps(component, mode);
      if (record.result() == Result.CONFIRMED && named.contains(mode)) {
        addStep(dated, mode, steps.foundFailed);
      }
      addStep(dated, mode, replaced ? steps.renew : steps.mend);
      findings.close(dated.millis(), finding -> finding.mode().equals(mode.id()));
    }
    findings.close(dated.millis(), finding -> finding.mode().isEmpty());
    if (replaced) {
      others.add(dated);
    }
  }

  private void addStep(Dated dated, Mode mode, Step step) {
    timelines
        .computeIfAbsent(mode.id(), id -> new Timeline())
        .add(dated.moment(), step, dated.record().id());
  }

  private Component componentOf(StationRecord record) {
    return blueprint.station.plant().component(record.subject());
  }

  /** The mode of a finding that is not counted, as far as it can be told. */
  private String modeOf(StationRecord finding) {
    try {
      List<Mode> modes = RecordRules.modesOf(finding, componentOf(finding));
      return modes.isEmpty() ? "" : modes.get(0).id();
    } catch (InputException misfit) {
      return finding.mode();
    }
  }
}
