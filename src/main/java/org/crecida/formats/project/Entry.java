package org.crecida.formats.project;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A value of {@code project.yaml} under its key. The reader says what it expects, so the code
 * 03335500 stays text, where YAML's own rules would make it an octal number.
 */
record Entry(String key, Node node) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?((0|[1-9]\\d*+)(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d{1,3})?");

  /** The entries of a mapping, without those left empty. */
  Map<String, Entry> entries() {
    if (!(node instanceof MappingNode map)) {
      throw refuse("folder.refusal.not-map");
    }
    Map<String, Entry> entries = new LinkedHashMap<>();
    Set<String> own = new HashSet<>();
    for (NodeTuple pair : CommaNumbers.rejoined(map)) {
      Entry name = new Entry(key, pair.getKeyNode());
      Entry value = new Entry(name.text(), pair.getValueNode());
      if (pair.getKeyNode().getTag().equals(Tag.MERGE)) {
        (value.node instanceof SequenceNode ? value.items() : List.of(value))
            .forEach(merged -> merged.entries().forEach(entries::putIfAbsent));
      } else if (own.add(value.key)) {
        entries.put(value.key, value);
      } else {
        throw name.refuse("folder.refusal.repeated-key", value.key);
      }
    }
    entries.values().removeIf(entry -> entry.node.getTag().equals(Tag.NULL));
    return entries;
  }

  /** Refuses any key but these. */
  void allow(List<String> keys) {
    for (Entry entry : entries().values()) {
      if (!keys.contains(entry.key)) {
        throw entry.refuse("folder.refusal.unknown-key", keys);
      }
    }
  }

  Optional<Entry> find(String name) {
    return Optional.ofNullable(entries().get(name));
  }

  Entry get(String name) {
    return find(name).orElseThrow(() -> refuse("folder.refusal.missing-key", name));
  }

  /** The text under a key, or empty. */
  String text(String name) {
    return find(name).map(Entry::text).orElse("");
  }

  String text() {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    throw refuse("folder.refusal.not-text-value");
  }

  /** The items under a key, if any. */
  List<Entry> items(String name) {
    return find(name).map(Entry::items).orElse(List.of());
  }

  List<Entry> items() {
    if (node instanceof SequenceNode list) {
      return list.getValue().stream().map(item -> new Entry(key, item)).toList();
    }
    throw refuse("folder.refusal.not-list");
  }

  /**
   * The texts of the mapping under a key, if any. A key with nothing after it has an empty text.
   */
  Map<String, String> texts(String name) {
    Map<String, String> texts = new LinkedHashMap<>();
    find(name)
        .ifPresent(
            map -> {
              Map<String, Entry> given = map.entries();
              for (NodeTuple pair : ((MappingNode) map.node).getValue()) {
                if (!pair.getKeyNode().getTag().equals(Tag.MERGE)) {
                  texts.put(new Entry(name, pair.getKeyNode()).text(), "");
                }
              }
              given.forEach((subject, reason) -> texts.put(subject, reason.text()));
            });
    return texts;
  }

  @Nullable Double number(String name) {
    return find(name).map(Entry::number).orElse(null);
  }

  double number() {
    String digits = text().replaceFirst("^([-+]?)0+(?=\\d)", "$1");
    if (!NUMBER.matcher(digits).matches() || Double.isInfinite(Double.parseDouble(digits))) {
      throw refuse("folder.refusal.not-number", text());
    }
    return Double.parseDouble(digits);
  }

  int whole() {
    if (number() != (int) number()) {
      throw refuse("folder.refusal.not-whole", text());
    }
    return (int) number();
  }

  <T> T oneOf(List<T> choices, Function<T, String> keyOf) {
    return choices.stream()
        .filter(choice -> keyOf.apply(choice).equals(text()))
        .findFirst()
        .orElseThrow(
            () -> refuse("formats.refusal.choice", text(), choices.stream().map(keyOf).toList()));
  }

  /** This value as settings hold it: maps, lists, booleans, numbers and text. */
  Object plain() {
    if (node instanceof MappingNode) {
      return plainMap();
    }
    if (node instanceof SequenceNode list) {
      return CommaNumbers.rejoined(list).stream()
          .map(item -> new Entry(key, item).plain())
          .toList();
    }
    if (node.getTag().equals(Tag.BOOL)) {
      return text().matches("(?i)true|yes|on");
    }
    if (((ScalarNode) node).isPlain() && NUMBER.matcher(text()).matches()) {
      return number();
    }
    return text();
  }

  Map<String, Object> plainMap() {
    Map<String, Object> map = new LinkedHashMap<>();
    entries().forEach((name, entry) -> map.put(name, entry.plain()));
    return map;
  }

  /** Builds something from this mapping, placing a refusal at the key that it concerns. */
  <T> T build(Supplier<T> constructor) {
    try {
      return constructor.get();
    } catch (Placed placed) {
      throw placed;
    } catch (Refusal refusal) {
      throw refusal.field().flatMap(this::find).orElse(this).refuse(refusal.text());
    }
  }

  Refusal refuse(String message, Object... arguments) {
    return refuse(Text.of(message, arguments));
  }

  private Refusal refuse(Text cause) {
    int line = node.getStartMark().getLine() + 1;
    return new Placed(
        key.isEmpty()
            ? Text.of("folder.at-line", line, cause)
            : Text.of("folder.at-key", line, key, cause));
  }

  /** A refusal that already names its line. */
  private static final class Placed extends Refusal {
    private static final long serialVersionUID = 1L;

    Placed(Text text) {
      super(text);
    }
  }
}
