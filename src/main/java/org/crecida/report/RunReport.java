package org.crecida.report;

import java.time.Instant;
import java.util.Locale;
import org.crecida.result.Calculation;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One run, ready to be printed. The same run and locale always give the same PDF, byte for byte.
 *
 * @param study the run's snapshot
 * @param author who made the run, if that is known
 * @param time when it was made, if that is known
 */
public record RunReport(
    Calculation calculation,
    Study study,
    Analysis analysis,
    @Nullable String author,
    @Nullable Instant time) {

  /** A run of nobody's, as the batch run makes. */
  public static RunReport of(Calculation calculation, Study study, Analysis analysis) {
    return new RunReport(calculation, study, analysis, null, null);
  }

  /** The calculation report. */
  public byte[] pdf(Locale locale) {
    Cover cover =
        new Cover(
            Text.of("report.kind.run"),
            title(locale),
            study.name(),
            new RunTables(this, locale).facts(),
            calculation.fingerprint(),
            false);
    Booklet booklet = new Booklet(cover, locale);
    new RunChapters(this, booklet.body()).print(() -> review(booklet.body()));
    return booklet.bind(Manuscript.SECTION);
  }

  /** An XLSX workbook with a summary and a sheet for each table. */
  public byte[] workbook(Locale locale) {
    return Spreadsheet.of(this, locale);
  }

  /** The engineer's name for the analysis, or else that of its type. */
  String title(Locale locale) {
    return analysis.name().isBlank() ? calculation.title().in(locale) : analysis.name();
  }

  private void review(Manuscript pages) {
    pages.chapter(Text.of("report.chapter.review"));
    new ReviewBlock(pages)
        .print(
            new ReviewBlock.Signer(Text.of("report.fact.author"), author, time),
            new ReviewBlock.Signer(Text.of("report.sign.reviewer"), null, null),
            calculation.fingerprint(),
            Text.of("report.run-fingerprint"));
  }
}
