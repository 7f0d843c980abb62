package org.hyrounds.format.json;

import com.squareup.moshi.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.hyrounds.assessment.Goal;
import org.hyrounds.assessment.Job;
import org.hyrounds.assessment.Posterior;
import org.hyrounds.assessment.plan.Planner;
import org.hyrounds.assessment.plan.RoundPlan;
import org.hyrounds.assessment.plan.Suggestion;
import org.hyrounds.support.Names;

/** What to check next, as JSON. */
public final class PlanJson {
  private PlanJson() {}

  public static String toText(Planner planner, RoundPlan round) {
    Posterior posterior = planner.posterior();
    return Json.indented(
        json -> {
          json.beginObject();
          writeHeading(json, posterior);
          writeGoal(json, planner.goal());
          json.name("horizonHours").value(posterior.station().site().horizonHours());
          json.name("baseline").value(planner.baseline());
          write(json.name("candidates"), planner.candidates(), planner);
          write(json.name("round"), round.stops(), planner);
          json.name("minutesAllowed").value(round.minutesAllowed());
          json.name("roundMinutes").value(round.minutes());
          json.name("roundRiskReduction").value(round.riskReduction());
          json.name("roundOverruns").value(round.overruns());
          json.name("roundProvenBest").value(round.proven());
          json.endObject();
        });
  }

  static void writeHeading(JsonWriter json, Posterior posterior) throws IOException {
    json.name("station").value(posterior.station().id());
    json.name("revision").value(posterior.station().revision());
    json.name("at").value(posterior.at().toString());
  }

  static void writeGoal(JsonWriter json, Goal goal) throws IOException {
    json.name("outcomes").jsonValue(goal.targets());
    json.name("measure").value(goal.perYear() ? "perYear" : "probability");
  }

  private static void write(JsonWriter json, List<Suggestion> suggestions, Planner planner)
      throws IOException {
    json.beginArray();
    for (Suggestion suggestion : suggestions) {
      Job job = suggestion.job();
      json.beginObject();
      json.name("component").value(job.component().id());
      json.name("check").value(job.action());
      if (!job.mode().isEmpty()) {
        json.name("mode").value(job.mode());
      }
      json.name("minutes").value(job.minutes());
      json.name("riskReduction").value(suggestion.riskReduction());
      json.name("exact").value(suggestion.exact());
      json.name("area").value(planner.areaOf(job.component()));
      json.name("reasonCode").value(Names.of(suggestion.reason()));
      json.name("reason").value(suggestion.sentence(planner.posterior().at()));
      json.endObject();
    }
    json.endArray();
  }
}
