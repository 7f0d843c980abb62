package org.hyrounds.probability;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * Turns experts' words into a probability: similarity aggregation of trapezoidal fuzzy numbers, the
 * centroid, and Onisawa's conversion. These steps give all 27 priors of Wang, Zhang and Gao (2022).
 *
 * @param weights by expert, summing to 1
 * @param consistencyRatio of the comparisons that the weights came from; null if they were given
 * @param relaxation how far the weights count, from 0 to 1; the rest goes by agreement with others
 * @param terms each word's trapezoid: four ascending values from 0 to 1
 */
public record ExpertPanel(
    Map<String, Double> weights,
    @Nullable Double consistencyRatio,
    double relaxation,
    Map<String, double[]> terms) {

  /** The panel's view of one event, and its centroid on the scale from 0 to 1. */
  public record Verdict(List<String> opinions, double possibility, double probability) {}

  /** The customary scale from very low to very high. */
  public static Map<String, double[]> fiveTerms() {
    Map<String, double[]> terms = new LinkedHashMap<>();
    terms.put("VL", new double[] {0, 0, 0.1, 0.2});
    terms.put("L", new double[] {0.1, 0.25, 0.25, 0.4});
    terms.put("M", new double[] {0.3, 0.5, 0.5, 0.7});
    terms.put("H", new double[] {0.6, 0.75, 0.75, 0.9});
    terms.put("VH", new double[] {0.8, 0.9, 1, 1});
    return terms;
  }

  /** From one word of each expert, in the order of {@link #weights}. */
  public Verdict judge(List<String> opinions) {
    int n = weights.size();
    if (opinions.size() != n) {
      throw new InputException(
          "There are " + opinions.size() + " opinions, and " + n + " experts.",
          "Give one for each of " + String.join(", ", weights.keySet()) + ".");
    }
    double[][] shapes = opinions.stream().map(this::trapezoid).toArray(double[][]::new);
    double[] agreement = new double[n];
    double total = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        agreement[i] += i == j ? 0 : similarity(shapes[i], shapes[j]);
      }
      total += agreement[i];
    }
    double[] sum = new double[4];
    int expert = 0;
    for (double weight : weights.values()) {
      double share =
          relaxation * weight + (1 - relaxation) * (total > 0 ? agreement[expert] / total : weight);
      for (int corner = 0; corner < sum.length; corner++) {
        sum[corner] += share * shapes[expert][corner];
      }
      expert++;
    }
    double score = Math.min(1, centroid(sum[0], sum[1], sum[2], sum[3]));
    double probability =
        score > 0 ? StrictMath.pow(10, -2.301 * StrictMath.cbrt((1 - score) / score)) : 0;
    return new Verdict(List.copyOf(opinions), score, probability);
  }

  private double[] trapezoid(String word) {
    for (Map.Entry<String, double[]> term : terms.entrySet()) {
      if (Names.fold(term.getKey()).equals(Names.fold(word))) {
        return term.getValue();
      }
    }
    throw Names.unknown("term", word, terms.keySet());
  }

  private static double similarity(double[] first, double[] second) {
    double distance = 0;
    for (int corner = 0; corner < first.length; corner++) {
      distance += Math.abs(first[corner] - second[corner]);
    }
    return 1 - distance / first.length;
  }

  private static double centroid(double a, double b, double c, double d) {
    double width = c + d - a - b;
    return width < 1e-9 ? a : ((c + d) * (c + d) - c * d - (a + b) * (a + b) + a * b) / (3 * width);
  }
}
