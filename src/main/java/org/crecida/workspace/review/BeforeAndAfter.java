package org.crecida.workspace.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.crecida.report.brief.DamMargins;
import org.crecida.result.Block;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Table;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.crecida.workspace.review.Contents.Adopted;
import org.crecida.workspace.review.RevisionChanges.Replacement;
import org.crecida.workspace.review.RevisionChanges.Succession;
import org.crecida.workspace.run.Run;
import org.jspecify.annotations.Nullable;

/** What an update changes in the approved deliverable that it was copied from, and why. */
public final class BeforeAndAfter {
  private static final int MOST_LISTED = 12;

  private final Deliverable approved;
  private final List<Row> rows = new ArrayList<>();
  private final Map<List<Text>, List<Text>> runsByChanges = new LinkedHashMap<>();
  private final Set<Text> cautions = new LinkedHashSet<>();
  private final List<Text> runLines;

  /** An adopted value of either; null where it was absent. */
  private record Row(@Nullable Adopted before, @Nullable Adopted after, List<Text> why) {
    DesignValue value() {
      return Objects.requireNonNull(after == null ? before : after).value();
    }

    ValueChange change() {
      return new ValueChange(value().title(), valueOf(before), valueOf(after));
    }

    /** None for an elevation, whose size says nothing. */
    @Nullable Double percent() {
      return before == null || after == null || value().decimals() != null || !sameUnit()
          ? null
          : 100 * (after.value().value() / before.value().value() - 1);
    }

    private boolean sameUnit() {
      return unit(before, Languages.ENGLISH).equals(unit(after, Languages.ENGLISH));
    }
  }

  BeforeAndAfter(
      Deliverable approved, Contents before, Contents after, Function<Run, RunChanges.Side> sides) {
    this.approved = approved;
    RevisionChanges changes = RevisionChanges.between(before, after);
    runLines = changes.runLines();
    Map<UUID, Causes> byRun = new LinkedHashMap<>();
    for (Replacement one : changes.replaced()) {
      RunChanges.Side old = sides.apply(one.before());
      RunChanges.Side now = sides.apply(one.after());
      Causes causes = Causes.between(old, now);
      byRun.put(one.after().id(), causes);
      causes.pattern().ifPresent(cautions::add);
      after.adopted().stream()
          .filter(adopted -> adopted.run().id().equals(one.after().id()))
          .forEach(adopted -> compareVerdicts(adopted, old.result(), now.result()));
      runsByChanges
          .computeIfAbsent(causes.details(), same -> new ArrayList<>())
          .add(Text.of("update.run-name", one.after().name()));
    }
    for (Succession pair : RevisionChanges.successions(before, after, changes.replaced())) {
      rows.add(new Row(pair.before(), pair.after(), why(pair, byRun)));
    }
  }

  private void compareVerdicts(Adopted adopted, Result before, Result after) {
    double period = adopted.value().returnPeriod();
    DamMargins was = DamMargins.of(before, period).orElse(null);
    DamMargins now = DamMargins.of(after, period).orElse(null);
    if (was != null && now != null && was.differsInVerdict(now)) {
      cautions.add(
          Text.of(
              "update.verdict", adopted.run().name(), now.flood(), was.position(), now.position()));
    }
  }

  /** The deliverable that is brought up to date. */
  public Deliverable approved() {
    return approved;
  }

  /** For people: how many values change, their table, and what changed in each run. */
  public Section section(Locale locale) {
    List<Block> blocks = new ArrayList<>();
    long changed = rows.stream().filter(row -> row.change().changed()).count();
    blocks.add(
        Paragraph.of(
            "update.lead", approved.title(), approved.latest().number(), changed, rows.size()));
    cautions.forEach(one -> blocks.add(Paragraph.verdict("caution", false, one)));
    if (!rows.isEmpty()) {
      blocks.add(shown(locale));
      blocks.add(table(locale));
    }
    runsByChanges.forEach((changes, runs) -> blocks.addAll(listed(runs, changes)));
    if (!runLines.isEmpty()) {
      blocks.add(Paragraph.of("update.other-runs", Text.join("; ", runLines)));
    }
    return new Section(Section.Part.RESULTS, Text.of("update.table.changes"), blocks);
  }

  /** For programs, with its numbers as numbers. */
  Table table(Locale locale) {
    return table(rows, locale);
  }

  /** The columns alone, for a deliverable that updates none. */
  static Table none(Locale locale) {
    return table(List.of(), locale);
  }

