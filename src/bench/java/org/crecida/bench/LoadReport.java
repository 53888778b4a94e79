package org.crecida.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crecida.bench.Engineer.Act;

/**
 * Puts signed-in people to work on servers that it starts itself, and prints how long they waited.
 * It exits with 1 on any error, or if more than 5 % of reads took 300 ms or longer.
 */
public final class LoadReport {
  private static final int USERS = Integer.getInteger("bench.users", 200);
  private static final int INSTANCES = Integer.getInteger("bench.instances", 2);
  private static final int SECONDS = Integer.getInteger("bench.seconds", 90);
  private static final int PAUSE_MS = 1000 * Integer.getInteger("bench.pause", 10);
  private static final Path JAR = Path.of(System.getProperty("bench.jar", "target/crecida.jar"));
  private static final Path EXAMPLE = Path.of("projects", "mocuzari");
  private static final int TEAM = 5;
  private static final double TARGET_MS = 300;
  private static final int IDLE_SECONDS = 10;

  private record Wait(Act act, double millis) {}

  private final Queue<Wait> waits = new ConcurrentLinkedQueue<>();
  private final Queue<String> errors = new ConcurrentLinkedQueue<>();

  private final Cluster cluster;
  private final byte[] example;

  private LoadReport(Cluster cluster) throws IOException {
    this.cluster = cluster;
    example = zipped(EXAMPLE);
  }

