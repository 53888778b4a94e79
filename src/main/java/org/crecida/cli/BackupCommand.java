package org.crecida.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.crecida.text.Text;
import org.crecida.workspace.storage.Backup;
import org.crecida.workspace.storage.DatabaseLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Backs up the database that the environment names. */
@Command(
    name = "backup",
    description = {
      "Writes the whole database to a new zip file.",
      "The database is the server's: that of CRECIDA_DATA_DIR, with the server stopped, or that of SPRING_DATASOURCE_URL."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class BackupCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "The zip to write.")
  private Path file;

  @Override
  public Integer call() {
    return terminal.attempt(
        List.of(),
        () -> {
          DatabaseLocation location = Commands.database();
          Backup.write(location, file);
          terminal.say(Text.of("storage.backed-up", location, file));
          return 0;
        });
  }
}
