package org.hyrounds.format.netsyntax;

import org.hyrounds.network.Network;
import org.hyrounds.support.InputException;

/** Counts what one network file holds. The limits lie far above the largest public networks. */
public final class FileLimits {
  public static final int BYTES_MAX = 64 << 20;
  public static final int NODES_MAX = 100_000;
  public static final int STATES_MAX = 1_000_000;
  public static final int ENTRIES_MAX = Network.TABLE_ENTRIES_MAX;

  private int nodes;
  private long states;
  private double entries;

  public void addNode(int stateCount, String place) {
    states += stateCount;
    if (++nodes > NODES_MAX) {
      throw tooMany(place, NODES_MAX + " nodes");
    }
    if (states > STATES_MAX) {
      throw tooMany(place, STATES_MAX + " states");
    }
  }

  /** Call it before the table is allocated. */
  public void addTable(double tableEntries, String place) {
    entries += tableEntries;
    if (entries > ENTRIES_MAX) {
      throw tooMany(place, ENTRIES_MAX + " table entries");
    }
  }

  /** Stops a writer whose text has grown past what could be read back. */
  public static void checkWritten(long characters) {
    if (characters > BYTES_MAX) {
      throw tooMany("", (BYTES_MAX >> 20) + " MB of text in this format");
    }
  }

  public static InputException tooMany(String place, String limit) {
    return new InputException(
        place,
        "The network has more than " + limit + ", which is the limit.",
        "Split the network, or give its nodes fewer parents or states.");
  }
}
