package org.hyrounds.server.simulation;

import java.math.BigInteger;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.PublicKey;
import java.security.SignatureSpi;
import java.security.interfaces.ECPrivateKey;
import java.security.interfaces.ECPublicKey;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import okio.Buffer;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.hyrounds.sync.wire.Keys;

/**
 * Stands in for ECDSA while a simulation runs, since curve arithmetic would take most of its time.
 * A signature is a hash of the public key and the message: it still fails for another key or a
 * damaged message, and nothing in the simulation forges one. Every other test uses real ECDSA.
 */
final class CheapSignatures extends Provider {
  static final String NAME = "CheapSignatures";

  private static final long serialVersionUID = 1L;
  private static final Map<PrivateKey, BigInteger> PUBLIC_X =
      Collections.synchronizedMap(new WeakHashMap<>());

  CheapSignatures() {
    super(NAME, "1", "For the simulation only");
    putService(
        new Service(this, "Signature", Keys.ALGORITHM, Hashing.class.getName(), null, null) {
          @Override
          public Object newInstance(Object parameter) {
            return new Hashing();
          }
        });
  }

  private static BigInteger publicX(PrivateKey key) {
    return new FixedPointCombMultiplier()
        .multiply(CustomNamedCurves.getByName("secp256r1").getG(), ((ECPrivateKey) key).getS())
        .normalize()
        .getAffineXCoord()
        .toBigInteger();
  }

  @SuppressWarnings("deprecation") // The abstract class demands its two deprecated methods.
  private static final class Hashing extends SignatureSpi {
    private final Buffer content = new Buffer();

    @Override
    protected void engineInitVerify(PublicKey key) {
      content.write(((ECPublicKey) key).getW().getAffineX().toByteArray());
    }

    @Override
    protected void engineInitSign(PrivateKey key) {
      content.write(PUBLIC_X.computeIfAbsent(key, CheapSignatures::publicX).toByteArray());
    }

    @Override
    protected void engineUpdate(byte next) {
      content.writeByte(next);
    }

    @Override
    protected void engineUpdate(byte[] bytes, int offset, int length) {
      content.write(bytes, offset, length);
    }

    @Override
    protected byte[] engineSign() {
      return content.readByteString().sha256().toByteArray();
    }

    @Override
    protected boolean engineVerify(byte[] signature) {
      return Arrays.equals(engineSign(), signature);
    }

    @Override
    protected void engineSetParameter(String name, Object value) {
      throw new UnsupportedOperationException();
    }

    @Override
    protected Object engineGetParameter(String name) {
      throw new UnsupportedOperationException();
    }
  }
}
