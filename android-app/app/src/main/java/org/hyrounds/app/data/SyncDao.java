package org.hyrounds.app.data;

import androidx.room.Dao;
import androidx.room.Insert;
import androidx.room.OnConflictStrategy;
import androidx.room.Query;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outbox, the packets and the sync client's notes. */
@Dao
interface SyncDao {
  /** What an insert gives when the row was there already. */
  long KNOWN = -1;

  @Insert(onConflict = OnConflictStrategy.IGNORE)
  long add(Tables.OutboxRow entry);

  @Insert(onConflict = OnConflictStrategy.IGNORE)
  long add(Tables.PacketRow packet);

  @Query("SELECT * FROM outbox WHERE station = :station AND state = :state ORDER BY saved")
  List<Tables.OutboxRow> inState(long station, String state);

  @Query("SELECT * FROM outbox WHERE station = :station AND id IN (:ids)")
  List<Tables.OutboxRow> entries(long station, List<String> ids);

  @Query(
      "SELECT json FROM outbox WHERE station = :station AND state IN (:states) ORDER BY saved DESC LIMIT :limit")
  List<String> latest(long station, List<String> states, int limit);

  @Query("SELECT count(*) FROM outbox WHERE station = :station AND state IN (:states)")
  int count(long station, List<String> states);

  @Query("UPDATE outbox SET state = :state, reason = :reason WHERE station = :station AND id = :id")
  void deliver(long station, String id, String state, String reason);

  @Query(
      "SELECT id FROM packet WHERE station = :station AND (position = 0 OR NOT :onlyUnconfirmed) ORDER BY priority, added")
  List<String> packetIds(long station, boolean onlyUnconfirmed);

  @Query("SELECT * FROM packet WHERE station = :station AND id = :id")
  Tables.@Nullable PacketRow packet(long station, String id);

  @Query("UPDATE packet SET position = :position WHERE station = :station AND id = :id")
  void place(long station, String id, long position);

  @Query("UPDATE packet SET position = 0 WHERE station = :station AND position > :position")
  void forgetPositionsAfter(long station, long position);

  @Query("SELECT syncState FROM station WHERE `key` = :station")
  @Nullable String state(long station);

  @Query("UPDATE station SET syncState = :state WHERE `key` = :station")
  void setState(long station, String state);
}
