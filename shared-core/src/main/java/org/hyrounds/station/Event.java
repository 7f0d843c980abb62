package org.hyrounds.station;

/** One failure mode of one component. */
public record Event(Component component, Mode mode) {

  /** {@code component/mode}. */
  public String id() {
    return component.id() + "/" + mode.id();
  }

  /** {@code class/mode}: the name of the rate that it shares with its siblings. */
  public String rateId() {
    return component.type().id() + "/" + mode.id();
  }
}
