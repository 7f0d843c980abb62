package org.hyrounds.support;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * What one computation may use. Engines ask before they allocate, so that a model that is too hard
 * ends in a message instead of an {@link OutOfMemoryError}.
 *
 * @param bytes the most memory that the computation's own tables may hold at one time
 * @param cancelled polled often; true stops the computation
 */
public record Budget(long bytes, BooleanSupplier cancelled) {

  /** Six tenths of the heap, which leaves room for the model and for arrays while they grow. */
  public static Budget ofHeap() {
    return ofBytes(Runtime.getRuntime().maxMemory() / 10 * 6);
  }

  /** A budget that an interrupt of the computing thread cancels. */
  public static Budget ofBytes(long bytes) {
    return new Budget(bytes, () -> Thread.currentThread().isInterrupted());
  }

  /** Throws {@link BudgetExceededException} if {@code what} needs more than the budget. */
  public void require(double neededBytes, String what) {
    if (!(neededBytes <= bytes)) {
      throw new BudgetExceededException(what, neededBytes, bytes);
    }
  }

  /** Throws {@link CancellationException} if the caller no longer wants the answer. */
  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("The computation was cancelled.");
    }
  }
}
