package org.hyrounds.server.console.model;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.record.StationRecord;
import org.hyrounds.server.importing.HistoryImport;
import org.hyrounds.server.importing.Upload;
import org.hyrounds.server.wording.Words;
import org.hyrounds.station.Station;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A workspace's history table, read against its model.
 *
 * @param read null if there is no table, or it is not yet right
 * @param questions what the engineer has still to answer: the name of each answer, and why it is
 *     asked
 */
record History(
    @Nullable HistoryImport read, List<Problem> problems, Map<String, String> questions) {
  /** The readers name these flags where a file leaves something open. */
  private static final List<String> FLAGS = List.of("date-order", "decimal-mark", "repeated-hour");

  static History of(Workspace work, Station station, Instant now) {
    List<Upload> uploads = work.uploads(Workspace.HISTORY);
    List<Problem> problems = new ArrayList<>();
    Map<String, String> questions = new LinkedHashMap<>();
    HistoryImport read = null;
    try {
      if (!uploads.isEmpty()) {
        read =
            HistoryImport.read(uploads.get(0), station, TableForm.options(work, Workspace.HISTORY));
        read.records().stream()
            .filter(record -> record.time().isAfter(now.plus(Duration.ofDays(1))))
            .forEach(
                record ->
                    problems.add(
                        new Problem(
                            record.subject(),
                            "A record is dated "
                                + Words.date(record.time(), station.site().zone())
                                + ", in the future.",
                            "Correct its date, or check the order of day and month.")));
        if (read.unexplainedReplacements() > 0
            && work.answer(Workspace.HISTORY + "replaced").isEmpty()) {
          questions.put(
              "replaced",
              "Replacements that do not say whether the part had failed: "
                  + read.unexplainedReplacements()
                  + ".");
        }
      }
    } catch (InputException e) {
      for (Problem problem : e.problems()) {
        FLAGS.stream()
            .filter(flag -> problem.fix().contains("--" + flag))
            .findFirst()
            .ifPresentOrElse(
                flag -> questions.putIfAbsent(flag, problem.place() + ": " + problem.cause()),
                () -> problems.add(problem));
      }
    }
    return new History(read, problems, questions);
  }

  boolean ready() {
    return problems.isEmpty() && questions.isEmpty();
  }

  List<StationRecord> records() {
    return read != null && ready() ? read.records() : List.of();
  }
}
