package org.crecida.analysis.bulletin;

import static org.crecida.analysis.bulletin.BulletinSettings.CONFIDENCE;
import static org.crecida.analysis.bulletin.BulletinSettings.LOW_OUTLIERS;
import static org.crecida.analysis.bulletin.BulletinSettings.RETURN_PERIODS;
import static org.crecida.analysis.bulletin.BulletinSettings.SERIES;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Weights;
import org.crecida.analysis.atsite.Headline;
import org.crecida.analysis.evidence.Chronology;
import org.crecida.analysis.evidence.Evidence;
import org.crecida.analysis.evidence.EvidenceBlocks;
import org.crecida.analysis.evidence.Years;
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
import org.crecida.study.Unit;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** Fits log-Pearson III by expected moments to all that is known of a station's annual floods. */
@AutoService(AnalysisType.class)
public final class BulletinAnalysis implements AnalysisType {
  public static final String KEY = "bulletin-17c";

  private static final int FEWEST_YEARS = 10;

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    return BulletinSettings.ALL;
  }

  @Override
  public Set<Class<? extends Output>> gives(Plan plan) {
    return Set.of(AdoptedCurve.class);
  }

  @Override
  public Weights weights() {
    return BulletinWarnings.WEIGHTS;
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Chronology chronology =
        Evidence.of(settings, Evidence.Rules.PEAKFQ).read(inputs, SERIES, settings.get(SERIES));
    requireEnough(chronology);
    if (settings.get(LOW_OUTLIERS) instanceof Double flow) {
      inputs.word(LOW_OUTLIERS, EvidenceBlocks.amount(chronology, flow));
    }
    List<Double> periods = settings.get(RETURN_PERIODS);
    double headline = Common.headline(settings, periods);
    double confidence = settings.get(CONFIDENCE);
    Fits fits = Fits.of(LowOutliers.of(chronology, settings.get(LOW_OUTLIERS)), settings);
    AdoptedLimits floods = new AdoptedLimits(fits, confidence);
    inputs.give(
        new AdoptedCurve(
            chronology.gauge(),
            confidence,
            periods.stream()
                .map(period -> floods.band(period).around(period, fits.at(period)))
                .toList()));

    Result.Builder result = new Result.Builder();
    Text level = DesignValue.level(confidence, floods.approximate());
    periods.forEach(period -> result.offer(designValue(fits, floods, period)));
    answer(result, fits, floods, headline, level);
    BulletinWarnings.addTo(result, fits, floods, periods);
    BulletinTables tables = new BulletinTables(fits, headline);
    BulletinCharts charts = BulletinCharts.of(fits, periods);
    result.section(
        Part.RESULTS,
        "bulletin-17c.section.design",
        charts.frequency(floods, level),
        tables.quantiles(floods, periods));
    result.section(
        Part.RESULTS,
        "bulletin-17c.section.fit",
        Block.join(
            List.of(tables.parameters(), tables.skews()),
            charts.skews(),
            List.of(tables.summary())));
    Optional<Fits> uncensored = uncensored(fits, settings);
    result.section(
        Part.CHECKS,
        "bulletin-17c.section.low-outliers",
        Block.join(
            List.of(lowOutliers(fits, uncensored, headline), charts.lowOutliers(uncensored)),
            charts.pValues(),
            List.of(tables.lowOutlierTest())));
    EvidenceBlocks.addTo(
        result,
        chronology,
        fits.low().count() > 0 ? fits.low().threshold() : 0,
        EvidenceBlocks.proposals(chronology),
        EvidenceBlocks.perception(chronology, fits.low().count() > 0),
        tables.observations());
    describeMethod(result, fits);
    return result.build();
  }

  private static void requireEnough(Chronology chronology) {
    int exact = chronology.count(one -> one.flow().isExact() && one.flow().lower() > 0);
    if (chronology.size() < FEWEST_YEARS || exact < Screening.FEWEST_VALUES) {
      throw SERIES.refuse(
          "bulletin-17c.refusal.short",
          chronology.gauge().cited(),
          chronology.size(),
          exact,
          FEWEST_YEARS,
          Screening.FEWEST_VALUES);
    }
  }

  private static DesignValue designValue(Fits fits, AdoptedLimits floods, double period) {
    DesignValue value =
        Headline.designValue(
                fits.chronology().gauge(), period, fits.at(period), floods.band(period))
            .beside(
                fits.bySkew().entrySet().stream()
                    .map(
                        one ->
                            new DesignValue.Alternative(
                                one.getKey().label(), Fits.flood(one.getValue(), period)))
                    .toList());
    return floods.approximate() ? value.approximate() : value;
  }

  private static void answer(
      Result.Builder result, Fits fits, AdoptedLimits floods, double period, Text level) {
    Gauge gauge = fits.chronology().gauge();
    Headline.state(result, gauge, period, fits.at(period), floods.band(period), level);
    int years = fits.chronology().size();
    result.answer(
        years == fits.exact() ? "bulletin-17c.answer.exact" : "bulletin-17c.answer.censored",
        fits.skew().label().inSentence(),
        Text.fixed(fits.adopted().skew(), 3),
        Text.exact(years),
        Text.exact(fits.exact()));
    Years largest = fits.largest();
    // A record longer than the return period is expected to pass the estimate.
    if (largest.flow().lower() > fits.at(period)
        && period > fits.chronology().count(Years::gauged)) {
      result.answer(
          largest.flow().isExact()
              ? "bulletin-17c.answer.below-flood"
              : "bulletin-17c.answer.below-range",
          largest.from(),
          EvidenceBlocks.amount(fits.chronology(), largest.flow().lower()));
    }
  }

  /** The fit that keeps the low outliers above 0, if there are any and it can be made. */
  private static Optional<Fits> uncensored(Fits fits, Settings settings) {
    LowOutliers none = LowOutliers.none(fits.chronology());
    try {
      return fits.low().count() > none.count()
          ? Optional.of(Fits.of(none, settings))
          : Optional.empty();
    } catch (Refusal notFitted) {
      return Optional.empty();
    }
  }

  private static Paragraph lowOutliers(Fits fits, Optional<Fits> uncensored, double period) {
    Unit unit = fits.chronology().gauge().unit();
    LowOutliers low = fits.low();
    return uncensored
        .map(
            whole ->
                Paragraph.of(
                    "bulletin-17c.effect.censoring",
                    low.count(),
                    unit.amount(low.threshold()),
                    Text.exact(period),
                    unit.amount(fits.at(period)),
                    unit.amount(whole.at(period))))
        .orElseGet(
            () ->
                low.count() == 0
                    ? Paragraph.of("bulletin-17c.no.censoring")
                    : Paragraph.of(
                        "bulletin-17c.some.censoring", low.count(), unit.amount(low.threshold())));
  }

  private static void describeMethod(Result.Builder result, Fits fits) {
    result.method("evidence.method");
    result.method(
        fits.low().way() == LowOutliers.Way.GIVEN || fits.low().way() == LowOutliers.Way.NONE
            ? "bulletin-17c.method.no-test"
            : "bulletin-17c.method.test");
    result.method("bulletin-17c.method.fit");
    if (fits.skew() == Skew.WEIGHTED) {
      result.method("bulletin-17c.method.weighting");
    }
    result.method("bulletin-17c.method.band");
    result.method("bulletin-17c.method.limits");
    result.cite(
        "bulletin-17c.reference.england-2018",
        "bulletin-17c.reference.cohn-1997",
        "bulletin-17c.reference.cohn-2001",
        "bulletin-17c.reference.cohn-2013",
        "evidence.reference.hirsch-stedinger-1987");
  }
}
