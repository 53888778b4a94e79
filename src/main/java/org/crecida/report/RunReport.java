package org.crecida.report;

import java.time.Instant;
import java.util.Locale;
import org.crecida.report.document.RunChapters;
import org.crecida.report.pdf.PdfFile;
import org.crecida.report.xlsx.XlsxFile;
import org.crecida.result.Calculation;
import org.crecida.result.Chain;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * One run, ready to be printed. The same run and locale always give the same PDF, byte for byte.
 *
 * @param study the run's snapshot
 * @param author who made the run, if that is known
 * @param time when it was made, if that is known
 * @param chain this run and all those above it
 */
public record RunReport(
    Calculation calculation,
    Study study,
    Analysis analysis,
    @Nullable String author,
    @Nullable Instant time,
    Chain chain) {

  /** A report that draws no chain. */
  public RunReport(
      Calculation calculation,
      Study study,
      Analysis analysis,
      @Nullable String author,
      @Nullable Instant time) {
    this(calculation, study, analysis, author, time, Chain.NONE);
  }

  /** A run of nobody's, as the batch run makes. */
  public static RunReport of(Calculation calculation, Study study, Analysis analysis) {
    return new RunReport(calculation, study, analysis, null, null);
  }

  public RunReport withChain(Chain drawn) {
    return new RunReport(calculation, study, analysis, author, time, drawn);
  }

  /** The calculation report. */
  public byte[] pdf(Locale locale) {
    return PdfFile.write(
        RunChapters.cover(this, locale), locale, body -> RunChapters.write(this, body));
  }

  /** An XLSX workbook with a summary and a sheet for each table. */
  public byte[] workbook(Locale locale) {
    return XlsxFile.of(this, locale);
  }
}
