package org.hyrounds.sync;

import java.io.IOException;
import org.hyrounds.sync.wire.Attachments;
import org.hyrounds.sync.wire.Body;
import org.hyrounds.sync.wire.Call;
import org.hyrounds.sync.wire.Chunk;
import org.hyrounds.sync.wire.Fields;
import org.hyrounds.sync.wire.Signed;
import org.hyrounds.sync.wire.SyncLimits;

/**
 * Moves attachments in chunks, from wherever the last attempt ended. Chunks start small and grow
 * while the link holds, so that even a link that keeps dropping makes headway.
 */
public final class AttachmentTransfer {
  private static final int CHUNK_BYTES_FIRST = 16 << 10;

  /** Runs between chunks, so that more pressing things need not wait. */
  @FunctionalInterface
  public interface Interlude {
    void run() throws IOException;
  }

  private final ServerLink link;
  private final Attachments local;
  private final Interlude interlude;
  private int chunkBytes = CHUNK_BYTES_FIRST;

  public AttachmentTransfer(ServerLink link, Attachments local, Interlude interlude) {
    this.link = link;
    this.local = local;
    this.interlude = interlude;
  }

  /**
   * Sends the rest of an attachment.
   *
   * @return false if the server will not have it, or twice found it not to match its hash
   */
  public boolean upload(String hash, long received) throws IOException {
    long offset = received;
    for (int setbacks = 0; setbacks < 2; ) {
      interlude.run();
      Chunk chunk = Chunk.of(local, hash, offset, chunkBytes);
      Fields reply = link.call(Call.UPLOAD, chunk.toBody()).header();
      if (reply.flag("complete") || reply.flag("declined")) {
        return reply.flag("complete");
      }
      offset = reply.number("received");
      setbacks += offset <= chunk.offset() ? 1 : 0;
      grow();
    }
    return false;
  }

  /**
   * Fetches the rest of an attachment.
   *
   * @return false if the server does not have all of it
   */
  public boolean download(String hash) throws IOException {
    for (int setbacks = 0; setbacks < 2 && !local.has(hash); ) {
      interlude.run();
      long offset = local.length(hash);
      Fields asked = new Fields().put("hash", hash).put("offset", offset).put("count", chunkBytes);
      Signed reply = link.call(Call.DOWNLOAD, new Body(asked));
      if (reply.header().flag("missing")) {
        return false;
      }
      local.receive(Chunk.from(reply));
      setbacks += local.length(hash) <= offset ? 1 : 0;
      grow();
    }
    return local.has(hash);
  }

  private void grow() {
    chunkBytes = Math.min(2 * chunkBytes, SyncLimits.CHUNK_BYTES_MAX);
  }
}
