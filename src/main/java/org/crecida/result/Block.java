package org.crecida.result;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.ArrayList;
import java.util.List;

/** A piece of a result. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "block")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Paragraph.class, name = "paragraph"),
  @JsonSubTypes.Type(value = Table.class, name = "table"),
  @JsonSubTypes.Type(value = Chart.class, name = "chart")
})
public sealed interface Block permits Paragraph, Table, Chart {
  /** What wizards, comments and programs call this block. */
  String key();

  /** These lists one after another. */
  @SafeVarargs
  static List<Block> join(List<? extends Block>... parts) {
    List<Block> blocks = new ArrayList<>();
    for (List<? extends Block> part : parts) {
      blocks.addAll(part);
    }
    return blocks;
  }

  /** Some charts, and then their tables. */
  static List<Block> join(List<Chart> charts, Table... tables) {
    return join(charts, List.of(tables));
  }

  /** Whether people are shown it. Only a main table says that it has nothing to list. */
  default boolean worthShowing() {
    return !(this instanceof Table table)
        || (!table.rows().isEmpty() && table.prominence() != Table.Prominence.NONE)
        || table.prominence() == Table.Prominence.MAIN;
  }
}
