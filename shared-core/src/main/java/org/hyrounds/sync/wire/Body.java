package org.hyrounds.sync.wire;

import java.io.EOFException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import okio.Buffer;
import okio.ByteString;
import org.hyrounds.support.InputException;

/** What a message says, before it is signed. */
public record Body(Fields fields, ByteString tail) {

  public Body(Fields fields) {
    this(fields, ByteString.EMPTY);
  }

  /** A body whose tail is these packets, each after its length in four bytes. */
  public static Body ofPackets(Fields fields, List<Packet> packets) {
    Buffer tail = new Buffer();
    packets.forEach(packet -> tail.writeInt(packet.bytes().size()).write(packet.bytes()));
    return new Body(fields, tail.readByteString());
  }

  public static List<Packet> packetsOf(Signed message) {
    Buffer tail = new Buffer().write(message.tail());
    List<Packet> packets = new ArrayList<>();
    try {
      while (!tail.exhausted()) {
        if (packets.size() == SyncLimits.BATCH_PACKETS_MAX) {
          throw new InputException(
              "A message may hold " + SyncLimits.BATCH_PACKETS_MAX + " packets.", "Send fewer.");
        }
        packets.add(Packet.parse(tail.readByteString(Math.max(0, tail.readInt()))));
      }
    } catch (EOFException e) {
      throw Fields.malformed("list of packets");
    }
    return packets;
  }

  /** Takes packets until a batch is full or there are no more. */
  public static List<Packet> nextBatch(Iterator<Packet> packets) {
    List<Packet> batch = new ArrayList<>();
    int bytes = 0;
    while (bytes < SyncLimits.BATCH_BYTES
        && batch.size() < SyncLimits.BATCH_PACKETS_MAX
        && packets.hasNext()) {
      Packet packet = packets.next();
      batch.add(packet);
      bytes += packet.bytes().size();
    }
    return batch;
  }
}
