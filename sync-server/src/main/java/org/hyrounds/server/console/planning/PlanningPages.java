package org.hyrounds.server.console.planning;

import io.javalin.http.Context;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.hyrounds.assessment.Goal;
import org.hyrounds.assessment.Job;
import org.hyrounds.assessment.Posterior;
import org.hyrounds.assessment.change.Movement;
import org.hyrounds.assessment.fleet.Disagreement;
import org.hyrounds.assessment.plan.Deferral;
import org.hyrounds.assessment.plan.MaintenancePlan;
import org.hyrounds.assessment.plan.Planner;
import org.hyrounds.assessment.plan.RoundPlan;
import org.hyrounds.assessment.plan.Suggestion;
import org.hyrounds.format.station.FleetPriorsFile;
import org.hyrounds.format.station.StationFiles;
import org.hyrounds.server.Services;
import org.hyrounds.server.access.Permission;
import org.hyrounds.server.api.Access;
import org.hyrounds.server.api.Routes;
import org.hyrounds.server.api.Visit;
import org.hyrounds.server.chart.PlanChart;
import org.hyrounds.server.console.page.Form;
import org.hyrounds.server.console.page.Pages;
import org.hyrounds.server.console.page.Tab;
import org.hyrounds.server.console.risk.Answer;
import org.hyrounds.server.console.risk.StationView;
import org.hyrounds.server.console.risk.StationViews;
import org.hyrounds.server.ledger.FleetLearning;
import org.hyrounds.server.wording.Links;
import org.hyrounds.station.Station;
import org.hyrounds.sync.wire.Revision;

/** A station's Plan tab. */
public final class PlanningPages {
  private static final Duration WHY_PERIOD = Duration.ofDays(30);

  /** A planner keeps its whole posterior; a page needs only this much of it. */
  record NextChecks(Instant at, double baseline, List<Suggestion> candidates, RoundPlan round) {}

  private final StationViews views;
  private final Services services;

  public PlanningPages(Services services, StationViews views) {
    this.services = services;
    this.views = views;
  }

  public void install(Routes routes) {
    Access read = Access.atStation(Permission.READ);
    routes.get("/stations/{station}/plan", read, this::nextChecks);
    routes.get("/stations/{station}/schedule", read, this::schedule);
    routes.get("/stations/{station}/why", read, this::why);
    routes.get("/stations/{station}/learning", read, this::learning);
    routes.post("/stations/{station}/learning", Access.atStation(Permission.MODEL), this::learn);
  }

  private void nextChecks(Context context) {
    StationView view = views.of(context);
    Goal goal = Goal.probabilityOf(view.target(context));
    long minutes = Form.number(Form.query(context, "minutes"), (long) Planner.DEFAULT_MINUTES);
    Answer<NextChecks> next =
        view.soon(
            "round " + minutes + " " + goal,
            assessor -> {
              Planner planner = new Planner(assessor.at(view.at()), goal);
              return new NextChecks(
                  view.at(),
                  planner.baseline(),
                  planner.candidates(),
                  planner.round((double) minutes));
            });
    view.page(context, Tab.PLAN, "What to check next")
        .with("goal", goal)
        .with("minutes", minutes)
        .with("next", next)
        .show("planning/next");
  }

  private void schedule(Context context) {
    StationView view = views.of(context);
    Goal goal = Goal.probabilityOf(view.target(context));
    String tag = Form.query(context, "component");
    Deferral deferral = null;
    if (!tag.isEmpty()) {
      Posterior now = view.fork().at(view.at());
      Job job = Deferral.jobOf(now, view.station.plant().find(tag), Form.query(context, "job"));
      deferral = Deferral.of(now, goal, job, (double) Form.number(Form.query(context, "days"), 0));
    }
    Answer<MaintenancePlan> answer =
        view.soon(
            "schedule",
            assessor -> MaintenancePlan.of(assessor.at(view.at()), view.station.limits()));
    MaintenancePlan plan = answer.value();
    String chart =
        plan == null
            ? ""
            : view.ask("two plans " + goal, unused -> PlanChart.of(plan, goal).toSvg());
    view.page(context, Tab.PLAN, "Maintenance plan")
        .with("answer", answer)
        .with("goal", goal)
        .with("deferral", deferral)
        .with("chart", chart)
        .show("planning/schedule");
  }

  private void why(Context context) {
    StationView view = views.of(context);
    Goal goal = Goal.probabilityOf(view.target(context));
    ZoneId zone = view.station.site().zone();
    LocalDate first = Form.day(Form.query(context, "from"), zone);
    LocalDate last = Form.day(Form.query(context, "to"), zone);
    Instant to = last == null ? view.at() : Form.endOf(last, zone);
    Instant from = first == null ? to.minus(WHY_PERIOD) : first.atStartOfDay(zone).toInstant();
    Answer<Movement> answer =
        view.soon(
            "why " + first + " " + last + " " + goal,
            assessor -> {
              Station later = last == null ? view.station : modelAt(view.station, to);
              boolean current = later.revision().equals(assessor.station().revision());
              return Movement.between(
                  modelAt(view.station, from),
                  current ? assessor : assessor.under(later),
                  goal,
                  from,
                  to);
            });
    view.page(context, Tab.PLAN, "Why it moved")
        .with("goal", goal)
        .with("answer", answer)
        .show("planning/why");
  }

  private void learning(Context context) {
    StationView view = views.of(context);
    StationFiles files = services.stations().files(view.station.id(), view.station.revision());
    view.page(context, Tab.PLAN, "Learning from the fleet")
        .with("assessment", view.assessment)
        .with("disagreements", view.ask("disagreements", Disagreement::allOf))
        .with("priors", FleetPriorsFile.inForce(files, view.station))
        .show("planning/learning");
  }

  private void learn(Context context) {
    String id = context.pathParam(Access.STATION);
    FleetLearning fleet = new FleetLearning(services);
    boolean published =
        fleet.offers().stream()
            .filter(offer -> offer.station().id().equals(id))
            .anyMatch(offer -> fleet.publish(offer, Visit.account(context).login()));
    Pages.done(
        context,
        Links.station(id, "learning"),
        published
            ? "The fleet's priors are published as a new revision. Tablets get it when they next sync."
            : "The other stations have nothing new to teach this one.");
  }

  /** The revision that held at a time; before the first was published, that one. */
  private Station modelAt(Station station, Instant time) {
    List<Revision> latestFirst = services.stations().revisions(station.id());
    Revision held =
        latestFirst.stream()
            .filter(revision -> !revision.published().isAfter(time))
            .findFirst()
            .orElse(latestFirst.get(latestFirst.size() - 1));
    return held.id().equals(station.revision())
        ? station
        : services.stations().model(station.id(), held.id());
  }
}
