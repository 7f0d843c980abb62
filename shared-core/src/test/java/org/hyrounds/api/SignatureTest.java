package org.hyrounds.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hyrounds.testing.SharedFiles;
import org.junit.jupiter.api.Test;

/** Holds the public API to its record, so that any change to it shows in review. */
class SignatureTest {
  @Test
  void theApiIsAsRecorded() throws Exception {
    String recorded =
        Files.readString(SharedFiles.project("shared-core/api.txt")).replace("\r\n", "\n");

    assertThat(signatures())
        .as("shared-core/api.txt; lines may be added, never changed")
        .isEqualTo(recorded);
  }

  @Test
  void theApiExposesNoInternalType() throws Exception {
    assertThat(signatures()).contains("StationModel").doesNotContain("org.", "com.", "okio.");
  }

  static String signatures() throws Exception {
    Set<String> lines = new TreeSet<>();
    try (Stream<Path> sources =
        Files.list(SharedFiles.project("shared-core/src/main/java/org/hyrounds/api"))) {
      for (Path source : sources.toList()) {
        String name = source.getFileName().toString().replace(".java", "");
        if (!name.equals("package-info")) {
          describe(Class.forName("org.hyrounds.api." + name), lines);
        }
      }
    }
    return String.join("\n", lines)
            .replace("org.hyrounds.api.", "")
            .replaceAll("java\\.([a-z]+\\.)+", "")
        + "\n";
  }

  private static void describe(Class<?> type, Set<String> lines) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    lines.add(
        type.getName()
            + ": "
            + (type.isRecord() ? "record" : Modifier.toString(type.getModifiers()) + " class"));
    Stream.of(type.getGenericInterfaces())
        .forEach(face -> lines.add(type.getName() + ": implements " + face.getTypeName()));
    Stream.of(type.getFields())
        .forEach(field -> lines.add(type.getName() + ": " + field.toGenericString()));
    List<Executable> members = new ArrayList<>(List.of(type.getConstructors()));
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass() != Object.class
          && !Set.of("equals", "hashCode", "toString").contains(method.getName())) {
        members.add(method);
      }
    }
    members.forEach(
        member ->
            lines.add(
                type.getName()
                    + ": "
                    + member.toGenericString().replace(type.getName() + ".", "")));
    Stream.of(type.getDeclaredClasses()).forEach(inner -> describe(inner, lines));
  }
}
