package org.hyrounds.apk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jetbrains.kotlin.buildtools.api.CompilationService;
import org.jetbrains.kotlin.buildtools.api.SharedApiClassesClassLoader;
import org.jetbrains.kotlin.buildtools.api.jvm.ClassSnapshotGranularity;

/** The Kotlin compiler, in Maven's own JVM so that it warms up once for all modules. */
final class KotlinTools {
  private static final Map<List<Path>, CompilationService> LOADED = new HashMap<>();

  private KotlinTools() {}

  static synchronized CompilationService service(Build build) throws IOException {
    List<Path> jars = build.libraries().classPath("kotlinc");
    CompilationService service = LOADED.get(jars);
    if (service == null) {
      service =
          CompilationService.loadImplementation(
              Tool.loader(jars, SharedApiClassesClassLoader.newInstance()));
      LOADED.put(jars, service);
    }
    return service;
  }

  /** For each entry built here, a file that changes only when its signatures or constants do. */
  static List<Path> abiSnapshots(Build build, ClassPath classPath) throws IOException {
    List<Path> snapshots = new ArrayList<>();
    for (Path entry : classPath.built()) {
      if (Files.exists(entry)) {
        String name =
            "abi/"
                + entry.getFileName()
                + "-"
                + new Fingerprint().text(entry).hex().substring(0, 8);
        snapshots.add(
            build
                .steps()
                .run(
                    name,
                    new Fingerprint().content(entry),
                    directory ->
                        service(build)
                            .calculateClasspathSnapshot(
                                entry.toFile(), ClassSnapshotGranularity.CLASS_MEMBER_LEVEL)
                            .saveSnapshot(directory.resolve("snapshot").toFile()))
                .resolve("snapshot"));
      }
    }
    return snapshots;
  }
}
