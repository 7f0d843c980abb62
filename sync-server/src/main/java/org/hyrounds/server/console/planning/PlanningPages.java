package org.hyrounds.server.console.planning;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.javalin.http.Context;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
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
import org.hyrounds.format.station.FleetPriorsFile;
import org.hyrounds.record.StationRecord;
import org.hyrounds.server.Services;
import org.hyrounds.server.access.Permission;
import org.hyrounds.server.api.Access;
import org.hyrounds.server.api.Routes;
import org.hyrounds.server.api.Visit;
import org.hyrounds.server.chart.PlanChart;
import org.hyrounds.server.console.page.Form;
import org.hyrounds.server.console.page.Page;
import org.hyrounds.server.console.page.Pages;
import org.hyrounds.server.console.page.Tab;
import org.hyrounds.server.ledger.FleetLearning;
import org.hyrounds.server.store.RecordQuery;
import org.hyrounds.server.wording.Links;
import org.hyrounds.station.Station;
import org.hyrounds.sync.wire.Revision;

/** A station's Plan tab. The work is done outside the station's lock, on a posterior. */
public final class PlanningPages {
  private static final Duration WHY_PERIOD = Duration.ofDays(30);

  private final Pages pages;
  private final Services services;

  /**
   * A search takes seconds, so it is kept until the model or the records change, or for an hour.
   */
  private final Cache<List<Object>, MaintenancePlan> schedules =
      Caffeine.newBuilder().maximumSize(8).build();

  public PlanningPages(Pages pages) {
    this.pages = pages;
    services = pages.services();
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
    Page page = pages.stationPage(context, Tab.PLAN, "What to check next");
    Planner planner = new Planner(present(page), goal(page));
    RoundPlan round =
        planner.round((double) Form.number(page.query("minutes"), (long) Planner.DEFAULT_MINUTES));
    page.with("planner", planner).with("round", round).show("planning/next");
  }

  private void schedule(Context context) {
    Page page = pages.stationPage(context, Tab.PLAN, "Maintenance plan");
    Station station = page.station();
    Goal goal = goal(page);
    Deferral deferral = null;
    if (!page.query("component").isEmpty()) {
      Posterior now = present(page);
      Job job =
          Deferral.jobOf(now, station.plant().find(page.query("component")), page.query("job"));
      deferral = Deferral.of(now, goal, job, (double) Form.number(page.query("days"), 0));
    }
    List<Object> key =
        List.of(
            station.id(),
            station.revision(),
            services.records().count(station.id()),
            page.now.truncatedTo(ChronoUnit.HOURS));
    MaintenancePlan plan =
        station.limits().isEmpty()
            ? null
            : schedules.get(key, unused -> MaintenancePlan.of(present(page), station.limits()));
    page.with("plan", plan)
        .with("goal", goal)
        .with("deferral", deferral)
        .with("chart", plan == null ? "" : PlanChart.of(plan, goal).toSvg())
        .show("planning/schedule");
  }

  private void why(Context context) {
    Page page = pages.stationPage(context, Tab.PLAN, "Why it moved");
    Station station = page.station();
    ZoneId zone = station.site().zone();
    LocalDate first = Form.day(page.query("from"), zone);
    LocalDate last = Form.day(page.query("to"), zone);
    Instant to = last == null ? page.now : Form.endOf(last, zone);
    Instant from = first == null ? to.minus(WHY_PERIOD) : first.atStartOfDay(zone).toInstant();
    List<StationRecord> records = new ArrayList<>();
    services
        .records()
        .forEachBatch(
            RecordQuery.of(station.id()), batch -> batch.forEach(row -> records.add(row.record())));
    Movement movement =
        Movement.between(
            modelAt(station, from), modelAt(station, to), records, goal(page), from, to);
    page.with("movement", movement).show("planning/why");
  }

  private void learning(Context context) {
    Page page = pages.stationPage(context, Tab.PLAN, "Learning from the fleet");
    Posterior now = present(page);
    Station station = now.station();
    page.with("posterior", now)
        .with("disagreements", Disagreement.allOf(now))
        .with(
            "priors",
            FleetPriorsFile.inForce(
                services.stations().files(station.id(), station.revision()), station))
        .show("planning/learning");
  }

  private void learn(Context context) {
    String id = pages.station(context).id();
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

  private Posterior present(Page page) {
    return services.assessments().with(page.station().id(), assessor -> assessor.at(page.now));
  }

  /** The revision that held at a time; before the first was published, that one. */
  private Station modelAt(Station current, Instant time) {
    List<Revision> latestFirst = services.stations().revisions(current.id());
    Revision held =
        latestFirst.stream()
            .filter(revision -> !revision.published().isAfter(time))
            .findFirst()
            .orElse(latestFirst.get(latestFirst.size() - 1));
    return held.equals(latestFirst.get(0))
        ? current
        : services.stations().model(current.id(), held.id());
  }

  private static Goal goal(Page page) {
    return page.query("of").isEmpty()
        ? Goal.foremost(page.station())
        : Goal.probabilityOf(page.query("of"));
  }
}
