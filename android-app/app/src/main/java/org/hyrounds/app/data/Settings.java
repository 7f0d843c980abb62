package org.hyrounds.app.data;

import java.util.Objects;

/** Small things that the tablet remembers, by name. */
public final class Settings {
  private final StationDao stations;

  public Settings(TabletDatabase database) {
    this.stations = database.stations();
  }

  /** Empty if it was never set. */
  public String get(String name) {
    return Objects.requireNonNullElse(stations.setting(name), "");
  }

  public void set(String name, String value) {
    Tables.SettingRow row = new Tables.SettingRow();
    row.name = name;
    row.value = value;
    stations.put(row);
  }
}
