package org.crecida.formats.project;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crecida.study.Study;
import org.crecida.text.Languages;

/** A study that comes with the program: a folder under {@code projects/} on the class path. */
public record Example(String id, String name, String description, Locale locale) {
  private static final String ROOT = "/projects/";
  private static final Pattern IN_JAR = Pattern.compile("(?:.*/)?projects/([^/]+)/project\\.yaml");
  private static final Pattern SENTENCE_END =
      Pattern.compile("(?<=[.!?])(?<!\\b(?:al|\\p{Lu})\\.)\\s+(?=\\p{Lu})");

  /** The tutorial's example, which is listed before the others. */
  private static final String FIRST = "mocuzari";

  public static List<Example> all() {
    return all(Languages.ENGLISH);
  }

  /** Every example, worded in a language. Their data are not read. */
  public static List<Example> all(Locale locale) {
    return folderNames().stream()
        .filter(id -> folder(id).has(Folder.PROJECT_FILE))
        .sorted(Comparator.comparing((String id) -> !id.equals(FIRST)).thenComparing(id -> id))
        .map(id -> describe(id, locale))
        .toList();
  }

  public static Optional<Example> find(String id) {
    return folderNames().contains(id)
        ? Optional.of(describe(id, Languages.ENGLISH))
        : Optional.empty();
  }

  /** The first sentence of the description. */
  public String summary() {
    return SENTENCE_END.split(description.strip(), 2)[0];
  }

  public Study study() {
    return Translation.of(folder(id), locale).of(new ProjectReader(folder(id)).read().study());
  }

  private static Example describe(String id, Locale locale) {
    Entry project = YamlDocument.parse(folder(id).read(Folder.PROJECT_FILE));
    Translation words = Translation.of(folder(id), locale);
    return new Example(
        id,
        words.of("name", project.text("name")),
        words.of("description", project.text("description")),
        locale);
  }

  private static Folder folder(String id) {
    return new Folder.Bundled(ROOT + id + "/");
  }

  private static List<String> folderNames() {
    URL root = Example.class.getResource(ROOT);
    if (root == null) {
      return List.of();
    }
    try {
      if (root.openConnection() instanceof JarURLConnection connection) {
        // The jar stays open: the class loader shares it.
        JarFile jar = connection.getJarFile();
        return jar.stream()
            .map(JarEntry::getName)
            .map(IN_JAR::matcher)
            .filter(Matcher::matches)
            .map(path -> path.group(1))
            .toList();
      }
      try (Stream<Path> folders = Files.list(Path.of(root.toURI()))) {
        return folders.map(path -> path.getFileName().toString()).toList();
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("The examples cannot be listed", e);
    }
  }
}
