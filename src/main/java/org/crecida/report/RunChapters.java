package org.crecida.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.report.plot.Palette;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Sheet;
import org.crecida.result.Table;
import org.crecida.text.Text;

/** The chapters of one run's calculation report. */
final class RunChapters {
  /** More rows than anybody reads on paper: some twenty pages. */
  private static final int MOST_PRINTED_ROWS = 1000;

  private static final char DETAILS = 'A';

  private final RunReport run;
  private final Result result;
  private final Manuscript pages;
  private final Styles styles;
  private final RunTables tables;
  private final List<Table> appended = new ArrayList<>();

  RunChapters(RunReport run, Manuscript pages) {
    this.run = run;
    this.result = run.calculation().result();
    this.pages = pages;
    this.styles = pages.styles();
    this.tables = new RunTables(run, pages.locale());
  }

  /** Writes them all, with {@code closing} between the body and the appendices. */
  void print(Runnable closing) {
    Map<String, Runnable> chapters = new LinkedHashMap<>();
    chapters.put("report.chapter.data", this::data);
    chapters.put("report.chapter.settings", this::settings);
    if (!sections(Section.Part.CHECKS).isEmpty()) {
      chapters.put("report.chapter.checks", () -> print(sections(Section.Part.CHECKS)));
    }
    if (!result.method().isEmpty() || !result.references().isEmpty()) {
      chapters.put("report.chapter.method", this::method);
    }
    if (!sections(Section.Part.RESULTS).isEmpty()) {
      chapters.put("report.chapter.results", () -> print(sections(Section.Part.RESULTS)));
    }
    chapters.put("report.chapter.warnings", this::warnings);
    pages.chapter(Text.of("report.chapter.summary"));
    summary(pages.chapterNumber(chapters.size()));
    chapters.forEach(
        (title, chapter) -> {
          pages.chapter(Text.of(title));
          chapter.run();
        });
    closing.run();
    appendices();
  }

  private void summary(String warningsChapter) {
    if (!result.answer().isEmpty()) {
      pages.callout(result.answer(), styles.section(), Palette.ACCENT, Palette.TINT);
    }
    int warnings = result.cautions().size();
    if (warnings > 0) {
      pages.caution(
          Text.of(
              warnings == 1 ? "report.see-warning" : "report.see-warnings",
              warningsChapter,
              warnings));
    }
    DesignValueSheets.print(result.designValues(), pages);
    if (!run.analysis().notes().isBlank()) {
      pages.unnumbered(Manuscript.ASIDE, Text.of("report.notes"));
      pages.paragraph(Text.literal(run.analysis().notes()));
    }
  }

  private void data() {
    if (!run.study().description().isBlank()) {
      pages.paragraph(Text.literal(run.study().description()));
    }
    Stream.of(tables.stations(), tables.sources(), tables.upstream(), tables.exclusions())
        .filter(table -> !table.rows().isEmpty())
        .forEach(table -> pages.table(table.title(), Sheet.upright(table, pages.locale()), null));
    if (run.calculation().exclusions().isEmpty()) {
      pages.closingNote(Text.of("report.nothing-left-out"));
    }
    print(sections(Section.Part.DATA));
  }

  private void settings() {
    pages.table(tables.settings());
    tables.settingTables().forEach(pages::table);
  }

  private void method() {
    result.method().forEach(pages::paragraph);
    if (!result.references().isEmpty()) {
      pages.unnumbered(Manuscript.ASIDE, Text.of("report.references"));
      Typeface small = styles.body().sized(8.5f);
      result
          .references()
          .forEach(reference -> pages.item(Strip.text("•", small), reference, small));
    }
  }

  private void warnings() {
    List<Text> cautions = result.cautions();
    if (cautions.isEmpty()) {
      pages.paragraph(Text.of("report.no-warnings"));
    }
    Typeface number = styles.section().sized(9.5f).in(Palette.CAUTION);
    for (int i = 0; i < cautions.size(); i++) {
      pages.item(Strip.text((i + 1) + ".", number), cautions.get(i), styles.body());
    }
  }

  private List<Section> sections(Section.Part part) {
    return result.sections().stream()
        .filter(section -> section.part() == part)
        .filter(
            section ->
                section.blocks().stream()
                    .anyMatch(
                        block ->
                            block instanceof Chart chart ? chart.printed() : block.worthShowing()))
        .toList();
  }

  private void print(List<Section> sections) {
    for (Section section : sections) {
      pages.section(section.title());
      List<Text> elsewhere = new ArrayList<>();
      for (Block block : section.blocks()) {
        if (block instanceof Paragraph paragraph) {
          print(paragraph);
        } else if (block instanceof Chart chart && chart.printed()) {
          pages.chart(chart);
        } else if (block instanceof Table table) {
          print(table).ifPresent(elsewhere::add);
        }
      }
      if (!elsewhere.isEmpty()) {
        pages.closingNote(Text.join(" ", elsewhere));
      }
    }
  }

  private void print(Paragraph paragraph) {
    switch (paragraph.tone()) {
      case PLAIN -> pages.finding(paragraph.text());
      case GOOD -> pages.verdict(paragraph.text(), Palette.ACCENT, Palette.TINT);
      case CAUTION -> pages.verdict(paragraph.text(), Palette.CAUTION, Palette.CAUTION_TINT);
    }
  }

  /**
   * Prints a table here, or says where it is. One without rows is mentioned only if it is a main
   * one.
   */
  private Optional<Text> print(Table table) {
    if (!table.worthShowing()) {
      return Optional.empty();
    }
    if (table.prominence() == Table.Prominence.DATA
        || Sheet.of(table, pages.locale()).rows().size() > MOST_PRINTED_ROWS) {
      return Optional.of(Text.of("report.see-file", table.title(), CsvTables.fileName(table)));
    }
    if (table.prominence() == Table.Prominence.DETAIL) {
      appended.add(table);
      return Optional.of(
          Text.of(
              "report.see-appendix",
              table.title(),
              pages.appendixNumber(DETAILS, appended.size())));
    }
    pages.table(table);
    return Optional.empty();
  }

  private void appendices() {
    if (!appended.isEmpty()) {
      pages.appendix(DETAILS, Text.of("report.chapter.details"));
    }
    for (int i = 0; i < appended.size(); i++) {
      Table table = appended.get(i);
      pages.table(
          pages.appendixNumber(DETAILS, i + 1),
          table.title(),
          Sheet.of(table, pages.locale()),
          table.note());
    }
    new RecordSheets(run, pages).print(appended.isEmpty() ? DETAILS : 'B');
  }
}
