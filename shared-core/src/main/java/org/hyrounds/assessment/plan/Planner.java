package org.hyrounds.assessment.plan;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyrounds.assessment.Due;
import org.hyrounds.assessment.Finding;
import org.hyrounds.assessment.Goal;
import org.hyrounds.assessment.Job;
import org.hyrounds.assessment.Outlook;
import org.hyrounds.assessment.Posterior;
import org.hyrounds.record.Action;
import org.hyrounds.station.Component;
import org.hyrounds.station.Event;
import org.hyrounds.support.InputException;

/**
 * Ranks every possible check, and the repair of every open finding, by the expected fall in a
 * goal's risk over the station's horizon; and finds the best round for so many minutes. Making one
 * does the ranking. For one thread at a time; interrupting that thread cancels the work.
 */
public final class Planner {
  /** A round's length where none is asked for. */
  public static final double DEFAULT_MINUTES = 45;

  private static final double MINUTES_MAX = 100_000;

  /** Spent on checks that see several modes, whose interaction needs a pass of its own. */
  private static final double SEVERAL_MODES_WORK = 3e7;

  private final Posterior posterior;
  private final Goal goal;
  private final Horizon horizon;
  private final double baseline;
  private final Set<Job> mandatory = new HashSet<>();
  private final Set<String> openEvents = new LinkedHashSet<>();
  private final List<Suggestion> candidates = new ArrayList<>();

  public Planner(Posterior posterior, Goal goal) {
    this.posterior = posterior;
    this.goal = goal;
    horizon = new Horizon(posterior, goal);
    for (Due due : posterior.due()) {
      if (due.check().mandatory()
          && (due.status() == Due.Status.DUE || due.status() == Due.Status.OVERDUE)) {
        mandatory.add(Job.check(due.component(), due.check()));
      }
    }
    List<Job> jobs = repairsOfOpenFindings(posterior);
    jobs.forEach(repair -> openEvents.add(repair.events().get(0).id()));
    for (Component component : posterior.station().plant().components().values()) {
      component.type().checks().values().forEach(check -> jobs.add(Job.check(component, check)));
    }
    Outlook.Margins margins = horizon.outlook.margins(List.of());
    baseline = horizon.average(margins.risks());
    for (Job job : jobs) {
      double reduction = 0 - horizon.average(margins.change(List.of(), List.of(job)));
      candidates.add(suggest(job, reduction, reduction == 0 || horizon.outlook.reach(job) <= 1));
    }
    Comparator<Suggestion> mostFirst =
        Comparator.comparingDouble(Suggestion::riskReduction).reversed();
    candidates.sort(mostFirst);
    double passes = SEVERAL_MODES_WORK / horizon.outlook.work();
    for (int i = 0; i < candidates.size() && passes >= 1; i++) {
      Job job = candidates.get(i).job();
      if (!candidates.get(i).exact()) {
        candidates.set(i, suggest(job, baseline - horizon.risk(List.of(job)), true));
        passes--;
      }
    }
    candidates.sort(mostFirst);
  }

  /** One for each event with an open finding. A finding on a gate names nothing to repair. */
  static List<Job> repairsOfOpenFindings(Posterior posterior) {
    Set<Job> repairs = new LinkedHashSet<>();
    for (Finding finding : posterior.openFindings()) {
      Event event = posterior.station().plant().events().get(finding.event());
      if (event != null) {
        repairs.add(Job.repair(event));
      }
    }
    return new ArrayList<>(repairs);
  }

  public Posterior posterior() {
    return posterior;
  }

  public Goal goal() {
    return goal;
  }

  /** The goal's risk, averaged over the horizon, with no further checks or repairs. */
  public double baseline() {
    return baseline;
  }

  /** The greatest reduction first. */
  public List<Suggestion> candidates() {
    return Collections.unmodifiableList(candidates);
  }

  /** The mandatory checks that are due, whatever they take, and the best use of the time left. */
  public RoundPlan round(double minutes) {
    return round(minutes, RoundSearch.Effort.FULL);
  }

  /** A round that is only filled greedily, in a few passes: for planning very many. */
  public RoundPlan quickRound(double minutes) {
    return round(minutes, RoundSearch.Effort.FILL);
  }

  RoundPlan round(double minutes, RoundSearch.Effort effort) {
    if (!(minutes >= 0 && minutes <= MINUTES_MAX)) {
      throw new InputException(
          "A round cannot take " + minutes + " minutes.", "Give from 0 to 100,000.");
    }
    List<Job> fixed = new ArrayList<>();
    List<Job> optional = new ArrayList<>();
    for (Suggestion candidate : candidates) {
      if (mandatory.contains(candidate.job())) {
        fixed.add(candidate.job());
      } else if (horizon.outlook.reach(candidate.job()) > 0) {
        // Also those worth nothing alone: one certain leak masks all others until it is mended.
        optional.add(candidate.job());
      }
    }
    RoundSearch search = new RoundSearch(horizon, fixed, optional, minutes);
    boolean proven = search.run(effort);
    Set<Job> chosen = new HashSet<>(search.best());
    List<Suggestion> stops = new ArrayList<>(candidates);
    stops.removeIf(stop -> !chosen.contains(stop.job()));
    stops.sort(walkingOrder());
    double reduction = stops.isEmpty() ? 0 : baseline - horizon.risk(search.best());
    return new RoundPlan(minutes, List.copyOf(stops), reduction, shareOf(reduction), proven);
  }

  private Comparator<Suggestion> walkingOrder() {
    Map<String, Integer> areas = new HashMap<>();
    Map<String, Integer> places = new HashMap<>();
    for (Component component : posterior.station().plant().components().values()) {
      areas.putIfAbsent(areaOf(component), areas.size());
      places.put(component.id(), places.size());
    }
    return Comparator.comparing(
        Suggestion::job,
        Comparator.comparingInt((Job job) -> areas.getOrDefault(areaOf(job.component()), 0))
            .thenComparingInt(job -> places.getOrDefault(job.component().id(), 0))
            .thenComparing(job -> job.kind() == Action.CHECK)
            .thenComparing(Job::action));
  }

  /** A component's area; a part with none is where its holder is. */
  public String areaOf(Component component) {
    return posterior.station().plant().areaOf(component);
  }

  private Suggestion suggest(Job job, double reduction, boolean exact) {
    boolean check = job.kind() == Action.CHECK;
    Instant lastDone =
        check
            ? posterior.lastDone(job.component(), job.component().type().check(job.action()))
            : null;
    List<Event> events = job.events();
    Suggestion.Reason reason;
    if (mandatory.contains(job)) {
      reason = Suggestion.Reason.MANDATORY;
    } else if (!check) {
      reason = Suggestion.Reason.OPEN_FINDING;
    } else if (events.stream().anyMatch(event -> openEvents.contains(event.id()))) {
      reason = Suggestion.Reason.AWAITS_REPAIR;
    } else if (reduction <= 0) {
      reason = reduction == 0 ? Suggestion.Reason.NO_EFFECT : Suggestion.Reason.SHIFTS_RISK;
    } else {
      reason =
          lastDone == null ? Suggestion.Reason.NEVER_CHECKED : Suggestion.Reason.MAY_HAVE_FAILED;
    }
    double failed = events.stream().mapToDouble(posterior::failed).max().orElse(0);
    return new Suggestion(job, reduction, shareOf(reduction), reason, failed, lastDone, exact);
  }

  private double shareOf(double reduction) {
    return baseline > 0 ? reduction / baseline : 0;
  }
}
