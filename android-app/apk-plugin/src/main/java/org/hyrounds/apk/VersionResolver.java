package org.hyrounds.apk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Chooses versions as Gradle does: the highest one asked for wins.
 *
 * <p>Maven's own rules fail on Jetpack, whose POMs carry conflicting hard ranges and leave the
 * choice of a multiplatform library's Android variant to Gradle's metadata.
 */
final class VersionResolver {
  /** A dependency, with the {@code group:artifact} names (or {@code *:*}) excluded below it. */
  record Need(Coordinate coordinate, Set<String> exclusions) {}

  /** What a POM says: what it needs at run time, and the minimum versions it sets for others. */
  record Descriptor(List<Need> needs, List<Coordinate> minimums) {}

  private final Function<Coordinate, Optional<Descriptor>> descriptors;
  private final Map<String, Coordinate> highest = new HashMap<>();
  private final Map<String, String> variants = new HashMap<>();

  private VersionResolver(Function<Coordinate, Optional<Descriptor>> descriptors) {
    this.descriptors = descriptors;
  }

  /** The wanted artifacts and all they need, one to a family, sorted by name. */
  static List<Coordinate> resolve(
      List<Coordinate> wanted, Function<Coordinate, Optional<Descriptor>> descriptors) {
    var resolver = new VersionResolver(descriptors);
    List<Coordinate> previous = List.of();
    List<Coordinate> reached = resolver.walk(wanted);
    while (!reached.equals(previous)) {
      previous = reached;
      reached = resolver.walk(wanted);
    }
    // Only now is an absent POM an error: a version that lost need not be available.
    List<Coordinate> absent = reached.stream().filter(c -> descriptors.apply(c).isEmpty()).toList();
    if (!absent.isEmpty()) {
      throw new BuildException(
          "No repository has " + absent + ". Fix: name another version in the library list.");
    }
    return reached;
  }

  private List<Coordinate> walk(List<Coordinate> wanted) {
    Map<String, Coordinate> reached = new TreeMap<>();
    Deque<Need> queue = new ArrayDeque<>();
    for (Coordinate coordinate : wanted) {
      note(coordinate);
      queue.add(new Need(coordinate, Set.of()));
    }
    while (!queue.isEmpty()) {
      Need need = queue.remove();
      Coordinate chosen = choose(need.coordinate());
      if (reached.putIfAbsent(chosen.family(), chosen) != null) {
        continue;
      }
      Descriptor descriptor =
          descriptors.apply(chosen).orElse(new Descriptor(List.of(), List.of()));
      descriptor.minimums().forEach(this::raise);
      for (Need next : descriptor.needs()) {
        if (!excludes(need.exclusions(), next.coordinate())) {
          note(next.coordinate());
          Set<String> exclusions = new HashSet<>(need.exclusions());
          exclusions.addAll(next.exclusions());
          queue.add(new Need(next.coordinate(), exclusions));
        }
      }
    }
    List<Coordinate> chosen = new ArrayList<>();
    reached.values().forEach(coordinate -> chosen.add(choose(coordinate)));
    return chosen;
  }

  private static boolean excludes(Set<String> exclusions, Coordinate coordinate) {
    return exclusions.contains("*:*")
        || exclusions.contains(coordinate.group() + ":*")
        || exclusions.contains(coordinate.group() + ":" + coordinate.artifact());
  }

  private void note(Coordinate asked) {
    raise(asked);
    // A library with a desktop variant or stubs for one has an Android variant too.
    String variant = asked.artifact().replaceFirst("-(desktop|jvmstubs)$", "-android");
    variants.merge(asked.family(), variant, (old, next) -> rank(next) > rank(old) ? next : old);
  }

  private static int rank(String artifact) {
    if (artifact.endsWith("-android")) {
      return 2;
    }
    return artifact.endsWith("-jvm") ? 1 : 0;
  }

  private void raise(Coordinate asked) {
    String version = asked.version().replaceAll("^[\\[(]|[,\\])].*$", "");
    if (!version.isEmpty() && !version.equals("unspecified")) {
      var plain = new Coordinate(asked.group(), asked.artifact(), version, asked.classifier());
      highest.merge(asked.family(), plain, (old, next) -> next.isNewerThan(old) ? next : old);
    }
  }

  private Coordinate choose(Coordinate asked) {
    return new Coordinate(
        asked.group(),
        variants.getOrDefault(asked.family(), asked.artifact()),
        highest.getOrDefault(asked.family(), asked).version(),
        asked.classifier());
  }
}
