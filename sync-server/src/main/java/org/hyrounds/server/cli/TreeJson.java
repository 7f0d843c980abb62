package org.hyrounds.server.cli;

import com.squareup.moshi.JsonWriter;
import java.io.IOException;
import java.util.Map;
import org.hyrounds.faulttree.Bera;
import org.hyrounds.faulttree.CutSets.CutSet;
import org.hyrounds.faulttree.Importance;
import org.hyrounds.faulttree.Sequences.Sequence;
import org.hyrounds.faulttree.Uncertainty;
import org.hyrounds.format.json.Json;

/** The JSON of {@code tree}. A value that is infinite or undefined is null. */
final class TreeJson {
  private final JsonWriter json;
  private final TreeReport report;

  private TreeJson(JsonWriter json, TreeReport report) {
    this.json = json;
    this.report = report;
  }

  static String of(TreeReport report) {
    return Json.indented(json -> new TreeJson(json, report).write());
  }

  private void write() throws IOException {
    json.beginObject().name("top").value(report.top);
    number("probability", report.probability);
    if (report.bounds != null) {
      number("lowerBound", report.bounds.lower());
      number("upperBound", report.bounds.upper());
    }
    json.name("method").value(report.method());
    number("missionHours", report.missionHours);
    number("seconds", report.seconds);
    if (report.cutSetCount != null) {
      json.name("cutSetCount").value(report.cutSetCount);
      number("cutSetSum", report.cutSetSum);
    }
    if (report.frozen) {
      number("frozenDenominator", report.bera.denominator());
    }
    if (report.cutSets != null) {
      json.name("cutSets").beginArray();
      for (CutSet set : report.cutSets) {
        cutSet(set);
      }
      json.endArray();
    }
    if (report.importance != null) {
      json.name("importance").beginObject();
      for (Map.Entry<String, Importance> event : report.importance.entrySet()) {
        importance(event.getKey(), event.getValue());
      }
      json.endObject();
    }
    if (report.uncertainty != null) {
      uncertainty(report.uncertainty);
    }
    if (report.sequences != null) {
      json.name("sequences").beginArray();
      for (Sequence sequence : report.sequences) {
        json.beginObject().name("initiatingEvent").value(sequence.initiatingEvent());
        json.name("sequence").value(sequence.name());
        number("probability", sequence.probability());
        json.endObject();
      }
      json.endArray();
    }
    json.endObject();
  }

  private void cutSet(CutSet set) throws IOException {
    json.beginObject().name("events").beginArray();
    for (String event : set.events()) {
      json.value(event);
    }
    json.endArray();
    number("probability", set.probability());
    number("importance", report.bera.importance(set));
    json.endObject();
  }

  private void importance(String event, Importance of) throws IOException {
    Bera.Score score = report.score(event);
    json.name(event).beginObject();
    number("probability", of.probability());
    number("birnbaum", of.birnbaum());
    number("criticality", of.criticality());
    number("diagnostic", of.diagnostic());
    number("fussellVesely", score.fussellVesely());
    number("raw", of.raw());
    number("rrw", of.rrw());
    number("bera", score.bera());
    json.name("beraRank").value(score.rank() == 0 ? null : Integer.valueOf(score.rank()));
    json.name("cutSetCount").value(report.cutSetsByEvent.get(event));
    json.endObject();
  }

  private void uncertainty(Uncertainty spread) throws IOException {
    json.name("uncertainty").beginObject().name("method").value("Monte Carlo");
    json.name("samples").value(spread.samples()).name("seed").value(spread.seed());
    number("mean", spread.mean());
    number("standardError", spread.standardError());
    number("standardDeviation", spread.standardDeviation());
    number("p05", spread.p05());
    number("median", spread.median());
    number("p95", spread.p95());
    json.name("clamped").value(spread.clamped()).endObject();
  }

  private void number(String name, double value) throws IOException {
    json.name(name).value(Double.isFinite(value) ? Double.valueOf(value) : null);
  }
}
