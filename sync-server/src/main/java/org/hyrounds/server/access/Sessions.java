package org.hyrounds.server.access;

import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.hyrounds.server.store.RateLimit;
import org.hyrounds.server.store.Store;

/** Sign-ins. They are kept in the database, by hash, so that any server instance knows them. */
public final class Sessions {
  /** A long shift. */
  public static final Duration LIFE = Duration.ofHours(12);

  private static final Duration GUESS_PERIOD = Duration.ofMinutes(10);

  /**
   * A person's sign-in.
   *
   * @param secret the cookie's value
   * @param csrf what each of their forms must send back
   */
  public record Session(String secret, Account account, String csrf) {}

  private final Store store;
  private final Accounts accounts;
  private final Clock clock;

  private final RateLimit byLoginAndAddress;
  private final RateLimit byAddress;
  private final RateLimit byLogin;

  public Sessions(Store store, Accounts accounts, Clock clock) {
    this.store = store;
    this.accounts = accounts;
    this.clock = clock;
    // One address cannot lock a person out, and many addresses together still get few guesses.
    byLoginAndAddress = new RateLimit(10, GUESS_PERIOD, clock);
    byAddress = new RateLimit(50, GUESS_PERIOD, clock);
    byLogin = new RateLimit(100, GUESS_PERIOD, clock);
  }

  /**
   * The account with this login and password, if there is one and it is not disabled.
   *
   * @throws Refusal with 429 after too many wrong guesses
   */
  public Optional<Account> authenticate(String typedLogin, String password, String address) {
    String login = Secrets.hash(Accounts.loginOf(typedLogin));
    byLoginAndAddress.take(login + address);
    byAddress.take(address);
    byLogin.take(login);
    Optional<Account> account = accounts.find(typedLogin).filter(found -> !found.disabled());
    String sql = "SELECT password_hash FROM account WHERE login = ?";
    String hash =
        account
            .map(
                found ->
                    store
                        .database()
                        .read(h -> h.select(sql, found.login()).mapTo(String.class).one()))
            .orElse("");
    if (!Passwords.matches(password, hash)) {
      return Optional.empty();
    }
    byLoginAndAddress.forgive(login + address);
    byAddress.forgive(address);
    byLogin.forgive(login);
    return account;
  }

  public Session open(Account account) {
    Session session = new Session(Secrets.random(), account, Secrets.random());
    store
        .database()
        .change(
            handle -> {
              handle.execute("DELETE FROM session WHERE expires <= ?", clock.millis());
              handle.execute(
                  "INSERT INTO session (hash, login, csrf, expires) VALUES (?, ?, ?, ?)",
                  Secrets.hash(session.secret()),
                  account.login(),
                  session.csrf(),
                  clock.instant().plus(LIFE).toEpochMilli());
            });
    return session;
  }

  public Optional<Session> find(String secret) {
    String sql = "SELECT login, csrf FROM session WHERE hash = ? AND expires > ?";
    return store
        .database()
        .read(
            handle ->
                handle
                    .select(sql, Secrets.hash(secret), clock.millis())
                    .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                    .findOne())
        .flatMap(
            row ->
                accounts
                    .find(row.getKey())
                    .filter(account -> !account.disabled())
                    .map(account -> new Session(secret, account, row.getValue())));
  }

  public void close(String secret) {
    String sql = "DELETE FROM session WHERE hash = ?";
    store.database().change(handle -> handle.execute(sql, Secrets.hash(secret)));
  }
}
