package org.hyrounds.sync.wire;

import java.security.PublicKey;
import java.time.Instant;

/**
 * A tablet or a server whose key is known for a station. This is the content of a certificate.
 *
 * @param key its public key, as {@link Keys#toText} writes it
 * @param lastTrusted the last packet of its chain that had arrived when it was revoked, or {@link
 *     #NOT_REVOKED}
 */
public record Member(
    String id, String name, String key, boolean server, Instant enrolled, long lastTrusted) {
  public static final long NOT_REVOKED = -1;

  public static Member of(String name, PublicKey key, boolean server, Instant enrolled) {
    return new Member(Keys.idOf(key), name, Keys.toText(key), server, enrolled, NOT_REVOKED);
  }

  public static Member from(Fields fields) {
    return new Member(
        fields.text("id"),
        fields.text("name"),
        fields.text("key"),
        fields.flag("server"),
        fields.time("enrolled"),
        fields.number("lastTrusted"));
  }

  public static Member certifiedBy(Packet certificate) {
    Fields header = certificate.header();
    PublicKey key = Keys.fromText(header.text("key"));
    return of(header.text("name"), key, header.flag("server"), certificate.time());
  }

  public static Body certificate(String name, PublicKey key, boolean server) {
    return new Body(
        new Fields().put("name", name).put("key", Keys.toText(key)).put("server", server));
  }

  public Fields toFields() {
    return new Fields()
        .put("id", id)
        .put("name", name)
        .put("key", key)
        .put("server", server)
        .put("enrolled", enrolled)
        .put("lastTrusted", lastTrusted);
  }

  public PublicKey publicKey() {
    return Keys.fromText(key);
  }

  public boolean revoked() {
    return lastTrusted != NOT_REVOKED;
  }

  /** Whether a packet of its own comes from before any revocation. */
  public boolean vouchesFor(Packet packet) {
    return !revoked() || packet.sequence() <= lastTrusted;
  }

  /** Of two revocations the stricter holds, so their order does not matter. */
  public Member after(Revocation revocation) {
    long last = revocation.lastTrusted();
    return new Member(
        id, name, key, server, enrolled, revoked() ? Math.min(last, lastTrusted) : last);
  }
}
