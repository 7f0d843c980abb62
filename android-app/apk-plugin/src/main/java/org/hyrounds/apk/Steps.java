package org.hyrounds.apk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;

/** Runs a step only if its result for these inputs is not there yet. */
final class Steps {
  /** Work that fills a directory. */
  interface Action {
    void writeTo(Path directory) throws IOException;
  }

  private final Path work;
  private final Path cache;
  private final String pluginHash;
  private final Consumer<String> log;

  /** The plugin's hash is an input of every step, so that a change to a step's code reruns it. */
  Steps(Path work, Path cache, String pluginHash, Consumer<String> log) {
    this.work = work;
    this.cache = cache;
    this.pluginHash = pluginHash;
    this.log = log;
  }

  /** A step that starts from an empty directory. */
  Path run(String name, Fingerprint inputs, Action action) throws IOException {
    return update(
        name,
        inputs,
        directory -> {
          FileTree.delete(directory);
          action.writeTo(Files.createDirectories(directory));
        });
  }

  /** A step that builds on what its last run left. */
  Path update(String name, Fingerprint inputs, Action action) throws IOException {
    Path directory = work.resolve(name);
    Path stamp = work.resolve(name + ".inputs");
    String hash = pluginHash + inputs.hex();
    if (Files.isDirectory(directory)
        && Files.exists(stamp)
        && Files.readString(stamp).equals(hash)) {
      return directory;
    }
    // Without its stamp, a step that fails or is killed half way is never taken for done.
    Files.deleteIfExists(stamp);
    long start = System.nanoTime();
    action.writeTo(Files.createDirectories(directory));
    Files.writeString(stamp, hash);
    log.accept(String.format(Locale.ROOT, "%s: %.1f s", name, (System.nanoTime() - start) / 1e9));
    return directory;
  }

  /** A result that all checkouts share. The key must name all its inputs. */
  Path shared(String kind, String key, Action action) throws IOException {
    Path directory = cache.resolve(kind).resolve(key);
    FileTree.createOnce(directory, action);
    return directory;
  }
}
