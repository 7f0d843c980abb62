package org.hyrounds.probability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Gamma;
import org.hyrounds.support.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The hierarchical gamma-Poisson model of Norani et al. (2017). Each period j has a rate of its
 * own, drawn from Gamma(alpha, beta) per period, and alpha and beta have gamma priors in turn. So a
 * bad period raises the present rate more than it would a constant one, and is then forgotten.
 *
 * <p>The rates integrate out, which leaves a sum over alpha and beta. Before any count this prior
 * is that of a new period's rate; {@link #given} gives that of the latest period's.
 */
public final class HierarchicalPrior implements Prior {
  /** Nodes whose weight is below e^-25 of the peak's are left out. */
  private static final double DEPTH = 25;

  /** At this step the trapezoid rule errs by about 1e-10 on the logarithm of a gamma variable. */
  private static final double STEP_MAX = 0.4;

  private static final double BEND_MAX = 0.6;
  private static final double ALPHA_MAX = 1000;

  /** A gamma prior on alpha or on beta, with mean shape / rate. */
  public record Hyper(double shape, double rate) {
    public Hyper {
      if (!(shape >= 0.2 && shape <= 1e6 && rate >= 1e-9 && rate <= 1e9)) {
        throw new InputException(
            "A hyper-prior cannot have the shape " + shape + " and the rate " + rate + ".",
            "Give a shape from 0.2 to 1e6, and a rate from 1e-9 to 1e9.");
      }
    }

    double logDensityOfLog(double log) {
      return shape * log - rate * StrictMath.exp(log);
    }
  }

  /** The failures counted in one period, and its exposure in the unit of the rate. */
  public record Period(double failures, double exposure) {
    /** Pooled with a sibling's count of the same period. */
    public Period plus(Period other) {
      return new Period(failures + other.failures, exposure + other.exposure);
    }
  }

  /** A node of a quadrature, with the logarithm of its weight. */
  private record Node(double at, double logWeight) {}

  private final Hyper alpha;
  private final Hyper beta;
  private final double period;
  private final boolean elapsedExposure;
  private @Nullable Mixture unseen;
  private @Nullable Mixture latest;
  private List<Period> latestPeriods = List.of();

  /**
   * A prior for rates per unit of exposure.
   *
   * @param period the exposure in which beta is measured
   * @param elapsedExposure as the paper's figures imply: sets each period's count against all the
   *     exposure up to its end, so that rates drift down
   */
  public HierarchicalPrior(Hyper alpha, Hyper beta, double period, boolean elapsedExposure) {
    if (beta.shape < 1.5 || Math.max(alpha.shape, 1) / alpha.rate > ALPHA_MAX) {
      throw new InputException(
          "These hyper-priors give the rate no usable mean, or next to no spread.",
          "Give beta a shape of 1.5 or more, and alpha a mean of at most 1,000.");
    }
    this.alpha = alpha;
    this.beta = beta;
    this.period = period;
    this.elapsedExposure = elapsedExposure;
  }

  public boolean elapsedExposure() {
    return elapsedExposure;
  }

  @Override
  public double mean() {
    return alpha.shape / alpha.rate * beta.rate / (beta.shape - 1) / period;
  }

  @Override
  public double logDensityOfLog(double logValue) {
    return given(List.of()).logDensityOfLog(logValue);
  }

  /** The belief about the rate of the last of these periods, which are in order of time. */
  public synchronized Prior given(List<Period> periods) {
    if (periods.isEmpty()) {
      unseen = unseen == null ? mixture(periods) : unseen;
      return unseen;
    }
    if (latest == null || !periods.equals(latestPeriods)) {
      latest = mixture(periods);
      latestPeriods = List.copyOf(periods);
    }
    return latest;
  }

  private Mixture mixture(List<Period> periods) {
    // Like periods are taken together, so that a long history of clean ones costs no more.
    Map<Period, Integer> alike = new LinkedHashMap<>();
    Period last = new Period(0, 0);
    for (Period each : periods) {
      double before = elapsedExposure ? last.exposure : 0;
      last = new Period(each.failures, before + each.exposure / period);
      alike.merge(last, 1, Integer::sum);
    }
    Map<Double, List<Node>> betas = new HashMap<>();
    List<Node> alphas =
        nodes(
            logAlpha ->
                logSum(
                    betas.computeIfAbsent(logAlpha, key -> betaNodes(logAlpha, alike)).stream()
                        .mapToDouble(Node::logWeight)
                        .toArray()),
            StrictMath.log(alpha.shape / alpha.rate),
            StrictMath::exp);
    List<double[]> gammas = new ArrayList<>();
    for (Node outer : alphas) {
      for (Node inner : Objects.requireNonNull(betas.get(outer.at))) {
        gammas.add(
            new double[] {
              inner.logWeight,
              StrictMath.exp(outer.at) + last.failures,
              (StrictMath.exp(inner.at) + last.exposure) * period
            });
      }
    }
    return new Mixture(gammas);
  }

