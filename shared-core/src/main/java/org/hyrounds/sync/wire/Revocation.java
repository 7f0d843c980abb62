package org.hyrounds.sync.wire;

import java.security.PublicKey;

/**
 * Ends the trust in a member. It repeats the certificate, so that it holds even where it arrives
 * first.
 *
 * @param lastTrusted the last packet of the member's chain that still counts
 */
public record Revocation(Member member, long lastTrusted) {

  public static Revocation from(Packet packet) {
    Fields header = packet.header();
    PublicKey key = Keys.fromText(header.text("key"));
    return new Revocation(
        Member.of(header.text("name"), key, header.flag("server"), header.time("enrolled")),
        Math.max(0, header.number("lastTrusted")));
  }

  public Body toBody() {
    Fields certificate =
        Member.certificate(member.name(), member.publicKey(), member.server()).fields();
    return new Body(certificate.put("enrolled", member.enrolled()).put("lastTrusted", lastTrusted));
  }
}
