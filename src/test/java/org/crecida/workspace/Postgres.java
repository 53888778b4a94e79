package org.crecida.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crecida.Programs;
import org.crecida.browser.Server;
import org.crecida.workspace.storage.DatabaseLocation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;

/** A throwaway server of the machine's own PostgreSQL, on loopback, that ends with this JVM. */
final class Postgres {
  private static final String USER = "crecida";

  /** PostgreSQL refuses to run as root, so root runs it with this user and group id. */
  private static final int NOBODY = 65534;

  private static final boolean ROOT = System.getProperty("user.name").equals("root");
  private static final Optional<Path> PG_CTL =
      Programs.find("CRECIDA_PG_CTL", List.of("pg_ctl", "pg_ctl.exe"), debianFolders());

  private static Postgres started;

  private final Path folder;
  private final int port = Server.freePort();
  private final String password = UUID.randomUUID().toString();

  private Postgres() throws IOException {
    folder = Files.createTempDirectory("crecida-postgres");
    Path secret = Files.writeString(folder.resolve("password"), password);
    if (ROOT) {
      Files.setAttribute(folder, "unix:uid", NOBODY);
      Files.setAttribute(secret, "unix:uid", NOBODY);
    }
    control(
        "initdb",
        "-o",
        "--no-sync --encoding=UTF8 --locale=C --auth=scram-sha-256 --pwfile=password --username="
            + USER);
    Files.writeString(
        folder.resolve("data/postgresql.auto.conf"),
"""
listen_addresses = '127.0.0.1'
port = %d
unix_socket_directories = ''
max_connections = 300
fsync = off
"""
            .formatted(port));
    control("start", "--wait", "--timeout=120", "--log=server.log");
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
  }

  static boolean installed() {
    return PG_CTL.isPresent();
  }

  /** A new, empty database. The first call starts the server. */
  static synchronized DatabaseLocation newDatabase() {
    Programs.require(PG_CTL);
    try {
      if (started == null) {
        started = new Postgres();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String name = "crecida_" + UUID.randomUUID().toString().substring(0, 8);
    JdbcClient.create(new DriverManagerDataSource(started.url("postgres"), USER, started.password))
        .sql("create database " + name)
        .update();
    return new DatabaseLocation(started.url(name), USER, started.password, null);
  }

  private String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
  }

  private void stop() {
    try {
      control("stop", "--mode=immediate");
      FileSystemUtils.deleteRecursively(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void control(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            ROOT
                ? List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups")
                : List.of());
    command.addAll(List.of(PG_CTL.orElseThrow().toString(), "--pgdata=data"));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.onExit().join().exitValue()).as("%s: %s", command, output).isZero();
  }

  /** Debian keeps each version's programs off the PATH. The newest comes first. */
  private static List<Path> debianFolders() {
    return Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
        .flatMap(Stream::of)
        .map(version -> version.toPath().resolve("bin"))
        .sorted(Comparator.reverseOrder())
        .toList();
  }
}
