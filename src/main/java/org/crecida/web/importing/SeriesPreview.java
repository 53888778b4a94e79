package org.crecida.web.importing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.crecida.formats.Arrival;
import org.crecida.formats.FoundSeries;
import org.crecida.formats.RecordUpdate;
import org.crecida.result.Chart;
import org.crecida.result.Sheet;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.crecida.web.chart.ChartView;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.series.TimePlot;
import org.crecida.web.series.ValueTable;
import org.jspecify.annotations.Nullable;

/** What a file's series would be in a station: its plot and values, and what it would change. */
final class SeriesPreview extends Div {
  private static final int MOST_CHANGES = 200;

  SeriesPreview(Arrival arrival, Station station) {
    addClassName("stack");
    FoundSeries found = arrival.found();
    Series series = arrival.into(station.withSeries(List.of())).series().get(0);
    Observations values = (Observations) series.content();
    found.notes().forEach(note -> add(new Notice(Tone.CAUTION, Words.of(note))));
    arrival
        .update(station)
        .ifPresent(
            update ->
                add(
                    changes(
                        update, station.series(arrival.id()).orElseThrow(), arrival.replacing())));
    Chart chart = TimePlot.of(series, values);
    add(
        Parts.prose(Words.of(described(series, values))),
        Parts.box("preview-plot", new ChartView(chart)));
    Optional.ofNullable(chart.note()).ifPresent(note -> add(Parts.quiet(Words.of(note))));
    add(Parts.folded(Words.of("import.see-values"), () -> new ValueTable(series, values)));
  }

  private static Text described(Series series, Observations values) {
    List<Text> parts = new ArrayList<>(List.of(series.description(), series.extent()));
    values.stream()
        .max(Comparator.comparingDouble(Observation::value))
        .ifPresent(
            top ->
                parts.add(
                    Text.of(
                        "import.largest",
                        series.unit().amount(top.value()),
                        top.time(series.step()))));
    values.stream()
        .flatMap(one -> one.flags().stream())
        .collect(Collectors.groupingBy(flag -> flag, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .limit(10)
        .forEach(
            flag ->
                parts.add(
                    Text.join(
                        ": ",
                        List.of(
                            Flags.label(flag.getKey()),
                            Text.exact(flag.getValue().doubleValue())))));
    return Text.join(" · ", parts);
  }

  private static Component changes(RecordUpdate update, Series existing, boolean replacing) {
    Div changes =
        Parts.stack(
            new Notice(
                update.changed() > 0 || (replacing && update.kept() > 0) ? Tone.CAUTION : Tone.GOOD,
                Words.of(
                        "import.update",
                        existing.label(),
                        Text.exact(update.added()),
                        Text.exact(update.changed()),
                        Text.exact(update.unchanged()))
                    + (update.kept() == 0
                        ? ""
                        : " "
                            + Words.of(
                                replacing ? "import.update.removed" : "import.update.kept",
                                Text.exact(update.kept())))));
    if (update.changes().isEmpty()) {
      return changes;
    }
    HtmlTable table =
        new HtmlTable(
            Words.of("import.changes"),
            List.of(
                new Sheet.Heading(
                    Words.of(existing.step() == Step.ANNUAL ? "column.year" : "column.date"),
                    false),
                new Sheet.Heading(Words.of("import.before", existing.unit().symbol()), true),
                new Sheet.Heading(Words.of("import.after", existing.unit().symbol()), true)));
    update.changes().stream()
        .sorted(Comparator.comparing(change -> change.before() == null))
        .limit(MOST_CHANGES)
        .forEach(
            change ->
                table.addRow(
                    List.of(
                        change.after().time(existing.step()),
                        written(change.before(), existing),
                        written(change.after(), existing)),
                    change.before() != null));
    table.addClassName("short-table");
    changes.add(table);
    if (update.changes().size() > MOST_CHANGES) {
      changes.add(
          Parts.quiet(Words.of("import.more", Text.exact(update.changes().size() - MOST_CHANGES))));
    }
    return changes;
  }

  private static Text written(@Nullable Observation value, Series series) {
    if (value == null) {
      return Text.literal(Numbers.NONE);
    }
    List<Object> parts = new ArrayList<>(List.of(Text.exact(value.value())));
    if (series.step() == Step.ANNUAL && value.date() != null) {
      parts.add(value.day());
    }
    if (!value.flags().isEmpty()) {
      parts.add(TimePlot.flags(value));
    }
    return Text.join(" · ", parts);
  }
}
