package org.hyrounds.app.data;

/** The tablet's database was written by a later release. Nothing in it has been changed. */
public final class NewerDataException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  NewerDataException(int found, int known) {
    super("The database has version " + found + ", and this app knows only " + known + ".");
  }
}
