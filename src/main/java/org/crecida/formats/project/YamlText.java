package org.crecida.formats.project;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.crecida.text.Numbers;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Writes plain data as YAML, quoting any text that could be read back as something else. */
final class YamlText {
  private static final Pattern HARMLESS = Pattern.compile("\\p{L}[\\p{L}\\p{N} _./()-]*");

  private YamlText() {}

  static String of(Map<String, Object> data) {
    DumperOptions options = new DumperOptions();
    options.setSplitLines(false);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    StringWriter text = new StringWriter();
    new Yaml(options).serialize(node(data), text);
    return text.toString();
  }

  private static Node node(Object value) {
    if (value instanceof Map<?, ?> map) {
      List<NodeTuple> pairs = new ArrayList<>();
      map.forEach((key, entry) -> pairs.add(new NodeTuple(node(key), node(entry))));
      return new MappingNode(Tag.MAP, pairs, FlowStyle.BLOCK);
    }
    if (value instanceof List<?> list) {
      boolean nested = list.stream().anyMatch(Map.class::isInstance);
      return new SequenceNode(
          Tag.SEQ,
          list.stream().map(YamlText::node).toList(),
          nested ? FlowStyle.BLOCK : FlowStyle.FLOW);
    }
    if (value instanceof Number number) {
      String digits = Numbers.plain(number.doubleValue());
      return scalar(digits.contains(".") ? Tag.FLOAT : Tag.INT, digits, ScalarStyle.PLAIN);
    }
    String text = value.toString();
    return value instanceof Boolean
        ? scalar(Tag.BOOL, text, ScalarStyle.PLAIN)
        : scalar(
            Tag.STR,
            text,
            HARMLESS.matcher(text).matches() ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
  }

  private static Node scalar(Tag tag, String text, ScalarStyle style) {
    return new ScalarNode(tag, text, null, null, style);
  }
}
