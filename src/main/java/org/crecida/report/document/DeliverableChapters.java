package org.crecida.report.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.report.DeliverableReport;
import org.crecida.report.RunReport;
import org.crecida.result.Calculation;
import org.crecida.result.Departure;
import org.crecida.result.DesignValue;
import org.crecida.result.Estimates;
import org.crecida.result.Sheet;
import org.crecida.result.Table;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** The front of a deliverable, and its runs' reports after it. */
public record DeliverableChapters(DeliverableReport deliverable, Locale locale) {

  public Cover cover() {
    return new Cover(
        Text.of("report.kind.deliverable"),
        deliverable.title(),
        deliverable.project(),
        facts(),
        deliverable.fingerprint(),
        deliverable.approval() == null,
        Level.CHAPTER);
  }

  /** The revision, and who stands behind it. */
  public Map<Text, Text> facts() {
    Map<Text, Text> facts = new LinkedHashMap<>();
    DeliverableReport.Approval approval = deliverable.approval();
    facts.put(Text.of("report.fact.revision"), Text.exact(deliverable.revision()));
    facts.put(Text.of("report.fact.author"), Text.literal(deliverable.author()));
    if (deliverable.date() != null) {
      facts.put(Text.of("report.fact.submitted"), Moment.of(deliverable.date(), locale));
    } else {
      deliverable.runs().stream()
          .flatMap(run -> Stream.ofNullable(run.time()))
          .max(Comparator.naturalOrder())
          .ifPresent(time -> facts.put(Text.of("report.fact.calculated"), Moment.of(time, locale)));
    }
    facts.put(
        Text.of("report.fact.status"),
        approval == null
            ? Text.of("report.not-approved")
            : Text.of("report.approved", approval.reviewer(), Moment.of(approval.date(), locale)));
    facts.put(Text.of("report.fact.fingerprint"), Text.literal(deliverable.fingerprint()));
    return facts;
  }

  /** The adopted values with their numbers as numbers. */
  public Table adopted() {
    return RunTables.ofValues(
            "report.table.adopted", deliverable.adopted(), DeliverableReport.Adopted::value, locale)
        .text("report.fact.analysis", one -> nameOf(one.run()))
        .text("report.column.reason", DeliverableReport.Adopted::reason)
        .text("adoption.column.notes", this::notes)
        .build();
  }

  public Table runs() {
    List<RunReport> runs = deliverable.runs();
    return Table.of("report.table.runs", IntStream.range(0, runs.size()).boxed().toList())
        .text("report.fact.analysis", this::nameOf)
        .text("report.chapter.method", i -> runs.get(i).calculation().title().in(locale))
        .exact("report.chapter.warnings", i -> runs.get(i).calculation().result().cautions().size())
        .exact("report.column.left-out", i -> runs.get(i).calculation().exclusions().size())
        .exact(
            "report.column.changed",
            i ->
                runs.get(i).calculation().settings().stream()
                    .filter(Calculation.Choice::changed)
                    .count())
        .build();
  }

  public void write(Document document) {
    Outline outline = new Outline(document);
    outline.unnumbered(Level.PART, Text.of("report.chapter.summary"));
    if (!deliverable.summary().isBlank()) {
      document.paragraph(Text.literal(deliverable.summary()));
    }
    if (deliverable.adopted().isEmpty()) {
      document.paragraph(Text.of("report.nothing-adopted"));
    } else {
      outline.table(Text.of("report.table.adopted"), sideBySide(), null);
    }
    List<Estimates.Offer> offers =
        IntStream.range(0, deliverable.runs().size())
            .mapToObj(
                i ->
                    new Estimates.Offer(
                        Text.literal(nameOf(i)),
                        deliverable.runs().get(i).calculation().result().designValues()))
            .toList();
    for (Estimates all :
        Estimates.shared(
            deliverable.adopted().stream().map(DeliverableReport.Adopted::value).toList(),
            offers)) {
      outline.table(all.title(), all.sheet(locale), null);
    }
    if (!deliverable.cautions().isEmpty()) {
      document.caution(deliverable.cautions());
    }
    deliverable.adopted().stream()
        .map(DeliverableReport.Adopted::run)
        .distinct()
        .forEach(run -> warnOf(run, document));
    outline.table(Text.of("report.table.runs"), Sheet.upright(runs(), locale), null);
    if (!deliverable.adopted().isEmpty()) {
      outline.unnumbered(Level.PART, Text.of("report.chapter.reasons"));
      for (DeliverableReport.Adopted one : deliverable.adopted()) {
        document.keepTogether(one.value().alternatives().size(), () -> justify(one, outline));
      }
    }
    Annexes.write(deliverable.annexes(), outline);
    review(outline);
    for (int i = 0; i < deliverable.runs().size(); i++) {
      RunReport run = deliverable.runs().get(i);
      RunTables tables = new RunTables(run, locale);
      outline.part(i + 1, tables.title(), tables.facts());
      new RunChapters(run, outline).write(() -> {});
    }
  }

