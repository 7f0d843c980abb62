package org.hyrounds.record;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.hyrounds.station.Logic;
import org.hyrounds.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * The work that a finding calls for. It is derived from records alone, so tablets and servers agree
 * on it. Maintenance and then a passing retest close it, and so does a void; a retest alone does
 * not.
 *
 * @param id the first record in the finding's line of amendments, which stays the same for life
 * @param event {@code component/mode}, or a gate; just the subject if the model has no such event
 * @param held whether a hold keeps the finding out of the probabilities for now
 * @param assignment the latest record that gives it an owner and a deadline
 * @param maintenance the repair or replacement that answers it, unless a retest failed since
 * @param closedBy the passing retest, or the void
 */
public record CorrectiveAction(
    String id,
    StationRecord finding,
    String event,
    State state,
    boolean held,
    @Nullable StationRecord assignment,
    @Nullable StationRecord maintenance,
    @Nullable StationRecord closedBy) {

  /** How far the work has come. */
  public enum State {
    AWAITING_MAINTENANCE,
    AWAITING_RETEST,
    CLOSED,
    VOIDED
  }

  /**
   * One action for each finding among these records, the oldest first.
   *
   * @param records all of some subjects' records, with their reviews; for a finding on a gate, also
   *     those of the components under it
   * @param corrections of the whole station
   * @param at maintenance and retests dated later than this have not happened yet
   */
  public static List<CorrectiveAction> of(
      Station station, Collection<StationRecord> records, Corrections corrections, Instant at) {
    return new FollowUp(station, records, corrections, at).actions();
  }

  public boolean open() {
    return state == State.AWAITING_MAINTENANCE || state == State.AWAITING_RETEST;
  }

  /** Empty until it is assigned. */
  public String owner() {
    return assignment == null ? "" : assignment.get(Detail.OWNER);
  }

  public @Nullable Instant deadline() {
    String until = assignment == null ? "" : assignment.get(Detail.UNTIL);
    return until.isEmpty() ? null : Instant.parse(until);
  }

  public boolean overdue(Instant now) {
    Instant deadline = deadline();
    return open() && deadline != null && deadline.isBefore(now);
  }

  /** Whether it bears on a hazard. One that the model cannot place is taken to. */
  public boolean dangerous(Station station) {
    return dangerous(event, station);
  }

  /** The same, for any finding's event or gate. */
  public static boolean dangerous(String event, Station station) {
    Logic logic = station.logic();
    boolean known = station.plant().events().containsKey(event) || logic.gates().containsKey(event);
    return !known || logic.hazards().isEmpty() || logic.bearsOnHazard(event);
  }
}
