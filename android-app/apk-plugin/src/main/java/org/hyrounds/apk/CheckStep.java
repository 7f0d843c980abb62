package org.hyrounds.apk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jf.dexlib2.iface.ClassDef;

/** Refuses an APK with faults that tests on the JVM cannot see but a tablet would. */
final class CheckStep {
  private CheckStep() {}

  static void run(Build build, Path apk, ClassPath program, Path manifest) throws IOException {
    Path guardedList = build.app().resolve("src/main/guarded-apis.txt");
    Path signatures = build.libraries().file("signature", "");
    Fingerprint inputs =
        new Fingerprint()
            .text(signatures)
            .contents(List.of(apk, guardedList))
            .contents(program.built());
    build
        .steps()
        .run(
            "check",
            inputs,
            unused -> {
              Map<String, ClassDef> shipped = Dex.classes(apk);
              Set<String> providers = Services.providers(List.of(apk));
              refuse(
                  "R8 removed what is found by reflection",
                  ReflectionCheck.problems(
                      ReflectionCheck.read(program.all()),
                      shipped,
                      Files.readString(manifest),
                      providers),
                  "add a keep rule to src/main/shrink.pro");
              List<String> guarded =
                  Files.readAllLines(guardedList).stream()
                      .map(String::strip)
                      .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                      .toList();
              refuse(
                  "The APK uses what Android API " + Build.MIN_SDK + " lacks",
                  ApiCheck.problems(shipped.values(), ApiCheck.signatures(signatures), guarded),
                  "avoid the call or take another version of the library; if the caller first checks that it exists, list it in "
                      + guardedList);
            });
  }

  private static void refuse(String cause, List<String> problems, String fix) {
    if (!problems.isEmpty()) {
      throw new BuildException(
          cause + ":\n  " + String.join("\n  ", problems) + "\nFix: " + fix + ".");
    }
  }
}
