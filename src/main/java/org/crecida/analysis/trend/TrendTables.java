package org.crecida.analysis.trend;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.crecida.analysis.atsite.Band;
import org.crecida.result.Block;
import org.crecida.result.Table;
import org.crecida.result.Table.Prominence;
import org.crecida.result.TableBuilder;
import org.crecida.stats.Descriptive;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.FitFailure;
import org.crecida.stats.nonstationary.DriftFit;
import org.crecida.stats.nonstationary.DriftForm;
import org.crecida.stats.nonstationary.YearlyMaxima;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.text.Text;

/** The tables of a trend analysis. */
final class TrendTables {
  private final TrendDesign design;
  private final DrivenRecord record;
  private final TrendFits fits;
  private final DesignYears years;
  private final Text unit;

  private record Parameter(TrendModel model, DriftFit.Estimate estimate) {}

  private record Quantile(TrendFits.Tested fit, double period) {}

  private record Yearly(int year, double period) {}

  TrendTables(TrendDesign design) {
    this.design = design;
    record = design.record;
    fits = design.fits;
    years = design.years;
    unit = record.gauge().unit().symbol();
  }

  Table data() {
    DoubleSummaryStatistics range = record.rangeOver(record.fitted());
    TableBuilder<DrivenRecord> table =
        Table.of("trend.table.data", List.of(record))
            .exact("column.n", one -> one.fitted().size())
            .exact("screening.column.zeros", DrivenRecord::zeros)
            .year("screening.column.first_year", DrivenRecord::firstYear)
            .year("screening.column.last_year", DrivenRecord::lastYear)
            .mixed("trend.column.driver_min", one -> range.getMin())
            .mixed("trend.column.driver_max", one -> range.getMax())
            .year("trend.setting.reference_year", one -> years.reference())
            .mixed("trend.column.reference_driver", one -> design.referenceDriver())
            .year("trend.setting.service_start", one -> years.start())
            .year("trend.column.service_end", one -> years.end());
    Text driver = record.driver().label();
    boolean unnamed = driver.equals(Text.of("trend.z.covariate"));
    return (unnamed ? table : table.note("trend.note.driver", driver)).build();
  }

  /** The two sides of a step, or nothing for another driver. */
  List<Block> periods() {
    if (!(record.driver() instanceof Driver.Jump step)) {
      return List.of();
    }
    List<Observations> sides =
        List.of(
            record.fitted().filter(one -> one.year() < step.from()),
            record.fitted().filter(one -> one.year() >= step.from()));
    return List.of(
        Table.of("trend.table.periods", sides)
            .year("screening.column.first_year", side -> side.get(0).year())
            .year("screening.column.last_year", side -> side.get(side.size() - 1).year())
            .exact("column.n", Observations::size)
            .number("column.median", side -> Descriptive.median(side.values()))
            .in(unit)
            .number(
                "trend.column.interquartile_range",
                side ->
                    Descriptive.quantile(side.values(), 0.75)
                        - Descriptive.quantile(side.values(), 0.25))
            .in(unit)
            .note("trend.note.periods")
            .build());
  }

  Table fits() {
    var table =
        Table.of("trend.table.fits", fits.asked())
            .term("column.model", TrendModel::id, TrendModel::nameOf)
            .flag("at-site.column.fitted", model -> fits.find(model).isPresent())
            .hidden()
            .text(
                "at-site.column.reason",
                model -> fits.find(model).isPresent() ? null : FitFailure.NO_MAXIMUM.reason())
            .hidden()
            .exact(
                "at-site.column.parameter_count",
                model -> model.form().slopes() + (model.family() == Family.GEV ? 3 : 2))
            .hidden()
            .number("column.log_likelihood", ifFitted(one -> one.fit().logLikelihood()))
            .decimals(2)
            .hidden()
            .number("column.aic", ifFitted(one -> one.fit().aic()))
            .decimals(1)
            .number(
                "trend.column.aic_difference", ifFitted(one -> one.fit().aic() - fits.leastAic()))
            .decimals(1)
            .number("trend.column.likelihood_ratio", ifFitted(TrendFits.Tested::likelihoodRatio))
            .decimals(2)
            .number("column.p_value", ifFitted(TrendFits.Tested::pValue))
            .decimals(3)
            .number("trend.column.scale_p_value", ifFitted(TrendFits.Tested::scalePValue))
            .decimals(3);
    if (fits.asked().stream().noneMatch(model -> model.form() == DriftForm.LOCATION_SCALE)) {
      table.hidden();
    }
    Predicate<TrendModel> eligible =
        model -> fits.find(model).filter(TrendFits.Tested::supported).isPresent();
    boolean allEligible = fits.asked().stream().allMatch(eligible);
    table.flag("trend.column.supported", eligible::test);
    return (allEligible ? table.hidden() : table)
        .flag("trend.column.adopted", fits.adopted().model()::equals)
        .hidden()
        .highlight(fits.adopted().model()::equals)
        .note("trend.note.fits", allEligible ? "" : Text.of("trend.note.eligible"))
        .build();
  }

  private Function<TrendModel, Double> ifFitted(Function<TrendFits.Tested, Double> cell) {
    return model -> fits.find(model).map(cell).orElse(Double.NaN);
  }

