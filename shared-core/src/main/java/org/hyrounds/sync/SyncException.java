package org.hyrounds.sync;

import java.io.IOException;
import java.time.Duration;

/** Why an exchange with the server ended early. Its message is a sentence for the user. */
public final class SyncException extends IOException {
  private static final long serialVersionUID = 1L;

  public enum Kind {
    /** No answer came, or it broke off. */
    OFFLINE,
    /** Something answered that is not the pinned server, such as a captive portal. */
    NOT_THE_SERVER,
    /** The server asks for a pause. */
    BUSY,
    /** This device is shut out. What it had not sent was taken, and is held for review. */
    REVOKED,
    /** The server will not do it, and trying again will not help. */
    REFUSED
  }

  private final Kind kind;
  private final Duration retryAfter;

  SyncException(Kind kind, String message) {
    this(kind, message, Duration.ZERO);
  }

  SyncException(Kind kind, String message, Duration retryAfter) {
    super(message);
    this.kind = kind;
    this.retryAfter = retryAfter;
  }

  public Kind kind() {
    return kind;
  }

  /** How long the server asked to be left alone; zero if it did not. */
  public Duration retryAfter() {
    return retryAfter;
  }

  public boolean worthRetrying() {
    return kind != Kind.REVOKED && kind != Kind.REFUSED;
  }
}
