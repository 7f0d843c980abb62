package org.hyrounds.format.station;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyrounds.format.yaml.YamlNode;
import org.hyrounds.format.yaml.YamlParser;
import org.hyrounds.probability.ExpertPanel;
import org.hyrounds.probability.PairwiseWeights;
import org.jspecify.annotations.Nullable;

/** Reads a station file's panel of experts, and the opinions that its modes cite. */
public final class ExpertsReader {
  private static final int EXPERTS_MAX = 100;
  private static final double DEFAULT_RELAXATION = 0.5;

  /** The panel, and its verdicts by {@code class/mode}. */
  public record Elicitation(ExpertPanel panel, Map<String, ExpertPanel.Verdict> verdicts) {}

  private ExpertsReader() {}

  /** How the priors of a station came from opinions, or an error if it has no experts. */
  public static Elicitation read(StationFiles files) {
    StationReader.read(files);
    YamlNode root =
        YamlParser.parse(files.shownAs(StationFiles.STATION), files.text(StationFiles.STATION));
    ExpertPanel panel = required(panel(root.get("experts")), root);
    Map<String, ExpertPanel.Verdict> verdicts = new LinkedHashMap<>();
    for (YamlNode type : root.get("classes").entries().values()) {
      for (YamlNode mode : type.get("modes").entries().values()) {
        YamlNode prior = mode.get(mode.get("rate").isPresent() ? "rate" : "probability");
        if (prior.isMap() && prior.get("experts").isPresent()) {
          verdicts.put(type.key() + "/" + mode.key(), verdict(prior.get("experts"), panel));
        }
      }
    }
    return new Elicitation(panel, Collections.unmodifiableMap(verdicts));
  }

  static @Nullable ExpertPanel panel(YamlNode node) {
    if (!node.isPresent()) {
      return null;
    }
    node.allow("weights", "comparisons", "relaxation", "terms", "source");
    boolean compared = node.get("comparisons").isPresent();
    YamlNode table = node.get(compared ? "comparisons" : "weights");
    List<YamlNode> experts = new ArrayList<>(table.entries().values());
    if (compared == node.get("weights").isPresent()
        || experts.isEmpty()
        || experts.size() > EXPERTS_MAX) {
      throw node.error(
          "A panel needs 1 to 100 experts, with either weights or comparisons.",
          "Write, for example, weights: {process: 2, maintenance: 1}.");
    }
    PairwiseWeights pairwise = compared ? pairwise(table) : null;
    double[] values =
        pairwise == null
            ? experts.stream().mapToDouble(Values::positive).toArray()
            : pairwise.weights();
    double total = 0;
    for (double value : values) {
      total += value;
    }
    Map<String, Double> weights = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      weights.put(Values.id(experts.get(i)), values[i] / total);
    }
    return new ExpertPanel(
        Collections.unmodifiableMap(weights),
        pairwise == null ? null : pairwise.consistencyRatio(),
        Values.probability(node.get("relaxation"), DEFAULT_RELAXATION),
        node.get("terms").isPresent() ? terms(node.get("terms")) : ExpertPanel.fiveTerms());
  }

  /** Of a prior's {@code experts} form. */
  static ExpertPanel.Verdict verdict(YamlNode form, @Nullable ExpertPanel panel) {
    List<String> opinions =
        form.get("opinions").items().stream().map(YamlNode::text).collect(Collectors.toList());
    return form.placing(() -> required(panel, form).judge(opinions));
  }

  private static ExpertPanel required(@Nullable ExpertPanel panel, YamlNode place) {
    if (panel == null) {
      throw place.error(
          "The station names no experts.",
          "Add an experts section with their weights or comparisons.");
    }
    return panel;
  }

  private static PairwiseWeights pairwise(YamlNode table) {
    double[][] rows =
        table.entries().values().stream()
            .map(row -> row.items().stream().mapToDouble(ExpertsReader::fraction).toArray())
            .toArray(double[][]::new);
    PairwiseWeights weights = table.placing(() -> PairwiseWeights.of(rows));
    if (!(weights.consistencyRatio() < PairwiseWeights.CONSISTENT_BELOW)) {
      throw table.error(
          String.format(
              Locale.ROOT,
              "The comparisons contradict each other: their consistency ratio is %.3f, not below 0.1.",
              weights.consistencyRatio()),
          "Revise them: if A outweighs B twice and B outweighs C twice, A outweighs C about 4 times.");
    }
    return weights;
  }

  private static double fraction(YamlNode node) {
    String[] parts = node.text().split("/", 2);
    return node.numberIn(parts[0].trim())
        / (parts.length == 1 ? 1 : node.numberIn(parts[1].trim()));
  }

  private static Map<String, double[]> terms(YamlNode node) {
    Map<String, double[]> terms = new LinkedHashMap<>();
    for (YamlNode term : node.entries().values()) {
      double[] corners = Values.probabilities(term, 4, "corner of the trapezoid");
      if (corners[0] > corners[1] || corners[1] > corners[2] || corners[2] > corners[3]) {
        throw term.error("The corners of " + term.label() + " do not ascend.", "Sort them.");
      }
      terms.put(Values.id(term), corners);
    }
    return Collections.unmodifiableMap(terms);
  }
}
