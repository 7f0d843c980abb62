package org.hyrounds.app.data;

import java.util.List;
import org.hyrounds.record.Action;
import org.hyrounds.record.Corrections;
import org.hyrounds.record.Detail;
import org.hyrounds.record.StationRecord;
import org.hyrounds.sync.wire.Delivery;
import org.jspecify.annotations.Nullable;

/**
 * A record with what has become of it.
 *
 * @param delivery null if it was made elsewhere
 * @param successor the amendment or void that has taken its place
 * @param reviews what supervisors have said about it, oldest first
 */
public record Entry(
    StationRecord record,
    @Nullable Delivery delivery,
    Corrections.Standing standing,
    @Nullable StationRecord successor,
    List<StationRecord> reviews) {
  public boolean refused() {
    return delivery != null && delivery.state() == Delivery.State.REFUSED;
  }

  public boolean unsent() {
    return delivery != null && delivery.state().unsent();
  }

  /** Whether it has been neither corrected, voided nor refused. */
  public boolean stands() {
    return !refused()
        && (standing == Corrections.Standing.COUNTS || standing == Corrections.Standing.HELD);
  }

  /** The supervisor's last approval or query. */
  public @Nullable StationRecord verdict() {
    return lastOf(List.of(Action.APPROVE, Action.QUERY));
  }

  /** The corrective action that it has opened, once that has an owner. */
  public @Nullable StationRecord assignment() {
    return lastOf(List.of(Action.ASSIGN));
  }

  /**
   * Why it is held; null if it is not. A revoked tablet hears of it only in the server's receipt.
   */
  public @Nullable String holdReason() {
    StationRecord hold = lastOf(List.of(Action.HOLD));
    if (hold != null) {
      return standing == Corrections.Standing.HELD ? hold.get(Detail.NOTE) : null;
    }
    return stands() && delivery != null && delivery.state() == Delivery.State.HELD
        ? delivery.reason()
        : null;
  }

  private @Nullable StationRecord lastOf(List<Action> kinds) {
    return reviews.stream()
        .filter(review -> kinds.contains(review.kind()))
        .reduce((first, second) -> second)
        .orElse(null);
  }
}
