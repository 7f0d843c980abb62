package org.hyrounds.record;

import org.hyrounds.support.Names;

/** What a check found. */
public enum Result {
  /** The record is of a kind that has no result. */
  NONE,
  PASS,
  FAIL,
  /** The fault was seen beyond doubt. On maintenance: the mode was found failed. */
  CONFIRMED,
  /** No evidence at all. */
  NOT_ACCESSIBLE;

  public boolean adverse() {
    return this == FAIL || this == CONFIRMED;
  }

  /** Its spelling in files; empty for {@link #NONE}. */
  public String word() {
    return this == NONE ? "" : Names.of(this);
  }

  /** The result with this spelling, in any letter case. */
  public static Result of(String word) {
    return word.isEmpty()
        ? NONE
        : Names.parse(new Result[] {PASS, FAIL, CONFIRMED, NOT_ACCESSIBLE}, word, "result");
  }
}
