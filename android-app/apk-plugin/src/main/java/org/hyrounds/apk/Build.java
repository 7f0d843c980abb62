package org.hyrounds.apk;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.plugin.logging.Log;

/** What every step needs. {@code app} is the directory of the app's module. */
record Build(Path app, String applicationId, Libraries libraries, Steps steps, Log log) {
  /** Android 8, the first with java.time and java.nio.file. */
  static final int MIN_SDK = 26;

  static final int TARGET_SDK = 35;

  Path platform() throws IOException {
    return libraries.file("platform", "");
  }
}
