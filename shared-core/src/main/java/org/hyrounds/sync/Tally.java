package org.hyrounds.sync;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers what happens during one sync or import. */
final class Tally {
  int sent;
  int received;
  boolean newRevision;
  boolean refilled;
  final Set<String> warnings = new LinkedHashSet<>();

  /** The photos of this tablet's records that were seen in the server's log. */
  final Set<String> photosOnRecord = new HashSet<>();

  SyncReport report() {
    return new SyncReport(sent, received, newRevision, refilled, List.copyOf(warnings));
  }
}
