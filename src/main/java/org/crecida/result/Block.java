package org.crecida.result;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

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

  /** Whether people are shown it. Only a main table says that it has nothing to list. */
  default boolean worthShowing() {
    return !(this instanceof Table table)
        || !table.rows().isEmpty()
        || table.prominence() == Table.Prominence.MAIN;
  }
}
