package org.hyrounds.server.console.risk;

import io.javalin.http.Context;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hyrounds.assessment.change.Supposition;
import org.hyrounds.assessment.methods.BeraRanking;
import org.hyrounds.assessment.methods.Crossing;
import org.hyrounds.assessment.methods.Diagnosis;
import org.hyrounds.assessment.methods.FindingSensitivity;
import org.hyrounds.assessment.methods.IncidentForecast;
import org.hyrounds.assessment.methods.Trend;
import org.hyrounds.server.access.Permission;
import org.hyrounds.server.api.Access;
import org.hyrounds.server.api.Routes;
import org.hyrounds.server.console.page.Form;
import org.hyrounds.server.console.page.Page;
import org.hyrounds.server.console.page.Tab;
import org.hyrounds.station.Site;
import org.hyrounds.station.Units;
import org.hyrounds.support.InputException;

/** Trend and forecast, rankings, diagnosis and what-if. */
public final class AnalysisPages {
  static final int RANKED = 20;

  private static final int TREND_PARTS = 36;
  private static final int SUPPOSITIONS_MAX = 20;
  private static final double MONTH_HOURS = 30 * Units.HOURS_PER_DAY;

  private final StationViews views;

  public AnalysisPages(StationViews views) {
    this.views = views;
  }

  public void install(Routes routes) {
    Access read = Access.atStation(Permission.READ);
    routes.get("/stations/{station}/trend", read, this::trend);
    routes.get("/stations/{station}/rankings", read, this::rankings);
    routes.get("/stations/{station}/what-if", read, this::whatIf);
  }

  private void trend(Context context) {
    StationView view = views.of(context);
    String target = view.target(context);
    Site site = view.station.site();
    long days = Math.max(1, Math.min(Form.number(Form.query(context, "days"), 180), 36_500));
    Instant from =
        Collections.max(
            List.of(
                view.at().minus(Duration.ofDays(days)),
                Collections.min(List.of(site.commissioned(), view.at()))));
    Instant until = view.at().plus(Duration.ofHours((long) Math.ceil(site.horizonHours())));
    view.page(context, Tab.TREND, "History and forecast")
        .with("target", target)
        .with("days", Long.toString(days))
        .with(
            "trend",
            view.soon(
                "trend " + days + " " + target,
                assessor -> Trend.of(assessor, target, from, view.at(), until, TREND_PARTS)))
        .with(
            "crossings",
            view.soon(
                "crossings " + target,
                assessor ->
                    view.station.limits().stream()
                        .filter(limit -> limit.target().equals(target))
                        .map(
                            limit ->
                                Crossing.of(
                                    assessor,
                                    limit,
                                    view.at(),
                                    site.horizonHours(),
                                    Units.HOURS_PER_DAY))
                        .toList()))
        .with(
            "incidents",
            view.soon(
                "incidents",
                assessor ->
                    IncidentForecast.of(
                        assessor, "", view.at(), MONTH_HOURS, IncidentForecast.Options.DEFAULT)))
        .show("risk/trend");
  }

  private void rankings(Context context) {
    StationView view = views.of(context);
    String target = view.target(context);
    Page page = view.page(context, Tab.RANKINGS, "Rankings").with("target", target);
    switch (Form.query(context, "by")) {
      case "bera" ->
          page.with(
              "bera",
              view.soon(
                  "bera " + target, assessor -> BeraRanking.of(assessor.at(view.at()), target)));
      case "diagnosis" ->
          page.with(
              "diagnosis",
              view.soon(
                  "diagnosis " + target, assessor -> Diagnosis.of(assessor.at(view.at()), target)));
      case "sensitivity" ->
          page.with(
              "sensitivity",
              view.soon(
                  "sensitivity " + target,
                  assessor -> FindingSensitivity.of(assessor.at(view.at()), target)));
      default ->
          page.with(
              "importance",
              view.importance(target).stream().filter(event -> event.birnbaum() != 0).toList());
    }
    page.with("start", Form.start(context)).show("risk/rankings");
  }

  private void whatIf(Context context) {
    StationView view = views.of(context);
    List<String> asked = new ArrayList<>(context.queryParams("if"));
    if (!Form.query(context, "event").isEmpty()) {
      asked.add(Form.query(context, "kind") + ":" + Form.query(context, "event"));
    }
    if (asked.size() > SUPPOSITIONS_MAX) {
      throw new InputException(
          "That is more than " + SUPPOSITIONS_MAX + " suppositions.", "Take some away.");
    }
    List<Supposition> supposed =
        asked.stream().distinct().map(text -> Supposition.parse(text, view.station)).toList();
    Page page = view.page(context, Tab.WHAT_IF, "What if").with("supposed", supposed);
    if (!supposed.isEmpty()) {
      page.with(
          "after",
          view.soon(
              "if " + view.at() + asked,
              assessor -> Supposition.after(supposed, assessor, view.at()).assessment()));
    }
    page.show("risk/whatIf");
  }
}
