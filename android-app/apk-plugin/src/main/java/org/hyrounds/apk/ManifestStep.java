package org.hyrounds.apk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Merges the app's manifest with those of its libraries. */
final class ManifestStep {
  private static final String NAME = "AndroidManifest.xml";

  private ManifestStep() {}

  /** The manifest for tests, with what {@code src/test} adds. */
  static Path forTests(Build build) throws IOException {
    return merge(build, FileTree.files(build.app().resolve("src/test").resolve(NAME)));
  }

  static Path forRelease(Build build) throws IOException {
    return merge(build, List.of());
  }

  private static Path merge(Build build, List<Path> extra) throws IOException {
    Path main = build.app().resolve("src/main").resolve(NAME);
    List<Path> others = new ArrayList<>(extra);
    others.addAll(Library.parts(build.libraries().get("app"), NAME));
    List<String> options =
        List.of(
            "--property",
            "PACKAGE=" + build.applicationId(),
            "--property",
            "MIN_SDK_VERSION=" + Build.MIN_SDK,
            "--property",
            "TARGET_SDK_VERSION=" + Build.TARGET_SDK,
            "--namespace",
            build.applicationId(),
            "--remove-tools-declarations");
    String key =
        new Fingerprint()
            .text(build.libraries().locked("manifest-merger"))
            .text(options)
            .content(main)
            .contents(others)
            .hex();
    return build
        .steps()
        .shared(
            "manifest",
            key,
            directory -> {
              List<Object> arguments = new ArrayList<>(options);
              arguments.addAll(
                  List.of(
                      "--main",
                      main,
                      "--libs",
                      FileTree.searchPath(others),
                      "--out",
                      directory.resolve(NAME)));
              Tool.java(
                  List.of("-XX:TieredStopAtLevel=1"),
                  build.libraries().classPath("manifest-merger"),
                  "com.android.manifmerger.Merger",
                  arguments);
            })
        .resolve(NAME);
  }
}
