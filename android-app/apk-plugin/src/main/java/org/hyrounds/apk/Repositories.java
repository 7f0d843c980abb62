package org.hyrounds.apk;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.hyrounds.apk.VersionResolver.Descriptor;
import org.hyrounds.apk.VersionResolver.Need;

/** Fetches through Maven's own client: from Maven's repositories first, then from Google's. */
final class Repositories {
  private static final RemoteRepository GOOGLE =
      new RemoteRepository.Builder("google", "default", "https://dl.google.com/dl/android/maven2/")
          .build();
  private static final Pattern PACKAGING = Pattern.compile("<packaging>\\s*(aar|pom)\\s*<");

  private final RepositorySystem system;
  private final RepositorySystemSession session;
  private final List<RemoteRepository> remotes;
  private final Map<Coordinate, Optional<Descriptor>> descriptors = new HashMap<>();

  Repositories(
      RepositorySystem system, RepositorySystemSession session, List<RemoteRepository> known) {
    this.system = system;
    this.session = session;
    // This applies the user's mirrors and proxies to Google's repository too.
    this.remotes = new ArrayList<>(known);
    this.remotes.addAll(system.newResolutionRepositories(session, List.of(GOOGLE)));
  }

  /** Downloads side by side what is not here yet, and returns the files in the order asked. */
  List<Path> fetch(List<Artifact> artifacts) {
    try {
      return system
          .resolveArtifacts(
              session, artifacts.stream().map(a -> new ArtifactRequest(a, remotes, null)).toList())
          .stream()
          .map(result -> result.getArtifact().getFile().toPath())
          .toList();
    } catch (ArtifactResolutionException e) {
      throw new BuildException(e.getMessage() + ". Fix: check the network, then build with -U.", e);
    }
  }

  static Artifact artifact(Coordinate c, String extension) {
    return new DefaultArtifact(c.group(), c.artifact(), c.classifier(), extension, c.version());
  }

  /**
   * One of aar, jar and pom. Jetpack's dependency entries do not say, so the POM itself is read.
   */
  String extension(Coordinate coordinate) throws IOException {
    if (!coordinate.classifier().isEmpty()) {
      return "jar";
    }
    Path pom = fetch(List.of(artifact(coordinate, "pom"))).get(0);
    Matcher packaging = PACKAGING.matcher(Files.readString(pom, StandardCharsets.ISO_8859_1));
    return packaging.find() ? packaging.group(1) : "jar";
  }

  Optional<Descriptor> descriptor(Coordinate coordinate) {
    return descriptors.computeIfAbsent(coordinate, this::read);
  }

  private Optional<Descriptor> read(Coordinate coordinate) {
    ArtifactDescriptorResult pom;
    try {
      pom =
          system.readArtifactDescriptor(
              session, new ArtifactDescriptorRequest(artifact(coordinate, "jar"), remotes, null));
    } catch (ArtifactDescriptorException e) {
      return Optional.empty();
    }
    if (!pom.getExceptions().isEmpty()) {
      return Optional.empty();
    }
    List<Need> needs =
        pom.getDependencies().stream()
            .filter(d -> !d.isOptional() && Set.of("", "compile", "runtime").contains(d.getScope()))
            .map(Repositories::need)
            .toList();
    // Jetpack keeps the members of a group in step through its managed dependencies.
    List<Dependency> managed =
        coordinate.group().startsWith("androidx.") ? pom.getManagedDependencies() : List.of();
    return Optional.of(
        new Descriptor(needs, managed.stream().map(d -> need(d).coordinate()).toList()));
  }

  private static Need need(Dependency dependency) {
    Artifact a = dependency.getArtifact();
    return new Need(
        new Coordinate(a.getGroupId(), a.getArtifactId(), a.getVersion(), a.getClassifier()),
        dependency.getExclusions().stream()
            .map(e -> e.getGroupId() + ":" + e.getArtifactId())
            .collect(Collectors.toSet()));
  }
}
