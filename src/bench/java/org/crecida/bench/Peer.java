package org.crecida.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Another program's fits of the same samples, and the seconds that its fitting loop took. */
record Peer(String name, double seconds, List<Estimate> estimates) {

  /**
   * Runs a script on a file with one sample on each line. It prints the seconds, and then for each
   * sample the four numbers of an {@link Estimate}.
   */
  static Peer run(String name, List<double[]> samples, String... command) {
    try {
      Path file = Files.createTempFile("crecida-samples", ".csv");
      try {
        Files.write(file, samples.stream().map(Peer::line).toList());
        List<String> lines = output(command, file);
        return new Peer(
            name,
            Double.parseDouble(lines.get(0)),
            lines.stream().skip(1).map(Peer::estimate).toList());
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Could not run " + name + ". docs/performance.md says what it needs.", e);
    }
  }

  private static List<String> output(String[] command, Path file) throws IOException {
    List<String> words = new ArrayList<>(List.of(command));
    words.add(file.toString());
    Process process =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    List<String> lines = process.inputReader().lines().toList();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", command) + " failed");
    }
    return lines;
  }

  private static String line(double[] sample) {
    return Arrays.stream(sample).mapToObj(Double::toString).collect(Collectors.joining(","));
  }

  private static Estimate estimate(String line) {
    if (line.equals("failed")) {
      return Estimate.FAILED;
    }
    double[] cells = Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    return new Estimate(cells[0], cells[1], cells[2], cells[3]);
  }
}
