package org.crecida.analysis.variants;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.crecida.analysis.setting.Setting;
import org.crecida.result.Block;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.result.Warning;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The tables of a comparison. Only their wording may depend on names, since cells are
 * fingerprinted.
 *
 * @param all the base first
 */
record VariantsTables(List<Compared> all, List<Setting<?>> varied) {
  static final String VARIANT = "variants.column.variant";

  private static final int MOST_OPEN_LINES = 30;
  private static final String QUANTITY = "variants.column.quantity";

  /** A variant with one of its design values, or with none if it has none. */
  private record Row(Compared of, Optional<DesignValue> value) {
    @Nullable <T> T get(Function<DesignValue, @Nullable T> part) {
      return value.map(part).orElse(null);
    }

    String quantity() {
      return value.map(DesignValue::quantity).orElse("");
    }

    Text label() {
      return value.map(one -> one.label().withUnit(one.unit())).orElse(Text.literal(""));
    }
  }

  private record Caution(Compared of, Warning warning) {}

  /** A row for each variant, with its answer or the reason why it has none. */
  Table answers() {
    List<Row> rows = all.stream().map(one -> new Row(one, one.answerBeside(base()))).toList();
    TableBuilder<Row> table =
        byVariant(Table.of("variants.table.variants", rows), Row::of)
            .flag("variants.column.base", row -> row.of().base())
            .hidden();
    boolean oneQuantity = distinct(rows, DesignValue::quantity) < 2;
    quantity(table, rows, oneQuantity && distinct(rows, DesignValue::unit) < 2);
    table.exact("column.return_period", row -> row.get(DesignValue::returnPeriod));
    Optional<DesignValue> lead = base().headline();
    if (lead.isPresent() && distinct(rows, DesignValue::returnPeriod) == 1) {
      table.hidden();
      table.titled(
          oneQuantity && distinct(rows, DesignValue::label) == 1
              ? Text.of("variants.titled", lead.get().title())
              : Text.of(
                  "variants.titled",
                  Text.of("variants.answer.at-period", Text.exact(lead.get().returnPeriod()))));
    }
    amounts(table, rows, distinct(rows, DesignValue::unit) == 1);
    table
        .named(
            "variants.column.finding",
            row -> row.value().isPresent() ? null : row.of().id(),
            row -> finding(row.of()))
        .flag("variants.column.refused", row -> row.of().result().isEmpty())
        .hidden()
        .highlight(row -> row.of().base());
    List<Text> levels =
        rows.stream()
            .flatMap(row -> row.value().flatMap(DesignValue::level).stream())
            .distinct()
            .toList();
    if (!levels.isEmpty()) {
      table.note("variants.note.bands", Text.join("; ", levels));
    }
    return table.build();
  }

  /** Every design value of every variant, with the variants of one quantity together. */
  Table values() {
    Map<String, List<Row>> byQuantity = new LinkedHashMap<>();
    for (Compared one : all) {
      for (DesignValue value : one.designValues()) {
        byQuantity
            .computeIfAbsent(value.quantity(), key -> new ArrayList<>())
            .add(new Row(one, Optional.of(value)));
      }
    }
    List<Row> rows = byQuantity.values().stream().flatMap(List::stream).toList();
    boolean alike = byQuantity.size() == 1 && distinct(rows, DesignValue::unit) == 1;
    TableBuilder<Row> table = byVariant(Table.of("variants.table.values", rows), Row::of);
    quantity(table, rows, alike);
    table.exact("column.return_period", row -> row.get(DesignValue::returnPeriod));
    amounts(table, rows, alike);
    boolean repeatsAnswers = all.stream().allMatch(one -> one.designValues().size() < 2);
    String[] down = alike ? new String[] {"variant"} : new String[] {"description", "variant"};
    return table
        .pivot("return_period", "value", down)
        .highlight(row -> row.of().base())
        .prominence(
            repeatsAnswers || byQuantity.size() * all.size() > MOST_OPEN_LINES
                ? Table.Prominence.DETAIL
                : Table.Prominence.MAIN)
        .optional()
        .build();
  }

