package org.hyrounds.sync.wire;

import okio.ByteString;

/** A place in a hash chain, a signer's or a log's: how many entries it has, and its hash there. */
public record Cursor(long position, String hash) {
  public static final Cursor START = new Cursor(0, "");

  public static Cursor from(Fields fields) {
    return new Cursor(fields.number("position"), fields.text("hash"));
  }

  /** The end of a log once this packet is added to it. */
  public Cursor after(String packetId) {
    return new Cursor(position + 1, ByteString.encodeUtf8(hash + packetId).sha256().hex());
  }

  public Fields toFields() {
    return new Fields().put("position", position).put("hash", hash);
  }
}
