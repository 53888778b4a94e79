package org.crecida;

import java.io.PrintStream;
import java.util.Arrays;
import org.crecida.cli.Commands;

/** Starts the server, or runs a batch command without loading Spring. */
public final class Crecida {
  private Crecida() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    if (serves(arguments)) {
      CrecidaServer.start(arguments);
    } else {
      PrintStream out = System.out;
      System.setOut(System.err); // a library's log line must never end up among the values
      System.exit(Commands.execute(out, System.err, arguments));
    }
  }

  /** With no command, arguments such as {@code --server.port=80} are the server's properties. */
  static boolean serves(String... arguments) {
    return Arrays.stream(arguments).allMatch(argument -> argument.matches("--[\\w-]+\\.[^=]+=.*"));
  }
}
