package org.hyrounds.app.data;

import android.util.Log;
import androidx.sqlite.db.SupportSQLiteDatabase;
import androidx.sqlite.db.SupportSQLiteOpenHelper;
import androidx.sqlite.db.SupportSQLiteOpenHelper.Configuration;
import androidx.sqlite.db.framework.FrameworkSQLiteOpenHelperFactory;

/**
 * Opens the database as Room would, but never gives up its file. By default Android deletes a
 * database at the first damaged page, and every unsent record with it.
 */
final class KeepingHelpers implements SupportSQLiteOpenHelper.Factory {
  private static final class Keeping extends SupportSQLiteOpenHelper.Callback {
    private final SupportSQLiteOpenHelper.Callback room;

    Keeping(SupportSQLiteOpenHelper.Callback room) {
      super(room.version);
      this.room = room;
    }

    @Override
    public void onConfigure(SupportSQLiteDatabase database) {
      room.onConfigure(database);
    }

    @Override
    public void onCreate(SupportSQLiteDatabase database) {
      room.onCreate(database);
    }

    @Override
    public void onUpgrade(SupportSQLiteDatabase database, int found, int wanted) {
      room.onUpgrade(database, found, wanted);
    }

    @Override
    public void onDowngrade(SupportSQLiteDatabase database, int found, int wanted) {
      throw new NewerDataException(found, wanted);
    }

    @Override
    public void onOpen(SupportSQLiteDatabase database) {
      room.onOpen(database);
    }

    @Override
    public void onCorruption(SupportSQLiteDatabase database) {
      Log.e("HyRounds", "The database is damaged. It is kept as it is.");
    }
  }

  @Override
  public SupportSQLiteOpenHelper create(Configuration asked) {
    return new FrameworkSQLiteOpenHelperFactory()
        .create(
            Configuration.builder(asked.context)
                .name(asked.name)
                .callback(new Keeping(asked.callback))
                .build());
  }
}
