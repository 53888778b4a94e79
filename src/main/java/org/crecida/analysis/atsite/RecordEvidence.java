package org.crecida.analysis.atsite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crecida.analysis.Extension;
import org.crecida.analysis.screening.Screening;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.result.Table;
import org.crecida.result.Warning;
import org.crecida.stats.PlottingPosition;
import org.crecida.study.Summary;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/** What a frequency analysis shows of its data: the record and its screening, or the summary. */
public final class RecordEvidence {
  private static final Set<String> WITHOUT_UNIT = Set.of("n", "cv", "skew");

  private RecordEvidence() {}

  /**
   * Adds the warnings about the data, the paragraph {@code verdict}, and either the chart {@code
   * record} with the tables {@code observations} and {@code tests}, or the table {@code summary}.
   */
  public static void addTo(
      Result.Builder result, Maxima maxima, PlottingPosition position, List<Double> returnPeriods) {
    List<Warning> own = maxima.warnings(returnPeriods);
    own.forEach(result::warn);
    Summary summary = maxima.gauge().summary().orElse(null);
    if (summary != null) {
      result.section(
          Part.DATA,
          "at-site.section.record",
          Paragraph.of("at-site.summary.verdict"),
          statistics(summary, maxima));
      return;
    }
    Extension extension = maxima.gauge().extension();
    if (extension != null) {
      result.answer(
          "extension.reader.worth",
          maxima.gauge().values().size(),
          extension.neighbour().name(),
          maxima.gauge().effectiveYears());
      result.method(
          "extension.reader.method", extension.neighbour().name(), maxima.gauge().effectiveYears());
    }
    Screening screening = Screening.of(maxima.gauge());
    List<String> said = own.stream().map(Warning::code).toList();
    screening.warnings().stream()
        .filter(warning -> !said.contains(warning.code()))
        .forEach(result::warn);
    result.section(
        Part.DATA, "at-site.section.record", screening.chart(), observations(maxima, position));
    result.section(
        Part.CHECKS, "at-site.section.screening", screening.verdict(), screening.testsInDetail());
  }

  private static Table statistics(Summary summary, Maxima maxima) {
    return Table.of("at-site.table.summary", new ArrayList<>(summary.statistics().entrySet()))
        .term("screening.column.statistic", Map.Entry::getKey, key -> statisticName(key, maxima))
        .mixed("column.value", Map.Entry::getValue)
        .build();
  }

  private static Text statisticName(String key, Maxima maxima) {
    Text name = Text.of("screening.column." + key);
    return WITHOUT_UNIT.contains(key) ? name : name.withUnit(maxima.gauge().unit().symbol());
  }

  private static Table observations(Maxima maxima, PlottingPosition position) {
    List<Maxima.Plotted> byYear =
        maxima.plotted(position).stream()
            .sorted(Comparator.comparingInt(Maxima.Plotted::year))
            .toList();
    var table =
        Table.of("at-site.table.observations", byYear)
            .year("column.year", Maxima.Plotted::year)
            .exact("column.value", Maxima.Plotted::value)
            .in(maxima.gauge().unit().symbol());
    Extension extension = maxima.gauge().extension();
    if (extension != null) {
      table
          .decimals(Math.max(0, Numbers.decimalsFor(maxima.sample().moments().mean())))
          .highlight(one -> extension.isEstimated(one.year()))
          .note("extension.reader.highlighted", extension.neighbour().name());
    }
    return table
        .number("at-site.column.probability", Maxima.Plotted::probability)
        .decimals(4)
        .number("column.return_period", Maxima.Plotted::returnPeriod)
        .decimals(2)
        .prominence(Table.Prominence.DETAIL)
        .build();
  }
}
