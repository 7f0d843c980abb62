package org.hyrounds.sync.wire;

import java.io.IOException;
import okio.ByteString;
import org.hyrounds.format.station.StationFiles;
import org.hyrounds.support.InputException;

/**
 * A piece of an attachment.
 *
 * @param size the length of the whole
 */
public record Chunk(String hash, long size, long offset, ByteString bytes) {

  public Chunk {
    Attachments.requireHash(hash);
    if (offset < 0 || offset + bytes.size() > size || size > StationFiles.BYTES_MAX) {
      throw new InputException(
          "A chunk lies outside its attachment, or the attachment is larger than 32 MB.",
          "Send a smaller file.");
    }
  }

  public static Chunk of(Attachments source, String hash, long offset, int count)
      throws IOException {
    long size = source.length(hash);
    long start = Math.max(0, Math.min(offset, size));
    int bounded = Math.max(1, Math.min(count, SyncLimits.CHUNK_BYTES_MAX));
    return new Chunk(hash, size, start, ByteString.of(source.read(hash, start, bounded)));
  }

  public static Chunk from(Signed message) {
    Fields header = message.header();
    return new Chunk(
        header.text("hash"), header.number("size"), header.number("offset"), message.tail());
  }

  public long end() {
    return offset + bytes.size();
  }

  public Body toBody() {
    return new Body(new Fields().put("hash", hash).put("size", size).put("offset", offset), bytes);
  }
}
