package org.crecida.report.document;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.report.RunReport;
import org.crecida.report.brief.Brief;
import org.crecida.result.Chart;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Sheet;
import org.crecida.result.Table;
import org.crecida.result.YearSpans;
import org.crecida.text.Text;

/** The runs of a long deliverable: a page or so for each, then each method and each record once. */
record AbridgedRuns(List<RunReport> runs, Brief brief, Outline outline) {
  /** A run follows the last lines of the one before, which would else have a page to themselves. */
  private static final int OPENING_ROWS = 30;

  private static final int MOST_FINDINGS = 3;

  void write() {
    IntStream.range(0, runs.size())
        .forEach(
            i ->
                outline
                    .document()
                    .keepTogether(i == 0 ? FloodPages.PAGE_ROWS : OPENING_ROWS, () -> write(i)));
    methods();
    new RecordAppendix(runs, outline).write('A');
  }

  private void write(int position) {
    Document document = outline.document();
    if (position == 0) {
      outline.unnumbered(Level.PART, Text.of("brief.chapter.runs"));
      document.note(Text.of("brief.abridged"));
    }
    RunReport run = runs.get(position);
    RunTables tables = new RunTables(run, outline.locale());
    Result result = brief.rest(position);
    outline.chapter(Text.literal(tables.title()));
    document.note(
        Text.join(
            ". ",
            tables.facts().entrySet().stream()
                .map(fact -> Text.join(": ", List.of(fact.getKey(), fact.getValue())))
                .toList()));
    if (!result.answer().isEmpty()) {
      document.paragraph(Text.join(" ", result.answer()));
    }
    findings(result).forEach(document::paragraph);
    if (!run.analysis().notes().isBlank()) {
      document.paragraph(Text.of("page.result.notes", run.analysis().notes()));
    }
    if (!result.weighty().isEmpty()) {
      document.caution(result.weighty());
    }
    brief.placedFrom(position).ifPresent(document::note);
    result.notes().forEach(document::note);
    result.tables().stream()
        .filter(Table::isAnswer)
        .findFirst()
        .ifPresentOrElse(
            this::upright, () -> DesignValueTables.write(result.designValues(), outline));
    result.leadingCharts().stream()
        .map(Chart.class::cast)
        .filter(Chart::printed)
        .findFirst()
        .ifPresent(outline::figure);
    if (!tables.exclusions().rows().isEmpty()) {
      upright(tables.exclusions());
    }
    document.note(settings(run));
  }

  /** What its results say in words, such as the regression that the sites' floods come from. */
  private static Stream<Text> findings(Result result) {
    return result.sections().stream()
        .filter(section -> section.part() == Section.Part.RESULTS)
        .flatMap(section -> section.blocks().stream())
        .flatMap(
            block -> block instanceof Paragraph words ? Stream.of(words.text()) : Stream.empty())
        .filter(words -> !result.answer().contains(words) && !result.weighty().contains(words))
        .limit(MOST_FINDINGS);
  }

  private void upright(Table table) {
    outline.table(table.title(), Sheet.upright(table, outline.locale()), table.note());
  }

  /** In one paragraph, save those made of rows, which the run's own report prints. */
  private static Text settings(RunReport run) {
    List<Text> all =
        run.calculation().settings().stream()
            .filter(choice -> choice.table() == null)
            .map(
                choice ->
                    Text.join(
                        ": ",
                        List.of(
                            choice.label(),
                            choice.changed()
                                ? Text.of(
                                    "result.qualified",
                                    YearSpans.of(choice),
                                    Text.of("report.changed").inSentence())
                                : YearSpans.of(choice))))
            .toList();
    return Text.join(". ", List.of(Text.of("report.chapter.settings"), Text.join("; ", all)));
  }

  private void methods() {
    Map<Text, Set<Text>> byType = new LinkedHashMap<>();
    Set<Text> references = new LinkedHashSet<>();
    for (RunReport run : runs) {
      Result result = run.calculation().result();
      byType
          .computeIfAbsent(run.calculation().title(), title -> new LinkedHashSet<>())
          .addAll(result.method());
      references.addAll(result.references());
    }
    outline.chapter(Text.of("brief.chapter.methods"));
    Map<Text, String> printedIn = new HashMap<>();
    byType.forEach(
        (title, paragraphs) -> {
          if (!paragraphs.isEmpty()) {
            String section = outline.section(title);
            Set<String> earlier = new LinkedHashSet<>();
            for (Text paragraph : paragraphs) {
              Optional.ofNullable(printedIn.putIfAbsent(paragraph, section))
                  .ifPresentOrElse(earlier::add, () -> outline.document().method(paragraph));
            }
            if (!earlier.isEmpty()) {
              outline.document().note(Text.of("brief.same-method", earlier));
            }
          }
        });
    outline.references(references);
  }
}
