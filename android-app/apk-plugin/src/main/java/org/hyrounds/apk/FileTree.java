package org.hyrounds.apk;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Small operations on directories and archives. */
final class FileTree {
  private FileTree() {}

  /** The files at or under a path, sorted; none if it does not exist. */
  static List<Path> files(Path root) throws IOException {
    if (!Files.exists(root)) {
      return List.of();
    }
    try (Stream<Path> walk = Files.walk(root)) {
      return walk.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static List<Path> files(Path root, String suffix) throws IOException {
    return files(root).stream().filter(file -> file.toString().endsWith(suffix)).toList();
  }

  static void delete(Path root) throws IOException {
    if (Files.exists(root)) {
      try (Stream<Path> walk = Files.walk(root)) {
        for (Path path : walk.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  /** Makes a directory unless it exists. Builds may race for it: it appears whole or not at all. */
  static void createOnce(Path directory, Steps.Action action) throws IOException {
    if (Files.isDirectory(directory)) {
      return;
    }
    Path draft =
        Files.createTempDirectory(
            Files.createDirectories(directory.toAbsolutePath().getParent()), "draft");
    try {
      action.writeTo(draft);
      Files.move(draft, directory, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      if (!Files.isDirectory(directory)) {
        throw e;
      }
    } finally {
      delete(draft);
    }
  }

  static void copy(Path from, Path to) throws IOException {
    for (Path file : files(from)) {
      Path target = to.resolve(from.relativize(file));
      Files.createDirectories(target.getParent());
      Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** The chosen files of an archive or a directory, by their names with forward slashes. */
  static Map<String, byte[]> read(Path source, Predicate<String> chosen) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    if (Files.isRegularFile(source)) {
      try (var zip = new ZipFile(source.toFile())) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          if (!entry.isDirectory() && chosen.test(entry.getName())) {
            try (InputStream in = zip.getInputStream(entry)) {
              entries.put(entry.getName(), in.readAllBytes());
            }
          }
        }
      }
    } else {
      for (Path file : files(source)) {
        String name = source.relativize(file).toString().replace(File.separatorChar, '/');
        if (chosen.test(name)) {
          entries.put(name, Files.readAllBytes(file));
        }
      }
    }
    return entries;
  }

  static void unzip(Path archive, Path directory) throws IOException {
    for (Map.Entry<String, byte[]> entry : read(archive, name -> true).entrySet()) {
      Path target = directory.resolve(entry.getKey()).normalize();
      if (!target.startsWith(directory.normalize())) {
        throw new BuildException(archive + " has an entry outside itself: " + entry.getKey());
      }
      Files.createDirectories(target.getParent());
      Files.write(target, entry.getValue());
    }
  }

  static String searchPath(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
