package org.crecida.web.importing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.crecida.formats.FoundSeries;
import org.crecida.formats.LeftOut;
import org.crecida.formats.Reading;
import org.crecida.result.Sheet;
import org.crecida.study.Step;
import org.crecida.text.Text;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;

/** What the reader made of a file as a whole: its format, its notes and the lines left out. */
final class Understanding extends Div {
  private static final int MOST_LINES = 300;
  private static final int MOST_NOTES = 12;

  /** The first {@code told} notes are of refused files, which have notices of their own. */
  Understanding(Reading reading, Text format, int told) {
    List<Text> notes = reading.notes().stream().skip(told).toList();
    addClassName("stack");
    add(
        Parts.prose(
            Words.of(
                "import.understood",
                reading.file(),
                format,
                found(Source.offered(reading.main())))));
    if (notes.size() > MOST_NOTES) {
      add(Parts.folded(Words.of("import.notes", notes.size()), () -> Parts.bullets(notes)));
    } else if (!notes.isEmpty()) {
      add(new Notice(Tone.PLAIN, Words.of("import.assumed"), Parts.bullets(notes)));
    }
    long valued = reading.leftOut().stream().filter(LeftOut::hadValue).count();
    if (reading.leftOutCount() > 0) {
      Details lines =
          Parts.folded(
              Words.of(
                  valued > 0 ? "import.left-out.valued" : "import.left-out",
                  Text.exact(reading.leftOutCount()),
                  valued),
              () -> lines(reading));
      lines.setOpened(valued > 0);
      add(lines);
    }
  }

  /** "21 annual series, 1940–1995". */
  private static Text found(List<FoundSeries> series) {
    List<Object> parts = new ArrayList<>();
    for (Step step : Step.values()) {
      long count = series.stream().filter(one -> one.step() == step).count();
      if (count > 0) {
        parts.add(
            Text.of(
                (count == 1 ? "import.found.one." : "import.found.many.") + step.key(),
                Text.exact((double) count)));
      }
    }
    IntSummaryStatistics years =
        series.stream()
            .flatMapToInt(one -> Arrays.stream(one.values().years()))
            .summaryStatistics();
    if (years.getCount() > 0) {
      parts.add(years.getMin() + (years.getMax() > years.getMin() ? "–" + years.getMax() : ""));
    }
    return Text.join(", ", parts);
  }

  private static Component lines(Reading reading) {
    HtmlTable table =
        new HtmlTable(
            Words.of("page.result.left-out"),
            List.of(
                new Sheet.Heading(Words.of("import.line"), true),
                new Sheet.Heading(Words.of("page.result.reason"), false),
                new Sheet.Heading(Words.of("import.content"), false)));
    List<LeftOut> listed =
        reading.leftOut().stream()
            .sorted(Comparator.comparing(line -> !line.hadValue()))
            .limit(MOST_LINES)
            .toList();
    listed.forEach(
        line -> table.addRow(List.of(line.line(), line.reason(), line.content()), line.hadValue()));
    table.addClassName("short-table");
    int more = reading.leftOutCount() - listed.size();
    return more > 0
        ? Parts.stack(table, Parts.quiet(Words.of("import.more", Text.exact(more))))
        : table;
  }
}
