package org.hyrounds.app.starter;

import android.content.Context;
import androidx.room.Dao;
import androidx.room.Database;
import androidx.room.Entity;
import androidx.room.Insert;
import androidx.room.PrimaryKey;
import androidx.room.Query;
import androidx.room.Room;
import androidx.room.RoomDatabase;

/** A table of notes. */
@Database(entities = NoteDatabase.Note.class, version = 1, exportSchema = false)
public abstract class NoteDatabase extends RoomDatabase {
  /** One row. */
  @Entity
  public static class Note {
    @PrimaryKey(autoGenerate = true)
    public long id;
  }

  /** The queries. */
  @Dao
  public interface Notes {
    @Insert
    void add(Note note);

    @Query("SELECT count(*) FROM Note")
    int count();
  }

  public static NoteDatabase open(Context context) {
    return Room.databaseBuilder(context, NoteDatabase.class, "notes.db")
        .allowMainThreadQueries()
        .build();
  }

  public abstract Notes notes();
}
