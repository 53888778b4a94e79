package org.crecida.report.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.report.DeliverableReport;
import org.crecida.report.RunReport;
import org.crecida.report.brief.Brief;
import org.crecida.report.brief.HeldRun;
import org.crecida.result.Calculation;
import org.crecida.result.Section;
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
    Brief brief = brief();
    FloodPages floods = new FloodPages(brief, outline);
    if (deliverable.adopted().isEmpty()) {
      document.paragraph(Text.of("report.nothing-adopted"));
    } else {
      floods.overview();
    }
    if (!deliverable.cautions().isEmpty()) {
      document.caution(deliverable.cautions());
    }
    floods.sharedWarnings();
    outline.table(Text.of("report.table.runs"), Sheet.upright(runs(), locale), null);
    AuthorChapters own = new AuthorChapters(deliverable.writing(), outline);
    own.beforeResults();
    // What an update changes is read first.
    Map<Boolean, List<Section>> annexes =
        deliverable.annexes().stream()
            .collect(
                Collectors.partitioningBy(
                    one -> one.title().equals(Text.of("update.table.changes"))));
    Annexes.write(annexes.getOrDefault(true, List.of()), outline);
    floods.floods(this::nameOf);
    Annexes.write(annexes.getOrDefault(false, List.of()), outline);
    own.afterResults();
    review(outline);
    if (brief.isLong()) {
      new AbridgedRuns(deliverable.runs(), brief, outline).write();
      return;
    }
    for (int i = 0; i < deliverable.runs().size(); i++) {
      RunReport run = deliverable.runs().get(i);
      RunTables tables = new RunTables(run, locale);
      outline.part(i + 1, tables.title(), tables.facts());
      new RunChapters(run, brief.rest(i), brief.placedFrom(i), outline).write(() -> {});
    }
  }

  private Brief brief() {
    List<HeldRun> held = new ArrayList<>();
    for (RunReport run : deliverable.runs()) {
      Text name = Text.literal(new RunTables(run, locale).title());
      held.add(new HeldRun(name, run.analysis().id(), run.calculation(), run::study));
    }
    return new Brief(deliverable.adopted(), held);
  }

  private @Nullable String notes(DeliverableReport.Adopted one) {
    return RunTables.unlessBlank(Text.join(" ", one.notes()).in(locale));
  }

  private void review(Outline outline) {
    Document document = outline.document();
    DeliverableReport.Approval approval = deliverable.approval();
    outline.unnumbered(Level.PART, Text.of("report.chapter.review"));
    document.signatures(
        new Signer(Text.of("report.fact.author"), deliverable.author(), deliverable.date()),
        approval == null
            ? new Signer(Text.of("report.sign.reviewer"), null, null)
            : new Signer(Text.of("report.sign.approver"), approval.reviewer(), approval.date()),
        deliverable.fingerprint(),
        Text.of("report.deliverable-fingerprint"));
    if (approval != null && !approval.note().isBlank()) {
      document.paragraph(Text.of("report.record.note", approval.note()));
    }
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
