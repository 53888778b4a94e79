package org.crecida.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.crecida.report.document.Cover;
import org.crecida.report.document.Document;
import org.crecida.report.document.Level;
import org.crecida.report.pdf.PdfFile;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Sheet;
import org.crecida.result.Table;
import org.crecida.result.Trace;
import org.crecida.text.Text;

/**
 * Prints a tiny report on another core while the project is read and computed, and throws it away.
 * Most of a first report's time goes on loading the code and the fonts that write it.
 */
final class Rehearsal {
  private static volatile CompletableFuture<?> printing = CompletableFuture.completedFuture(null);

  private Rehearsal() {}

  static synchronized void start(Locale locale) {
    if (printing.isDone() && Runtime.getRuntime().availableProcessors() > 1) {
      printing = CompletableFuture.runAsync(() -> print(locale));
    }
  }

  static byte[] print(Locale locale) {
    Cover cover =
        new Cover(Text.literal(""), "", "", Map.of(), "0".repeat(64), false, Level.SECTION);
    return PdfFile.write(cover, locale, Rehearsal::write);
  }

  /** To be called before a real report: two threads that start the PDF library can deadlock. */
  static void await() {
    printing.exceptionally(toldByTheRealReport -> null).join();
  }

  private static void write(Document report) {
    Text words = Text.of("column.return_period");
    List<Double> periods = List.of(2.0, 100.0);
    report.heading(Level.CHAPTER, "1", words);
    report.answer(List.of(words));
    report.method(Text.of("at-site.method.judging"));
    Table table =
        Table.of("column.value", periods).number("column.value", period -> period).build();
    report.table("1", words, Sheet.of(table, report.locale()), words);
    Trace curve =
        Trace.of(words, Trace.Mark.LINE_AND_POINTS, 0, periods, period -> Point.of(period, period));
    report.figure(
        "1", Chart.of("column.value", Axis.gumbelPaper(), Axis.linear(words), List.of(curve)));
  }
}