  /** What can change the decision, in a run from which a value was adopted. */
  private void warnOf(int run, Document document) {
    List<Text> weighty = deliverable.runs().get(run).calculation().result().weighty();
    if (!weighty.isEmpty()) {
      document.byline(Text.of("report.warnings-of", nameOf(run)));
      document.caution(weighty);
    }
  }

  private Sheet sideBySide() {
    Table table =
        Table.of("report.table.adopted", deliverable.adopted())
            .text("result.quantity", one -> one.value().label().in(locale))
            .exact("report.short.return_period", one -> one.value().returnPeriod())
            .text(
                "report.column.adopted",
                one ->
                    Text.of("result.amount", one.value().figure(), one.value().unit()).in(locale))
            .text("report.column.band", one -> RunTables.unlessBlank(band(one.value())))
            .text("report.fact.analysis", one -> nameOf(one.run()))
            .text("adoption.column.notes", this::notes)
            .build();
    Sheet sheet = Sheet.upright(table, locale);
    int last = sheet.headings().size() - 1;
    List<Sheet.Heading> headings =
        IntStream.rangeClosed(0, last)
            .mapToObj(i -> new Sheet.Heading(sheet.headings().get(i).text(), i > 0 && i < 3))
            .toList();
    return new Sheet("", headings, 2, sheet.rows(), Set.of());
  }

  private @Nullable String notes(DeliverableReport.Adopted one) {
    return RunTables.unlessBlank(Text.join(" ", one.notes()).in(locale));
  }

  private String band(DesignValue value) {
    String band = DesignValueTables.band(value, locale);
    Text level = value.level().orElse(null);
    return band.isEmpty() || level == null
        ? band
        : Text.of("result.with-level", band, level).in(locale);
  }

  private void justify(DeliverableReport.Adopted adopted, Outline outline) {
    DesignValue value = adopted.value();
    Document document = outline.document();
    outline.unnumbered(Level.MINOR, value.statement());
    adopted.notes().forEach(document::note);
    document.note(Text.of("report.taken-from", nameOf(adopted.run())));
    document.paragraph(
        adopted.reason().isBlank()
            ? Text.of("engine.exclusion.no-reason")
            : Text.literal(adopted.reason()));
    if (!value.alternatives().isEmpty()) {
      outline.table(Text.of("report.table.alternatives"), alternatives(value), null);
    }
  }

  private Sheet alternatives(DesignValue value) {
    List<List<String>> rows = new ArrayList<>();
    for (DesignValue.Alternative other : value.alternatives()) {
      Departure departure = new Departure(value, other.value());
      rows.add(
          List.of(
              other.label().in(locale),
              departure.figure().in(locale),
              departure.text().in(locale)));
    }
    List<Sheet.Heading> headings =
        List.of(
            new Sheet.Heading(Text.of("report.column.alternative").in(locale), false),
            new Sheet.Heading(value.unit().in(locale), true),
            new Sheet.Heading(Text.of("deliverable.others.difference").in(locale), true));
    return new Sheet("", headings, 1, rows, Set.of());
  }

  private void review(Outline outline) {
    Document document = outline.document();
    DeliverableReport.Approval approval = deliverable.approval();
    outline.unnumbered(Level.PART, Text.of("report.chapter.review"));
    if (approval != null && !approval.note().isBlank()) {
      document.paragraph(Text.of("report.record.note", approval.note()));
    }
    document.signatures(
        new Signer(Text.of("report.fact.author"), deliverable.author(), deliverable.date()),
        approval == null
            ? new Signer(Text.of("report.sign.reviewer"), null, null)
            : new Signer(Text.of("report.sign.approver"), approval.reviewer(), approval.date()),
        deliverable.fingerprint(),
        Text.of("report.deliverable-fingerprint"));
    if (approval != null && !approval.record().isEmpty()) {
      outline.unnumbered(Level.PART, Text.of("report.record.title"));
      approval.record().forEach(exchange -> recount(exchange, outline));
    }
  }

  private void recount(DeliverableReport.Exchange exchange, Outline outline) {
    Document document = outline.document();
    outline.unnumbered(Level.MINOR, exchange.subject());
    for (DeliverableReport.Remark remark : exchange.remarks()) {
      document.byline(Text.join(", ", List.of(remark.author(), Moment.of(remark.date(), locale))));
      document.paragraph(Text.literal(remark.words()));
    }
  }

  private String nameOf(int run) {
    return (run + 1) + ". " + new RunTables(deliverable.runs().get(run), locale).title();
  }
}
