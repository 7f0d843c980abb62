package org.hyrounds.server.console.risk;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyrounds.assessment.Assessment.LimitStatus;
import org.hyrounds.assessment.Bypass;
import org.hyrounds.assessment.Due;
import org.hyrounds.assessment.Finding;
import org.hyrounds.record.CorrectiveAction;
import org.hyrounds.server.chart.Chart;
import org.hyrounds.server.console.page.Tone;
import org.hyrounds.server.store.Members;
import org.hyrounds.server.supervision.ActionItem;
import org.hyrounds.server.supervision.Silence;
import org.hyrounds.server.wording.Labels;
import org.hyrounds.server.wording.Links;
import org.hyrounds.server.wording.Words;

/** Whether a station needs attention, why, and what to do. */
final class Situation {
  /** One reason for attention, with the next step and the page for it. */
  record Concern(Tone tone, String why, String step, String link) {}

  /** From this share of a limit on, the limit counts as near. */
  private static final double NEAR = 0.8;

  private static final int DEFECTS_NAMED = 2;

  final StationView view;
  final List<Concern> concerns = new ArrayList<>();
  final long overdue;
  final int defects;
  final boolean silent;
  final List<Members.Device> tablets;

  /** Nearest to their limits first. */
  final List<LimitStatus> limits;

  private final Labels labels;
  private final String id;

  /** For a past day there are no actions, so the findings that were open then stand in. */
  Situation(StationView view, List<ActionItem> actions, List<Members.Device> devices) {
    this.view = view;
    labels = view.labels;
    id = view.station.id();
    tablets = devices.stream().filter(device -> !device.member().revoked()).toList();
    limits =
        view.assessment.limits().stream()
            .sorted(Comparator.comparingDouble(LimitStatus::share).reversed())
            .toList();
    overdue = view.due().stream().filter(due -> due.status() == Due.Status.OVERDUE).count();
    Optional<Instant> since = Silence.since(view.station, view.assessment);
    silent = since.isPresent();
    since.ifPresent(
        last ->
            add(
                Tone.UNKNOWN,
                "Nothing recorded for "
                    + Words.span(Duration.between(last, view.at()))
                    + ", so its true state is not known",
                "Contact the station, and get its tablet synced",
                Links.station(id, "tablets")));
    defects = addDefects(actions);
    addLimits();
    addBypasses();
    if (overdue > 0) {
      add(
          Tone.WARNING,
          Words.count(overdue, "check") + " overdue",
          "See which, and have them made",
          Links.station(id, "checks"));
    }
    if (!view.assessment.warnings().isEmpty()) {
      add(
          Tone.WARNING,
          Words.count(view.assessment.warnings().size(), "record") + " flagged by the model",
          "See why",
          Links.station(id, "") + "#warnings");
    }
    concerns.sort(Comparator.comparing(Concern::tone));
  }

  Tone tone() {
    return concerns.isEmpty() ? Tone.GOOD : concerns.get(0).tone();
  }

  String verdict() {
    return switch (tone()) {
      case DANGER -> "Act now";
      case UNKNOWN -> "Silent";
      case WARNING -> "Keep an eye on it";
      default -> "In order";
    };
  }

  /**
   * Being under a limit is no good news while a finding beneath it is open, or nothing is heard.
   */
  Tone toneOf(LimitStatus status) {
    if (status.exceeded()) {
      return Tone.DANGER;
    }
    if (status.share() >= NEAR || view.hasFindingUnder(status.limit().target())) {
      return Tone.WARNING;
    }
    return silent ? Tone.UNKNOWN : Tone.GOOD;
  }

  String verdictOn(LimitStatus status) {
    return switch (toneOf(status)) {
      case DANGER -> "Over";
      case WARNING -> status.share() >= NEAR ? "Near" : "Finding open";
      case UNKNOWN -> "Old data";
      default -> "Within";
    };
  }

  /** The foremost target's last three months, a week apart. */
  Answer<List<Chart.Sample>> weeks() {
    String target = view.foremost();
    return view.soon(
        "weeks",
        assessor ->
            IntStream.rangeClosed(-13, 0)
                .mapToObj(week -> view.at().plus(Duration.ofDays(7L * week)))
                .filter(
                    time -> !target.isEmpty() && !time.isBefore(view.station.site().commissioned()))
                .map(time -> Chart.Sample.of(time, assessor.at(time).probability(target)))
                .toList());
  }