  public static void main(String[] arguments)
      throws IOException, InterruptedException, SQLException {
    if (!Files.isRegularFile(JAR)) {
      print("There is no %s. Run mvn package first.", JAR);
      System.exit(2);
    }
    print(
        "Java %s, %d cores, %d users, %d instances, %d s",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), USERS, INSTANCES, SECONDS);
    // A browser sends again when the server has just closed an idle connection, after 60 s; Java's
    // client does not, so it lets go of them first.
    System.setProperty("jdk.httpclient.keepalive.timeout", "45");
    boolean met;
    try (Cluster cluster = new Cluster(JAR, INSTANCES)) {
      met = new LoadReport(cluster).measure();
    }
    System.exit(met ? 0 : 1);
  }

  private boolean measure() throws IOException, InterruptedException {
    for (LoadedServer server : cluster.servers()) {
      server.awaitHealth();
    }
    Session admin = cluster.signIn(0, "admin");
    List<Engineer> engineers = enrol(admin);
    work(engineers, SECONDS / 3, PAUSE_MS / 2);
    waits.clear();
    Duration before = cluster.processorTime();
    int pushes = pushes(engineers);
    work(engineers, SECONDS, PAUSE_MS);
    printWaits();
    print("%n| also measured | |%n| --- | ---: |");
    print("| changes pushed to open pages | %d |", pushes(engineers) - pushes);
    print("| the instances' processor time for each act | %.0f ms |", spent(before) / waits.size());
    timeIdling();
    timeRenaming(admin, engineers);
    timeFairStart(admin);
    for (LoadedServer server : cluster.servers()) {
      errors.addAll(server.loggedErrors());
    }
    print("| errors | %d |", errors.size());
    errors.stream().distinct().limit(10).forEach(error -> print("  %s", error));
    double[] reads = millis(Act::isRead);
    boolean quick = reads.length > 0 && percentile(reads, 95) < TARGET_MS;
    print("%n95 %% of reads under %.0f ms: %s.", TARGET_MS, quick ? "yes" : "NO");
    return quick && errors.isEmpty();
  }

  private List<Engineer> enrol(Session admin) {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      List<CompletableFuture<List<Engineer>>> teams =
          IntStream.iterate(0, first -> first < USERS, first -> first + TEAM)
              .mapToObj(first -> CompletableFuture.supplyAsync(() -> enrol(admin, first), threads))
              .toList();
      return teams.stream().flatMap(team -> team.join().stream()).toList();
    } finally {
      threads.shutdownNow();
    }
  }

  /** A team shares a project with one finished run, and is spread over the instances. */
  private List<Engineer> enrol(Session admin, int first) {
    String project = newProject(admin);
    String run = Engineer.run(admin, project);
    List<Engineer> team = new ArrayList<>();
    for (int user = first; user < Math.min(USERS, first + TEAM); user++) {
      String name = "user" + user;
      admin.call(
          "POST",
          "users",
          "{\"username\":\"%s\",\"name\":\"%1$s\",\"password\":\"%s\"}"
              .formatted(name, Cluster.PASSWORD));
      admin.call("PUT", project + "/members/" + name, "{\"role\":\"editor\"}");
      Engineer engineer = new Engineer(cluster.signIn(user, name), project, run);
      (user < INSTANCES ? List.of(Act.values()) : List.of(Act.HOME_PAGE))
          .forEach(engineer::perform);
      team.add(engineer);
    }
    return team;
  }

  private String newProject(Session admin) {
    return "projects/" + Session.field("id", admin.upload("projects", example));
  }

  private void work(List<Engineer> engineers, int seconds, int meanPause)
      throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    Random seeds = new Random(seconds);
    List<Thread> threads = new ArrayList<>();
    for (Engineer engineer : engineers) {
      Random random = new Random(seeds.nextLong());
      threads.add(new Thread(() -> work(engineer, random, meanPause, end)));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
  }

  /** The first pause is spread over a mean pause, so that the pace is even from the start. */
  private void work(Engineer engineer, Random random, int meanPause, long end) {
    for (long pause = random.nextInt(meanPause);
        TimeUnit.MILLISECONDS.toNanos(pause) < end - System.nanoTime();
        pause = random.nextInt(meanPause / 2, meanPause * 3 / 2)) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
      Act act = engineer.next(random);
      long start = System.nanoTime();
      try {
        engineer.perform(act);
        waits.add(new Wait(act, (System.nanoTime() - start) / 1e6));
      } catch (RuntimeException failure) {
        errors.add(act + ": " + failure);
      }
    }
  }

  private void timeIdling() throws InterruptedException {
    print("| the instances' live heap, together | %.0f MB |", cluster.liveBytes() / 1e6);
    Duration before = cluster.processorTime();
    Thread.sleep(IDLE_SECONDS * 1000L);
    print(
        "| their processor time while the open pages are left alone | %.0f ms a second |",
        spent(before) / IDLE_SECONDS);
  }

  /** Proves every push channel: a station is renamed, and its team's pages must show it. */
  private void timeRenaming(Session admin, List<Engineer> engineers) {
    String name = "A renamed station";
    engineers.forEach(Engineer::lookAtStation);
    List<CompletableFuture<Boolean>> shown =
        engineers.stream().map(engineer -> engineer.session().awaitPush(name)).toList();
    long start = System.nanoTime();
    engineers.stream()
        .map(Engineer::project)
        .distinct()
        .forEach(
            project ->
                admin.call("PATCH", project + Engineer.STATION, "{\"name\":\"" + name + "\"}"));
    long pages = shown.stream().filter(CompletableFuture::join).count();
    print(
        "| open pages that showed a change to every project | %d, within %.1f s |",
        pages, (System.nanoTime() - start) / 1e9);
    if (pages < USERS) {
      errors.add("A change did not reach every open page");
    }
  }

  private void timeFairStart(Session admin) throws InterruptedException {
    String project = newProject(admin);
    admin.call("PUT", project + "/members/user0", "{\"role\":\"editor\"}");
    List<Session> others =
        IntStream.range(0, INSTANCES).mapToObj(turn -> cluster.signIn(turn, "user0")).toList();
    FairStart.occupy(admin, project);
    double millis =
        others.stream().mapToDouble(other -> FairStart.millis(other, project)).max().orElseThrow();
    print("| a run's longest wait behind another person's ten | %.0f ms |", millis);
    if (millis >= FairStart.TARGET_MS) {
      errors.add("A run waited behind another person's");
    }
  }

  private double spent(Duration before) {
    return cluster.processorTime().minus(before).toNanos() / 1e6;
  }

  private static int pushes(List<Engineer> engineers) {
    return engineers.stream().mapToInt(engineer -> engineer.session().pushes()).sum();
  }

  private void printWaits() {
    print("%n| act | count | median (ms) | 95 %% (ms) | worst (ms) |");
    print("| --- | ---: | ---: | ---: | ---: |");
    for (Act act : Act.values()) {
      printLine(act.label(), millis(one -> one == act));
    }
    printLine("**all reads**", millis(Act::isRead));
  }

  private double[] millis(Predicate<Act> acts) {
    return waits.stream()
        .filter(one -> acts.test(one.act))
        .mapToDouble(Wait::millis)
        .sorted()
        .toArray();
  }

  private static void printLine(String name, double[] sorted) {
    if (sorted.length > 0) {
      print(
          "| %s | %d | %.0f | %.0f | %.0f |",
          name,
          sorted.length,
          percentile(sorted, 50),
          percentile(sorted, 95),
          percentile(sorted, 100));
    }
  }

  /** By nearest rank. */
  private static double percentile(double[] sorted, int percent) {
    return sorted[(sorted.length * percent + 99) / 100 - 1];
  }

  private static byte[] zipped(Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes);
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        zip.putNextEntry(new ZipEntry(folder.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, zip);
      }
    }
    return bytes.toByteArray();
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
