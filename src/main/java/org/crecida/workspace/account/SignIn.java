package org.crecida.workspace.account;

import java.time.Duration;
import java.time.InstantSource;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

/**
 * Checks passwords for the sign-in page and the API, alike for names that exist and those that do
 * not.
 */
@Service
public class SignIn {
  private final Accounts accounts;
  private final Throttle byName;

  /** More lenient, since a whole office may share an address. */
  private final Throttle byAddress;

  /** Attempts on one name take turns, so a burst cannot slip in before the first has failed. */
  private final List<Object> turns = Stream.generate(Object::new).limit(64).toList();

  /** Too many attempts have failed; this one was not looked at. */
  public static final class Throttled extends Refusal {
    private static final long serialVersionUID = 1L;

    private final long seconds;

    Throttled(long seconds) {
      super(Text.of("account.refusal.throttled", seconds));
      this.seconds = seconds;
    }

    /** How long to wait. */
    public long seconds() {
      return seconds;
    }
  }

  @Autowired
  SignIn(Accounts accounts) {
    this(accounts, InstantSource.system());
  }

  SignIn(Accounts accounts, InstantSource clock) {
    this.accounts = accounts;
    byName = new Throttle(5, Duration.ofMinutes(10), clock);
    byAddress = new Throttle(20, Duration.ofMinutes(1), clock);
  }

  /**
   * The enabled account with this name and password.
   *
   * @throws Throttled after repeated failures for this name or from this address
   */
  public Optional<Account> attempt(String username, String password, String address) {
    String name = Secrets.digest(Accounts.normal(username));
    synchronized (turns.get(Math.floorMod(name.hashCode(), turns.size()))) {
      Duration delay = Collections.max(List.of(byName.delay(name), byAddress.delay(address)));
      if (!delay.isZero()) {
        throw new Throttled(delay.toSeconds() + 1);
      }
      Optional<Account> account = accounts.withUsername(username).filter(Account::enabled);
      String hash = account.map(found -> accounts.passwordHash(found.person())).orElse(null);
      if (Secrets.matches(password, hash)) {
        byName.forget(name);
        return account;
      }
      byName.fail(name);
      byAddress.fail(address);
      return Optional.empty();
    }
  }
}
