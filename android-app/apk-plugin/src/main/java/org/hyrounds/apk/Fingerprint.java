package org.hyrounds.apk;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** A hash of a step's inputs. It looks at content, so a checkout or a touch rebuilds nothing. */
final class Fingerprint {
  private final StringBuilder parts = new StringBuilder();

  /** Adds options, or the paths of files that never change, such as locked libraries. */
  Fingerprint text(Object value) {
    parts.append(value).append('\0');
    return this;
  }

  Fingerprint bytes(byte[] value) {
    return text(HexFormat.of().formatHex(digest().digest(value)));
  }

  /** Adds a file's content, or the names and contents of the files under a directory. */
  Fingerprint content(Path root) throws IOException {
    for (Path file : FileTree.files(root)) {
      text(root.relativize(file)).text(sha256(file));
    }
    return text("");
  }

  Fingerprint contents(List<Path> roots) throws IOException {
    for (Path root : roots) {
      content(root);
    }
    return this;
  }

  String hex() {
    byte[] hash = digest().digest(parts.toString().getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().formatHex(hash, 0, 16);
  }

  static String sha256(Path file) throws IOException {
    MessageDigest digest = digest();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256.", e);
    }
  }
}
