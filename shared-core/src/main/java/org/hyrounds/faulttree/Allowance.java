package org.hyrounds.faulttree;

import java.util.Locale;
import org.hyrounds.support.Budget;
import org.hyrounds.support.BudgetExceededException;

/**
 * One budget, shared by all the tables of an analysis. It limits work too, since a diagram that
 * frees its dead nodes can run for ever in little memory. Work is counted in steps, not seconds, so
 * that the outcome is the same on every machine.
 */
final class Allowance {
  /** So a few gigabytes buy some twenty seconds, and a tablet's heap a few. */
  private static final int BYTES_PER_STEP = 64;

  private static final long STEPS_MIN = 16_000_000;

  private final Budget budget;
  private final long stepsMax;
  private long bytes;
  private long steps;

  Allowance(Budget budget) {
    this(budget, Math.max(STEPS_MIN, budget.bytes() / BYTES_PER_STEP));
  }

  Allowance(Budget budget, long stepsMax) {
    this.budget = budget;
    this.stepsMax = stepsMax;
    budget.checkCancelled();
  }

  static Allowance withoutStepLimit(Budget budget) {
    return new Allowance(budget, Long.MAX_VALUE);
  }

  /** Checks that this much more would fit, for memory that is held only briefly. */
  void require(long more) {
    if (more > budget.bytes() - bytes) {
      budget.require((double) bytes + more, "the decision diagram");
    }
  }

  void take(long more) {
    require(more);
    bytes += more;
  }

  void release(long fewer) {
    bytes -= fewer;
  }

  boolean isSpent() {
    return steps > stepsMax;
  }

  void spend(long more) {
    budget.checkCancelled();
    steps += more;
    if (isSpent()) {
      throw new BudgetExceededException(
          String.format(
              Locale.ROOT,
              "Too large to compute: the decision diagram is unfinished after the %,d steps that"
                  + " a budget of %,d MB allows.",
              stepsMax,
              budget.bytes() >> 20));
    }
  }
}
