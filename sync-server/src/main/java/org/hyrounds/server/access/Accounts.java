package org.hyrounds.server.access;

import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hyrounds.server.ledger.Ledger;
import org.hyrounds.server.store.Database;
import org.hyrounds.server.store.Stations;
import org.hyrounds.server.store.Store;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;
import org.jdbi.v3.core.Handle;

/** People and their roles. Each change is audited, and tablets learn of it with their next sync. */
public final class Accounts {
  private static final Pattern LOGIN = Pattern.compile("[a-z0-9][a-z0-9._@+-]{0,79}");
  private static final Pattern NAME = Pattern.compile("\\P{Cc}{1,80}");

  private final Store store;
  private final Database database;
  private final Ledger ledger;
  private final Clock clock;

  public Accounts(Store store, Ledger ledger, Clock clock) {
    this.store = store;
    this.ledger = ledger;
    this.clock = clock;
    database = store.database();
  }

  /** A login as it is stored: letter case and outer spaces do not count. */
  public static String loginOf(String typed) {
    return typed.trim().toLowerCase(Locale.ROOT);
  }

  public List<Account> list() {
    return select("");
  }

  public Optional<Account> find(String login) {
    String kept = loginOf(login);
    return LOGIN.matcher(kept).matches()
        ? select(" WHERE login = ?", kept).stream().findFirst()
        : Optional.empty();
  }

  /**
   * Adds a person.
   *
   * @param password empty for one who only records on tablets, and cannot sign in
   */
  public Account create(
      String typedLogin, String name, String password, Set<Grant> grants, String actor) {
    String login = loginOf(typedLogin);
    if (!LOGIN.matcher(login).matches() || !NAME.matcher(name.trim()).matches()) {
      throw new InputException(
          "The login or the name is empty, too long, or holds a character that it cannot.",
          "Use up to 80 letters, digits and . _ @ + - for the login, and one line for the name.");
    }
    String hash = password.isEmpty() ? "" : Passwords.hash(password);
    database.change(
        handle -> {
          String sql =
              "INSERT INTO account (login, name, password_hash, disabled, changed)"
                  + " VALUES (?, ?, ?, FALSE, ?) ON CONFLICT DO NOTHING";
          if (handle.execute(sql, login, name.trim(), hash, clock.millis()) == 0) {
            throw new InputException(
                "Another user has this login or this name.", "Choose one that tells them apart.");
          }
          store.audit().add(actor, "", "user added", login + " (" + name.trim() + ")");
          setGrants(login, grants, actor);
        });
    return find(login).orElseThrow();
  }

  public void setGrants(String login, Set<Grant> grants, String actor) {
    change(
        login,
        (handle, account) -> {
          handle.execute("DELETE FROM account_role WHERE login = ?", account.login());
          for (Grant grant : grants) {
            requireStation(store, grant.station());
            handle.execute(
                "INSERT INTO account_role (login, station, role) VALUES (?, ?, ?)",
                account.login(),
                grant.station(),
                grant.role().word());
          }
          String roles =
              grants.stream().map(Grant::toString).sorted().collect(Collectors.joining(", "));
          store
              .audit()
              .add(
                  actor,
                  "",
                  "roles set",
                  account.login() + ": " + (roles.isEmpty() ? "none" : roles));
        });
  }

  /** A disabled person is signed out, and records that still arrive under their name are held. */
  public void setDisabled(String login, boolean disabled, String actor) {
    change(
        login,
        (handle, account) -> {
          handle.execute(
              "UPDATE account SET disabled = ?, changed = ? WHERE login = ?",
              disabled,
              clock.millis(),
              account.login());
          handle.execute("DELETE FROM session WHERE login = ?", account.login());
          store
              .audit()
              .add(actor, "", disabled ? "user disabled" : "user enabled", account.login());
        });
  }

  /** Also ends all of their sessions. */
  public void setPassword(String login, String password, String actor) {
    String hash = Passwords.hash(password);
    change(
        login,
        (handle, account) -> {
          handle.execute(
              "UPDATE account SET password_hash = ? WHERE login = ?", hash, account.login());
          handle.execute("DELETE FROM session WHERE login = ?", account.login());
          store.audit().add(actor, "", "password set", account.login());
        });
  }

  static void requireStation(Store store, String station) {
    if (!station.equals(Grant.EVERY_STATION) && store.stations().summary(station).isEmpty()) {
      throw Names.unknown(
          "station", station, store.stations().list().stream().map(Stations.Summary::id).toList());
    }
  }

  private void change(String login, BiConsumer<Handle, Account> change) {
    database.change(
        handle -> {
          // Changes to accounts take turns, so two cannot each leave the other as the last.
          handle.execute("UPDATE server_key SET id = id");
          Account account =
              find(login)
                  .orElseThrow(
                      () ->
                          Names.unknown(
                              "user", login, list().stream().map(Account::login).toList()));
          change.accept(handle, account);
          if (isActiveAdministrator(account)
              && list().stream().noneMatch(Accounts::isActiveAdministrator)) {
            throw new InputException(
                "This would leave the site without an administrator.",
                "Make someone else an administrator of every station first.");
          }
          ledger.publishRosters();
        });
  }

  private static boolean isActiveAdministrator(Account account) {
    return account.administersSite() && !account.disabled();
  }

  private List<Account> select(String where, Object... arguments) {
    String sql =
        "SELECT login, name, disabled, station, role FROM account"
            + " LEFT JOIN account_role USING (login)"
            + where
            + " ORDER BY login, station, role";
    Map<String, Account> accounts = new LinkedHashMap<>();
    database.read(
        handle ->
            handle
                .select(sql, arguments)
                .reduceResultSet(
                    accounts,
                    (all, row, context) -> {
                      Account fresh =
                          new Account(
                              row.getString(1),
                              row.getString(2),
                              row.getBoolean(3),
                              new LinkedHashSet<>());
                      Account account = all.computeIfAbsent(fresh.login(), login -> fresh);
                      if (row.getString(5) != null) {
                        Role role = Names.parse(Role.values(), row.getString(5), "role");
                        account.grants().add(new Grant(row.getString(4), role));
                      }
                      return all;
                    }));
    return List.copyOf(accounts.values());
  }
}
