package org.hyrounds.sync.wire;

/** The sizes that both ends of a link agree on. */
public final class SyncLimits {
  /** Below SQLite's 999 parameters, so that a packet's IDs can be looked up in one query. */
  public static final int PACKET_RECORDS_MAX = 500;

  public static final int PACKET_BYTES_MAX = 1 << 20;

  /** As JSON. At three bytes a character it still fits a packet that is otherwise full. */
  public static final int RECORD_CHARACTERS_MAX = 250_000;

  /** One request, reply or bundle frame: a full batch, and one packet that tips it over. */
  public static final int MESSAGE_BYTES_MAX = 2 << 20;

  /** A push or a page is closed at this size: about twenty seconds of a 100 kbit/s link. */
  public static final int BATCH_BYTES = 256 << 10;

  /** Holds the station's write lock only briefly. */
  public static final int BATCH_PACKETS_MAX = 200;

  public static final int CHUNK_BYTES_MAX = 512 << 10;
  public static final int PHOTO_BYTES_MAX = 16 << 20;
  public static final int RECORD_PHOTOS_MAX = 50;

  private SyncLimits() {}
}
