package org.crecida.browser;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.crecida.api.Client;

/** A running Crecida on loopback, in the tests' own process or in another. */
public abstract class Site implements AutoCloseable {
  public static final String PASSWORD = "a long test password";

  private final AtomicInteger accounts = new AtomicInteger();
  private final Map<String, Client> scripts = new ConcurrentHashMap<>();

  public abstract String address(String path);

  /** Makes an account with {@link #PASSWORD}, and returns its user name. */
  public final String newAccount(String name) {
    String username = "user" + accounts.incrementAndGet();
    create(username, name);
    return username;
  }

  void create(String username, String name) {
    String body =
        "{\"username\":\"%s\",\"name\":\"%s\",\"password\":\"%s\"}"
            .formatted(username, name, PASSWORD);
    script("admin").send("POST", "api/v1/users", body).expect(201);
  }

  /** The API, as somebody whose password is {@link #PASSWORD}. */
  public final Client script(String username) {
    return scripts.computeIfAbsent(username, name -> Client.script(address(""), name));
  }

  @Override
  public abstract void close();
}
