package org.hyrounds.app;

import android.app.Application;
import android.content.Context;
import androidx.annotation.VisibleForTesting;
import java.time.Clock;
import org.hyrounds.app.link.KeystoreKeys;
import org.jspecify.annotations.Nullable;

/** Holds the one {@link AppContainer}, for the activity and the background job. */
public final class HyRoundsApp extends Application {
  private @Nullable AppContainer container;

  public static AppContainer containerOf(Context context) {
    return ((HyRoundsApp) context.getApplicationContext()).container();
  }

  /** Lets one test process play several tablets, or one tablet before and after a restart. */
  @VisibleForTesting
  public synchronized void use(AppContainer other) {
    container = other;
  }

  private synchronized AppContainer container() {
    if (container == null) {
      container =
          new AppContainer(this, getNoBackupFilesDir(), Clock.systemUTC(), new KeystoreKeys());
    }
    return container;
  }
}
