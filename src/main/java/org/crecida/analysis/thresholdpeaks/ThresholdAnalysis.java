package org.crecida.analysis.thresholdpeaks;

import static org.crecida.analysis.Remedy.change;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.atsite.Headline;
import org.crecida.analysis.output.AdoptedCurve;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Block;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.text.Text;

/** Counts and fits the independent peaks above a threshold, and reads them as annual floods. */
@AutoService(AnalysisType.class)
public final class ThresholdAnalysis implements AnalysisType {
  public static final String KEY = "threshold-peaks";

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    return ThresholdSettings.all();
  }

  @Override
  public Set<Class<? extends Output>> gives(Plan plan) {
    return Set.of(AdoptedCurve.class);
  }

  @Override
  public Weights weights() {
    return Weights.NONE
        .extrapolation(change(ThresholdSettings.RETURN_PERIODS))
        .decisive(Remedy.SEE_SERIES, "daily-means", "peak-beside-gap", "short-record")
        .decisive(
            change(Common.EXCLUDE_YEARS), "seasonal-gaps", "largest-left-out", "exclusion-unused")
        .decisive(
            change(ThresholdSettings.THRESHOLD),
            "few-peaks",
            "not-poisson",
            "heavy-tail",
            "below-threshold")
        .decisive(change(ThresholdSettings.MIN_SEPARATION), "dependent-peaks")
        .decisive(change(ThresholdSettings.ADOPT), "adoption-fallback", "support-excludes-data")
        .notes("gaps", "model-not-fitted", "band-not-calibrated");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Result.Builder result = new Result.Builder();
    List<Double> periods = settings.get(ThresholdSettings.RETURN_PERIODS);
    DailyRecord record = DailyRecord.of(inputs, settings, result);
    PeakSearch search = new PeakSearch(record, settings);
    Peaks peaks = search.chosen(settings);
    PeakFits fits = new PeakFits(peaks, settings, progress);
    List<Peaks> scanned = search.scanned(settings, peaks);
    List<ThresholdRow> scan = new ArrayList<>();
    for (Peaks above : scanned) {
      progress.accept(0.5 * scan.size() / scanned.size());
      scan.add(ThresholdRow.of(above, fits.z()));
    }

    List<Double> reached = periods.stream().filter(period -> peaks.exceedance(period) < 1).toList();
    double headline =
        Common.headline(
            settings,
            reached.isEmpty() || settings.find(Common.DESIGN_RETURN_PERIOD).isPresent()
                ? periods
                : reached);
    inputs.give(
        new AdoptedCurve(
            gaugeOf(peaks),
            fits.confidence,
            reached.stream()
                .map(period -> fits.band(period).around(period, fits.adopted.at(period)))
                .toList()));
    reached.forEach(period -> result.offer(designValue(fits, period)));
    answer(result, fits, headline);
    ThresholdWarnings.addTo(result, fits, settings);

    ThresholdTables tables = new ThresholdTables(fits);
    ThresholdCharts charts = new ThresholdCharts(fits);
    result.section(
        Part.RESULTS,
        "at-site.section.design",
        charts.frequency(periods, headline),
        tables.adopted(periods, headline),
        charts.value100(scan));
    result.section(
        Part.RESULTS,
        "at-site.section.models",
        tables.fits(),
        tables.parameters(),
        tables.quantiles(periods));
    result.section(
        Part.DATA,
        "threshold-peaks.section.record",
        charts.record(),
        charts.busiestYear(),
        tables.summary(search),
        tables.years(),
        tables.peaks());
    result.section(
        Part.CHECKS,
        "threshold-peaks.section.threshold",
        Block.join(charts.diagnostics(scan), List.of(tables.thresholds(scan))));
    result.section(
        Part.CHECKS,
        "threshold-peaks.section.counts",
        tables.tests(),
        charts.byYear(),
        charts.byMonth());
    describeMethod(result, settings);
    return result.build();
  }

  /**
   * The peaks that the curve rests on. Those of discharge are flagged as the daily means that they
   * are.
   */
  private static Gauge gaugeOf(Peaks peaks) {
    Gauge daily = peaks.record().gauge();
    List<Observation> values =
        peaks.days().stream()
            .map(day -> Observation.on(DailyRecord.date(day), peaks.at(day)))
            .map(one -> peaks.record().isDischarge() ? one.flagged(Flags.DAILY_MEAN) : one)
            .toList();
    return daily.withValues(Observations.of(values), Observations.NONE);
  }

  private static DesignValue designValue(PeakFits fits, double period) {
    DailyRecord record = fits.peaks.record();
    DesignValue value =
        Headline.designValue(record.gauge(), period, fits.adopted.at(period), fits.band(period))
            .about(record.subject())
            .beside(
                fits.fitted.stream()
                    .map(one -> new DesignValue.Alternative(one.name(), one.at(period)))
                    .toList());
    return (record.isDischarge() ? value.qualified(Text.of("flag.daily-mean")) : value)
        .approximate();
  }

  private static void answer(Result.Builder result, PeakFits fits, double period) {
    Peaks peaks = fits.peaks;
    Gauge gauge = peaks.record().gauge();
    Text quantity =
        Text.of(
            peaks.record().isDischarge()
                ? "threshold-peaks.quantity.flow"
                : "threshold-peaks.quantity.rain");
    Text subject =
        Text.of("at-site.answer.subject", Text.exact(period), quantity, gauge.station().name());
    double value = fits.adopted.at(period);
    Band band = fits.band(period);
    if (Double.isNaN(value)) {
      result.answer(
          "threshold-peaks.answer.below", subject, gauge.unit().amount(peaks.threshold()));
    } else if (band.exists()) {
      result.answer(
          "at-site.answer.with-band",
          subject,
          gauge.unit().amount(value),
          fits.bandLevel(),
          band.lower(),
          band.upper());
    } else {
      result.answer("at-site.answer.alone", subject, gauge.unit().amount(value));
    }
    result.answer(
        "threshold-peaks.answer.model",
        fits.adopted.name(),
        peaks.count(),
        gauge.unit().amount(peaks.threshold()),
        Text.fixed(peaks.record().years(), 1));
    peaks
        .record()
        .annualGev()
        .ifPresent(
            annual ->
                result.answer(
                    "threshold-peaks.answer.annual", gauge.unit().amount(annual.at(period))));
  }

  private static void describeMethod(Result.Builder result, Settings settings) {
    result.method(
        settings.get(ThresholdSettings.DECLUSTER)
            ? "threshold-peaks.method.peaks"
            : "threshold-peaks.method.every-day");
    if (settings.get(ThresholdSettings.DECLUSTER)
        && settings.find(ThresholdSettings.MIN_SEPARATION).isEmpty()) {
      result.method("threshold-peaks.method.separation");
    }
    if (settings.find(ThresholdSettings.THRESHOLD).isEmpty()) {
      result.method(
          "threshold-peaks.method.by-rate",
          Text.exact(settings.get(ThresholdSettings.PEAKS_PER_YEAR)));
    }
    result.method("threshold-peaks.method.model");
    result.method("threshold-peaks.method.band");
    result.method("threshold-peaks.method.tests");
    result.method("threshold-peaks.method.limits");
    result.cite(
        "trend.reference.coles-2001",
        "threshold-peaks.reference.langbein-1949",
        "reference.hosking-wallis-1997");
  }
}
