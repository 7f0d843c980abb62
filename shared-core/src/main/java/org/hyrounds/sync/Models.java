package org.hyrounds.sync;

import java.io.IOException;
import org.hyrounds.format.station.StationFiles;
import org.hyrounds.format.station.StationReader;
import org.hyrounds.support.InputException;
import org.hyrounds.sync.wire.Attachments;
import org.hyrounds.sync.wire.Revision;

/** Puts an announced model revision to use on a tablet. */
final class Models {
  private Models() {}

  /** The old revision stays until all files of the new one are here and can be read. */
  static void install(SyncStore store, ClientState state, Attachments attachments, Tally tally)
      throws IOException {
    Revision announced = state.announced;
    if (announced == null || announced.id().equals(state.installed)) {
      return;
    }
    for (String hash : announced.files().values()) {
      if (!attachments.has(hash)) {
        tally.warnings.add("A new revision of the station's model has not arrived in full.");
        return;
      }
    }
    Changes changes = new Changes();
    try {
      StationFiles files = announced.assemble(attachments);
      StationReader.read(files);
      changes.revision = files;
    } catch (InputException e) {
      tally.warnings.add("The station's new model needs a newer app. The old one is still in use.");
      return;
    }
    state.installed = announced.id();
    tally.newRevision = true;
    state.commit(store, changes);
  }
}
