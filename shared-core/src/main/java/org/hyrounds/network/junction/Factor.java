package org.hyrounds.network.junction;

/**
 * A table of weights over some variables. Its arrays are shared, and nobody writes to them.
 *
 * @param variables distinct; the last one varies fastest in {@code values}
 * @param values finite and not negative
 */
public record Factor(int[] variables, double[] values) {}
