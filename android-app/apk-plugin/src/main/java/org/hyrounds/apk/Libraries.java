package org.hyrounds.apk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hyrounds.apk.LockFile.Entry;

/** Fetches locked libraries when first needed, checks their checksums, and unpacks the AARs. */
final class Libraries {
  private final List<Entry> entries;
  private final Repositories repositories;
  private final Steps steps;
  private final Map<String, List<Library>> loaded = new HashMap<>();

  Libraries(List<Entry> entries, Repositories repositories, Steps steps) {
    this.entries = entries;
    this.repositories = repositories;
    this.steps = steps;
  }

  /** Identifies the files of a purpose without fetching them. */
  List<Entry> locked(String purpose) {
    return entries.stream().filter(entry -> entry.purpose().equals(purpose)).toList();
  }

  List<Library> get(String purpose) throws IOException {
    List<Library> libraries = loaded.get(purpose);
    if (libraries == null) {
      libraries = load(locked(purpose));
      loaded.put(purpose, libraries);
    }
    return libraries;
  }

  List<Path> classPath(String purpose) throws IOException {
    return Library.classPath(get(purpose));
  }

  /** The one file of a purpose that has this classifier, which may be empty. */
  Path file(String purpose, String classifier) throws IOException {
    List<Entry> chosen =
        locked(purpose).stream()
            .filter(e -> e.coordinate().classifier().equals(classifier))
            .toList();
    if (chosen.size() != 1) {
      throw new BuildException(
          "The library list must give one file for \""
              + (purpose + " " + classifier).strip()
              + "\", not "
              + chosen.size()
              + ".");
    }
    return load(chosen).get(0).path();
  }

  /** The build of a native tool for a host. Of one not in the lock file, no checksum is known. */
  Path nativeTool(String purpose, String host, Consumer<String> warn) throws IOException {
    if (locked(purpose).stream().anyMatch(entry -> entry.coordinate().classifier().equals(host))) {
      return file(purpose, host);
    }
    Coordinate other = locked(purpose).get(0).coordinate();
    var wanted = new Coordinate(other.group(), other.artifact(), other.version(), host);
    warn.accept(wanted + " is not in the lock file, so only Maven checks its checksum.");
    return repositories.fetch(List.of(Repositories.artifact(wanted, "jar"))).get(0);
  }

  private List<Library> load(List<Entry> chosen) throws IOException {
    List<Path> files =
        repositories.fetch(
            chosen.stream()
                .map(e -> Repositories.artifact(e.coordinate(), e.extension()))
                .toList());
    List<Library> libraries = new ArrayList<>();
    for (int i = 0; i < chosen.size(); i++) {
      libraries.add(open(chosen.get(i), files.get(i), steps));
    }
    return libraries;
  }

  static Library open(Entry entry, Path file, Steps steps) throws IOException {
    // Hashing half a gigabyte in every build is slow, so a file is checked once until it changes.
    String state =
        new Fingerprint()
            .text(entry.sha256())
            .text(Files.size(file))
            .text(Files.getLastModifiedTime(file))
            .hex();
    steps.shared("checked", state, unused -> verify(entry, file));
    if (!entry.extension().equals("aar")) {
      return new Library(entry.coordinate(), file, false);
    }
    String name = entry.coordinate().artifact() + "-" + entry.sha256().substring(0, 16);
    return new Library(
        entry.coordinate(),
        steps.shared("aar", name, directory -> FileTree.unzip(file, directory)),
        true);
  }

  private static void verify(Entry entry, Path file) throws IOException {
    String actual = Fingerprint.sha256(file);
    if (!actual.equals(entry.sha256())) {
      throw new BuildException(
          file
              + " has SHA-256 "
              + actual
              + ", but the lock file says "
              + entry.sha256()
              + ". Fix: delete the file and build again; if it still differs, do not trust the repository.");
    }
  }
}
