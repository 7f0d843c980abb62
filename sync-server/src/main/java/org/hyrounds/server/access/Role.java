package org.hyrounds.server.access;

import org.hyrounds.support.Names;

/** What a person is at a station. One person may be several. */
public enum Role {
  INSPECTOR,
  SUPERVISOR,
  ENGINEER,
  ADMINISTRATOR;

  public boolean allows(Permission permission) {
    return switch (permission) {
      case READ -> true;
      case REVIEW -> this == SUPERVISOR || this == ADMINISTRATOR;
      case MODEL -> this == ENGINEER || this == ADMINISTRATOR;
      case ADMINISTER -> this == ADMINISTRATOR;
    };
  }

  public String word() {
    return Names.of(this);
  }
}
