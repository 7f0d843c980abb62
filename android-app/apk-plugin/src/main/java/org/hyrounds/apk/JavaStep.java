package org.hyrounds.apk;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles Java. It runs before Kotlin, so editing a screen never reruns Room's processor. */
final class JavaStep {
  private JavaStep() {}

  /** Returns the directory of classes. {@code tools} are purposes in the library list. */
  static Path run(
      Build build,
      String name,
      Path sources,
      ClassPath classPath,
      List<String> tools,
      List<String> options)
      throws IOException {
    Fingerprint inputs =
        new Fingerprint()
            .content(sources)
            .text(options)
            .text(Runtime.version())
            .text(tools.stream().map(build.libraries()::locked).toList())
            .text(classPath.published())
            .contents(KotlinTools.abiSnapshots(build, classPath));
    return build
        .steps()
        .run(
            name,
            inputs,
            directory -> {
              List<Path> processors = new ArrayList<>();
              for (String tool : tools) {
                processors.addAll(build.libraries().classPath(tool));
              }
              List<String> arguments =
                  new ArrayList<>(
                      List.of(
                          "--release",
                          "17",
                          "-g",
                          "-parameters",
                          "-implicit:none",
                          "-cp",
                          FileTree.searchPath(classPath.all()),
                          "-d",
                          directory.resolve("classes").toString(),
                          "-s",
                          directory.resolve("generated").toString()));
              arguments.addAll(
                  processors.isEmpty()
                      ? List.of("-proc:none")
                      : List.of("-processorpath", FileTree.searchPath(processors)));
              arguments.addAll(options);
              compile(build, FileTree.files(sources, ".java"), arguments);
            })
        .resolve("classes");
  }

  private static void compile(Build build, List<Path> files, List<String> arguments)
      throws IOException {
    if (files.isEmpty()) {
      return;
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new BuildException(
          "Maven runs on a Java without a compiler. Fix: set JAVA_HOME to a JDK.");
    }
    var messages = new StringWriter();
    try (StandardJavaFileManager manager =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      if (!javac
          .getTask(
              messages, manager, null, arguments, null, manager.getJavaFileObjectsFromPaths(files))
          .call()) {
        throw new BuildException("javac failed:\n" + messages);
      }
    }
    messages.toString().lines().forEach(build.log()::warn);
  }
}
