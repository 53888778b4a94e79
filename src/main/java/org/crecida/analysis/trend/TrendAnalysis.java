package org.crecida.analysis.trend;

import static org.crecida.analysis.Remedy.change;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.Precision;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.atsite.Headline;
import org.crecida.analysis.output.AdoptedCurve;
import org.crecida.analysis.screening.Screening;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Block;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.stats.nonstationary.YearlyMaxima;
import org.crecida.text.Text;

/**
 * Fits distributions that move with a driver, and gives the floods of a year and of a service life.
 */
@AutoService(AnalysisType.class)
public final class TrendAnalysis implements AnalysisType {
  public static final String KEY = "trend";

  /** The answer quotes the design-life level whose risk is nearest to this. */
  private static final double USUAL_RISK = 0.1;

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    return TrendSettings.all();
  }

  @Override
  public Set<Class<? extends Output>> gives(Plan plan) {
    return Set.of(AdoptedCurve.class);
  }

  @Override
  public Weights weights() {
    return Weights.NONE
        .extrapolation(Remedy.start("regional"))
        .decisive(change(TrendSettings.TREND_UNTIL), "trend-extrapolated")
        .decisive(change(TrendSettings.SERVICE_LIFE), "far-extrapolation", "negative-quantile")
        .decisive(
            change(TrendSettings.COVARIATE_VALUES),
            "covariate-outside-range",
            "covariate-held",
            "years-without-covariate")
        .decisive(change(TrendSettings.ADOPT), "below-stationary", "change-not-significant")
        .decisive(Remedy.start("at-site"), "no-change-found", "short-record")
        .decisive(change(TrendSettings.DRIVER), "residual-trend", "residual-persistence")
        .decisive(change(TrendSettings.STEP_YEAR), "short-period")
        .decisive(change(Common.EXCLUDE_YEARS), "largest-left-out", "exclusion-unused")
        .decisive(change(Common.BOOTSTRAP_SAMPLES), "few-samples")
        .decisive(Remedy.SEE_SERIES, "zero-values")
        .notes("model-not-fitted", "bootstrap-failures", "band-not-calibrated");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Result.Builder result = new Result.Builder();
    Plausibility.ofBand(settings, Common.BOOTSTRAP_SAMPLES).ifPresent(result::warn);
    DrivenRecord record = DrivenRecord.of(inputs, settings);
    TrendFits fits = TrendFits.of(record, settings);
    TrendDesign design = new TrendDesign(record, fits, settings, progress);

    inputs.give(
        new AdoptedCurve(
            record.gauge(),
            design.confidence,
            design.periods.stream()
                .map(period -> design.band(period).around(period, design.value(period)))
                .toList()));
    design.periods.forEach(period -> result.offer(designValue(design, period)));
    design.risks.forEach(risk -> designLifeLevel(design, risk).ifPresent(result::offer));
    answer(result, design);
    TrendWarnings.addTo(result, design);
    Paragraph residuals =
        TrendWarnings.ofResiduals(
            result, design.residuals(), settings.get(TrendSettings.SIGNIFICANCE));

    TrendTables tables = new TrendTables(design);
    TrendCharts charts = new TrendCharts(design);
    Screening screening = Screening.of(record.gauge());
    result.section(
        Part.RESULTS,
        "trend.section.floods",
        charts.floods(),
        tables.adopted(),
        charts.frequency(),
        tables.byYear());
    result.section(
        Part.RESULTS,
        "trend.section.service",
        Block.join(List.of(tables.designLife(), tables.risks()), charts.accumulatedRisk()));
    result.section(
        Part.RESULTS,
        "at-site.section.models",
        tables.fits(),
        charts.medians(),
        tables.quantiles(),
        tables.parameters());
    result.section(
        Part.DATA,
        "trend.section.record",
        List.<List<Block>>of(
                List.of(tables.data(), charts.timeline()),
                tables.periods(),
                charts.againstCovariate())
            .stream()
            .flatMap(List::stream)
            .toList());
    result.section(
        Part.CHECKS, "at-site.section.screening", screening.verdict(), screening.testsInDetail());
    result.section(
        Part.CHECKS,
        "trend.section.residuals",
        Block.join(List.of(residuals, tables.residuals()), charts.residuals()));
    describeMethod(result, settings, design);
    return result.build();
  }

  private static DesignValue designValue(TrendDesign design, double period) {
    return Headline.designValue(
            design.record.gauge(), period, design.value(period), design.band(period))
        .qualified(Text.of("trend.in-year", design.years.reference()))
        .beside(byModel(design, floods -> floods.at(period, design.referenceDriver())))
        .approximate()
        .asHeadline(period == design.headline);
  }

  /** It is no year's T-year flood, so it has no subject to be compared with others under. */
  private static Optional<DesignValue> designLifeLevel(TrendDesign design, double risk) {
    double level = design.adopted.level(risk, design.service);
    if (!Double.isFinite(level)) {
      return Optional.empty();
    }
    Gauge gauge = design.record.gauge();
    Text label =
        Text.of(
            "trend.design-life-level",
            gauge.station().name(),
            Text.percent(risk),
            design.years.start(),
            design.years.end());
    double period = YearlyMaxima.equivalentPeriod(risk, design.service.length);
    Band band = design.levelBand(risk);
    return Optional.of(
        DesignValue.of(
                DesignValue.atRisk(risk),
                label,
                Precision.round(period, 1),
                level,
                gauge.unit().symbol())
            .between(band.lower(), band.upper())
            .beside(byModel(design, floods -> floods.level(risk, design.service)))
            .approximate());
  }

  private static List<DesignValue.Alternative> byModel(
      TrendDesign design, ToDoubleFunction<YearlyMaxima> value) {
    return design.fits.fitted().stream()
        .map(
            one ->
                new DesignValue.Alternative(one.model().name(), value.applyAsDouble(one.floods())))
        .toList();
  }

  private static void answer(Result.Builder result, TrendDesign design) {
    Gauge gauge = design.record.gauge();
    double period = design.headline;
    double value = design.value(period);
    Band band = design.band(period);
    Text subject =
        Text.of(
            "trend.answer.subject",
            Text.exact(period),
            Text.of("at-site.quantity." + gauge.series().variable().key()),
            gauge.station().name(),
            design.years.reference());
    if (band.exists()) {
      result.answer(
          "at-site.answer.with-band",
          subject,
          gauge.unit().amount(value),
          design.bandLevel(),
          band.lower(),
          band.upper());
    } else {
      result.answer("at-site.answer.alone", subject, gauge.unit().amount(value));
    }
    TrendFits.Tested adopted = design.fits.adopted();
    if (design.changes()) {
      result.answer(
          "trend.answer.changing",
          adopted.model().name(),
          Text.pStatement(adopted.pValue()),
          gauge.unit().amount(design.stationaryValue(period)));
    } else {
      result.answer("trend.answer.stationary", adopted.model().name());
    }
    result.answer(
        "trend.answer.risk",
        design.years.start(),
        design.years.end(),
        Text.fixed(100 * design.adopted.risk(value, design.service), 1),
        gauge.unit().amount(value));
    design
        .capacities()
        .forEach(
            flow ->
                result.answer(
                    "trend.answer.capacity",
                    gauge.unit().amount(flow.value()),
                    Text.fixed(100 * design.adopted.risk(flow.value(), design.service), 1)));
    if (!design.risks.isEmpty()) {
      double risk = DesignValue.nearestPeriod(design.risks, USUAL_RISK);
      result.answer(
          "trend.answer.level",
          Text.percent(risk),
          gauge.unit().amount(design.adopted.level(risk, design.service)));
    }
  }

  private static void describeMethod(Result.Builder result, Settings settings, TrendDesign design) {
    result.method("trend.method.models");
    result.method("trend.driver-method." + settings.get(TrendSettings.DRIVER));
    result.method("trend.method.tests");
    result.method("trend.method.service");
    if (design.refits.asked() > 0) {
      result.method("trend.method.band");
    }
    result.method("trend.method.limits");
    result.cite("trend.reference.coles-2001", "trend.reference.rootzen-katz-2013");
  }
}
