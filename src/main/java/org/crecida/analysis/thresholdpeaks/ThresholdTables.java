package org.crecida.analysis.thresholdpeaks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crecida.analysis.atsite.FrequencyCurve;
import org.crecida.result.Table;
import org.crecida.result.Table.Prominence;
import org.crecida.result.TableBuilder;
import org.crecida.stats.distribution.FitFailure;
import org.crecida.text.Text;

/** The tables of peaks over a threshold. */
final class ThresholdTables {
  private static final int MOST_PRINTED = 400;

  private final PeakFits fits;
  private final Peaks peaks;
  private final DailyRecord record;
  private final Text unit;

  private record Quantile(PeakCurve curve, double period) {}

  ThresholdTables(PeakFits fits) {
    this.fits = fits;
    peaks = fits.peaks;
    record = peaks.record();
    unit = record.gauge().unit().symbol();
  }

  Table summary(PeakSearch search) {
    return Table.of("threshold-peaks.table.summary", List.of(peaks))
        .exact("threshold-peaks.column.threshold", Peaks::threshold)
        .in(unit)
        .exact("column.n", Peaks::count)
        .headed(Text.of("threshold-peaks.column.peaks"))
        .number("threshold-peaks.column.years", one -> record.years())
        .decimals(2)
        .number("threshold-peaks.column.rate", Peaks::rate)
        .decimals(2)
        .number("threshold-peaks.column.seasonal_rate", Peaks::seasonalRate)
        .decimals(2)
        .exact("threshold-peaks.column.days", one -> record.days())
        .exact("threshold-peaks.column.missing_days", one -> record.missingDays())
        .exact("threshold-peaks.setting.min_separation_days", one -> search.separation)
        .exact("threshold-peaks.setting.trough_ratio", one -> search.troughRatio)
        .build();
  }

  Table peaks() {
    Map<Integer, Double> plotted = peaks.plotted();
    return Table.of("threshold-peaks.table.peaks", peaks.days())
        .text("column.date", DailyRecord::date)
        .year("column.year", record::yearOf)
        .exact("column.value", peaks::at)
        .in(unit)
        .number("threshold-peaks.column.excess", day -> peaks.at(day) - peaks.threshold())
        .in(unit)
        .number("column.return_period", plotted::get)
        .decimals(2)
        .flag("threshold-peaks.column.beside_gap", peaks::isBesideGap)
        .doubt(peaks::isBesideGap)
        .prominence(peaks.count() > MOST_PRINTED ? Prominence.DATA : Prominence.DETAIL)
        .build();
  }

  Table years() {
    Map<Integer, Long> byYear = peaks.byYear();
    return Table.of("threshold-peaks.table.years", record.waterYears())
        .year("column.year", DailyRecord.WaterYear::year)
        .number("column.coverage", DailyRecord.WaterYear::coverage)
        .decimals(3)
        .flag("threshold-peaks.column.counted", DailyRecord.WaterYear::counted)
        .exact("threshold-peaks.column.peaks", year -> byYear.getOrDefault(year.year(), 0L))
        .exact("threshold-peaks.column.maximum", DailyRecord.WaterYear::maximum)
        .in(unit)
        .doubt(year -> !year.counted())
        .note("threshold-peaks.note.years")
        .prominence(Prominence.DETAIL)
        .build();
  }

  Table thresholds(List<ThresholdRow> rows) {
    var table =
        Table.of("threshold-peaks.table.thresholds", rows)
            .exact("threshold-peaks.column.threshold", ThresholdRow::threshold)
            .in(unit)
            .exact("column.n", row -> row.peaks().count())
            .number("threshold-peaks.column.rate", row -> row.peaks().rate())
            .decimals(2)
            .number("threshold-peaks.column.dispersion_index", ThresholdRow::dispersionIndex)
            .decimals(2)
            .number("threshold-peaks.column.value_100", ThresholdRow::value100)
            .in(unit);
    estimate(
        table,
        "threshold-peaks.column.mean_excess",
        ThresholdRow::meanExcess,
        column -> column.in(unit));
    estimate(table, "column.shape", ThresholdRow::shape, column -> column.decimals(3));
    estimate(
        table,
        "threshold-peaks.column.modified_scale",
        ThresholdRow::modifiedScale,
        column -> column.in(unit));
    return table
        .highlight(row -> row.threshold() == peaks.threshold())
        .prominence(Prominence.DETAIL)
        .build();
  }

  private static void estimate(
      TableBuilder<ThresholdRow> table,
      String label,
      Function<ThresholdRow, ThresholdRow.Estimate> cell,
      Consumer<TableBuilder<ThresholdRow>> format) {
    format.accept(table.number(label, cell.andThen(ThresholdRow.Estimate::value)));
    table
        .number("column.lower", cell.andThen(ThresholdRow.Estimate::lower))
        .keyed(Text.codeOf(label) + "_lower")
        .hidden()
        .number("column.upper", cell.andThen(ThresholdRow.Estimate::upper))
        .keyed(Text.codeOf(label) + "_upper")
        .hidden();
  }

