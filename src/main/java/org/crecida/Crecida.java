package org.crecida;

import org.crecida.cli.Commands;

/** Starts the server, or runs a batch command without loading Spring. */
public final class Crecida {
  private Crecida() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    if (serves(arguments)) {
      CrecidaServer.start(arguments);
    } else {
      System.exit(Commands.execute(System.out, System.err, arguments));
    }
  }

  /** With no command, arguments such as {@code --server.port=80} are the server's properties. */
  static boolean serves(String... arguments) {
    return java.util.Arrays.stream(arguments)
        .allMatch(argument -> argument.matches("--[\\w-]+\\.[^=]+=.*"));
  }
}
