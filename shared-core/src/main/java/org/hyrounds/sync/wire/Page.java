package org.hyrounds.sync.wire;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A stretch of one server's log of a station.
 *
 * @param from the place that it follows
 * @param conflicts the lines, as {@link #line} names them, whose ID the server already held with
 *     other content
 * @param head how many packets the whole log holds
 */
public record Page(Cursor from, List<Packet> packets, Set<String> conflicts, long head) {
  public static final String CONFLICT = "The server holds another record with this ID.";

  public static Page from(Signed message) {
    Fields header = message.header();
    return new Page(
        Cursor.from(header.object("from")),
        Body.packetsOf(message),
        new HashSet<>(header.texts("conflicts")),
        header.number("head"));
  }

  public static String line(String packetId, int index) {
    return packetId + ":" + index;
  }

  public Cursor end() {
    Cursor end = from;
    for (Packet packet : packets) {
      end = end.after(packet.id());
    }
    return end;
  }

  public Body toBody() {
    return Body.ofPackets(
        new Fields().put("from", from.toFields()).put("conflicts", conflicts).put("head", head),
        packets);
  }
}
