package org.hyrounds.apk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.cert.Certificate;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/** The key that signs the APK. Android installs an update only if it has the same one. */
record SigningKey(PrivateKey key, List<Certificate> chain) {
  private static final SecureRandom RANDOM = new SecureRandom();

  /** Reads a PKCS #12 or JKS store. The alias may be empty if the store has one entry. */
  static SigningKey load(Path store, String password, String alias) {
    try {
      KeyStore keys = KeyStore.getInstance(store.toFile(), password.toCharArray());
      List<String> aliases = Collections.list(keys.aliases());
      String chosen = alias.isEmpty() && aliases.size() == 1 ? aliases.get(0) : alias;
      if (keys.getKey(chosen, password.toCharArray()) instanceof PrivateKey key) {
        return new SigningKey(key, List.of(keys.getCertificateChain(chosen)));
      }
      throw new BuildException(
          store
              + " has no key named \""
              + chosen
              + "\". Fix: set HYROUNDS_KEY_ALIAS to one of "
              + aliases
              + ".");
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new BuildException(
          "Cannot read the key in "
              + store
              + ": "
              + e.getMessage()
              + ". Fix: check HYROUNDS_KEYSTORE and HYROUNDS_KEYSTORE_PASSWORD.",
          e);
    }
  }

  /** The key in this directory, which is made, for its owner's eyes only, on first use. */
  static SigningKey ofUser(Path directory) throws IOException {
    FileTree.createOnce(
        directory,
        draft -> {
          byte[] secret = new byte[24];
          RANDOM.nextBytes(secret);
          Path password =
              Files.writeString(draft.resolve("password"), HexFormat.of().formatHex(secret));
          Tool.run(
              "keytool",
              List.of(
                  Tool.ofJdk("keytool"),
                  "-genkeypair",
                  "-keystore",
                  draft.resolve("key.p12"),
                  "-storepass:file",
                  password,
                  "-alias",
                  "hyrounds",
                  "-keyalg",
                  "RSA",
                  "-keysize",
                  3072,
                  "-validity",
                  50 * 365,
                  "-dname",
                  "CN=HyRounds"));
        });
    return load(
        directory.resolve("key.p12"), Files.readString(directory.resolve("password")).strip(), "");
  }
}
