package org.hyrounds.server.console.page;

import org.hyrounds.server.access.Permission;

/** The entries of a station's navigation. */
public enum Tab {
  OVERVIEW("Overview", "", Permission.READ),
  PLAN("Plan", "plan", Permission.READ);

  public final String label;

  /** The path below the station's. */
  public final String page;

  public final Permission permission;

  Tab(String label, String page, Permission permission) {
    this.label = label;
    this.page = page;
    this.permission = permission;
  }
}
