package org.hyrounds.format.table;

import java.time.Instant;

/**
 * A time as someone wrote it.
 *
 * @param isDateOnly whether only a day was given; the instant is then its local midnight
 */
public record Moment(Instant instant, boolean isDateOnly) {}
