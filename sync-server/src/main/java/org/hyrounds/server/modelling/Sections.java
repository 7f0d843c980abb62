package org.hyrounds.server.modelling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.hyrounds.format.plant.ImportedPlant;
import org.hyrounds.format.plant.PlantItem;

/**
 * Divides a plant into sections. Where the pipes are known, a section is what shut-off valves can
 * isolate; otherwise it is an area of the equipment list.
 */
final class Sections {
  private static final String REST = "Plant";

  private final Map<String, PlantItem> items = new LinkedHashMap<>();
  private final Map<String, List<String>> pipes = new HashMap<>();
  private final Map<String, List<String>> links = new HashMap<>();
  private final Map<String, String> areaOf = new HashMap<>();
  private final Map<String, Set<String>> valvesOf = new HashMap<>();

  Sections(ImportedPlant plant, Predicate<String> shutsOff) {
    plant.items().forEach(item -> items.put(item.id(), item));
    for (ImportedPlant.Connection connection : plant.connections()) {
      join(links, connection.from(), connection.to());
      if (!connection.isSignal()) {
        join(pipes, connection.from(), connection.to());
      }
    }
    plant.items().stream()
        .filter(item -> !item.partOf().isEmpty())
        .forEach(item -> join(links, item.id(), item.partOf()));
    Set<String> seen = new HashSet<>();
    for (PlantItem item : plant.items()) {
      if (pipes.isEmpty() && !item.section().isEmpty()) {
        areaOf.put(item.id(), item.section());
      } else if (pipes.containsKey(item.id()) && !shutsOff.test(item.id()) && seen.add(item.id())) {
        flood(item, shutsOff, seen);
      }
    }
    spread(areaOf);
    for (PlantItem item : plant.items()) {
      areaOf.putIfAbsent(item.id(), REST);
      if (shutsOff.test(item.id())) {
        valvesOf.computeIfAbsent(areaOf(item.id()), area -> new HashSet<>()).add(item.id());
      }
    }
  }

  String areaOf(String item) {
    return areaOf.getOrDefault(item, REST);
  }

  /** Whether this valve must close to isolate the area. */
  boolean isolates(String valve, String area) {
    return valvesOf.getOrDefault(area, Set.of()).contains(valve);
  }

  /** Gives each item that has no area in this map that of the nearest one connected to it. */
  void spread(Map<String, String> areas) {
    Deque<String> open =
        new ArrayDeque<>(items.keySet().stream().filter(areas::containsKey).toList());
    while (!open.isEmpty()) {
      String next = open.poll();
      for (String neighbour : links.getOrDefault(next, List.of())) {
        if (areas.putIfAbsent(neighbour, areas.getOrDefault(next, REST)) == null) {
          open.add(neighbour);
        }
      }
    }
  }

  private void flood(PlantItem start, Predicate<String> shutsOff, Set<String> seen) {
    List<String> inside = new ArrayList<>(List.of(start.id()));
    Set<String> valves = new HashSet<>();
    for (int i = 0; i < inside.size(); i++) {
      for (String neighbour : pipes.getOrDefault(inside.get(i), List.of())) {
        if (shutsOff.test(neighbour)) {
          valves.add(neighbour);
        } else if (seen.add(neighbour)) {
          inside.add(neighbour);
        }
      }
    }
    PlantItem chief =
        inside.stream()
            .filter(items::containsKey)
            .map(items::get)
            .filter(item -> item.kind() == PlantItem.Kind.EQUIPMENT && !item.tag().isEmpty())
            .findFirst()
            .orElse(start);
    String area = "At " + (chief.tag().isEmpty() ? chief.id() : chief.tag());
    String unique = valvesOf.containsKey(area) ? "At " + chief.id() : area;
    inside.forEach(id -> areaOf.put(id, unique));
    valvesOf.computeIfAbsent(unique, key -> new HashSet<>()).addAll(valves);
  }

  private static void join(Map<String, List<String>> graph, String a, String b) {
    graph.computeIfAbsent(a, key -> new ArrayList<>()).add(b);
    graph.computeIfAbsent(b, key -> new ArrayList<>()).add(a);
  }
}
