package org.hyrounds.assessment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What one record does to one failure mode's state. Equal records share one instance, so steps are
 * compared by identity.
 */
final class Step {
  enum Kind {
    /** Multiplies the states by a likelihood. */
    WEIGH,
    /** Forgets the state and draws it anew from {@link #weights}. */
    SET,
    /** As at installation: {@link #SET}, and the part's age is zero again. */
    RENEW,
    /** Mends any damage with the probability in {@code weights[0]}. */
    MEND,
    /** Does nothing; marks the time of a finding on a gate. */
    MARK
  }

  static final Step MARK = new Step(Kind.MARK, new double[0], false, null);

  /** In the place of a pass that had no chance. */
  static final Step LEFT_OUT = new Step(Kind.WEIGH, new double[0], false, null);

  final Kind kind;

  /** By state; for a renewal to a standing probability, empty. */
  final double[] weights;

  /** Whether it is a pass, which proves nothing about a part that is not under pressure. */
  final boolean pass;

  /** For a finding: what to do instead if the model gave it no chance. */
  final @Nullable Step forced;

  /** Whether some belief gives it no chance. */
  final boolean mayBeImpossible;

  Step(Kind kind, double[] weights, boolean pass, @Nullable Step forced) {
    this.kind = kind;
    this.weights = weights;
    this.pass = pass;
    this.forced = forced;
    mayBeImpossible =
        kind == Kind.WEIGH && (forced != null || Arrays.stream(weights).anyMatch(w -> w == 0));
  }

  boolean maintenance() {
    return kind == Kind.RENEW || kind == Kind.MEND;
  }
}
