package org.hyrounds.network.junction;

/** A table's entries lie too far apart for plain doubles. Redo the work with logarithms. */
public final class RangeExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RangeExceededException() {
    super("A table needs logarithms.", null, false, false);
  }
}
