package org.crecida.analysis.variants;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.result.Column;
import org.crecida.result.Table;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** One of the base's tables, with each variant's rows under those of the one before. */
final class StackedTable {
  private final Table model;
  private final List<Part> parts = new ArrayList<>();

  /** A column's cells line up only with those of the same key, kind and unit. */
  private record Slot(String key, Column.Kind kind, @Nullable Text unit) {
    static Slot of(Column column) {
      return new Slot(column.key(), column.kind(), column.unit());
    }
  }

  private record Part(int place, Compared of, Table table) {
    Optional<Column> column(Slot slot) {
      return table.columns().stream().filter(one -> Slot.of(one).equals(slot)).findFirst();
    }
  }

  StackedTable(Table model, List<Compared> all) {
    this.model = model;
    for (Compared one : all) {
      one.result()
          .flatMap(result -> result.table(model.key()))
          .ifPresent(table -> parts.add(new Part(parts.size() + 1, one, table)));
    }
  }

  Table build() {
    List<Slot> slots =
        parts.stream()
            .flatMap(part -> part.table().columns().stream())
            .map(Slot::of)
            .distinct()
            .toList();
    Set<Slot> reworded = slots.stream().filter(this::isWordedApart).collect(Collectors.toSet());
    Map<String, Text> names = new LinkedHashMap<>();
    parts.forEach(part -> names.put(part.of().id(), part.of().name()));
    List<Column> columns = new ArrayList<>();
    columns.add(
        new Column(
            "variant", Text.of(VariantsTables.VARIANT), Column.Kind.TERM, null, null, names, true));
    Map<String, Integer> uses = new HashMap<>(Map.of("variant", 1));
    for (Slot slot : slots) {
      int use = uses.merge(slot.key(), 1, Integer::sum);
      columns.add(
          column(slot, use == 1 ? slot.key() : slot.key() + "_" + use, reworded.contains(slot)));
    }

    List<List<@Nullable Object>> rows = new ArrayList<>();
    List<Integer> highlighted = new ArrayList<>();
    for (Part part : parts) {
      part.table().highlighted().forEach(row -> highlighted.add(rows.size() + row));
      List<Slot> own = part.table().columns().stream().map(Slot::of).toList();
      for (List<@Nullable Object> cells : part.table().rows()) {
        List<@Nullable Object> row = new ArrayList<>(List.of(part.of().id()));
        for (Slot slot : slots) {
          Object cell = own.contains(slot) ? cells.get(own.indexOf(slot)) : null;
          row.add(cell != null && reworded.contains(slot) ? keyIn(part, cell) : cell);
        }
        rows.add(row);
      }
    }
    boolean lineUp = uses.size() == columns.size();
    return new Table(
        "compared_" + model.key(),
        Text.of("variants.titled", title()),
        parts.stream().allMatch(part -> Objects.equals(part.table().note(), model.note()))
            ? model.note()
            : null,
        model.prominence() == Table.Prominence.DATA ? model.prominence() : Table.Prominence.MAIN,
        columns,
        rows,
        highlighted,
        lineUp ? pivot(reworded) : null,
        model.doubtful());
  }

  private Text title() {
    return Text.join(" / ", parts.stream().map(part -> part.table().title()).distinct().toList());
  }

  private Table.@Nullable Pivot pivot(Set<Slot> reworded) {
    Table.Pivot own = model.pivot();
    if (own == null
        || !parts.stream().allMatch(part -> own.equals(part.table().pivot()))
        || reworded.stream().anyMatch(slot -> slot.key().equals(own.across()))) {
      return null;
    }
    return new Table.Pivot(
        own.across(),
        own.value(),
        Stream.concat(Stream.of("variant"), own.down().stream()).toList());
  }

  private Column column(Slot slot, String key, boolean reworded) {
    List<Column> own = parts.stream().flatMap(part -> part.column(slot).stream()).toList();
    Map<String, Text> terms = new LinkedHashMap<>();
    for (Part part : parts) {
      part.column(slot)
          .ifPresent(
              one ->
                  one.terms()
                      .forEach(
                          (term, words) ->
                              terms.putIfAbsent(reworded ? keyIn(part, term) : term, words)));
    }
    return new Column(
        key,
        Text.join(" / ", own.stream().map(Column::label).distinct().toList()),
        slot.kind(),
        slot.unit(),
        own.get(0).decimals(),
        terms,
        own.stream().anyMatch(Column::shown));
  }

  /** Whether a key stands for other things in other variants, as x does for each one's station. */
  private boolean isWordedApart(Slot slot) {
    Map<String, Text> first = new HashMap<>();
    return slot.kind() == Column.Kind.TERM
        && parts.stream()
            .flatMap(part -> part.column(slot).stream())
            .flatMap(column -> column.terms().entrySet().stream())
            .anyMatch(
                term ->
                    !first
                        .computeIfAbsent(term.getKey(), key -> term.getValue())
                        .equals(term.getValue()));
  }

  private static String keyIn(Part part, Object term) {
    return term + "@" + part.place();
  }
}
