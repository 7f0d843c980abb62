package org.hyrounds.support;

/**
 * One thing wrong with a user's input.
 *
 * @param place where it is, such as {@code station.yaml:12}; empty while only the cause is known
 * @param cause what is wrong, as a sentence
 * @param fix what to do about it, as a sentence
 */
public record Problem(String place, String cause, String fix) {

  /** Models state a cause; the reader that knows the file adds the place. */
  public Problem at(String knownPlace) {
    return place.isEmpty() ? new Problem(knownPlace, cause, fix) : this;
  }

  @Override
  public String toString() {
    return (place.isEmpty() ? "" : place + ": ") + cause + "\n  Fix: " + fix;
  }
}
