package org.hyrounds.apk;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The files through which ServiceLoader finds classes, such as the coroutines' main dispatcher. */
final class Services {
  static final String DIRECTORY = "META-INF/services/";

  private Services() {}

  /** The class names in all service files of these archives or directories. */
  static Set<String> providers(List<Path> sources) throws IOException {
    Set<String> names = new TreeSet<>();
    for (Path source : sources) {
      for (byte[] file : FileTree.read(source, name -> name.startsWith(DIRECTORY)).values()) {
        new String(file, StandardCharsets.UTF_8)
            .lines()
            .map(line -> line.replaceFirst("#.*", "").strip())
            .filter(line -> !line.isEmpty())
            .forEach(names::add);
      }
    }
    return names;
  }
}
