package org.hyrounds.sync.wire;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A server's answer to a push, given after the commit.
 *
 * @param records one for each record of each packet that it now holds
 * @param rejected why it did not take a packet, by the packet's ID
 * @param head the end of its log
 */
public record Receipt(List<Delivery> records, Map<String, String> rejected, Cursor head) {

  public static Receipt from(Fields fields) {
    Map<String, String> rejected = new LinkedHashMap<>();
    for (Fields packet : fields.list("rejected", packet -> packet)) {
      rejected.put(packet.text("packet"), packet.text("reason"));
    }
    return new Receipt(
        fields.list("records", Delivery::from), rejected, Cursor.from(fields.object("head")));
  }

  public Body toBody() {
    return new Body(
        new Fields()
            .put("records", records, Delivery::toFields)
            .put(
                "rejected",
                rejected.entrySet(),
                entry -> new Fields().put("packet", entry.getKey()).put("reason", entry.getValue()))
            .put("head", head.toFields()));
  }
}
