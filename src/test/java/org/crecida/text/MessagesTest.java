package org.crecida.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.engine.AnalysisTypes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the bundles to the source: no message is missing, unused, or in one language only. */
class MessagesTest {
  private static final Pattern KEY = Pattern.compile("\"([a-z][a-z\\d-]*\\.[\\w.-]*)\"");
  private static final Pattern FILE_NAME =
      Pattern.compile(".*\\.(csv|docx|json|pdf|txt|xlsx|yaml|zip)");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d+}");

  private static final Map<String, String> english = new TreeMap<>();
  private static final Map<String, String> spanish = new TreeMap<>();
  private static final Set<String> literals = new TreeSet<>();

  @BeforeAll
  static void readBundlesAndSource() throws IOException {
    for (Path file : files("src/main/resources/messages")) {
      String[] name = file.getFileName().toString().split("\\.", -1);
      Properties bundle = new Properties();
      try (Reader reader = Files.newBufferedReader(file)) {
        bundle.load(reader);
      }
      assertThat(bundle.stringPropertyNames())
          .as("keys of %s", file)
          .allMatch(key -> key.startsWith(name[0] + "."));
      bundle.forEach(
          (key, text) ->
              (name[1].equals("es") ? spanish : english).put((String) key, (String) text));
    }
    AnalysisTypes.keys().forEach(type -> literals.add(type + ".title"));
    Set<String> bundles =
        english.keySet().stream().map(MessagesTest::bundleOf).collect(Collectors.toSet());
    for (Path file : files("src/main/java")) {
      KEY.matcher(Files.readString(file))
          .results()
          .map(found -> found.group(1))
          .filter(key -> bundles.contains(bundleOf(key)))
          .forEach(literals::add);
    }
  }

  @Test
  void bothLanguagesHaveTheSameMessages() {
    assertThat(english.keySet().stream().filter(key -> !spanish.containsKey(key)))
        .as("only in English")
        .isEmpty();
    assertThat(spanish.keySet().stream().filter(key -> !english.containsKey(key)))
        .as("only in Spanish")
        .isEmpty();
  }

  @Test
  void translationsTakeTheSameArguments() {
    assertThat(
            english.keySet().stream()
                .filter(
                    key ->
                        !placeholders(english.get(key))
                            .equals(placeholders(spanish.getOrDefault(key, "")))))
        .isEmpty();
  }

  @Test
  void aChoiceOfSingularOrPluralIsWellFormedAndFollowsACountThatIsShown() {
    Pattern choice = Pattern.compile("\\{(\\d+)\\|([^|{}]+\\|[^|{}]+})?");
    assertThat(Stream.concat(english.values().stream(), spanish.values().stream()))
        .allMatch(
            message ->
                choice
                    .matcher(message)
                    .results()
                    .allMatch(
                        found ->
                            found.group(2) != null
                                && message.contains("{" + found.group(1) + "}")));
  }

  @Test
  void everyKeyInTheSourceHasAMessage() {
    Stream<String> missing =
        literals.stream()
            .filter(literal -> !FILE_NAME.matcher(literal).matches())
            .filter(literal -> english.keySet().stream().noneMatch(key -> names(literal, key)));
    assertThat(missing).isEmpty();
  }

  @Test
  void everyMessageIsUsed() {
    Stream<String> unused =
        english.keySet().stream()
            .filter(key -> !literals.contains(key.replaceFirst("\\.help$", "")))
            .filter(key -> literals.stream().noneMatch(literal -> names(literal, key)));
    assertThat(unused).isEmpty();
  }

  @Test
  void spanishKeepsToOneVocabulary() {
    assertThat(keysWith(spanish, "[“”]|\\d %|} %|\\b(GEV|T =|T años)(?!\\w)")).isEmpty();
    String stray =
        "avenidas?(?! índice)|ligas?|caudal(es)?|períodos?|huecos?|rar[ao]s|añad\\w+|puls[ae]"
            + "|remuestreo|análisis local|curva de frecuencia|tiempo de pico|si queda vací[ao]";
    assertThat(keysWith(spanish, "(?iU)\\b(" + stray + ")\\b")).isEmpty();
    assertThat(keysWith(spanish, "(?i)\\bfilas?\\b"))
        .as("a row is a renglón, save a spreadsheet's own")
        .containsOnly("formats.at.row");
  }

  @Test
  void englishKeepsToOneVocabulary() {
    String stray = "[«»]|\\d %|} %|\\b(GVE|Tr)\\b|(?<!ecording |rain )\\b[Gg]auges?\\b";
    assertThat(keysWith(english, stray)).isEmpty();
  }

  /** A level may read "confianza aproximada de 90", which takes no article. */
  @Test
  void aBandsLevelHasNoArticleInSpanish() {
    assertThat(spanish.values()).noneMatch(Pattern.compile("(?i)bandas? del \\{").asPredicate());
  }

  private static List<String> keysWith(Map<String, String> messages, String regex) {
    Pattern words = Pattern.compile(regex);
    return messages.entrySet().stream()
        .filter(message -> !message.getKey().contains("reference."))
        .filter(message -> words.matcher(message.getValue()).find())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static boolean names(String literal, String key) {
    return (literal.endsWith(".") || literal.endsWith("-"))
        ? key.startsWith(literal)
        : key.equals(literal);
  }

  private static Set<String> placeholders(String message) {
    return PLACEHOLDER
        .matcher(message)
        .results()
        .map(found -> found.group())
        .collect(Collectors.toSet());
  }

  private static String bundleOf(String key) {
    return key.substring(0, key.indexOf('.'));
  }

  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> walk = Files.walk(Path.of(folder))) {
      return walk.filter(Files::isRegularFile).toList();
    }
  }
}
