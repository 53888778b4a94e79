package org.crecida.analysis.setting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * Named fields that go together, such as a row of a table. A list gives them in their order, and
 * may leave out the last ones if they are optional.
 */
public record Group(List<Setting<?>> fields) implements Shape<Settings> {

  public static Group of(Setting<?>... fields) {
    return new Group(List.of(fields));
  }

  @Override
  public Settings read(Object plain) {
    return Settings.bind(fields, byKey(plain));
  }

  /** Plain data of either form as a map by the fields' keys. */
  public Map<?, ?> byKey(Object plain) {
    if (plain instanceof Map<?, ?> map) {
      return map;
    }
    if (plain instanceof List<?> list
        && !list.isEmpty()
        && list.size() <= fields.size()
        && fields.stream().skip(list.size()).noneMatch(Setting::required)) {
      return IntStream.range(0, list.size())
          .boxed()
          .collect(Collectors.toMap(i -> fields.get(i).key(), list::get));
    }
    throw Refusal.of(
        "setting.refusal.not-a-group",
        plain.toString(),
        fields.stream().map(Setting::key).toList());
  }

  @Override
  public Object plain(Settings values) {
    return values.plain(fields);
  }

  @Override
  public Text describe(Settings values, Study study) {
    List<Text> parts = new ArrayList<>();
    for (Setting<?> field : fields) {
      if (values.given(field)) {
        values
            .describe(field, study)
            .ifPresent(words -> parts.add(Text.join(" = ", List.of(field.label(), words))));
      }
    }
    return Text.join(", ", parts);
  }

  /** Several rows in words. Those that give the same fields have them named once, in front. */
  Text describeRows(List<Settings> rows, Study study) {
    List<Setting<?>> given = fields.stream().filter(rows.get(0)::given).toList();
    if (!rows.stream().allMatch(row -> fields.stream().filter(row::given).toList().equals(given))) {
      return Text.join("; ", rows.stream().map(row -> describe(row, study)).toList());
    }
    List<Text> lines = new ArrayList<>();
    for (Settings row : rows) {
      lines.add(
          Text.join(
              "\u00a0|\u00a0",
              given.stream().flatMap(field -> row.describe(field, study).stream()).toList()));
    }
    Text names = Text.join(" | ", given.stream().map(Setting::label).toList());
    return Text.join(": ", List.of(names, Text.join("; ", lines)));
  }
}
