package org.crecida.analysis.bulletin;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.bulletin.LowOutliers.Tested;
import org.crecida.analysis.evidence.Chronology;
import org.crecida.analysis.evidence.EvidenceBlocks;
import org.crecida.analysis.evidence.Years;
import org.crecida.result.Table;
import org.crecida.result.Table.Prominence;
import org.crecida.result.TableBuilder;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/** The tables of an analysis by Bulletin 17C. */
record BulletinTables(Fits fits, double headline) {
  private static final double FAR_BOUND = 10;

  Table quantiles(AdoptedLimits floods, List<Double> periods) {
    TableBuilder<Double> table =
        Table.of("bulletin-17c.table.quantiles", periods)
            .exact("column.return_period", period -> period)
            .number("evidence.column.exceedance", period -> 1 / period)
            .decimals(1 + (int) Math.ceil(Math.log10(Math.max(100, Collections.max(periods)))))
            .number("column.value", fits::at)
            .in(unit())
            .number("column.lower", period -> floods.band(period).lower())
            .in(unit())
            .number("column.upper", period -> floods.band(period).upper())
            .in(unit())
            .number("bulletin-17c.column.variance", floods::variance)
            .decimals(4)
            .number(
                "bulletin-17c.column.station_value", period -> Fits.flood(fits.station(), period))
            .in(unit());
    return (fits.skew() == Skew.STATION ? table.hidden() : table)
        .highlight(period -> period == headline)
        .build();
  }

  Table parameters() {
    return Table.of(
            "bulletin-17c.table.parameters",
            List.of(Map.entry("station", fits.station()), Map.entry("adopted", fits.adopted())))
        .term(
            "bulletin-17c.column.fit", Map.Entry::getKey, key -> Text.of("bulletin-17c.fit." + key))
        .number("column.mean", one -> one.getValue().mean())
        .decimals(4)
        .number("column.sd", one -> one.getValue().sd())
        .decimals(4)
        .number("bulletin-17c.column.skew", one -> one.getValue().skew())
        .decimals(3)
        .note("bulletin-17c.note.parameters", unit())
        .build();
  }

  Table skews() {
    return Table.of("bulletin-17c.table.skews", List.copyOf(fits.bySkew().entrySet()))
        .named("bulletin-17c.column.fit", one -> one.getKey().key(), one -> one.getKey().label())
        .number("bulletin-17c.column.skew", one -> one.getValue().skew())
        .decimals(3)
        .number("bulletin-17c.column.mse", one -> fits.meanSquareError(one.getKey()))
        .decimals(3)
        .number("column.value", one -> Fits.flood(one.getValue(), headline))
        .headed(Text.of("bulletin-17c.flood-of", Text.exact(headline)))
        .in(unit())
        .highlight(one -> one.getKey() == fits.skew())
        .prominence(fits.bySkew().size() > 1 ? Prominence.MAIN : Prominence.DETAIL)
        .build();
  }

  Table summary() {
    Chronology chronology = fits.chronology();
    List<Years> used = chronology.used();
    LowOutliers low = fits.low();
    TableBuilder<Fits> table =
        Table.of("bulletin-17c.table.summary", List.of(fits))
            .year("bulletin-17c.column.first_year", one -> used.get(0).from())
            .year("bulletin-17c.column.last_year", one -> used.get(used.size() - 1).to())
            .exact("bulletin-17c.column.years", one -> chronology.size())
            .exact("bulletin-17c.column.exact", Fits::exact)
            .exact("bulletin-17c.column.censored", one -> chronology.size() - one.exact())
            .exact(
                "bulletin-17c.column.zeros",
                one -> chronology.count(years -> years.flow().upper() == 0))
            .exact("bulletin-17c.column.low_outliers", one -> low.count())
            .exact(
                "bulletin-17c.column.low_outlier_threshold",
                one -> low.critical() > 0 ? low.threshold() : Double.NaN)
            .in(unit())
            .number(
                "bulletin-17c.column.station_skew_mse", one -> one.meanSquareError(Skew.STATION))
            .number(
                "bulletin-17c.column.censoring_factor",
                one -> one.error().censoringFactor(one.station()))
            .number(
                "bulletin-17c.column.regional_years",
                one -> one.skew() == Skew.WEIGHTED ? one.regionalYears() : Double.NaN)
            .number("bulletin-17c.column.upper_bound", Fits::upperBound)
            .in(unit());
    // A bound far above the record is an artefact of a skew near 0, and limits no design flood.
    boolean far = fits.upperBound() > FAR_BOUND * fits.largest().flow().lower();
    return (far ? table.hidden() : table).build();
  }

  Table lowOutlierTest() {
    LowOutliers low = fits.low();
    return Table.of("bulletin-17c.table.low_outlier_test", low.tested())
        .exact("bulletin-17c.column.rank", Tested::rank)
        .year("column.year", Tested::year)
        .exact("column.value", Tested::value)
        .in(unit())
        .number("column.statistic", one -> one.outcome().statistic())
        .decimals(3)
        .number("column.p_value", one -> one.outcome().pValue())
        .decimals(4)
        .flag("bulletin-17c.column.low_outlier", one -> one.value() < low.critical())
        .highlight(one -> one.value() < low.critical())
        .prominence(low.tested().isEmpty() ? Prominence.NONE : Prominence.DETAIL)
        .build();
  }

  Table observations() {
    return EvidenceBlocks.observations(
        fits.chronology(),
        table -> {
          // The mark is PeakFQ's, which a range of an ungauged year lacks, so its absence is no
          // "No".
          table.flag(
              "bulletin-17c.column.historic",
              one -> one.year().historic(),
              Text.of("result.yes"),
              Text.literal(Numbers.NONE));
          return (fits.chronology().count(Years::historic) == 0 ? table.hidden() : table)
              .flag("bulletin-17c.column.low_outlier", one -> fits.low().holds(one.year()));
        });
  }

  private Text unit() {
    return fits.chronology().gauge().unit().symbol();
  }
}
