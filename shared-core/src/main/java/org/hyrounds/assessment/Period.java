package org.hyrounds.assessment;

import org.hyrounds.record.StationRecord;

/**
 * The time for which what a record opened stays open: a finding, a bypass, a shutdown.
 *
 * @param mode the failure mode concerned; empty for none in particular
 * @param from epoch milliseconds, included
 * @param until excluded; {@link #OPEN} if nothing has closed it
 */
record Period(StationRecord record, String mode, long from, long until) {
  static final long OPEN = Long.MAX_VALUE;

  boolean contains(long millis) {
    return from <= millis && millis < until;
  }

  Period closedAt(long millis) {
    return new Period(record, mode, from, millis);
  }
}
