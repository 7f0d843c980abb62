package org.hyrounds.server.store;

/** Hears how far a long piece of work has come. */
@FunctionalInterface
public interface Headway {
  Headway UNWATCHED = (done, total) -> {};

  void reached(long done, long total);
}
