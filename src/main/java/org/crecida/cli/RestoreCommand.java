package org.crecida.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.crecida.text.Text;
import org.crecida.workspace.storage.DatabaseLocation;
import org.crecida.workspace.storage.Restoration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Restores a backup into the empty database that the environment names. */
@Command(
    name = "restore",
    description = {
      "Loads a backup into an empty database, of either kind.",
      "The database is that of CRECIDA_DATA_DIR or of SPRING_DATASOURCE_URL. One that holds data is never overwritten."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RestoreCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "The zip that backup or the Administration page wrote.")
  private Path file;

  @Override
  public Integer call() {
    return terminal.attempt(
        List.of(),
        () -> {
          DatabaseLocation location = Commands.database();
          long rows = Restoration.restore(file, location);
          terminal.say(Text.of("storage.restored", Text.exact((double) rows), location));
          return 0;
        });
  }
}
