package org.crecida.report.document;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.crecida.report.brief.Brief;
import org.crecida.report.brief.Concern;
import org.crecida.report.brief.Flood;
import org.crecida.report.brief.Overview;
import org.crecida.result.Chart;
import org.crecida.result.Sheet;
import org.crecida.text.Text;

/**
 * The first pages of a deliverable: all its adopted values, and then each flood with its evidence.
 */
record FloodPages(Brief brief, Outline outline) {
  /** As many rows of a table as would fill a page, and as a chart with its words would take. */
  static final int PAGE_ROWS = 100;

  private static final int CHART_ROWS = 20;

  void overview() {
    Overview overview = brief.overview(outline.locale());
    outline.table(Text.of("report.table.adopted"), overview.sheet(), overview.note());
  }

  void sharedWarnings() {
    List<Concern> shared = brief.concerns().stream().filter(Concern::shared).toList();
    if (!shared.isEmpty()) {
      outline.unnumbered(Level.MINOR, Text.of("brief.shared"));
      shared.forEach(this::warn);
    }
  }

  /** Writes each flood; {@code runs} names the runs by their positions. */
  void floods(IntFunction<String> runs) {
    for (int i = 0; i < brief.floods().size(); i++) {
      int position = i;
      Flood flood = brief.floods().get(i);
      Sheet sheet = flood.sheet(false, outline.locale());
      Optional<Chart> chart = flood.chart();
      int rows =
          brief.hasManyFloods()
              ? PAGE_ROWS
              : sheet.rows().size() + (chart.isPresent() ? CHART_ROWS : 0);
      outline
          .document()
          .keepTogether(
              rows,
              () -> {
                if (position == 0) {
                  outline.unnumbered(Level.PART, Text.of("brief.chapter.floods"));
                }
                state(flood, runs.apply(flood.run()));
                if (!sheet.rows().isEmpty()) {
                  outline.table(flood.caption(), sheet, null);
                }
                judge(position);
                chart.ifPresent(outline::figure);
              });
    }
  }

  private void state(Flood flood, String run) {
    Document document = outline.document();
    boolean alone = flood.adopted().size() == 1;
    outline.unnumbered(
        brief.hasManyFloods() ? Level.CHAPTER : Level.SECTION,
        alone ? flood.adopted().get(0).value().statement() : flood.title());
    flood.reasons().forEach(document::paragraph);
    flood.notes().forEach(document::note);
    document.note(Text.of("report.taken-from", run));
  }

  private void judge(int flood) {
    List<Text> findings = brief.findings(flood);
    if (!findings.isEmpty()) {
      outline.document().paragraph(Text.join(" ", findings));
    }
    brief.concernsOf(flood).stream().filter(one -> !one.shared()).forEach(this::warn);
    brief.sharedWith(flood).ifPresent(outline.document()::note);
  }

  private void warn(Concern concern) {
    outline.document().byline(brief.heading(concern));
    outline.document().verdict(concern.part().printed(), !concern.open());
  }
}
