package org.hyrounds.format.station;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hyrounds.format.yaml.YamlNode;
import org.hyrounds.station.CommonCause;
import org.hyrounds.station.Event;
import org.hyrounds.station.Exposure;
import org.hyrounds.station.Mode;
import org.hyrounds.station.Plant;
import org.hyrounds.support.Names;

/** Reads a station file's common causes. */
final class CommonCauseReader {
  /** A group is tracked jointly, so its states multiply. */
  private static final int JOINT_STATES_MAX = 1024;

  private CommonCauseReader() {}

  static List<CommonCause> read(YamlNode section, Plant plant) {
    List<CommonCause> causes = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (YamlNode node : section.entries().values()) {
      node.allow("of", "beta", "asPublishedFullRate", "source", "assumed");
      List<String> members = new ArrayList<>();
      double states = 1;
      for (YamlNode item : node.get("of").items()) {
        Event event = item.placing(() -> plant.event(item.text()));
        requirePlain(event.mode(), item);
        if (!taken.add(event.id())) {
          throw item.error(
              Names.quote(event.id()) + " is in a common cause already.", "List it once.");
        }
        members.add(event.id());
        if (!event.rateId().equals(plant.event(members.get(0)).rateId())) {
          throw item.error(
              "The events of a common cause must be the same mode of the same class.",
              "For unlike events, add a component for the cause and put it in the gates.");
        }
        states *= 1 + event.component().type().depthEdges(event.mode()).length;
      }
      if (members.size() < 2 || states > JOINT_STATES_MAX) {
        throw node.error(
            "A common cause needs at least 2 events, with at most 1,024 joint states.",
            "List 2 to 5 events; for more, add a component for the cause and put it in the gates.");
      }
      double beta = Values.probability(node.get("beta"));
      causes.add(
          new CommonCause(
              Values.id(node), List.copyOf(members), beta, node.get("asPublishedFullRate").flag()));
    }
    return List.copyOf(causes);
  }

  private static void requirePlain(Mode mode, YamlNode place) {
    if (mode.exposure() != Exposure.HOURS
        || mode.weibullShape() != 1
        || mode.pressureDriven()
        || mode.degradation().states().size() > 2
        || mode.degradation().stepHours() > 0) {
      throw place.error(
          "A common cause needs a mode with two states and a constant rate in time, not driven by pressure.",
          "Add a component for the cause instead, and put it in the gates.");
    }
  }
}
