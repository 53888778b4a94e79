package org.crecida;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crecida.engine.AnalysisTypes;
import org.junit.jupiter.api.Test;

/** The manual's links lead somewhere, and every analysis has a page of the same shape. */
class DocumentationTest {
  private static final Pattern RELATIVE_LINK =
      Pattern.compile("]\\((?![a-z]+:)([^)#]*)(?:#([^)]+))?\\)");

  @Test
  void everyRelativeLinkLeadsToAFileAndItsHeading() throws IOException {
    List<String> links = new ArrayList<>();
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (MatchResult link : RELATIVE_LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        String anchor = link.group(2);
        links.add(link.group());
        if (!Files.exists(target) || (anchor != null && !anchors(target).contains(anchor))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertThat(links).isNotEmpty();
    assertThat(broken).isEmpty();
  }

  @Test
  void everyAnalysisHasAPageWithTheSameSections() throws IOException {
    for (var type : AnalysisTypes.keys().stream().map(AnalysisTypes::get).toList()) {
      Path page = Path.of("docs/methods", type.key() + ".md");
      assertThat(Files.readAllLines(page).stream().filter(line -> line.startsWith("## ")))
          .as("sections of %s", page)
          .containsExactly(
              "## Settings", "## Method", "## Tables", "## Warnings and refusals", "## Limits");
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs)
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  /** The headings as GitHub names them in a link. */
  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceAll("[^\\p{L}\\d _-]", "").strip())
        .map(heading -> heading.toLowerCase(Locale.ROOT).replace(' ', '-'))
        .toList();
  }
}
