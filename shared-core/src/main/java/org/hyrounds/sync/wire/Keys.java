package org.hyrounds.sync.wire;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.X509EncodedKeySpec;
import okio.ByteString;
import org.hyrounds.support.InputException;

/** ECDSA on P-256 with SHA-256, which every Android Keystore has. */
public final class Keys {
  public static final String ALGORITHM = "SHA256withECDSA";

  /** Crockford's base 32, which has no letters that look like digits. */
  static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

  private static final int ID_LENGTH = 20;

  /** How the X.509 encoding of every P-256 key begins. */
  private static final ByteString P256 =
      ByteString.decodeHex("3059301306072a8648ce3d020106082a8648ce3d03010703420004");

  private Keys() {}

  public static KeyPair generate() {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
      generator.initialize(new ECGenParameterSpec("secp256r1"));
      return generator.generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This platform has no P-256.", e);
    }
  }

  /** A key's X.509 encoding, in base 64. */
  public static String toText(PublicKey key) {
    return ByteString.of(key.getEncoded()).base64();
  }

  public static PublicKey fromText(String text) {
    ByteString encoded = ByteString.decodeBase64(text);
    try {
      if (encoded == null || !encoded.startsWith(P256)) {
        throw new GeneralSecurityException("not P-256");
      }
      return KeyFactory.getInstance("EC")
          .generatePublic(new X509EncodedKeySpec(encoded.toByteArray()));
    } catch (GeneralSecurityException e) {
      throw new InputException("The key is not a P-256 public key.", "Copy the whole of it.");
    }
  }

  /** The first 255 bits of the key's SHA-256, in base 32. */
  public static String fingerprint(PublicKey key) {
    StringBuilder text = new StringBuilder();
    int pending = 0;
    int bits = 0;
    for (byte next : ByteString.of(key.getEncoded()).sha256().toByteArray()) {
      pending = pending << 8 | (next & 0xFF);
      for (bits += 8; bits >= 5; bits -= 5) {
        text.append(ALPHABET.charAt(pending >> (bits - 5) & 31));
      }
    }
    return text.toString();
  }

  /** What a tablet or a server is known by: the start of its key's fingerprint. */
  public static String idOf(PublicKey key) {
    return fingerprint(key).substring(0, ID_LENGTH);
  }

  static boolean verifies(PublicKey key, byte[] message, byte[] signature) {
    try {
      Signature verifier = Signature.getInstance(ALGORITHM);
      verifier.initVerify(key);
      verifier.update(message);
      return verifier.verify(signature);
    } catch (GeneralSecurityException malformed) {
      return false;
    }
  }
}
