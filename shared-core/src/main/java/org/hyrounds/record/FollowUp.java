package org.hyrounds.record;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyrounds.record.Corrections.Standing;
import org.hyrounds.record.CorrectiveAction.State;
import org.hyrounds.station.Station;
import org.hyrounds.support.InputException;

/** Follows each finding through the records after it, to its {@link CorrectiveAction}. */
final class FollowUp {
  private static final Comparator<StationRecord> BY_TIME =
      Comparator.comparing(StationRecord::time).thenComparing(StationRecord::id);

  private final Station station;
  private final Corrections corrections;
  private final long at;
  private final Map<String, List<StationRecord>> bySubject = new HashMap<>();
  private final Map<String, List<Dated>> timelines = new HashMap<>();
  private final Map<String, StationRecord> assignments = new HashMap<>();
  private final List<StationRecord> findings = new ArrayList<>();

  FollowUp(
      Station station, Collection<StationRecord> records, Corrections corrections, Instant at) {
    this.station = station;
    this.corrections = corrections;
    this.at = at.toEpochMilli();
    for (StationRecord record : records) {
      boolean counts = corrections.standingOf(record.id()) == Standing.COUNTS;
      if (record.isFinding()) {
        findings.add(record);
      }
      if (counts && record.kind() == Action.ASSIGN) {
        assignments.merge(
            corrections.originalOf(record.get(Detail.ABOUT)),
            record,
            (a, b) -> BY_TIME.compare(a, b) > 0 ? a : b);
      } else if (counts) {
        bySubject.computeIfAbsent(record.subject(), subject -> new ArrayList<>()).add(record);
      }
    }
  }

  List<CorrectiveAction> actions() {
    findings.sort(BY_TIME);
    Map<String, CorrectiveAction> byOriginal = new HashMap<>();
    for (StationRecord finding : findings) {
      CorrectiveAction action = actionOf(finding);
      byOriginal.merge(action.id(), action, (a, b) -> weight(b) >= weight(a) ? b : a);
    }
    List<CorrectiveAction> actions = new ArrayList<>(byOriginal.values());
    actions.sort(Comparator.comparing(CorrectiveAction::finding, BY_TIME));
    return actions;
  }

  /** Of the versions of one finding, an open one speaks for all, and a withdrawn one last. */
  private static int weight(CorrectiveAction action) {
    if (action.open()) {
      return action.held() ? 2 : 3;
    }
    return action.state() == State.CLOSED ? 1 : 0;
  }

  private CorrectiveAction actionOf(StationRecord finding) {
    String id = corrections.originalOf(finding.id());
    List<String> events = eventsOf(finding);
    String event = events.isEmpty() ? finding.subject() : events.get(0);
    StationRecord assignment = assignments.get(id);
    Standing standing = corrections.standingOf(finding.id());
    if (standing == Standing.HELD) {
      return new CorrectiveAction(
          id, finding, event, State.AWAITING_MAINTENANCE, true, assignment, null, null);
    }
    if (standing != Standing.COUNTS) {
      return new CorrectiveAction(
          id,
          finding,
          event,
          State.VOIDED,
          false,
          assignment,
          null,
          corrections.successorOf(finding.id()));
    }
    boolean onGate = station.logic().gates().containsKey(event);
    Set<String> under = onGate ? station.logic().eventsUnder(event) : new HashSet<>(events);
    StationRecord maintenance = null;
    for (Dated dated : after(finding, onGate ? under : Collections.emptySet())) {
      StationRecord next = dated.record();
      if (next.kind().maintenance() && mends(next, under)) {
        maintenance = next;
      } else if (next.isFinding() && (events.isEmpty() || eventsOf(next).contains(event))) {
        maintenance = null;
      } else if (maintenance != null && retests(next, finding, events)) {
        return new CorrectiveAction(
            id, finding, event, State.CLOSED, false, assignment, maintenance, next);
      }
    }
    State state = maintenance == null ? State.AWAITING_MAINTENANCE : State.AWAITING_RETEST;
    return new CorrectiveAction(id, finding, event, state, false, assignment, maintenance, null);
  }

  /** What follows a finding, on its own subject and on the components of these events. */
  private List<Dated> after(StationRecord finding, Set<String> eventsUnder) {
    List<Dated> own = timeline(finding.subject());
    int index = 0;
    while (!own.get(index).record().id().equals(finding.id())) {
      index++;
    }
    long moment = own.get(index).moment();
    List<Dated> later = new ArrayList<>(own.subList(index + 1, own.size()));
    eventsUnder.stream()
        .map(event -> station.plant().event(event).component().id())
        .distinct()
        .sorted()
        .flatMap(component -> timeline(component).stream())
        .filter(dated -> dated.moment() > moment && dated.record().kind().maintenance())
        .forEach(later::add);
    later.removeIf(dated -> dated.millis() > at);
    later.sort(Comparator.comparingLong(Dated::moment));
    return later;
  }

  private List<Dated> timeline(String subject) {
    return timelines.computeIfAbsent(
        subject,
        key -> Dated.inOrder(bySubject.getOrDefault(key, List.of()), station.site().zone()));
  }

  private boolean mends(StationRecord maintenance, Set<String> events) {
    return events.isEmpty()
        || maintenance.kind() == Action.REPLACE
        || !Collections.disjoint(eventsOf(maintenance), events);
  }

  /** A weaker check may be blind to what the first one saw, so a retest repeats the same check. */
  private boolean retests(StationRecord record, StationRecord finding, List<String> events) {
    boolean same = record.action().equals(finding.action());
    if (record.result() != Result.PASS
        || !(same || events.isEmpty() || finding.kind() == Action.OBSERVE)) {
      return false;
    }
    return eventsOf(record).containsAll(events);
  }

  /** The events, or the gate, that a record speaks of; none if it does not fit the model. */
  private List<String> eventsOf(StationRecord record) {
    if (record.kind() == Action.OBSERVE && station.logic().gates().containsKey(record.subject())) {
      return List.of(record.subject());
    }
    try {
      List<String> events = new ArrayList<>();
      RecordRules.modesOf(record, station.plant().component(record.subject()))
          .forEach(mode -> events.add(record.subject() + "/" + mode.id()));
      return events;
    } catch (InputException misfit) {
      return List.of();
    }
  }
}
