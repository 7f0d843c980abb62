package org.hyrounds.apk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StepsTest {
  @TempDir Path root;
  private Path sources;
  private int runs;

  @BeforeEach
  void writeASource() throws IOException {
    sources = Files.createDirectory(root.resolve("src"));
    Files.writeString(sources.resolve("a"), "one");
  }

  private Steps steps(String checkout, String pluginHash) {
    return new Steps(root.resolve(checkout), root.resolve("cache"), pluginHash, line -> {});
  }

  private Path copy(String pluginHash) throws IOException {
    return steps("work", pluginHash)
        .run(
            "copy",
            new Fingerprint().content(sources),
            directory -> {
              runs++;
              FileTree.copy(sources, directory);
            });
  }

  private static void failHalfWay(Path directory) throws IOException {
    Files.writeString(directory.resolve("half"), "");
    throw new IOException("disk full");
  }

  @Test
  void aTouchedFileRerunsNothing() throws IOException {
    copy("1");
    Files.setLastModifiedTime(sources.resolve("a"), FileTime.fromMillis(0));
    copy("1");
    assertThat(runs).isEqualTo(1);
  }

  @Test
  void anEditOfTheSameLengthAndTimeIsSeen() throws IOException {
    copy("1");
    FileTime time = Files.getLastModifiedTime(sources.resolve("a"));
    Files.setLastModifiedTime(Files.writeString(sources.resolve("a"), "two"), time);
    assertThat(copy("1").resolve("a")).hasContent("two");
  }

  @Test
  void aRenamedFileLeavesNoStaleOutput() throws IOException {
    copy("1");
    Files.move(sources.resolve("a"), sources.resolve("b"));
    assertThat(FileTree.read(copy("1"), name -> true)).containsOnlyKeys("b");
  }

  @Test
  void aDeletedOutputOrAChangedPluginRerunsTheStep() throws IOException {
    FileTree.delete(copy("1"));
    copy("1");
    copy("2");
    assertThat(runs).isEqualTo(3);
  }

  @Test
  void goingBackToOldInputsAfterAFailureRerunsTheStep() throws IOException {
    copy("1");
    assertThatThrownBy(
            () -> steps("work", "1").run("copy", new Fingerprint(), StepsTest::failHalfWay))
        .hasMessage("disk full");
    assertThat(FileTree.read(copy("1"), name -> true)).containsOnlyKeys("a");
  }

  @Test
  void checkoutsShareAResultButNeverHalfOfOne() throws IOException {
    assertThatThrownBy(() -> steps("first", "1").shared("kind", "key", StepsTest::failHalfWay))
        .hasMessage("disk full");
    steps("first", "1").shared("kind", "key", directory -> FileTree.copy(sources, directory));
    Path result = steps("second", "1").shared("kind", "key", StepsTest::failHalfWay);
    assertThat(FileTree.read(result, name -> true)).containsOnlyKeys("a");
  }
}
