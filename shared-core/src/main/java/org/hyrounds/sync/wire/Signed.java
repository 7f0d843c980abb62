package org.hyrounds.sync.wire;

import java.security.PublicKey;
import okio.Buffer;
import okio.ByteString;

/**
 * The one envelope of packets, requests, replies and bundle frames: a line with the signature in
 * base 64, a line of JSON with a {@code type} and a {@code signer}, then any bytes.
 */
public final class Signed {
  /** Longer than the 32 bytes that a TLS 1.2 client can choose in what the same key signs there. */
  private static final String CONTEXT = "HyRounds signed message, version 1, for no other use\n";

  private static final byte[] LINE_END = {'\n'};

  private final ByteString bytes;
  private final int headerStart;
  private final int tailStart;
  private final Fields header;

  private Signed(ByteString bytes) {
    this.bytes = bytes;
    headerStart = bytes.indexOf(LINE_END) + 1;
    tailStart = bytes.indexOf(LINE_END, headerStart) + 1;
    if (tailStart == 0) {
      throw Fields.malformed("signed message");
    }
    header = Fields.parse(bytes.substring(headerStart, tailStart));
  }

  /** Reads the envelope. Nothing in it is to be believed before {@link #isSignedBy}. */
  public static Signed parse(ByteString bytes) {
    return new Signed(bytes);
  }

  public static Signed sign(Signer signer, String type, Body body) {
    Fields header = new Fields().put("type", type).put("signer", Keys.idOf(signer.publicKey()));
    ByteString payload =
        new Buffer()
            .writeUtf8(header.putAll(body.fields()) + "\n")
            .write(body.tail())
            .readByteString();
    String signature = ByteString.of(signer.sign(inContext(payload))).base64();
    return new Signed(new Buffer().writeUtf8(signature + "\n").write(payload).readByteString());
  }

  public boolean isSignedBy(PublicKey key) {
    ByteString signature = ByteString.decodeBase64(bytes.substring(0, headerStart - 1).utf8());
    return signature != null
        && Keys.verifies(key, inContext(bytes.substring(headerStart)), signature.toByteArray());
  }

  /** The SHA-256 of what is signed. The signature is left out, as anyone can respell one. */
  public String id() {
    return bytes.substring(headerStart).sha256().hex();
  }

  public String type() {
    return header.text("type");
  }

  public String signer() {
    return header.text("signer");
  }

  public Fields header() {
    return header;
  }

  public ByteString tail() {
    return bytes.substring(tailStart);
  }

  public ByteString bytes() {
    return bytes;
  }

  private static byte[] inContext(ByteString payload) {
    return new Buffer().writeUtf8(CONTEXT).write(payload).readByteArray();
  }
}
