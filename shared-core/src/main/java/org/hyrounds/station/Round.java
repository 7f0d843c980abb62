package org.hyrounds.station;

import java.util.List;

/**
 * A walk through the station.
 *
 * @param everyHours its interval; zero if it is not scheduled
 */
public record Round(String id, String name, double everyHours, List<Stop> stops) {

  /** One check of one component. */
  public record Stop(Component component, Check check) {}
}
