package org.hyrounds.server.console.risk;

import org.jspecify.annotations.Nullable;

/**
 * An analysis that may still be under way.
 *
 * @param value null while it is, or if it cannot be made
 * @param failure why it cannot; else empty
 */
public record Answer<T>(@Nullable T value, String failure) {
  public boolean pending() {
    return value == null && failure.isEmpty();
  }
}
