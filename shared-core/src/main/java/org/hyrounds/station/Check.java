package org.hyrounds.station;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A test or inspection that the components of a class can be given.
 *
 * @param everyHours its interval; zero if it is not scheduled
 * @param minutes how long it takes
 * @param mandatory whether the calendar binds, so that no plan may drop it when it is due
 * @param procedure what the inspector does, or empty
 * @param instruction what the inspector does when it fails, or empty for the site's general one
 * @param reading what is measured, if anything; see {@link Component#reading} for the limits
 * @param detects by the ID of each mode that it can see
 */
public record Check(
    String id,
    String name,
    Kind kind,
    double everyHours,
    double minutes,
    boolean mandatory,
    String procedure,
    String instruction,
    @Nullable Reading reading,
    Map<String, Detection> detects) {

  /** What sort of thing a check looks at. */
  public enum Kind {
    VALVE,
    SEAL,
    ALARM,
    VISUAL,
    AUDIT,
    OTHER
  }
}
