package org.crecida.launch;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;

/**
 * A second JVM, tuned for a short life, since a jar cannot name its own options. With the usual
 * ones, a batch run spends more on optimising code that it is about to leave than on running it.
 */
final class BatchJvm {
  /** Set in the second JVM, to the process id of the first. */
  private static final String STARTED_BY = "crecida.started-by";

  private static final List<String> TUNING =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:-BytecodeVerificationRemote",
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          "-XX:MetaspaceSize=128m",
          // Thirty times the usual: a long simulation still gets there within moments.
          "-XX:Tier4InvocationThreshold=150000",
          "-XX:Tier4MinInvocationThreshold=18000",
          "-XX:Tier4CompileThreshold=450000",
          "-XX:Tier4BackEdgeThreshold=1200000");

  /** Whoever gives another option has tuned the JVM, or is watching it, and gets no second one. */
  private static final List<String> HANDED_ON =
      List.of("-Xmx", "-Xss", "-XX:MaxRAM", "-XX:+ExitOnOutOfMemoryError", "-Duser.");

  private BatchJvm() {}

  /** The command's exit status; empty if it is for this JVM to run. */
  static OptionalInt run(File jar, String[] arguments) throws InterruptedException {
    Long first = Long.getLong(STARTED_BY);
    if (first != null) {
      endWith(first);
      return OptionalInt.empty();
    }
    List<String> options = options();
    List<String> command = new ArrayList<>();
    command.add(new File(System.getProperty("java.home"), "bin/java").getPath());
    command.addAll(TUNING);
    if (arguments.length > 1 && isBrief(new File(arguments[1], "project.yaml"))) {
      command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:C1MaxInlineSize=12"));
    }
    command.addAll(options);
    command.add("-D" + STARTED_BY + "=" + ProcessHandle.current().pid());
    command.addAll(List.of("-jar", jar.getPath()));
    command.addAll(List.of(arguments));
    if (!areHandedOn(options) || !arrivesWhole(command)) {
      return OptionalInt.empty();
    }
    Process second;
    try {
      second = new ProcessBuilder(command).inheritIO().start();
    } catch (IOException notAllowed) {
      return OptionalInt.empty();
    }
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread() {
              @Override
              public void run() {
                second.destroy();
              }
            });
    return OptionalInt.of(second.waitFor());
  }

  /**
   * Whether a project has only a few analyses that simulate little, and would end before even
   * finding the busiest code had paid. This is a guess from its text; a wrong one costs only time.
   */
  private static boolean isBrief(File project) {
    if (!project.isFile() || project.length() > 8192) {
      return false;
    }
    try (InputStream in = new FileInputStream(project)) {
      String text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
      String[] analyses = text.split("type: ", -1);
      boolean brief =
          analyses.length <= 4 && !text.contains("models:") && !text.contains("samples:");
      for (int i = 1; i < analyses.length; i++) {
        brief &= analyses[i].startsWith("at-site") || analyses[i].startsWith("screening");
      }
      return brief;
    } catch (IOException toldByTheRun) {
      return false;
    }
  }

  /** The system knows this JVM's options sooner than the JVM does, but not every system tells. */
  private static List<String> options() {
    List<String> words = List.of(ProcessHandle.current().info().arguments().orElse(new String[0]));
    return words.contains("-jar")
        ? words.subList(0, words.indexOf("-jar"))
        : ManagementFactory.getRuntimeMXBean().getInputArguments();
  }

  private static boolean areHandedOn(List<String> options) {
    for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
      if (System.getenv(variable) != null) {
        return false;
      }
    }
    for (String option : options) {
      boolean known = false;
      for (String start : HANDED_ON) {
        known |= option.startsWith(start);
      }
      if (!known) {
        return false;
      }
    }
    return true;
  }

  /** A new process has none of this one's open files, and only UTF-8 is sure to keep an accent. */
  private static boolean arrivesWhole(List<String> command) {
    boolean unicode =
        Charset.defaultCharset().equals(StandardCharsets.UTF_8)
            && "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    for (String word : command) {
      if (word.contains("/dev/fd/")
          || word.contains("/proc/self/")
          || word.contains("\"")
          || !(unicode || StandardCharsets.US_ASCII.newEncoder().canEncode(word))) {
        return false;
      }
    }
    return true;
  }

  /** Stops this JVM if the first is killed outright, which leaves it no time to do so. */
  private static void endWith(long first) {
    Thread watch =
        new Thread("first JVM") {
          @Override
          public void run() {
            while (isChildOf(first)) {
              LockSupport.parkNanos(200_000_000);
            }
            Runtime.getRuntime().halt(1);
          }
        };
    watch.setDaemon(true);
    if (isChildOf(first)) { // a system that hides processes must not pass for a kill
      watch.start();
    }
  }

  private static boolean isChildOf(long process) {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    return parent.isPresent() && parent.get().pid() == process;
  }
}
