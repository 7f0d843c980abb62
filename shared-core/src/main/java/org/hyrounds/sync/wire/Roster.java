package org.hyrounds.sync.wire;

import java.time.Instant;
import java.util.List;

/** The names under which people record at a station, and those that no longer may. */
public record Roster(Instant time, List<String> active, List<String> disabled) {
  public static final Roster EMPTY = new Roster(Instant.EPOCH, List.of(), List.of());

  public static Roster from(Fields fields) {
    return new Roster(fields.time("changed"), fields.texts("active"), fields.texts("disabled"));
  }

  public Fields toFields() {
    return new Fields().put("changed", time).put("active", active).put("disabled", disabled);
  }
}
