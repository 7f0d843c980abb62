package org.hyrounds.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds files for tests: the project's own, and the public reference files kept beside it. */
public final class SharedFiles {
  private SharedFiles() {}

  /** A public reference file or folder. Without it, the calling test is skipped and says why. */
  public static Path shared(String relative) {
    Path path = Path.of(System.getProperty("hyrounds.shared", "../../shared"), relative);
    assumeTrue(Files.exists(path), "Skipped: the reference file shared/" + relative + " is absent");
    return path.normalize();
  }

  /** A file or folder of this project, from its root. */
  public static Path project(String relative) {
    return Path.of(System.getProperty("hyrounds.root", ".."), relative).normalize();
  }
}
