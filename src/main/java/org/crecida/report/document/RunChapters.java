package org.crecida.report.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crecida.report.CsvTables;
import org.crecida.report.RunReport;
import org.crecida.report.brief.Ordinates;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Sheet;
import org.crecida.result.Table;
import org.crecida.text.Text;

/** The chapters of one run's calculation report. */
public final class RunChapters {
  /** More rows than anybody reads on paper: some twenty pages. */
  private static final int MOST_PRINTED_ROWS = 1000;

  private static final char DETAILS = 'A';

  private final RunReport run;
  private final Result result;
  private final List<Text> weighty;
  private final Optional<Text> warnedElsewhere;
  private final Outline outline;
  private final Document document;
  private final RunTables tables;
  private final StationTables stations;
  private final List<Table> appended = new ArrayList<>();
  private final List<Table> printed = new ArrayList<>();

  /** Whether it is printed within another run's report, which has other files. */
  private boolean takenIn;

  private RunChapters(RunReport run, Outline outline) {
    this(
        run,
        run.calculation().result(),
        new RunTables(run, outline.locale()).weighty(),
        Optional.empty(),
        outline);
  }

  /** With a result that lacks some warnings, and the words that say where those are. */
  RunChapters(RunReport run, Result result, Optional<Text> warnedElsewhere, Outline outline) {
    this(run, result, result.weighty(), warnedElsewhere, outline);
  }

  private RunChapters(
      RunReport run,
      Result result,
      List<Text> weighty,
      Optional<Text> warnedElsewhere,
      Outline outline) {
    this.run = run;
    this.weighty = weighty;
    this.result = result;
    this.warnedElsewhere = warnedElsewhere;
    this.outline = outline;
    this.document = outline.document();
    this.tables = new RunTables(run, outline.locale());
    this.stations = new StationTables(tables);
  }

  /** The cover of a run's own report. */
  public static Cover cover(RunReport run, Locale locale) {
    RunTables tables = new RunTables(run, locale);
    return new Cover(
        Text.of("report.kind.run"),
        tables.title(),
        run.study().name(),
        tables.facts(),
        run.calculation().fingerprint(),
        false,
        run.above().isEmpty() ? Level.SECTION : Level.CHAPTER);
  }

  /** Writes a run's own report, with a place to sign it, and then those that it takes in. */
  public static void write(RunReport run, Document document) {
    Outline outline = new Outline(document);
    RunChapters chapters = new RunChapters(run, outline);
    if (!run.above().isEmpty()) {
      chapters.startPart(1);
    }
    chapters.write(chapters::review);
    for (int i = 0; i < run.above().size(); i++) {
      RunChapters source = new RunChapters(run.above().get(i), outline);
      source.takenIn = true;
      source.startPart(i + 2);
      source.write(() -> {});
    }
  }

  private void startPart(int number) {
    outline.part(number, tables.title(), tables.facts());
  }

  /** Writes them all, with {@code closing} between the body and the appendices. */
  void write(Runnable closing) {
    Map<String, Runnable> chapters = new LinkedHashMap<>();
    chapters.put("report.chapter.data", this::data);
    chapters.put("report.chapter.settings", this::settings);
    if (!sections(Section.Part.CHECKS).isEmpty()) {
      chapters.put("report.chapter.checks", () -> write(sections(Section.Part.CHECKS)));
    }
    if (!result.method().isEmpty() || !result.references().isEmpty()) {
      chapters.put("report.chapter.method", this::method);
    }
    if (!sections(Section.Part.RESULTS).isEmpty()) {
      chapters.put("report.chapter.results", this::results);
    }
    if (!result.notes().isEmpty()) {
      chapters.put("report.lesser", () -> document.warnings(result.notes()));
    }
    outline.chapter(Text.of("report.chapter.summary"));
    summary(outline.chapterNumber(chapters.size()));
    chapters.forEach(
        (title, chapter) -> {
          outline.chapter(Text.of(title));
          chapter.run();
        });
    closing.run();
    appendices();
  }

  private void summary(String warningsChapter) {
    if (!result.answer().isEmpty()) {
      document.answer(result.answer());
    }
    if (!weighty.isEmpty()) {
      document.caution(weighty);
    }
    warnedElsewhere.ifPresent(document::note);
    if (!result.notes().isEmpty()) {
      document.note(Text.of("report.see-notes", warningsChapter, result.notes().size()));
    }
    result.tables().stream()
        .filter(Table::isAnswer)
        .findFirst()
        .ifPresentOrElse(
            table ->
                outline.table(table.title(), Sheet.upright(table, outline.locale()), table.note()),
            () -> DesignValueTables.write(result.designValues(), outline));
    if (run.chain().worthShowing()) {
      outline.unnumbered(Level.MINOR, Text.of("chain.title"));
      document.chain(run.chain(), run.analysis().id());
    }
    if (!run.analysis().notes().isBlank()) {
      outline.unnumbered(Level.MINOR, Text.of("report.notes"));
      document.paragraph(Text.literal(run.analysis().notes()));
    }
  }

