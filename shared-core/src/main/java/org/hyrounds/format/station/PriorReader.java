package org.hyrounds.format.station;

import org.hyrounds.format.station.Values.Quantity;
import org.hyrounds.format.yaml.YamlNode;
import org.hyrounds.probability.Prior;
import org.hyrounds.station.Exposure;

/** Reads a mode's {@code rate} or {@code probability}: a known value, or a prior. */
final class PriorReader {
  /** A prior, with what it is measured against. */
  record Measured(Prior prior, Exposure exposure) {}

  private PriorReader() {}

  static Measured rate(YamlNode node) {
    if (!node.isMap()) {
      Quantity rate = Values.rate(node);
      return new Measured(new Prior.Known(rate.value()), rate.exposure());
    }
    YamlNode form = onlyForm(node, "gamma", "lognormal", "observed");
    if (node.get("gamma").isPresent()) {
      Quantity mean = Values.rate(form.allow("shape", "mean").get("mean"));
      Prior prior =
          form.placing(() -> new Prior.GammaShaped(form.get("shape").number(), mean.value()));
      return new Measured(prior, mean.exposure());
    }
    if (node.get("lognormal").isPresent()) {
      Quantity centre = Values.rate(centreOf(form));
      return new Measured(lognormal(form, centre.value()), centre.exposure());
    }
    // A flat prior and k failures in exposure T leave Gamma(k + 1, T): Vairo et al. (2019), eq. 1.
    Quantity exposure = Values.amount(form.allow("failures", "exposure").get("exposure"));
    double shape = form.get("failures").integer() + 1.0;
    return new Measured(
        form.placing(() -> new Prior.GammaShaped(shape, shape / exposure.value())),
        exposure.exposure());
  }

  static Measured probability(YamlNode node) {
    if (!node.isMap()) {
      return new Measured(new Prior.Known(Values.probability(node)), Exposure.NONE);
    }
    YamlNode form = onlyForm(node, "beta", "lognormal");
    if (node.get("lognormal").isPresent()) {
      return new Measured(lognormal(form, Values.probability(centreOf(form))), Exposure.NONE);
    }
    form.allow("alpha", "beta");
    return new Measured(
        form.placing(
            () -> new Prior.BetaShaped(form.get("alpha").number(), form.get("beta").number())),
        Exposure.NONE);
  }

  /** The one entry of a mapping that may hold any one of these. */
  private static YamlNode onlyForm(YamlNode node, String... forms) {
    if (node.allow(forms).entries().size() != 1
        || !node.entries().values().iterator().next().isPresent()) {
      throw node.error(
          node.label() + " must have exactly one form.",
          "Give one of: " + String.join(", ", forms) + ".");
    }
    return node.entries().values().iterator().next();
  }

  private static YamlNode centreOf(YamlNode lognormal) {
    lognormal.allow("median", "mean", "errorFactor", "sigma");
    if (lognormal.get("median").isPresent() == lognormal.get("mean").isPresent()
        || lognormal.get("errorFactor").isPresent() == lognormal.get("sigma").isPresent()) {
      throw lognormal.error(
          "A lognormal prior needs one centre and one spread.",
          "Give median or mean, and errorFactor or sigma.");
    }
    return lognormal.get(lognormal.get("mean").isPresent() ? "mean" : "median");
  }

  private static Prior lognormal(YamlNode form, double centre) {
    return form.placing(
        () -> {
          double sigma =
              form.get("sigma").isPresent()
                  ? form.get("sigma").number()
                  : Prior.Lognormal.sigmaOfErrorFactor(form.get("errorFactor").number());
          return form.get("mean").isPresent()
              ? Prior.Lognormal.ofMean(centre, sigma)
              : Prior.Lognormal.ofMedian(centre, sigma);
        });
  }
}
