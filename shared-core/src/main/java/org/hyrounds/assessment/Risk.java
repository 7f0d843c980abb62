package org.hyrounds.assessment;

/**
 * The risk of a gate, a barrier or an outcome at one time.
 *
 * @param probability of being in that state, averaged over the uncertain rates
 * @param p05 its 5 % quantile over those rates; likewise {@code p95}
 * @param perYear the rate at which it begins; for an outcome, at which the top event begins with
 *     the barriers on its path
 * @param method how it was computed, with any approximation or published formula that touched it
 * @param relativeError the standard error of a sampled probability as a share of it; else zero
 */
public record Risk(
    double probability,
    double p05,
    double p95,
    double perYear,
    String method,
    double relativeError) {

  static final String EXACT = "exact";
  static final String QUADRATURE = "quadrature over shared rates";
  static final String SAMPLED = "importance sampling over shared rates";
}
