package org.hyrounds.app.data;

import androidx.room.Dao;
import androidx.room.Insert;
import androidx.room.OnConflictStrategy;
import androidx.room.Query;
import java.util.List;

/** Unfinished work: drafts and rounds. */
@Dao
interface WorkDao {
  @Insert(onConflict = OnConflictStrategy.REPLACE)
  void put(Tables.DraftRow draft);

  @Query("SELECT * FROM draft WHERE station = :station AND inspector = :inspector ORDER BY form")
  List<Tables.DraftRow> drafts(long station, String inspector);

  @Query("DELETE FROM draft WHERE station = :station AND inspector = :inspector AND form = :form")
  void removeDraft(long station, String inspector, String form);

  @Insert(onConflict = OnConflictStrategy.IGNORE)
  void add(Tables.WalkRow walk);

  @Query("SELECT * FROM walk WHERE station = :station ORDER BY startedMillis")
  List<Tables.WalkRow> walks(long station);

  @Query("DELETE FROM walk WHERE station = :station AND id = :id")
  void removeWalk(long station, String id);
}
