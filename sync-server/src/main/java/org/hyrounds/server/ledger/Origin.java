package org.hyrounds.server.ledger;

import org.hyrounds.sync.wire.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * How packets came here.
 *
 * @param sender the ID of the device that pushed them; empty for a bundle or a pull
 * @param clock the sender's clocks as it pushed
 * @param upstream whether they were pulled from the central server, which need not get them back
 */
record Origin(String sender, @Nullable Stamp clock, boolean upstream) {
  static final Origin LOCAL = new Origin("this server", null, false);
  static final Origin BUNDLE = new Origin("", null, false);
  static final Origin UPSTREAM = new Origin("", null, true);
}
