package org.hyrounds.apk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.maven.plugin.logging.Log;
import org.jetbrains.kotlin.buildtools.api.CompilationResult;
import org.jetbrains.kotlin.buildtools.api.CompilationService;
import org.jetbrains.kotlin.buildtools.api.KotlinLogger;
import org.jetbrains.kotlin.buildtools.api.ProjectId;
import org.jetbrains.kotlin.buildtools.api.SourcesChanges;
import org.jetbrains.kotlin.buildtools.api.jvm.ClasspathSnapshotBasedIncrementalCompilationApproachParameters;
import org.jspecify.annotations.Nullable;

/** Compiles Kotlin with the Compose plugin: only the files that changed and those they affect. */
final class KotlinStep {
  /** The compiler writes this name whatever it is given, and without the file it compiles all. */
  private static final String USED_ABI = "shrunk-classpath-snapshot.bin";

  private KotlinStep() {}

  /** Returns the directory of classes. */
  static Path run(Build build, String name, Path sources, ClassPath classPath, List<String> options)
      throws IOException {
    String setup =
        new Fingerprint()
            .text(sources)
            .text(options)
            .text(classPath.published())
            .text(Runtime.version())
            .text(build.libraries().locked("kotlinc"))
            .text(build.libraries().locked("compose-compiler"))
            .hex();
    List<Path> snapshots = KotlinTools.abiSnapshots(build, classPath);
    Fingerprint inputs = new Fingerprint().text(setup).content(sources).contents(snapshots);
    return build
        .steps()
        .update(
            name,
            inputs,
            directory -> {
              // The compiler tracks sources and snapshots. Any other change, or a killed run,
              // starts afresh.
              Path intact = directory.resolve(setup);
              List<Path> files = FileTree.files(sources, ".kt");
              if (!Files.deleteIfExists(intact) || files.isEmpty()) {
                FileTree.delete(directory);
              }
              Path classes = Files.createDirectories(directory.resolve("classes"));
              if (files.isEmpty()) {
                return;
              }
              List<String> arguments =
                  new ArrayList<>(
                      List.of(
                          "-no-stdlib",
                          "-no-reflect",
                          "-jvm-target",
                          "17",
                          "-Xjdk-release=17",
                          "-d",
                          classes.toString(),
                          "-classpath",
                          FileTree.searchPath(
                              classPath.all().stream().filter(Files::exists).toList()),
                          "-Xplugin=" + composePlugin(build)));
              arguments.addAll(options);
              var messages = new Messages(build.log(), new ArrayList<>());
              CompilationResult result =
                  compile(build, directory, files, snapshots, arguments, messages);
              if (result == CompilationResult.COMPILATION_SUCCESS
                  || result == CompilationResult.COMPILATION_ERROR) {
                Files.createFile(intact);
              }
              if (result != CompilationResult.COMPILATION_SUCCESS) {
                throw new BuildException(
                    "kotlinc failed:\n" + String.join("\n", messages.errors()));
              }
            })
        .resolve("classes");
  }

  private static Path composePlugin(Build build) throws IOException {
    return build.libraries().get("compose-compiler").stream()
        .filter(library -> library.coordinate().artifact().contains("compose"))
        .findFirst()
        .orElseThrow()
        .path();
  }

  private static CompilationResult compile(
      Build build,
      Path directory,
      List<Path> files,
      List<Path> snapshots,
      List<String> arguments,
      Messages messages)
      throws IOException {
    CompilationService service = KotlinTools.service(build);
    var configuration = service.makeJvmCompilationConfiguration().useLogger(messages);
    var incremental = configuration.makeClasspathSnapshotBasedIncrementalCompilationConfiguration();
    // With these two, a compile error leaves the last good state in place.
    incremental.usePreciseCompilationResultsBackup(true);
    incremental.keepIncrementalCompilationCachesInMemory(true);
    configuration.useIncrementalCompilation(
        directory.resolve("state").toFile(),
        SourcesChanges.ToBeCalculated.INSTANCE,
        new ClasspathSnapshotBasedIncrementalCompilationApproachParameters(
            snapshots.stream().map(Path::toFile).toList(), directory.resolve(USED_ABI).toFile()),
        incremental);
    var project = new ProjectId.ProjectUUID(UUID.randomUUID());
    try {
      return service.compileJvm(
          project,
          service.makeCompilerExecutionStrategyConfiguration().useInProcessStrategy(),
          configuration,
          files.stream().map(Path::toFile).toList(),
          arguments);
    } finally {
      service.finishProjectCompilation(project);
    }
  }

  private record Messages(Log log, List<String> errors) implements KotlinLogger {
    @Override
    public boolean isDebugEnabled() {
      return log.isDebugEnabled();
    }

    @Override
    public void error(String message, @Nullable Throwable cause) {
      errors.add(cause == null ? message : message + ": " + cause);
    }

    @Override
    public void warn(String message) {
      log.warn(message);
    }

    @Override
    public void warn(String message, @Nullable Throwable cause) {
      log.warn(message);
    }

    @Override
    public void info(String message) {
      log.debug(message);
    }

    @Override
    public void debug(String message) {
      log.debug(message);
    }

    @Override
    public void lifecycle(String message) {
      log.info(message);
    }
  }
}