  /** The nodes in ln(beta) at one alpha, weighted by both priors and the counts. */
  private List<Node> betaNodes(double logAlpha, Map<Period, Integer> periods) {
    double shape = StrictMath.exp(logAlpha);
    double ofAlpha = alpha.logDensityOfLog(logAlpha);
    for (Map.Entry<Period, Integer> each : periods.entrySet()) {
      ofAlpha +=
          each.getValue()
              * (Gamma.logGamma(shape + each.getKey().failures) - Gamma.logGamma(shape));
    }
    double constant = ofAlpha;
    return nodes(
        logBeta -> {
          double rate = StrictMath.exp(logBeta);
          double log = constant + beta.logDensityOfLog(logBeta);
          for (Map.Entry<Period, Integer> each : periods.entrySet()) {
            Period seen = each.getKey();
            double grown = StrictMath.log1p(seen.exposure / rate);
            log -= each.getValue() * (shape * grown + seen.failures * (logBeta + grown));
          }
          return log;
        },
        StrictMath.log(beta.shape / beta.rate),
        logBeta -> shape);
  }

  /**
   * The trapezoid rule around the one peak of a log density.
   *
   * @param sharpness the curvature of what is to be integrated, which the step must resolve too
   */
  private static List<Node> nodes(
      DoubleUnaryOperator logDensity, double start, DoubleUnaryOperator sharpness) {
    double at = start;
    double peak = logDensity.applyAsDouble(at);
    double step = STEP_MAX;
    while (true) {
      double left = logDensity.applyAsDouble(at - step);
      double right = logDensity.applyAsDouble(at + step);
      if (Math.max(left, right) > peak) {
        at += left > right ? -step : step;
        peak = Math.max(left, right);
      } else if (2 * peak - left - right + sharpness.applyAsDouble(at) * step * step > BEND_MAX) {
        step /= 2;
      } else {
        break;
      }
    }
    List<Node> nodes = new ArrayList<>(List.of(new Node(at, peak + StrictMath.log(step))));
    for (int side = -1; side <= 1; side += 2) {
      double log = peak;
      for (int k = 1; log > peak - DEPTH; k++) {
        log = logDensity.applyAsDouble(at + side * k * step);
        nodes.add(new Node(at + side * k * step, log + StrictMath.log(step)));
      }
    }
    return nodes;
  }

  private static double logSum(double[] logs) {
    double peak = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      peak = Math.max(peak, log);
    }
    double sum = 0;
    for (double log : logs) {
      sum += log > peak - 2 * DEPTH ? StrictMath.exp(log - peak) : 0;
    }
    return peak + StrictMath.log(sum);
  }

  /** Weighted gamma distributions. */
  private static final class Mixture implements Prior {
    private final double[] logFactors;
    private final double[] shapes;
    private final double[] rates;
    private final double mean;

    /** Lattices are nested, so they ask for the same few values again and again. */
    private final Map<Double, Double> known = new ConcurrentHashMap<>();

    /** Each is a log weight, a shape and a rate. */
    Mixture(List<double[]> gammas) {
      double total = logSum(gammas.stream().mapToDouble(gamma -> gamma[0]).toArray());
      shapes = gammas.stream().mapToDouble(gamma -> gamma[1]).toArray();
      rates = gammas.stream().mapToDouble(gamma -> gamma[2]).toArray();
      logFactors = new double[shapes.length];
      double sum = 0;
      for (int i = 0; i < shapes.length; i++) {
        double logWeight = gammas.get(i)[0] - total;
        logFactors[i] =
            logWeight + shapes[i] * StrictMath.log(rates[i]) - Gamma.logGamma(shapes[i]);
        sum += StrictMath.exp(logWeight) * shapes[i] / rates[i];
      }
      mean = sum;
    }

    @Override
    public double mean() {
      return mean;
    }

    @Override
    public double logDensityOfLog(double logValue) {
      return known.computeIfAbsent(
          logValue,
          key -> {
            double value = StrictMath.exp(logValue);
            double[] logs = new double[shapes.length];
            Arrays.setAll(logs, i -> logFactors[i] + shapes[i] * logValue - rates[i] * value);
            return logSum(logs);
          });
    }
  }
}
