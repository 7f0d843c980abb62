package org.hyrounds.sync;

import java.security.PublicKey;
import java.time.Instant;
import okio.ByteString;
import org.hyrounds.support.InputException;
import org.hyrounds.sync.wire.Body;
import org.hyrounds.sync.wire.Call;
import org.hyrounds.sync.wire.EnrolmentSecret;
import org.hyrounds.sync.wire.Fields;
import org.hyrounds.sync.wire.Invitation;
import org.hyrounds.sync.wire.Keys;
import org.hyrounds.sync.wire.Member;
import org.hyrounds.sync.wire.Packet;
import org.hyrounds.sync.wire.Signed;
import org.hyrounds.sync.wire.Signer;

/** A device's standing with one server for one station. */
public record Enrolment(String address, String serverKey, Packet certificate) {

  /** Trades an invitation for a certificate. Asking again with the same key gives the same one. */
  public static Enrolment obtain(
      Invitation invitation, String deviceName, Signer signer, Transport transport)
      throws SyncException {
    return obtain(invitation, deviceName, false, signer, transport);
  }

  /** The same for a station box, which needs an invitation made for one. */
  public static Enrolment obtainForServer(Invitation invitation, Signer signer, Transport transport)
      throws SyncException {
    return obtain(invitation, "Station box", true, signer, transport);
  }

  private static Enrolment obtain(
      Invitation invitation,
      String deviceName,
      boolean asServer,
      Signer signer,
      Transport transport)
      throws SyncException {
    EnrolmentSecret secret = invitation.secret();
    String key = Keys.toText(signer.publicKey());
    Fields fields =
        new Fields()
            .put("name", deviceName)
            .put("key", key)
            .put("server", asServer)
            .put("code", secret.id())
            .put("proof", secret.deviceProof(key));
    Signed request = Signed.sign(signer, Call.ENROL.type(), new Body(fields));
    Transport.Reply answer = Replies.post(transport, invitation.server(), Call.ENROL, request);
    Signed reply = Replies.accepted(answer, request);
    try {
      String serverKey = reply.header().text("key");
      PublicKey server = Keys.fromText(serverKey);
      if (invitation.server().pins(server)
          && reply.isSignedBy(server)
          && reply.header().text("proof").equals(secret.serverProof(serverKey, key))) {
        return new Enrolment(invitation.server().address(), serverKey, Packet.parse(reply.tail()));
      }
    } catch (InputException e) {
      throw Replies.notTheServer();
    }
    throw Replies.notTheServer();
  }

  public static Enrolment from(Fields fields) {
    return new Enrolment(
        fields.text("address"),
        fields.text("serverKey"),
        Packet.parse(ByteString.encodeUtf8(fields.text("certificate"))));
  }

  public Fields toFields() {
    return new Fields()
        .put("address", address)
        .put("serverKey", serverKey)
        .put("certificate", certificate.bytes().utf8());
  }

  public String station() {
    return certificate.station();
  }

  public Member server() {
    return Member.of("Server", Keys.fromText(serverKey), true, Instant.EPOCH);
  }
}
