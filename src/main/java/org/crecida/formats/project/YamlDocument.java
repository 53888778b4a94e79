package org.crecida.formats.project;

import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import org.crecida.formats.Encodings;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses {@code project.yaml} into nodes that know their lines. No tag ever builds an object. */
final class YamlDocument {
  private static final int DEEPEST = 50;
  private static final int MOST_ALIASES = 1000;
  private static final int MOST_ITEMS = 1_000_000;
  private static final int MOST_MEGABYTES = 16;

  /** The parser's time grows with the square of a line's length: all together may cost one such. */
  private static final long LONGEST_LINE = 3 << 20;

  private final IdentityHashMap<Node, Long> sizes = new IdentityHashMap<>();

  private YamlDocument() {}

  static Entry parse(byte[] content) {
    if (content.length > MOST_MEGABYTES << 20) {
      throw Refusal.of("formats.refusal.file-size", Folder.PROJECT_FILE, MOST_MEGABYTES);
    }
    String text = Encodings.decode(content);
    if (text.lines().mapToLong(line -> (long) line.length() * line.length()).sum()
        > LONGEST_LINE * LONGEST_LINE) {
      throw Refusal.of("folder.refusal.long-lines");
    }
    Node root = compose(text, MOST_ITEMS);
    new YamlDocument().measure(root, 0);
    return new Entry("", root);
  }

  /** Parses what Crecida itself wrote and kept, whatever its size. */
  static Entry parseStored(byte[] content) {
    return new Entry("", compose(new String(content, StandardCharsets.UTF_8), Integer.MAX_VALUE));
  }

  private static Node compose(String text, int mostNodes) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    options.setNestingDepthLimit(DEEPEST);
    options.setMaxAliasesForCollections(MOST_ALIASES);
    Node root;
    try {
      root =
          new Composer(new CountingParser(text, options, mostNodes), new Resolver(), options)
              .getSingleNode();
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
    return root;
  }

  /** Stops at too many nodes, before they have filled the heap. */
  private static final class CountingParser extends ParserImpl {
    private int left;

    CountingParser(String text, LoaderOptions options, int mostNodes) {
      super(new StreamReader(text), options);
      left = mostNodes;
    }

    @Override
    public Event getEvent() {
      Event event = super.getEvent();
      if (event instanceof NodeEvent && --left < 0) {
        throw tooIntricate();
      }
      return event;
    }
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
