package org.hyrounds.sync.wire;

import org.hyrounds.support.Names;

/**
 * How far one of a tablet's records has come.
 *
 * @param reason why it was refused or is held, as a sentence; otherwise empty
 */
public record Delivery(String recordId, State state, String reason) {

  public enum State {
    /** Saved on the tablet. */
    WAITING,
    /** Still waiting, in a signed packet that no server has answered for. */
    SEALED,
    SENT,
    /** On the server, but it does not count until a supervisor releases it. */
    HELD,
    REFUSED;

    public boolean unsent() {
      return this == WAITING || this == SEALED;
    }
  }

  public static Delivery from(Fields fields) {
    return new Delivery(
        fields.text("id"),
        Names.parse(State.values(), fields.text("state"), "state"),
        fields.textOrEmpty("reason"));
  }

  public Fields toFields() {
    Fields fields = new Fields().put("id", recordId).put("state", Names.of(state));
    return reason.isEmpty() ? fields : fields.put("reason", reason);
  }
}