  private static Table table(List<Row> rows, Locale locale) {
    return Table.of("update.table.changes", rows)
        .text("review.column.quantity", row -> row.value().quantity())
        .text("review.column.label", row -> row.value().label().in(locale))
        .exact("column.return_period", row -> row.value().returnPeriod())
        .mixed(
            "update.column.before", row -> row.before == null ? null : row.before.value().value())
        .text("update.column.unit_before", row -> unit(row.before, locale))
        .mixed("update.column.after", row -> row.after == null ? null : row.after.value().value())
        .text("update.column.unit_after", row -> unit(row.after, locale))
        .number("column.change_percent", Row::percent)
        .decimals(1)
        .text("update.column.why", row -> Text.join("; ", row.why).in(locale))
        .text("update.column.notes_before", row -> notes(row.before, locale))
        .text("update.column.notes_after", row -> notes(row.after, locale))
        .prominence(Table.Prominence.NONE)
        .build();
  }

  private Table shown(Locale locale) {
    return Table.of("update.table.values", rows)
        .text("result.quantity", row -> row.value().label().in(locale))
        .exact("report.short.return_period", row -> row.value().returnPeriod())
        .text("update.column.before", row -> marked(row.before).in(locale))
        .text("update.column.after", row -> marked(row.after).in(locale))
        .text("compare.change", row -> row.change().change().in(locale))
        .text("update.column.why", row -> Text.join("; ", row.why).in(locale))
        .note("update.note")
        .build();
  }

  private static List<Text> why(Succession pair, Map<UUID, Causes> byRun) {
    Adopted before = pair.before();
    Adopted after = pair.after();
    if (before == null || after == null) {
      return List.of(Text.of(before == null ? "update.cause.adopted" : "update.cause.dropped"));
    }
    List<Text> why = new ArrayList<>();
    Adoption.Typed typed = after.adoption().typed();
    if (typed != null) {
      why.add(
          Text.of(
              after.adoption().unconfirmed() ? "update.cause.unconfirmed" : "update.cause.typed",
              Adopting.amount(before.computed()),
              Adopting.amount(after.computed())));
      return why;
    }
    ValueChange computed =
        new ValueChange(after.value().title(), before.computed(), after.computed());
    Optional<Causes> causes = Optional.ofNullable(byRun.get(after.run().id()));
    if (computed.changed()) {
      causes.map(Causes::brief).ifPresent(why::addAll);
      if (why.isEmpty()) {
        why.add(Text.of("update.cause.unknown"));
      }
    }
    Text former = before.value().label();
    // A label names its pattern flood, whose change is told apart.
    if (causes.flatMap(Causes::pattern).isEmpty()
        && !former.in(Languages.ENGLISH).equals(after.value().label().in(Languages.ENGLISH))) {
      why.add(Text.of("update.cause.renamed", former));
    }
    if (before.adoption().typed() != null) {
      why.add(Text.of("update.cause.untyped"));
    } else if (before.adoption().rounding() != after.adoption().rounding()) {
      why.add(Text.of("update.cause.rounding"));
    } else if (computed.changed() && before.value().value() == after.value().value()) {
      return List.of(Text.of("update.cause.within-rounding", computed.change()));
    }
    return why;
  }

  private static Text marked(@Nullable Adopted one) {
    Text amount = Adopting.amount(valueOf(one));
    if (one == null || (one.adoption().typed() == null && one.adoption().rounding() == null)) {
      return amount;
    }
    return Text.of(one.adoption().typed() == null ? "update.rounded" : "update.typed", amount);
  }

  private static List<Paragraph> listed(List<Text> runs, List<Text> changes) {
    if (changes.isEmpty()) {
      return List.of(Paragraph.of("update.same-inputs", Text.and(runs)));
    }
    List<Paragraph> lines = new ArrayList<>(List.of(Paragraph.of("update.runs", Text.and(runs))));
    changes.stream().limit(MOST_LISTED).forEach(one -> lines.add(Paragraph.of("update.item", one)));
    if (changes.size() > MOST_LISTED) {
      lines.add(Paragraph.of("update.more", changes.size() - MOST_LISTED));
    }
    return lines;
  }

  private static @Nullable DesignValue valueOf(@Nullable Adopted one) {
    return one == null ? null : one.value();
  }

  private static String unit(@Nullable Adopted one, Locale locale) {
    return one == null ? "" : one.value().unit().in(locale);
  }

  private static String notes(@Nullable Adopted one, Locale locale) {
    return one == null ? "" : Text.join(" ", one.notes()).in(locale);
  }
}
