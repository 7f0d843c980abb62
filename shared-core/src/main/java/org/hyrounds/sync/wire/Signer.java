package org.hyrounds.sync.wire;

import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.security.Signature;

/** Holds one P-256 key and signs with it. */
public interface Signer {
  PublicKey publicKey();

  /** A DER signature by {@link Keys#ALGORITHM}. */
  byte[] sign(byte[] message);

  /** Signs with a key pair, whose private half may be a handle on the Android Keystore. */
  static Signer of(KeyPair keys) {
    return new Signer() {
      @Override
      public PublicKey publicKey() {
        return keys.getPublic();
      }

      @Override
      public byte[] sign(byte[] message) {
        try {
          Signature signature = Signature.getInstance(Keys.ALGORITHM);
          signature.initSign(keys.getPrivate());
          signature.update(message);
          return signature.sign();
        } catch (GeneralSecurityException e) {
          throw new IllegalStateException("The key cannot sign.", e);
        }
      }
    };
  }
}
