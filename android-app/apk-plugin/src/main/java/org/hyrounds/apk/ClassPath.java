package org.hyrounds.apk;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A class path, split into what this reactor builds and the published files, which never change.
 */
record ClassPath(List<Path> built, List<Path> published) {
  ClassPath with(Path classes) {
    return new ClassPath(Stream.concat(Stream.of(classes), built.stream()).toList(), published);
  }

  /** Last, so that a library wins over a copy of it inside Android. */
  ClassPath on(Path platform) {
    return new ClassPath(built, Stream.concat(published.stream(), Stream.of(platform)).toList());
  }

  List<Path> all() {
    return Stream.concat(built.stream(), published.stream()).toList();
  }
}
