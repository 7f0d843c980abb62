package org.hyrounds.format.json;

import com.squareup.moshi.JsonWriter;
import java.io.IOException;
import java.util.Map;
import org.hyrounds.assessment.Assessment;
import org.hyrounds.assessment.Bypass;
import org.hyrounds.assessment.Finding;
import org.hyrounds.assessment.Risk;
import org.hyrounds.assessment.Warning;
import org.hyrounds.support.Names;

/** An assessment as JSON. Numbers are written with all their digits, so they read back exactly. */
public final class AssessmentJson {
  private AssessmentJson() {}

  public static String toText(Assessment assessment) {
    return Json.indented(json -> write(json, assessment));
  }

  public static void write(JsonWriter json, Assessment assessment) throws IOException {
    json.beginObject();
    json.name("station").value(assessment.station());
    json.name("revision").value(assessment.revision());
    json.name("at").value(assessment.at().toString());
    json.name("records").value(assessment.records());
    json.name("latestRecord")
        .value(assessment.latestRecord() == null ? null : assessment.latestRecord().toString());
    writeOpenMatters(json, assessment);
    json.name("events").beginObject();
    for (Map.Entry<String, Assessment.EventRisk> event : assessment.events().entrySet()) {
      json.name(event.getKey())
          .beginObject()
          .name("probability")
          .value(event.getValue().probability());
      if (!event.getValue().states().isEmpty()) {
        json.name("states").jsonValue(event.getValue().states());
      }
      json.endObject();
    }
    json.endObject();
    writeRisks(json.name("gates"), assessment.gates());
    writeRisks(json.name("barriers"), assessment.barriers());
    writeRisks(json.name("outcomes"), assessment.outcomes());
    json.name("rates").beginObject();
    for (Map.Entry<String, Assessment.Rate> rate : assessment.rates().entrySet()) {
      writeRate(json.name(rate.getKey()), rate.getValue());
    }
    json.endObject();
    json.name("limits").beginArray();
    for (Assessment.LimitStatus status : assessment.limits()) {
      json.beginObject().name("target").value(status.limit().target());
      json.name("measure").value(status.limit().perYear() ? "perYear" : "probability");
      json.name("limit").value(status.limit().value()).name("value").value(status.value());
      json.name("exceeded").value(status.exceeded()).endObject();
    }
    json.endArray();
    json.name("asPublished").jsonValue(assessment.asPublished());
    json.endObject();
  }

  /** The members of one risk, into an object that the caller has begun. */
  public static void writeMembers(JsonWriter json, Risk risk) throws IOException {
    json.name("probability").value(risk.probability());
    json.name("p05").value(risk.p05()).name("p95").value(risk.p95());
    json.name("perYear").value(risk.perYear()).name("method").value(risk.method());
    if (risk.relativeError() > 0) {
      json.name("relativeError").value(risk.relativeError());
    }
  }

  private static void writeOpenMatters(JsonWriter json, Assessment assessment) throws IOException {
    json.name("openFindings").beginArray();
    for (Finding finding : assessment.openFindings()) {
      json.beginObject()
          .name("record")
          .value(finding.record().id())
          .name("event")
          .value(finding.event());
      if (finding.held()) {
        json.name("held").value(true);
      }
      json.endObject();
    }
    json.endArray().name("bypasses").beginArray();
    for (Bypass bypass : assessment.bypasses()) {
      json.beginObject()
          .name("record")
          .value(bypass.record().id())
          .name("subject")
          .value(bypass.record().subject());
      json.name("events")
          .jsonValue(bypass.events())
          .name("overrun")
          .value(bypass.overrun())
          .endObject();
    }
    json.endArray().name("warnings").beginArray();
    for (Warning warning : assessment.warnings()) {
      json.beginObject()
          .name("kind")
          .value(Names.of(warning.kind()))
          .name("record")
          .value(warning.record());
      json.name("message").value(warning.message()).endObject();
    }
    json.endArray();
  }

  private static void writeRisks(JsonWriter json, Map<String, Risk> risks) throws IOException {
    json.beginObject();
    for (Map.Entry<String, Risk> risk : risks.entrySet()) {
      writeMembers(json.name(risk.getKey()).beginObject(), risk.getValue());
      json.endObject();
    }
    json.endObject();
  }

  private static void writeRate(JsonWriter json, Assessment.Rate rate) throws IOException {
    String per =
        switch (rate.exposure()) {
          case HOURS -> "PerHour";
          case FILLS -> "PerFill";
          case DEMANDS, NONE -> "PerDemand";
        };
    json.beginObject().name("mean" + per).value(rate.posterior().mean());
    json.name("p05" + per)
        .value(rate.posterior().p05())
        .name("p95" + per)
        .value(rate.posterior().p95());
    json.name("priorMean" + per).value(rate.prior().mean()).endObject();
  }
}
