package org.hyrounds.app.entry;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hyrounds.format.table.Numbers;
import org.hyrounds.record.Action;
import org.hyrounds.record.Detail;
import org.hyrounds.record.Result;
import org.hyrounds.record.StationRecord;
import org.hyrounds.station.Exposure;
import org.hyrounds.station.Mode;
import org.hyrounds.station.Station;
import org.hyrounds.station.Units;
import org.jspecify.annotations.Nullable;

/** Everything that is not a check: maintenance, bypasses, service, counters, incidents, voids. */
public final class WorkForm extends Form {
  public final Action action;

  WorkForm(Station station, Purpose purpose, Answers answers, Instant now) {
    super(station, purpose, answers, now);
    action = Action.of(purpose.action());
  }

  @Override
  public boolean outlivedModel() {
    return component == null
        && !subject.isEmpty()
        && !station.logic().hazards().containsKey(subject.replaceFirst("/.*", ""));
  }

  /** What a counter counts. */
  public String unit() {
    boolean demands =
        component != null && component.type().usagePerHour().containsKey(Exposure.DEMANDS);
    return answers.has(Question.UNIT)
        ? answers.get(Question.UNIT)
        : Units.of(demands ? Exposure.DEMANDS : Exposure.FILLS);
  }

  /** The counter's last reading before this one. */
  public @Nullable StationRecord lastCount() {
    return purpose.earlier().stream()
        .filter(count -> Units.exposureOf(count.get(Detail.UNIT)) == Units.exposureOf(unit()))
        .filter(count -> !count.time().isAfter(time()) && !count.equals(purpose.corrected()))
        .findFirst()
        .orElse(null);
  }

  @Override
  public List<Mode> possibleModes() {
    boolean names =
        action == Action.REPAIR || (action == Action.REPLACE && answers.yes(Question.FOUND_FAILED));
    return names && component != null
        ? new ArrayList<>(component.type().modes().values())
        : List.of();
  }

  @Override
  public List<String> doubtful() {
    StationRecord last = action == Action.COUNTER ? lastCount() : null;
    Double before = last == null ? null : last.value();
    Double total = number(Question.VALUE);
    return before != null && total != null && total < before
        ? List.of(Numbers.format(total) + " " + unit())
        : List.of();
  }

  @Override
  void findGaps(Map<Question, Gap> gaps) {
    if (subject.isEmpty() && (action == Action.BYPASS || action == Action.INCIDENT)) {
      require(gaps, Question.SUBJECT);
    }
    requireMode(gaps);
    switch (action) {
      case REPAIR, REPLACE -> require(gaps, Question.FOUND_FAILED);
      case BYPASS -> {
        require(gaps, Question.ALLOWED_BY, Question.STAND_IN);
        if (purpose.corrected() == null) {
          require(gaps, Question.HOURS);
        }
      }
      case INCIDENT, OUT_OF_SERVICE -> require(gaps, Question.NOTE);
      case COUNTER -> {
        require(gaps, Question.VALUE);
        requireReadable(gaps, Question.VALUE);
        Double total = number(Question.VALUE);
        if (total != null && (total < 0 || total != Math.rint(total))) {
          gaps.put(Question.VALUE, Gap.of(Gap.Kind.NOT_A_COUNT));
        }
      }
      default -> {}
    }
    if (correctsFinding()) {
      gaps.put(Question.RESULT, Gap.of(Gap.Kind.WITHDRAWS_FINDING));
    }
  }

  @Override
  List<StationRecord.Builder> build() {
    StationRecord corrected = purpose.corrected();
    if (action == Action.VOID && corrected != null) {
      return List.of(
          StationRecord.of(answers.get(Question.ID), now, subject, action)
              .amends(corrected.id())
              .with(Detail.NOTE, answers.get(Question.REASON)));
    }
    StationRecord.Builder record = withUntil(start(purpose.action()));
    if (action.maintenance()) {
      record
          .mode(modeId())
          .result(answers.yes(Question.FOUND_FAILED) ? Result.CONFIRMED : Result.NONE);
    } else if (action == Action.COUNTER) {
      record.value(number(Question.VALUE)).with(Detail.UNIT, unit());
    }
    return List.of(record);
  }
}
