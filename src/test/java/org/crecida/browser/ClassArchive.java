package org.crecida.browser;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;

/**
 * The classes that the packaged server loads as it starts, archived by the JVM. The tests start it
 * some thirty times, and each start takes a quarter less with them.
 */
final class ClassArchive {
  private ClassArchive() {}

  /** The JVM's option that uses the archive; none without a packaged jar. */
  static synchronized List<String> options() {
    String jar = System.getProperty("crecida.jar");
    if (jar == null) {
      return List.of();
    }
    try {
      Path folder = Files.createDirectories(Path.of("target", "servers").toAbsolutePath());
      Path archive = folder.resolve(Files.getLastModifiedTime(Path.of(jar)).toMillis() + ".jsa");
      // The other fork may be making it at this moment. Closing the channel frees the lock.
      try (FileChannel turn =
          FileChannel.open(
              folder.resolve("archive.lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE)) {
        turn.lock();
        if (!Files.exists(archive)) {
          try (Server training = Server.inNewFolder(Map.of())) {
            training.start(List.of("-XX:ArchiveClassesAtExit=" + archive));
          }
        }
      }
      return List.of("-XX:SharedArchiveFile=" + archive);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
