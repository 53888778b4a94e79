package org.crecida.formats.project;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Within brackets YAML cuts 2,500 into 2 and 500. The halves are put together again as text, which
 * is then refused where a number is wanted.
 */
final class CommaNumbers {
  private CommaNumbers() {}

  /** In {@code [10, 2,500]} and {@code [2, 2,33]}, but not in {@code [10,25,100]}. */
  static List<Node> rejoined(SequenceNode list) {
    List<Node> items = list.getValue();
    if (IntStream.range(1, items.size()).allMatch(at -> touch(items.get(at - 1), items.get(at)))) {
      return items;
    }
    List<Node> joined = new ArrayList<>();
    for (int at = 0; at < items.size(); at++) {
      Node item = items.get(at);
      if (at > 0
          && areHalves(items.get(at - 1), item)
          && (digits(item).matches("\\d{3}(\\..*)?") || !risesAround(items, at))) {
        joined.set(joined.size() - 1, join(joined.get(joined.size() - 1), item));
      } else {
        joined.add(item);
      }
    }
    return joined;
  }

  /** In {@code {area_km2: 1,250}}, where 250 would be a key without a value. */
  static List<NodeTuple> rejoined(MappingNode map) {
    List<NodeTuple> joined = new ArrayList<>();
    for (NodeTuple pair : map.getValue()) {
      NodeTuple last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null
          && pair.getValueNode().getTag().equals(Tag.NULL)
          && areHalves(last.getValueNode(), pair.getKeyNode())) {
        joined.set(
            joined.size() - 1,
            new NodeTuple(last.getKeyNode(), join(last.getValueNode(), pair.getKeyNode())));
      } else {
        joined.add(pair);
      }
    }
    return joined;
  }

  /** Whether the numbers up to two before this one and one after it rise, as a list's would. */
  private static boolean risesAround(List<Node> items, int at) {
    double[] near =
        items.subList(Math.max(0, at - 2), Math.min(items.size(), at + 2)).stream()
            .map(CommaNumbers::digits)
            .filter(digits -> digits.matches("-?\\d+(\\.\\d*)?"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return IntStream.range(1, near.length).allMatch(i -> near[i] > near[i - 1]);
  }

  private static boolean areHalves(Node first, Node second) {
    return touch(first, second)
        && digits(first).matches("-?[\\d,]+")
        && digits(second).matches("\\d+(\\.\\d*)?");
  }

  private static boolean touch(Node first, Node second) {
    return second.getStartMark().getIndex() == first.getEndMark().getIndex() + 1;
  }

  private static String digits(Node node) {
    return node instanceof ScalarNode scalar && scalar.isPlain() ? scalar.getValue() : "";
  }

  private static Node join(Node first, Node second) {
    return new ScalarNode(
        Tag.STR,
        digits(first) + "," + digits(second),
        first.getStartMark(),
        second.getEndMark(),
        DumperOptions.ScalarStyle.PLAIN);
  }
}
