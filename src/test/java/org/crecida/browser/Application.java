package org.crecida.browser;

import org.crecida.workspace.Databases;
import org.crecida.workspace.Workspace;

/** The whole application in the tests' own process, where it starts and warms up only once. */
public final class Application extends Site {
  private static Application shared;

  private final Workspace workspace;

  /** With an empty database, and these arguments. */
  public Application(String... properties) {
    workspace = Workspace.withWeb(Databases.h2(), properties);
  }

  /** The one that most tests use. Each makes its own accounts. */
  public static synchronized Application shared() {
    if (shared == null) {
      shared = new Application();
      Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
    }
    return shared;
  }

  public Workspace workspace() {
    return workspace;
  }

  @Override
  public String address(String path) {
    return workspace.address() + path;
  }

  @Override
  void create(String username, String name) {
    workspace.account(username, name);
  }

  @Override
  public void close() {
    workspace.close();
  }
}
