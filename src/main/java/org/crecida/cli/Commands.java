package org.crecida.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.crecida.engine.Product;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
    name = "crecida",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Commands.Version.class,
    description = "Design-flood studies. With no command, serves the web application.",
    subcommands = {RunCommand.class, ReadCommand.class})
public final class Commands {
  static final int BAD_INPUT = 2;
  static final int FAULT = 1;

  private Commands() {}

  /** Runs a command, writing UTF-8 whatever the system's locale, and returns its exit status. */
  public static int execute(OutputStream out, OutputStream err, String... arguments) {
    PrintWriter output = new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    PrintWriter errors = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
    try {
      return new CommandLine(new Commands())
          .setOut(output)
          .setErr(errors)
          .setExpandAtFiles(false)
          .execute(arguments);
    } finally {
      output.flush();
      errors.flush();
    }
  }

  /** The version of this build. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Crecida " + Product.VERSION};
    }
  }
}