  /** All that each variant warns of, the base too. What they all say alike is said once. */
  List<Block> warnings() {
    boolean alike =
        all.stream()
                .map(one -> one.warnings().stream().map(Warning::message).toList())
                .distinct()
                .count()
            == 1;
    List<Caution> rows =
        all.stream()
            .flatMap(one -> one.warnings().stream().map(warning -> new Caution(one, warning)))
            .toList();
    TableBuilder<Caution> marked = Table.of("variants.table.variant_warnings", rows);
    if (rows.stream().map(row -> row.warning().isNote()).distinct().count() > 1) {
      marked.doubt(row -> !row.warning().isNote()).note("variants.note.warnings");
    }
    Table table =
        byVariant(marked, Caution::of)
            .text("column.code", row -> row.warning().code())
            .hidden()
            .named(
                "column.message",
                row -> row.of().id() + " " + row.warning().code(),
                row -> row.warning().message())
            .prominence(
                alike
                    ? Table.Prominence.NONE
                    : rows.size() > MOST_OPEN_LINES
                        ? Table.Prominence.DETAIL
                        : Table.Prominence.MAIN)
            .build();
    return alike && !rows.isEmpty()
        ? List.of(
            Paragraph.of(
                "variants.paragraph.same_warnings",
                Text.join(" ", base().result().orElseThrow().cautions())),
            table)
        : List.of(table);
  }

  /** The base's tables, for whoever must choose among them. */
  Table offered() {
    return Table.of("variants.table.base_tables", base().result().orElseThrow().tables())
        .named("variants.column.table", Table::key, Table::title)
        .prominence(Table.Prominence.NONE)
        .build();
  }

  private <R> TableBuilder<R> byVariant(TableBuilder<R> table, Function<R, Compared> of) {
    table.named(VARIANT, row -> of.apply(row).id(), row -> of.apply(row).name());
    return varied.size() == 1 ? table.headed(varied.get(0).label()) : table;
  }

  /** A quantity's words can differ by variant, as its station does, so they have their own key. */
  private static void quantity(TableBuilder<Row> table, List<Row> rows, boolean understood) {
    table
        .text(QUANTITY, row -> row.get(DesignValue::quantity))
        .hidden()
        .named(
            "variants.column.description",
            row -> row.value().isPresent() ? row.of().id() + " " + row.quantity() : null,
            Row::label);
    if (understood || rows.isEmpty()) {
      table.hidden();
    }
  }

  private void amounts(TableBuilder<Row> table, List<Row> rows, boolean alike) {
    Optional<DesignValue> shared =
        rows.stream().flatMap(row -> row.value().stream()).findFirst().filter(first -> alike);
    boolean levels = rows.stream().anyMatch(row -> row.get(DesignValue::decimals) != null);
    amount(table, "column.value", shared, levels, row -> row.get(DesignValue::value));
    amount(table, "column.lower", shared, levels, row -> row.get(DesignValue::lower));
    amount(table, "column.upper", shared, levels, row -> row.get(DesignValue::upper));
    amount(
        table,
        "variants.column.difference",
        shared,
        levels,
        row -> row.of().base() ? null : row.get(base()::differenceTo));
    if (!levels) {
      shared
          .flatMap(first -> base().headline())
          .ifPresent(lead -> table.decimals(Math.max(0, Numbers.decimalsFor(lead.value()))));
    }
    boolean apart = Compared.apart(all);
    (apart ? table.hidden() : table)
        .number("column.change_percent", row -> row.of().base() ? null : row.get(base()::percentTo))
        .decimals(1);
    if (apart) {
      table.hidden();
    }
  }

  /** Four significant digits would round an elevation to the metre. */
  private static void amount(
      TableBuilder<Row> table,
      String label,
      Optional<DesignValue> shared,
      boolean levels,
      Function<Row, @Nullable Double> cell) {
    shared.ifPresentOrElse(
        first -> table.number(label, cell).in(first.unit()), () -> table.mixed(label, cell));
    if (levels) {
      table.decimals(2);
    }
  }

  private static Text finding(Compared one) {
    Text refusal = one.variant().refusal();
    return refusal != null
        ? Text.of("variants.refused", refusal)
        : Text.join(" ", one.result().orElseThrow().answer().stream().limit(1).toList());
  }

  private static long distinct(List<Row> rows, Function<DesignValue, Object> part) {
    return rows.stream().flatMap(row -> row.value().stream()).map(part).distinct().count();
  }

  private Compared base() {
    return all.get(0);
  }
}