  private void data() {
    Text project = Text.of("report.project", run.study().description());
    if (!run.study().description().isBlank() && outline.printedBefore(project).isEmpty()) {
      document.note(project);
    }
    Stream.concat(stations.tables().stream(), Stream.of(tables.upstream(), tables.exclusions()))
        .filter(table -> !table.rows().isEmpty())
        .forEach(
            table ->
                outline.table(table.title(), Sheet.upright(table, outline.locale()), table.note()));
    if (run.calculation().exclusions().isEmpty()) {
      document.closingNote(Text.of("report.nothing-left-out"));
    }
    write(sections(Section.Part.DATA));
  }

  private void settings() {
    outline.table(tables.settings());
    tables.settingTables().forEach(outline::table);
  }

  private void method() {
    Set<String> earlier = new LinkedHashSet<>();
    for (Text paragraph : result.method()) {
      outline
          .printedBefore(paragraph)
          .ifPresentOrElse(earlier::add, () -> document.method(paragraph));
    }
    List<Text> references = new ArrayList<>();
    for (Text reference : result.references()) {
      outline
          .printedBefore(reference)
          .ifPresentOrElse(earlier::add, () -> references.add(reference));
    }
    if (!earlier.isEmpty()) {
      document.note(Text.of("brief.same-method", earlier));
    }
    outline.references(references);
  }

  private void results() {
    write(sections(Section.Part.RESULTS));
    Ordinates.of(result).filter(floods -> !floods.inResult()).ifPresent(this::write);
  }

  private void write(Ordinates floods) {
    outline.section(Text.of("ordinates.section"));
    outline.table(floods.kept());
    List<Text> where = new ArrayList<>();
    write(floods.printed(floods.title())).ifPresent(where::add);
    where.add(
        Text.of(
            takenIn ? "ordinates.in-file-of" : "ordinates.in-file",
            CsvTables.fileName(Ordinates.KEY),
            tables.title()));
    document.closingNote(Text.join(" ", where));
  }

  private void review() {
    outline.chapter(Text.of("report.chapter.review"));
    document.signatures(
        new Signer(Text.of("report.fact.author"), run.author(), run.time()),
        new Signer(Text.of("report.sign.reviewer"), null, null),
        run.calculation().fingerprint(),
        Text.of("report.run-fingerprint"));
  }

  private List<Section> sections(Section.Part part) {
    return result.sections().stream()
        .filter(section -> section.part() == part)
        .filter(
            section ->
                section.blocks().stream()
                    .anyMatch(
                        block ->
                            block instanceof Chart chart
                                ? chart.printed()
                                : block.worthShowing() && !stations.takesIn(block)))
        .toList();
  }

  private void write(List<Section> sections) {
    for (Section section : sections) {
      outline.section(section.title());
      List<Text> elsewhere = new ArrayList<>();
      for (Block block : section.blocks()) {
        if (block instanceof Paragraph paragraph) {
          write(paragraph);
        } else if (block instanceof Chart chart && chart.printed()) {
          outline.figure(chart);
        } else if (block instanceof Table table) {
          write(table).ifPresent(elsewhere::add);
        }
      }
      if (!elsewhere.isEmpty()) {
        document.closingNote(Text.join(" ", elsewhere));
      }
    }
  }

  private void write(Paragraph paragraph) {
    switch (paragraph.tone()) {
      case PLAIN -> document.finding(paragraph.text());
      case GOOD -> document.verdict(paragraph.text(), true);
      case CAUTION -> document.verdict(paragraph.text(), false);
    }
  }

  /**
   * Prints a table here, or says where it is. One without rows is mentioned only if it is a main
   * one.
   */
  private Optional<Text> write(Table table) {
    if (!table.worthShowing() || table.isAnswer() || stations.takesIn(table)) {
      return Optional.empty();
    }
    if (table.prominence() == Table.Prominence.DATA
        || (table.rows().size() > MOST_PRINTED_ROWS
            && Sheet.of(table, outline.locale()).rows().size() > MOST_PRINTED_ROWS)) {
      return Optional.of(
          Text.of(
              takenIn ? "report.see-file-of" : "report.see-file",
              table.title(),
              CsvTables.fileName(table),
              tables.title()));
    }
    printed.add(table);
    if (table.prominence() == Table.Prominence.DETAIL) {
      appended.add(table);
      return Optional.of(
          Text.of(
              "report.see-appendix",
              table.title(),
              outline.appendixNumber(DETAILS, appended.size())));
    }
    outline.table(table);
    return Optional.empty();
  }

  private void appendices() {
    if (!appended.isEmpty()) {
      outline.appendix(DETAILS, Text.of("report.chapter.details"));
    }
    for (int i = 0; i < appended.size(); i++) {
      Table table = appended.get(i);
      outline.table(
          outline.appendixNumber(DETAILS, i + 1),
          table.title(),
          Sheet.of(table, outline.locale()),
          table.note());
    }
    new RecordAppendix(List.of(run), outline)
        .without(printed)
        .write(appended.isEmpty() ? DETAILS : 'B');
  }
}
