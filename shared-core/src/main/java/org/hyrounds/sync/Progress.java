package org.hyrounds.sync;

/** Hears how a sync is getting on, after each step. It may throw to stop it; nothing is lost. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (stage, done, total) -> {};

  enum Stage {
    /** Counted in packets. */
    SENDING,
    /** Counted in packets of the server's log. */
    RECEIVING,
    /** Counted in files of a model revision. */
    MODEL,
    /** Counted in photos. */
    PHOTOS
  }

  void report(Stage stage, long done, long total);
}
