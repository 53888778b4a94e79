package org.crecida.formats.project;

import java.io.StringReader;
import java.util.IdentityHashMap;
import org.crecida.formats.Encodings;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Parses {@code project.yaml} into nodes that know their lines. No tag ever builds an object. */
final class YamlDocument {
  private static final int DEEPEST = 50;
  private static final int MOST_ALIASES = 1000;
  private static final int MOST_ITEMS = 1_000_000;
  private static final int MOST_MEGABYTES = 3;

  private final IdentityHashMap<Node, Long> sizes = new IdentityHashMap<>();

  private YamlDocument() {}

  static Entry parse(byte[] content) {
    if (content.length > MOST_MEGABYTES << 20) {
      throw Refusal.of("formats.refusal.file-size", Folder.PROJECT_FILE, MOST_MEGABYTES);
    }
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(DEEPEST);
    options.setMaxAliasesForCollections(MOST_ALIASES);
    Node root;
    try {
      root = new Yaml(options).compose(new StringReader(Encodings.decode(content)));
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
      throw Refusal.of("folder.refusal.syntax", line, String.valueOf(e.getProblem()));
    } catch (YAMLException e) {
      throw String.valueOf(e.getMessage()).matches("(?is).*(nesting|aliases).*")
          ? tooIntricate()
          : Refusal.of("folder.refusal.not-text");
    }
    if (root == null) {
      throw Refusal.of("folder.refusal.empty");
    }
    new YamlDocument().measure(root, 0);
    return new Entry("", root);
  }

  /** The count of items once aliases are expanded, found without expanding them. */
  private long measure(Node node, int depth) {
    Long known = sizes.get(node);
    if (known != null) {
      return known;
    }
    long size = 1;
    if (depth <= DEEPEST && node instanceof SequenceNode list) {
      size += list.getValue().stream().mapToLong(item -> measure(item, depth + 1)).sum();
    } else if (depth <= DEEPEST && node instanceof MappingNode map) {
      size +=
          map.getValue().stream().mapToLong(pair -> measure(pair.getValueNode(), depth + 1)).sum();
    }
    if (depth > DEEPEST || size > MOST_ITEMS) {
      throw tooIntricate();
    }
    sizes.put(node, size);
    return size;
  }

  private static Refusal tooIntricate() {
    return Refusal.of(
        "folder.refusal.intricate", DEEPEST, Text.exact(MOST_ALIASES), Text.exact(MOST_ITEMS));
  }
}
