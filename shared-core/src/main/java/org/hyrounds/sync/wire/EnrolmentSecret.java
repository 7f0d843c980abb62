package org.hyrounds.sync.wire;

import okio.ByteString;

/**
 * What both ends derive from an enrolment code. The code itself never travels: each end proves that
 * it knows it, over the keys that it means.
 */
public record EnrolmentSecret(String hex) {

  public String id() {
    return ByteString.decodeHex(hex).sha256().hex();
  }

  public String deviceProof(String deviceKey) {
    return proof("device " + deviceKey);
  }

  public String serverProof(String serverKey, String deviceKey) {
    return proof("server " + serverKey + " " + deviceKey);
  }

  private String proof(String text) {
    return ByteString.encodeUtf8(text).hmacSha256(ByteString.decodeHex(hex)).hex();
  }
}
