package org.hyrounds.server.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.Base64;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.hyrounds.support.InputException;

/** Argon2id hashes, in the PHC string format, which keeps their costs with them. */
final class Passwords {
  static final int LENGTH_MIN = 12;
  static final int LENGTH_MAX = 200;

  private static final int MEMORY_KIB = 19 * 1024;
  private static final int PASSES = 2;
  private static final int SALT_BYTES = 16;
  private static final int HASH_BYTES = 32;
  private static final Pattern PHC =
      Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=(\\d+)\\$([^$]+)\\$([^$]+)");

  /** Bounds the memory that a crowd at the sign-in page can take. */
  private static final Semaphore AT_ONCE = new Semaphore(2, true);

  private Passwords() {}

  static String hash(String password) {
    if (password.length() < LENGTH_MIN || password.length() > LENGTH_MAX) {
      throw new InputException(
          "A password has " + LENGTH_MIN + " to " + LENGTH_MAX + " characters.",
          "Use a few unrelated words.");
    }
    byte[] salt = Secrets.bytes(SALT_BYTES);
    byte[] hash = derive(password, salt, MEMORY_KIB, PASSES, 1, HASH_BYTES);
    Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
    return "$argon2id$v=19$m="
        + MEMORY_KIB
        + ",t="
        + PASSES
        + ",p=1$"
        + base64.encodeToString(salt)
        + "$"
        + base64.encodeToString(hash);
  }

  /** Takes as long where there is no hash, so that timing does not tell which logins exist. */
  static boolean matches(String password, String stored) {
    Matcher parts = PHC.matcher(stored);
    if (!parts.matches()) {
      derive(password, new byte[SALT_BYTES], MEMORY_KIB, PASSES, 1, HASH_BYTES);
      return false;
    }
    byte[] expected = Base64.getDecoder().decode(parts.group(5));
    return MessageDigest.isEqual(
        expected,
        derive(
            password,
            Base64.getDecoder().decode(parts.group(4)),
            Integer.parseInt(parts.group(1)),
            Integer.parseInt(parts.group(2)),
            Integer.parseInt(parts.group(3)),
            expected.length));
  }

  private static byte[] derive(
      String password, byte[] salt, int memoryKib, int passes, int lanes, int length) {
    byte[] hash = new byte[length];
    AT_ONCE.acquireUninterruptibly();
    try {
      Argon2BytesGenerator generator = new Argon2BytesGenerator();
      generator.init(
          new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
              .withVersion(Argon2Parameters.ARGON2_VERSION_13)
              .withSalt(salt)
              .withMemoryAsKB(memoryKib)
              .withIterations(passes)
              .withParallelism(lanes)
              .build());
      generator.generateBytes(
          Normalizer.normalize(password, Normalizer.Form.NFKC).getBytes(UTF_8), hash);
    } finally {
      AT_ONCE.release();
    }
    return hash;
  }
}
