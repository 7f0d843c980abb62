package org.hyrounds.server.alert;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where alerts go.
 *
 * @param station the one whose alerts it gets, or {@link Grant#EVERY_STATION}
 * @param secret signs a webhook's messages
 * @param lastFailure why the last attempt failed; empty if it did not
 * @param waiting how many alerts it has not taken yet
 */
public record Target(
    String id,
    String station,
    Channel channel,
    String address,
    String secret,
    @Nullable Instant lastDelivery,
    String lastFailure,
    long waiting) {
  /** How alerts travel. */
  public enum Channel {
    EMAIL,
    WEBHOOK
  }
}
