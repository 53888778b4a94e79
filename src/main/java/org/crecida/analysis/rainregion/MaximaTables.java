package org.crecida.analysis.rainregion;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.crecida.result.Table;
import org.crecida.result.Table.Prominence;
import org.crecida.stats.inference.StudentTests;
import org.crecida.text.Text;

/** The tables of the annual maxima. */
final class MaximaTables {
  /** A table with more rows than this is left to its CSV. */
  private static final int MOST_PRINTED = 60;

  private MaximaTables() {}

  private record Row(MaximaRecord record, Lag lag) {}

  static Table serial(MaximaTests screening) {
    return Table.of("rain-region.table.serial", screening.records())
        .named(
            "column.station",
            record -> record.station().id(),
            record -> Text.literal(record.station().name()))
        .exact("rain-region.column.n", record -> record.values().size())
        .number("rain-region.column.r1", MaximaRecord::r1)
        .decimals(3)
        .number("rain-region.column.r1_quenouille", MaximaRecord::quenouille)
        .decimals(3)
        .passes("rain-region.column.independent", MaximaRecord::independent)
        .number("rain-region.column.outside_percent", MaximaRecord::outsidePercent)
        .decimals(0)
        .number("rain-region.column.slope", record -> record.trend().slope())
        .decimals(4)
        .number(
            "rain-region.column.slope_p_value",
            record -> StudentTests.slope(record.trend()).pValue())
        .decimals(3)
        .doubt(record -> !record.independent())
        .note("rain-region.note.quenouille", Text.of("rain-region.note.serial"))
        .build();
  }

  static Table correlogram(MaximaTests screening) {
    List<Row> rows =
        screening.records().stream()
            .flatMap(record -> record.lags().stream().map(lag -> new Row(record, lag)))
            .toList();
    return Table.of("rain-region.table.correlogram", rows)
        .named(
            "column.station",
            row -> row.record().station().id(),
            row -> Text.literal(row.record().station().name()))
        .exact("rain-region.column.lag", row -> row.lag().lag())
        .exact("rain-region.column.pairs", row -> row.lag().pairs())
        .number("rain-region.column.r", row -> row.lag().r())
        .decimals(3)
        .number("rain-region.column.r_unbiased", row -> row.lag().unbiased())
        .decimals(3)
        .number("rain-region.column.r_pearson", row -> row.lag().pearson())
        .decimals(3)
        .number("column.lower", row -> row.record().limits(row.lag()).lower())
        .decimals(3)
        .number("column.upper", row -> row.record().limits(row.lag()).upper())
        .decimals(3)
        .flag("column.outside", row -> row.record().outside(row.lag()))
        .doubt(row -> row.record().outside(row.lag()))
        .note("rain-region.note.correlogram")
        .prominence(folded(rows))
        .build();
  }

  static Table stationarity(MaximaTests screening) {
    List<Stationarity> rows = screening.stationarity().stream().toList();
    return Table.of("rain-region.table.stationarity", rows)
        .exact("rain-region.column.gauges", Stationarity::gauges)
        .number("rain-region.column.mean_r1", Stationarity::meanR1)
        .decimals(3)
        .number("rain-region.column.r1_lower", test -> test.limits().lower())
        .decimals(3)
        .number("rain-region.column.r1_upper", test -> test.limits().upper())
        .decimals(3)
        .passes("rain-region.column.independent", Stationarity::independent)
        .number("rain-region.column.mean_slope", Stationarity::meanSlope)
        .decimals(5)
        .number("rain-region.column.sd_slope", Stationarity::sdSlope)
        .decimals(5)
        .number("rain-region.column.t", Stationarity::t)
        .decimals(2)
        .number("rain-region.column.mean_correlation", Stationarity::meanCorrelation)
        .decimals(3)
        .number("rain-region.column.t_adjusted", Stationarity::tAdjusted)
        .decimals(2)
        .number("rain-region.column.critical", Stationarity::critical)
        .decimals(2)
        .passes("rain-region.column.stationary", Stationarity::stationary)
        .prominence(rows.isEmpty() ? Prominence.DETAIL : Prominence.MAIN)
        .build();
  }

  static Table pairs(MaximaTests screening) {
    return Table.of("rain-region.table.pairs", screening.pairs())
        .named("column.station", pair -> pair.one().id(), pair -> Text.literal(pair.one().name()))
        .named(
            "rain-region.column.other",
            pair -> pair.other().id(),
            pair -> Text.literal(pair.other().name()))
        .number("column.distance_km", GaugeCorrelation::distanceKm)
        .decimals(1)
        .exact("column.common", GaugeCorrelation::common)
        .number("column.correlation", GaugeCorrelation::correlation)
        .decimals(3)
        .prominence(folded(screening.pairs()))
        .build();
  }

  static Table models(MaximaTests screening) {
    Predicate<SpatialModel> best = model -> screening.best().equals(Optional.of(model));
    return Table.of("rain-region.table.spatial_models", screening.models())
        .term("column.model", model -> model.curve().key(), SpatialModel::label)
        .number("rain-region.column.c", SpatialModel::c)
        .number("rain-region.column.a", SpatialModel::a)
        .number("column.standard_error", SpatialModel::standardError)
        .flag("rain-region.column.at_limit", SpatialModel::atLimit)
        .flag("rain-region.column.best", best::test)
        .highlight(best)
        .note("rain-region.note.models")
        .prominence(screening.models().isEmpty() ? Prominence.DETAIL : Prominence.MAIN)
        .build();
  }

  private static Prominence folded(List<?> rows) {
    return rows.size() > MOST_PRINTED ? Prominence.DATA : Prominence.DETAIL;
  }
}
