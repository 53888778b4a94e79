package org.crecida.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example of docs/library.md, compiled and run against the library's jar. */
class LibraryIT {
  private static final Path LIBRARY =
      Path.of(System.getProperty("crecida.jar", "target/crecida.jar"))
          .resolveSibling("crecida-library.jar");

  /** The libraries that the page names, and those that they bring. */
  private static final Pattern NEEDED =
      Pattern.compile(
          ".*[/\\\\](commons-|jackson-|snakeyaml|poi-|xmlbeans|log4j-api|openpdf|jasperreports-fonts)[^/\\\\]*\\.jar");

  @TempDir private Path folder;

  /** The page's flood is Gumbel's by L-moments (Hosking and Wallis 1997, A.3), from NumPy. */
  @Test
  void thePagesExamplePrintsWhatThePageSays() throws Exception {
    String page = Files.readString(Path.of("docs/library.md"));
    Path source = Files.writeString(folder.resolve("DesignFlood.java"), block(page, "java"));
    Path report = folder.resolve("report.pdf");
    Path errors = folder.resolve("errors.txt");
    String classPath =
        Stream.concat(
                Stream.of(LIBRARY.toString()),
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .filter(NEEDED.asMatchPredicate()))
            .collect(Collectors.joining(File.pathSeparator));

    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                source.toString(),
                "projects/mocuzari",
                report.toString())
            .redirectError(errors.toFile())
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(java.waitFor()).as(Files.readString(errors, StandardCharsets.ISO_8859_1)).isZero();
    assertThat(printed).isEqualToNormalizingNewlines(block(page, "text"));
    assertThat(report).content(StandardCharsets.ISO_8859_1).startsWith("%PDF").contains("%%EOF");
  }

  private static String block(String page, String language) {
    Matcher block = Pattern.compile("(?s)```" + language + "\\R(.*?)```").matcher(page);
    assertThat(block.find()).isTrue();
    return block.group(1);
  }
}
