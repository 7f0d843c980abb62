package org.hyrounds.sync.wire;

import java.time.Instant;
import okio.ByteString;
import org.hyrounds.support.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The unit of sync. It is stored and relayed as its signed bytes, and names its signer's packet
 * before it. A kind that this release does not know is kept and passed on.
 */
public final class Packet {
  /** Records, one JSON line each. The only kind that a tablet may sign. */
  public static final String RECORDS = "records";

  public static final String CERTIFICATE = "certificate";
  public static final String REVOCATION = "revocation";
  public static final String REVISION = "revision";
  public static final String ROSTER = "roster";

  private static final String TYPE = "packet";

  private final Signed signed;
  private final String id;
  private final String station;
  private final String kind;
  private final Cursor previous;
  private final Instant time;

  private Packet(Signed signed) {
    if (!signed.type().equals(TYPE) || signed.bytes().size() > SyncLimits.PACKET_BYTES_MAX) {
      throw new InputException("This is no packet, or one of more than 1 MB.", "Leave it out.");
    }
    this.signed = signed;
    id = signed.id();
    station = signed.header().text("station");
    kind = signed.header().text("kind");
    previous = Cursor.from(signed.header().object("previous"));
    time = signed.header().time("time");
    if (previous.position() < 0 || previous.hash().length() > id.length()) {
      throw Fields.malformed("packet's place in its chain");
    }
  }

  public static Packet parse(ByteString bytes) {
    return new Packet(Signed.parse(bytes));
  }

  /** Signs the packet that follows {@code previous} in the signer's chain for this station. */
  public static Packet seal(
      Signer signer, String station, Cursor previous, Instant time, String kind, Body body) {
    Fields header =
        new Fields()
            .put("station", station)
            .put("kind", kind)
            .put("previous", previous.toFields())
            .put("time", time)
            .putAll(body.fields());
    return new Packet(Signed.sign(signer, TYPE, new Body(header, body.tail())));
  }

  public String id() {
    return id;
  }

  public String station() {
    return station;
  }

  public String kind() {
    return kind;
  }

  public String signer() {
    return signed.signer();
  }

  /** Its place in its signer's chain, from 1. */
  public long sequence() {
    return previous.position() + 1;
  }

  /** The ID of its signer's packet before it; empty for the first. */
  public String previous() {
    return previous.hash();
  }

  /** The end of its signer's chain, with it. */
  public Cursor chainEnd() {
    return new Cursor(sequence(), id);
  }

  /** When it was sealed, by its signer's clock. */
  public Instant time() {
    return time;
  }

  public Fields header() {
    return signed.header();
  }

  public ByteString tail() {
    return signed.tail();
  }

  public ByteString bytes() {
    return signed.bytes();
  }

  public boolean isCredential() {
    return kind.equals(CERTIFICATE) || kind.equals(REVOCATION);
  }

  /** Throws unless it is for this station, and this member signed it and may. */
  public Member requireSignedBy(@Nullable Member member, String expectedStation) {
    String cause;
    if (!station.equals(expectedStation)) {
      cause = "is for another station";
    } else if (member == null) {
      cause = "is signed by a device that has no certificate here";
    } else if (!signed.isSignedBy(member.publicKey())) {
      cause = "does not match its signature";
    } else if (!kind.equals(RECORDS) && !(member.server() && member.vouchesFor(this))) {
      cause = "is of a kind that only a trusted server may sign";
    } else {
      return member;
    }
    throw new InputException(
        "A packet " + cause + ".", "Sync the device that made it with its own server first.");
  }
}
