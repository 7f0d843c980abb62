package org.hyrounds.station;

/**
 * The most risk that the site accepts.
 *
 * @param target a gate's ID, or {@code hazard/outcome}
 * @param perYear whether {@code value} bounds the frequency per year rather than the probability
 */
public record Limit(String target, boolean perYear, double value, Source source) {}
