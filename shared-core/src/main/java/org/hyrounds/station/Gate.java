package org.hyrounds.station;

import java.util.List;

/**
 * A condition on events and other gates.
 *
 * @param inputs gate IDs, events, or {@code event@state} for "in that state or a worse one"
 * @param least for {@link Kind#AT_LEAST}, how many inputs must hold
 * @param probabilities for noisy gates, one link for each input; for a table, P(holds) for each
 *     combination of the inputs' states, best state first and the last input varying fastest
 * @param leak for {@link Kind#NOISY_OR}, P(holds) with no input; for {@link Kind#NOISY_AND}, P(does
 *     not hold) with every input
 */
public record Gate(
    String id,
    String name,
    Kind kind,
    List<String> inputs,
    int least,
    double[] probabilities,
    double leak) {

  /** How a gate combines its inputs. */
  public enum Kind {
    AND,
    OR,
    AT_LEAST,
    NOT,
    /** Exactly one input holds. */
    XOR,
    /** Each input that holds makes the gate hold with its link's probability. */
    NOISY_OR,
    /** Each input that does not hold stops the gate with its link's probability. */
    NOISY_AND,
    TABLE
  }
}
