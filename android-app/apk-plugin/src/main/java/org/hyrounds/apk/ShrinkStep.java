package org.hyrounds.apk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns the classes that the app reaches into dex, with R8. A missing class is an error. */
final class ShrinkStep {
  private static final Pattern R8_RULES =
      Pattern.compile("META-INF/com\\.android\\.tools/r8(-from-[0-9.]+)?/.+");

  private ShrinkStep() {}

  /** Returns the directory of dex files. */
  static Path run(Build build, ClassPath program, Path generatedRules) throws IOException {
    List<Path> rules =
        new ArrayList<>(List.of(build.app().resolve("src/main/shrink.pro"), generatedRules));
    rules.addAll(Library.parts(build.libraries().get("app"), "proguard.txt"));
    Fingerprint inputs =
        new Fingerprint()
            .text(build.libraries().locked("r8"))
            .text(build.platform())
            .text(Runtime.version())
            .text(program.published())
            .contents(program.built())
            .contents(rules);
    return build
        .steps()
        .run(
            "shrink",
            inputs,
            directory -> {
              build.log().info("Shrinking with R8, which takes a minute or two");
              Path dex = Files.createDirectories(directory.resolve("dex"));
              // The platform jar has no java.* classes, so the JDK stands in; ApiCheck closes that
              // gap.
              List<Object> arguments =
                  new ArrayList<>(
                      List.of(
                          "--release",
                          "--min-api",
                          Build.MIN_SDK,
                          "--no-data-resources",
                          "--lib",
                          build.platform(),
                          "--lib",
                          System.getProperty("java.home"),
                          "--output",
                          dex,
                          "--pg-map-output",
                          directory.resolve("mapping.txt")));
              for (Path entry : program.all()) {
                arguments.add(asJar(entry, directory));
                rules.addAll(embeddedRules(entry, directory));
              }
              List<String> providers =
                  Services.providers(program.all()).stream()
                      .map(name -> "-keep class " + name + " { <init>(); }")
                      .toList();
              rules.add(Files.write(directory.resolve("services.pro"), providers));
              rules.forEach(file -> arguments.addAll(List.of("--pg-conf", file)));
              String printed =
                  Tool.java(
                      List.of("-Xmx3g", "-XX:+UseParallelGC", "-XX:TieredStopAtLevel=1"),
                      build.libraries().classPath("r8"),
                      "com.android.tools.r8.R8",
                      arguments);
              Files.writeString(directory.resolve("r8.log"), printed);
            })
        .resolve("dex");
  }

  private static Path asJar(Path entry, Path directory) throws IOException {
    if (!Files.isDirectory(entry)) {
      return entry;
    }
    Path jar = Files.createTempFile(directory, "classes", ".jar");
    ApkWriter.write(FileTree.read(entry, name -> true), jar);
    return jar;
  }

  /** A jar's own keep rules: those written for R8 if it has any, else those for ProGuard. */
  private static List<Path> embeddedRules(Path entry, Path directory) throws IOException {
    Map<String, byte[]> found = FileTree.read(entry, R8_RULES.asMatchPredicate());
    if (found.isEmpty()) {
      found = FileTree.read(entry, name -> name.startsWith("META-INF/proguard/"));
    }
    List<Path> files = new ArrayList<>();
    for (byte[] content : found.values()) {
      files.add(
          Files.write(Files.createTempFile(directory, entry.getFileName() + "-", ".pro"), content));
    }
    return files;
  }
}