  String sparkline(List<Chart.Sample> weeks) {
    Chart chart =
        new Chart("Trend of " + labels.target(view.foremost()), view.station.site().zone())
            .size(420, 46)
            .line("", weeks);
    limits.stream()
        .map(LimitStatus::limit)
        .filter(limit -> !limit.perYear() && limit.target().equals(view.foremost()))
        .forEach(limit -> chart.limit("", limit.value()));
    return chart.toSparkline();
  }

  private int addDefects(List<ActionItem> actions) {
    List<Concern> found = new ArrayList<>();
    Set<String> followed = new HashSet<>();
    for (ActionItem action : actions) {
      followed.add(action.finding());
      found.add(concernOf(action));
    }
    for (Finding finding : view.assessment.openFindings()) {
      if (!followed.contains(finding.record().id())) {
        Tone tone =
            CorrectiveAction.dangerous(finding.event(), view.station) ? Tone.DANGER : Tone.WARNING;
        found.add(
            new Concern(
                tone,
                labels.target(finding.event()),
                "Open the finding",
                Links.record(id, finding.record().id())));
      }
    }
    found.sort(Comparator.comparing(Concern::tone));
    boolean many = found.size() > DEFECTS_NAMED + 1;
    concerns.addAll(many ? found.subList(0, DEFECTS_NAMED) : found);
    if (many) {
      add(
          found.get(DEFECTS_NAMED).tone(),
          (found.size() - DEFECTS_NAMED) + " more open defects",
          "See the corrective actions",
          Links.with("/actions", "station", id));
    }
    return found.size();
  }

  private Concern concernOf(ActionItem action) {
    boolean mended = action.state() == CorrectiveAction.State.AWAITING_RETEST;
    Instant deadline = action.deadline();
    String step;
    if (action.held()) {
      step = "The finding is held: release or void it";
    } else if (mended) {
      step = "Mended: have it retested";
    } else if (deadline == null) {
      step = "Assign the repair";
    } else {
      step =
          action.overdue(view.at())
              ? "Chase " + action.owner() + ": the repair was due on " + labels.date(deadline)
              : action.owner() + " is to repair it by " + labels.date(deadline);
    }
    return new Concern(
        action.dangerous() && !mended ? Tone.DANGER : Tone.WARNING,
        labels.target(action.event()) + ", found " + Words.ago(action.time(), view.at()),
        step,
        Links.record(id, action.finding()));
  }

  private void addLimits() {
    if (limits.isEmpty() || limits.get(0).share() < NEAR) {
      return;
    }
    LimitStatus worst = limits.get(0);
    long others =
        limits.stream()
            .filter(LimitStatus::exceeded)
            .map(status -> status.limit().target())
            .distinct()
            .skip(1)
            .count();
    add(
        worst.exceeded() ? Tone.DANGER : Tone.WARNING,
        (worst.exceeded() ? "Over its limit: " : "Near its limit: ")
            + labels.target(worst.limit().target())
            + (others > 0 ? ", and " + others + " more" : ""),
        "See what drives it",
        Links.station(id, "rankings", "of", worst.limit().target()));
  }

  private void addBypasses() {
    List<Bypass> bypasses = view.assessment.bypasses();
    bypasses.stream()
        .max(Comparator.comparing(Bypass::overrun))
        .ifPresent(
            bypass ->
                add(
                    bypass.overrun() ? Tone.DANGER : Tone.WARNING,
                    labels.subject(bypass.record().subject())
                        + " is bypassed"
                        + (bypass.overrun() ? " beyond the time allowed" : "")
                        + (bypasses.size() > 1 ? ", with " + (bypasses.size() - 1) + " more" : ""),
                    bypass.overrun() ? "Have it restored" : "See the bypass",
                    Links.record(id, bypass.record().id())));
  }

  private void add(Tone tone, String why, String step, String link) {
    concerns.add(new Concern(tone, why, step, link));
  }
}
