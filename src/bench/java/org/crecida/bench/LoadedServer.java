package org.crecida.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The jar in a process of its own: on loopback, with a 1 GB heap and an empty data folder. */
final class LoadedServer implements AutoCloseable {
  private static final int START_SECONDS = 180;

  private final Path folder;
  private final Path log;
  private final URI address;
  private final Process process;

  LoadedServer(Path jar, Path log, Map<String, String> environment) throws IOException {
    this.log = log;
    folder = Files.createTempDirectory("crecida-load");
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = URI.create("http://127.0.0.1:" + free.getLocalPort() + "/");
    }
    ProcessBuilder builder =
        new ProcessBuilder(
                tool("java"), "-Xmx1g", "-XX:+ExitOnOutOfMemoryError", "-jar", jar.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    // A database named in the caller's environment must never receive the load.
    builder.environment().keySet().removeIf(name -> name.matches("(CRECIDA|SPRING|SERVER)_.*"));
    builder.environment().put("CRECIDA_PORT", String.valueOf(address.getPort()));
    builder.environment().put("CRECIDA_DATA_DIR", folder.toString());
    builder.environment().put("CRECIDA_BACKUP_HOUR", "off");
    builder.environment().putAll(environment);
    process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
  }

  URI address() {
    return address;
  }

  Duration processorTime() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  /** The heap in use after a full collection. */
  long liveBytes() {
    ProcessBuilder histogram =
        new ProcessBuilder(tool("jcmd"), String.valueOf(process.pid()), "GC.class_histogram");
    try (BufferedReader classes = histogram.start().inputReader()) {
      return classes
          .lines()
          .filter(line -> line.startsWith("Total"))
          .mapToLong(line -> Long.parseLong(line.substring(line.lastIndexOf(' ') + 1)))
          .sum();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void awaitHealth() throws InterruptedException {
    HttpClient http = HttpClient.newHttpClient();
    HttpRequest health = HttpRequest.newBuilder(address.resolve("actuator/health")).build();
    for (int second = 0; second < START_SECONDS && process.isAlive(); second++) {
      if (http.sendAsync(health, HttpResponse.BodyHandlers.discarding())
          .handle((answer, failure) -> failure == null && answer.statusCode() == 200)
          .join()) {
        return;
      }
      Thread.sleep(1000);
    }
    throw new IllegalStateException("The server did not start. Its log is " + log);
  }

  List<String> loggedErrors() throws IOException {
    return Files.readAllLines(log).stream().filter(line -> line.contains(" ERROR ")).toList();
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }
}
