package org.hyrounds.apk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibrariesTest {
  /** The SHA-256 of "abc", from FIPS 180. */
  private static final String ABC =
      "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

  @TempDir Path root;

  private Library open(Path file, String extension, String sha256) throws IOException {
    var entry = new LockFile.Entry("app", Coordinate.parse("g:a:1"), extension, sha256);
    return Libraries.open(entry, file, new Steps(root, root.resolve("cache"), "", line -> {}));
  }

  @Test
  void aFileThatChangesAfterItWasCheckedIsRefused() throws IOException {
    Path jar = Files.writeString(root.resolve("a.jar"), "abc");
    assertThat(open(jar, "jar", ABC).classPath()).containsExactly(jar);
    Files.writeString(jar, "abcd");
    assertThatThrownBy(() -> open(jar, "jar", ABC))
        .hasMessageContaining("the lock file says " + ABC);
  }

  @Test
  void anAarGivesItsJarsAndItsNativeLibraries() throws IOException {
    Path aar = root.resolve("a.aar");
    ApkWriter.write(Map.of("META-INF/a.version", new byte[1]), aar);
    byte[] jar = Files.readAllBytes(aar);
    ApkWriter.write(
        Map.of("classes.jar", jar, "libs/more.jar", jar, "jni/x86/liba.so", new byte[1]), aar);
    Library library = open(aar, "aar", Fingerprint.sha256(aar));
    assertThat(library.classPath())
        .extracting(path -> path.getFileName().toString())
        .containsExactly("classes.jar", "more.jar");
    Map<String, byte[]> entries = new HashMap<>();
    PackageStep.addFiles(entries, library);
    assertThat(entries).containsOnlyKeys("META-INF/a.version", "lib/x86/liba.so");
  }

  @Test
  void aLockFileForAnotherListIsRefused() throws IOException {
    Path list = Files.writeString(root.resolve("libraries.txt"), "app g:a:2\n");
    Files.writeString(
        root.resolve("libraries.lock"),
        "# Written by -Dapk.relock for list 0\napp g:a:1 jar " + ABC);
    assertThatThrownBy(() -> new LockFile(list).entries())
        .hasMessageContaining("build once with -Dapk.relock");
  }

  @Test
  void aBadLineInTheListIsNamed() throws IOException {
    Path list = Files.writeString(root.resolve("libraries.txt"), "# comment\r\n\r\ng:a:2\r\n");
    assertThatThrownBy(() -> new LockFile(list))
        .hasMessageContaining("libraries.txt:3: expected 2 words");
  }

  @Test
  void aapt2IsChosenByHost() {
    assertThat(List.of("Linux", "Mac OS X", "Windows 11"))
        .map(ResourceStep::classifier)
        .containsExactly("linux", "osx", "windows");
  }
}