  Table tests() {
    return Table.of("threshold-peaks.table.tests", List.copyOf(fits.tests.entrySet()))
        .term(
            "screening.column.test",
            Map.Entry::getKey,
            test -> Text.of("threshold-peaks.test." + test))
        .number("screening.column.statistic", test -> test.getValue().statistic())
        .decimals(3)
        .number("column.p_value", test -> test.getValue().pValue())
        .decimals(3)
        .passes("screening.column.passed", test -> fits.failed(test.getKey()).isEmpty())
        .doubt(test -> fits.failed(test.getKey()).isPresent())
        .note("threshold-peaks.note.tests")
        .build();
  }

  Table fits() {
    return Table.of("at-site.table.fits", PeakFits.MODELS)
        .term("column.model", model -> model, PeakFits::nameOf)
        .flag("at-site.column.fitted", model -> fits.find(model).isPresent())
        .hidden()
        .text(
            "at-site.column.reason",
            model -> fits.find(model).isPresent() ? null : FitFailure.NO_MAXIMUM.reason())
        .hidden()
        .number("at-site.column.upper_bound", ifFitted(one -> one.fit().solution().upperBound()))
        .in(unit)
        .flag(
            "at-site.column.eligible",
            model -> fits.find(model).map(PeakCurve::eligible).orElse(null))
        .number("column.standard_error", ifFitted(one -> one.goodness().standardError()))
        .in(unit)
        .number("at-site.column.ks", ifFitted(one -> one.goodness().ks()))
        .decimals(3)
        .number(
            "at-site.column.anderson_darling", ifFitted(one -> one.goodness().andersonDarling()))
        .decimals(3)
        .number("column.log_likelihood", ifFitted(ThresholdTables::maximum))
        .hidden()
        .number("column.aic", ifFitted(one -> 2 * one.fit().parameterCount() - 2 * maximum(one)))
        .decimals(1)
        .highlight(fits.adopted.model()::equals)
        .build();
  }

  private static double maximum(PeakCurve curve) {
    return curve.model().equals(PeakFits.BY_L_MOMENTS) ? Double.NaN : curve.logLikelihood();
  }

  private Function<String, Double> ifFitted(Function<PeakCurve, Double> cell) {
    return model -> fits.find(model).map(cell).orElse(Double.NaN);
  }

  Table parameters() {
    return Table.of("at-site.table.parameters", fits.fitted)
        .term("column.model", PeakCurve::model, PeakFits::nameOf)
        .number("column.location", one -> peaks.threshold())
        .in(unit)
        .number("column.scale", PeakCurve::scale)
        .in(unit)
        .number("column.shape", PeakCurve::shape)
        .decimals(4)
        .number("threshold-peaks.column.gev_location", one -> one.asGev().location())
        .in(unit)
        .number("threshold-peaks.column.gev_scale", one -> one.asGev().scale())
        .in(unit)
        .note("threshold-peaks.note.parameters")
        .build();
  }

  Table quantiles(List<Double> periods) {
    List<Quantile> rows =
        fits.fitted.stream()
            .flatMap(one -> periods.stream().map(period -> new Quantile(one, period)))
            .toList();
    return Table.of("at-site.table.quantiles", rows)
        .term("column.model", row -> row.curve().model(), PeakFits::nameOf)
        .exact("column.return_period", Quantile::period)
        .number("threshold-peaks.column.mean_interval", row -> Peaks.meanInterval(row.period()))
        .number("column.value", row -> row.curve().at(row.period()))
        .in(unit)
        .number("column.lower", row -> fits.band(row.curve(), row.period()).lower())
        .in(unit)
        .number("column.upper", row -> fits.band(row.curve(), row.period()).upper())
        .in(unit)
        .pivot("return_period", "value", "model")
        .build();
  }

  Table adopted(List<Double> periods, double headline) {
    Optional<FrequencyCurve> annual = record.annualGev();
    var table =
        Table.of("at-site.table.adopted", periods)
            .exact("column.return_period", period -> period)
            .term("column.model", period -> fits.adopted.model(), PeakFits::nameOf)
            .hidden()
            .number("column.value", fits.adopted::at)
            .headed(
                Text.of(
                    record.isDischarge() ? "threshold-peaks.daily-flow" : "at-site.adopted-value"))
            .in(unit)
            .number("column.lower", period -> fits.band(period).lower())
            .in(unit)
            .number("column.upper", period -> fits.band(period).upper())
            .in(unit)
            .number(
                "threshold-peaks.column.annual_gev",
                period -> annual.map(curve -> curve.at(period)).orElse(Double.NaN))
            .in(unit)
            .highlight(period -> period == headline);
    return (fits.band(headline).exists()
            ? table.note("threshold-peaks.note.adopted", fits.bandLevel())
            : table)
        .build();
  }
}
