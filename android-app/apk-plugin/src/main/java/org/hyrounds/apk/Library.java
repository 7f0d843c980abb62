package org.hyrounds.apk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A library on disk: a jar, a directory of classes, or the directory of an unpacked AAR. */
record Library(Coordinate coordinate, Path path, boolean isAar) {
  List<Path> classPath() throws IOException {
    if (!isAar) {
      return List.of(path);
    }
    List<Path> jars = new ArrayList<>(FileTree.files(path.resolve("classes.jar")));
    jars.addAll(FileTree.files(path.resolve("libs"), ".jar"));
    return jars;
  }

  static List<Path> classPath(List<Library> libraries) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (Library library : libraries) {
      paths.addAll(library.classPath());
    }
    return paths;
  }

  /** The file or directory of this name in each AAR that has one. */
  static List<Path> parts(List<Library> libraries, String name) {
    return libraries.stream()
        .filter(Library::isAar)
        .map(aar -> aar.path.resolve(name))
        .filter(Files::exists)
        .toList();
  }
}
