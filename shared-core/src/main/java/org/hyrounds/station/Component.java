package org.hyrounds.station;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A place in the plant, and whatever part fills it.
 *
 * @param id names the place for life
 * @param tag its label, which may repeat and change; the ID if the station gives none
 * @param partOf the ID of the component that holds it, as a valve holds its seal; or empty
 * @param start when its known history begins: the later of installation and {@code recordsFrom}
 * @param readings limits of its own, by check ID, such as a relief valve's set pressure
 */
public record Component(
    String id,
    String tag,
    String name,
    ComponentClass type,
    String area,
    String partOf,
    Instant installed,
    Instant start,
    Map<String, Reading> readings) {

  /** What this check measures on this component, with the limits that apply here. */
  public @Nullable Reading reading(Check check) {
    return readings.getOrDefault(check.id(), check.reading());
  }
}
