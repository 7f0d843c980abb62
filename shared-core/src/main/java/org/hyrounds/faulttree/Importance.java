package org.hyrounds.faulttree;

/**
 * What one event means to a top gate. A ratio with 0 below is infinite, or NaN with 0 above too.
 *
 * @param probability p, the event's own
 * @param top P, the top's
 * @param ifFailed P1, the top's probability given the event
 * @param ifWorking P0, the top's probability given that the event does not occur
 * @param birnbaum P1 - P0, summed node by node so that a small difference keeps its digits
 */
public record Importance(
    double probability, double top, double ifFailed, double ifWorking, double birnbaum) {

  /** The share of the top's probability that would go if the event could not occur. */
  public double criticality() {
    return birnbaum * probability / top;
  }

  /** The probability of the event, given the top. */
  public double diagnostic() {
    return probability * ifFailed / top;
  }

  /** Risk achievement worth, P1 / P. */
  public double raw() {
    return ifFailed / top;
  }

  /** Risk reduction worth, P / P0; infinite if the top cannot occur without the event. */
  public double rrw() {
    return top / ifWorking;
  }
}
