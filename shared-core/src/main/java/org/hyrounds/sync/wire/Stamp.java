package org.hyrounds.sync.wire;

import java.time.Instant;

/**
 * A reading of a device's clocks.
 *
 * @param wall what its calendar said, which may be anything
 * @param uptimeMillis a monotonic time that runs on in sleep
 * @param boot differs after each restart; uptimes compare only within one
 */
public record Stamp(Instant wall, long uptimeMillis, long boot) {

  public static Stamp from(Fields fields) {
    return new Stamp(fields.time("wall"), fields.number("uptime"), fields.number("boot"));
  }

  public Fields toFields() {
    return new Fields().put("wall", wall).put("uptime", uptimeMillis).put("boot", boot);
  }
}