  Table parameters() {
    List<Parameter> rows =
        fits.fitted().stream()
            .flatMap(
                one -> one.fit().estimates().stream().map(each -> new Parameter(one.model(), each)))
            .toList();
    return Table.of("at-site.table.parameters", rows)
        .term("column.model", row -> row.model().id(), TrendModel::nameOf)
        .term(
            "column.parameter",
            row -> row.estimate().name(),
            name -> Text.of("trend.parameter." + name))
        .mixed("column.value", row -> row.estimate().value())
        .mixed("trend.column.standard_error", row -> row.estimate().standardError())
        .highlight(row -> row.model().equals(fits.adopted().model()))
        .note("trend.note.parameters", unit)
        .prominence(Prominence.DETAIL)
        .build();
  }

  Table quantiles() {
    List<Quantile> rows =
        fits.fitted().stream()
            .flatMap(one -> design.periods.stream().map(period -> new Quantile(one, period)))
            .toList();
    return Table.of("at-site.table.quantiles", rows)
        .titled(Text.of("trend.titled.quantiles", years.reference()))
        .term("column.model", row -> row.fit().model().id(), TrendModel::nameOf)
        .exact("column.return_period", Quantile::period)
        .number(
            "column.value", row -> row.fit().floods().at(row.period(), design.referenceDriver()))
        .in(unit)
        .pivot("return_period", "value", "model")
        .build();
  }

  Table adopted() {
    var table =
        Table.of("at-site.table.adopted", design.periods)
            .titled(Text.of("trend.titled.adopted", years.reference()))
            .exact("column.return_period", period -> period)
            .term("column.model", period -> fits.adopted().model().id(), TrendModel::nameOf)
            .hidden()
            .number("column.value", design::value)
            .headed(Text.of("trend.value-in", years.reference()))
            .in(unit);
    return bounds(table, design::band, true)
        .number("trend.column.stationary", design::stationaryValue)
        .in(unit)
        .number(
            "column.change_percent",
            period -> 100 * (design.value(period) / design.stationaryValue(period) - 1))
        .decimals(1)
        .number(
            "trend.column.stationary_return_period",
            period ->
                1
                    / design.adopted.exceedance(
                        design.stationaryValue(period), design.referenceDriver()))
        .decimals(1)
        .highlight(period -> period == design.headline)
        .note("trend.note.adopted", years.reference(), bandNote())
        .build();
  }

  Table byYear() {
    List<Yearly> rows =
        design.span().stream()
            .flatMap(year -> design.periods.stream().map(period -> new Yearly(year, period)))
            .toList();
    var table =
        Table.of("trend.table.by_year", rows)
            .year("column.year", Yearly::year)
            .exact("column.return_period", Yearly::period)
            .number("trend.column.driver", row -> record.driver().at(row.year()))
            .number("column.value", row -> design.value(row.period(), row.year()))
            .in(unit);
    return bounds(table, row -> design.band(row.period(), row.year()), true)
        .pivot("return_period", "value", "year")
        .prominence(Prominence.DATA)
        .build();
  }

  Table designLife() {
    double[] service = design.service;
    var table =
        Table.of("trend.table.design_life", design.risks)
            .titled(Text.of("trend.titled.design-life", years.start(), years.end()))
            .exact("trend.column.risk", risk -> risk)
            .number("trend.column.level", risk -> design.adopted.level(risk, service))
            .in(unit);
    return bounds(table, design::levelBand, true)
        .number("trend.column.minimax_level", risk -> design.adopted.minimaxLevel(risk, service))
        .in(unit)
        .number("trend.column.stationary_level", risk -> design.stationary.level(risk, service))
        .in(unit)
        .number(
            "trend.column.equivalent_return_period",
            risk -> YearlyMaxima.equivalentPeriod(risk, service.length))
        .decimals(1)
        .note("trend.note.design-life", bandNote())
        .optional()
        .build();
  }

  Table risks() {
    double[] service = design.service;
    var table =
        Table.of("trend.table.risks", design.flows)
            .titled(Text.of("trend.titled.risks", years.start(), years.end()))
            .exact("column.return_period", TrendDesign.Flow::returnPeriod)
            .number("trend.column.flow", TrendDesign.Flow::value)
            .in(unit)
            .number("trend.column.risk", flow -> design.adopted.risk(flow.value(), service))
            .decimals(3);
    return bounds(table, design::riskBand, false)
        .number(
            "trend.column.stationary_risk", flow -> design.stationary.risk(flow.value(), service))
        .decimals(3)
        .number(
            "trend.column.first_probability",
            flow -> design.adopted.exceedance(flow.value(), service[0]))
        .decimals(4)
        .number(
            "trend.column.last_probability",
            flow -> design.adopted.exceedance(flow.value(), service[service.length - 1]))
        .decimals(4)
        .highlight(flow -> flow.returnPeriod() == design.headline)
        .note("trend.note.risks", years.reference(), bandNote())
        .build();
  }

  Table residuals() {
    return Table.of("trend.table.residuals", record.fitted())
        .year("column.year", Observation::year)
        .exact("column.value", Observation::value)
        .in(unit)
        .number("trend.column.driver", one -> record.driver().at(one.year()))
        .number("trend.column.residual", design::residual)
        .decimals(2)
        .prominence(Prominence.DETAIL)
        .build();
  }

  /** Adds the two bounds, of an amount or else of a probability. */
  private <R> TableBuilder<R> bounds(
      TableBuilder<R> table, Function<R, Band> band, boolean amount) {
    UnaryOperator<TableBuilder<R>> format = column -> amount ? column.in(unit) : column.decimals(3);
    TableBuilder<R> withLower =
        format.apply(table.number("column.lower", band.andThen(Band::lower)));
    return format.apply(withLower.number("column.upper", band.andThen(Band::upper)));
  }

  private Text bandNote() {
    return design.refits.usable()
        ? Text.of("trend.note.band", design.bandLevel())
        : Text.literal("");
  }
}
