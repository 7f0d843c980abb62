package org.hyrounds.server.ledger;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyrounds.sync.wire.Body;
import org.hyrounds.sync.wire.Fields;
import org.hyrounds.sync.wire.Packet;
import org.hyrounds.sync.wire.Roster;

/** The names that tablets offer to record under, drawn from the accounts. */
final class Rosters {
  private Rosters() {}

  /** Signs a new roster, if the accounts no longer match the last. */
  static void publish(LogWriter log) {
    Roster last = of(log).getOrDefault(log.store.key().member().id(), Roster.EMPTY);
    Instant time = log.now.isAfter(last.time()) ? log.now : last.time().plusMillis(1);
    Roster roster = new Roster(time, names(log, false), names(log, true));
    if (!roster.active().equals(last.active()) || !roster.disabled().equals(last.disabled())) {
      store(log, log.sign(Packet.ROSTER, new Body(roster.toFields())));
    }
  }

  /** A restored server learns from its own later rosters whom it had disabled or enabled. */
  static void apply(LogWriter log, Packet packet) {
    store(log, packet);
    if (packet.signer().equals(log.store.key().member().id())) {
      Roster roster = Roster.from(packet.header());
      long time = roster.time().toEpochMilli();
      String sql = "UPDATE account SET disabled = ?, changed = ? WHERE name = ? AND changed < ?";
      roster.active().forEach(name -> log.handle.execute(sql, false, time, name, time));
      roster.disabled().forEach(name -> log.handle.execute(sql, true, time, name, time));
    }
  }

  /** Those whom any server of the station has disabled, as {@link #comparable} spells them. */
  static Set<String> disabledNames(LogWriter log) {
    return of(log).values().stream()
        .flatMap(roster -> roster.disabled().stream())
        .map(Rosters::comparable)
        .collect(Collectors.toSet());
  }

  static String comparable(String name) {
    return name.trim().toLowerCase(Locale.ROOT);
  }

  private static void store(LogWriter log, Packet packet) {
    Roster roster = Roster.from(packet.header());
    log.handle.execute(
        "INSERT INTO roster (station, signer, changed, body) VALUES (?, ?, ?, ?)"
            + " ON CONFLICT (station, signer) DO UPDATE"
            + " SET changed = excluded.changed, body = excluded.body"
            + " WHERE excluded.changed > roster.changed",
        log.station,
        packet.signer(),
        roster.time().toEpochMilli(),
        roster.toFields().toString());
  }

  private static Map<String, Roster> of(LogWriter log) {
    return log.handle
        .select("SELECT signer, body FROM roster WHERE station = ?", log.station)
        .map(
            (row, context) ->
                Map.entry(row.getString(1), Roster.from(Fields.parse(row.getString(2)))))
        .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
  }

  private static List<String> names(LogWriter log, boolean disabled) {
    return log
        .handle
        .select(
            "SELECT DISTINCT name FROM account JOIN account_role USING (login) WHERE disabled = ?"
                + " AND station IN (?, '*') AND role IN ('inspector', 'supervisor')",
            disabled,
            log.station)
        .mapTo(String.class)
        .list()
        .stream()
        .sorted()
        .toList();
  }
}
