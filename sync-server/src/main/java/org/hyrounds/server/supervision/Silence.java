package org.hyrounds.server.supervision;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.hyrounds.assessment.Assessment;
import org.hyrounds.station.Site;
import org.hyrounds.station.Station;
import org.hyrounds.station.Units;
import org.jspecify.annotations.Nullable;

/** When a station has gone so long without a record that its figures rest on time alone. */
public final class Silence {
  private Silence() {}

  /** Since when nothing was recorded, if that is longer than the station allows. */
  public static Optional<Instant> since(Station station, Assessment assessment) {
    Site site = station.site();
    Instant start =
        site.recordsFrom().isAfter(site.commissioned()) ? site.recordsFrom() : site.commissioned();
    Instant last = requireNonNullElse(assessment.latestRecord(), start);
    return isLong(station, last, assessment.at()) ? Optional.of(last) : Optional.empty();
  }

  /** Whether more time has passed since something was last heard than the station allows. */
  public static boolean isLong(Station station, @Nullable Instant last, Instant now) {
    return last == null
        || Duration.between(last, now).toMillis()
            > station.site().silentAfterHours() * Units.MILLIS_PER_HOUR;
  }
}
