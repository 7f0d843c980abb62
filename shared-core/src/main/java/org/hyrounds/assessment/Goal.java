package org.hyrounds.assessment;

import java.util.LinkedHashSet;
import java.util.List;
import org.hyrounds.station.Limit;
import org.hyrounds.station.Station;
import org.hyrounds.support.InputException;

/**
 * The risk that a plan is to lower, or whose change is to be explained.
 *
 * @param targets gates, outcomes, events or barriers, whose risks are added up
 * @param perYear whether their frequency is meant rather than their probability
 */
public record Goal(List<String> targets, boolean perYear) {
  public Goal {
    targets = List.copyOf(new LinkedHashSet<>(targets));
    if (targets.isEmpty()) {
      throw new InputException(
          "There is no risk to look at: the station has no gate or hazard.",
          "Add one, or name an event as the outcome.");
    }
  }

  public static Goal probabilityOf(String target) {
    return new Goal(List.of(target), false);
  }

  public static Goal of(Limit limit) {
    return new Goal(List.of(limit.target()), limit.perYear());
  }

  /** The foremost target's probability; its frequency would fall once a leak has begun. */
  public static Goal foremost(Station station) {
    List<String> watched = station.watched();
    return new Goal(watched.subList(0, Math.min(1, watched.size())), false);
  }

  /** Such as "the frequency of leak/fire". */
  public String describe() {
    return (perYear ? "the frequency of " : "the probability of ") + String.join(" + ", targets);
  }
}
