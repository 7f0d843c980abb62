package org.hyrounds.app.link;

import android.security.keystore.KeyGenParameterSpec;
import android.security.keystore.KeyProperties;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.spec.ECGenParameterSpec;

/** Keys in the Android Keystore, which signs with them and never gives them out. */
public final class KeystoreKeys implements DeviceKeys {
  private static final String PROVIDER = "AndroidKeyStore";

  @Override
  public synchronized KeyPair pair(String alias) {
    try {
      KeyStore store = KeyStore.getInstance(PROVIDER);
      store.load(null);
      if (store.getKey(alias, null) instanceof PrivateKey key) {
        return new KeyPair(store.getCertificate(alias).getPublicKey(), key);
      }
      KeyPairGenerator generator =
          KeyPairGenerator.getInstance(KeyProperties.KEY_ALGORITHM_EC, PROVIDER);
      generator.initialize(
          new KeyGenParameterSpec.Builder(alias, KeyProperties.PURPOSE_SIGN)
              .setAlgorithmParameterSpec(new ECGenParameterSpec("secp256r1"))
              .setDigests(KeyProperties.DIGEST_SHA256)
              .build());
      return generator.generateKeyPair();
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException("The tablet's key store does not answer.", e);
    }
  }
}
