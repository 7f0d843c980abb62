package org.hyrounds.app.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.assessment.Checkpoints;

/** One station's checkpoint, beside the records that it was made from. */
public final class RoomShelf implements Checkpoints.Shelf {
  /** A cursor that outgrows its 2 MB window runs its query again for each further window. */
  private static final int PIECES_AT_ONCE = 128;

  private final TabletDatabase database;
  private final long station;

  public RoomShelf(TabletDatabase database, long station) {
    this.database = database;
    this.station = station;
  }

  @Override
  public Map<String, byte[]> read() {
    Map<String, byte[]> parts = new HashMap<>();
    List<Tables.CheckpointPiece> some = database.archive().pieces(station, 0, PIECES_AT_ONCE);
    while (!some.isEmpty()) {
      some.forEach(piece -> parts.merge(piece.name, piece.bytes, Pieces::joined));
      some = database.archive().pieces(station, some.get(some.size() - 1).piece, PIECES_AT_ONCE);
    }
    return parts;
  }

  @Override
  public void together(Runnable writes) {
    database.runInTransaction(writes);
  }

  @Override
  public void put(String name, byte[] part) {
    remove(name);
    for (byte[] bytes : Pieces.of(part)) {
      Tables.CheckpointPiece piece = new Tables.CheckpointPiece();
      piece.station = station;
      piece.name = name;
      piece.bytes = bytes;
      database.archive().add(piece);
    }
  }

  @Override
  public void remove(String name) {
    database.archive().removePieces(station, name);
  }

  @Override
  public void clear() {
    database.archive().removePieces(station);
  }
}
