package org.crecida.analysis.volumeduration;

import static org.crecida.analysis.Remedy.change;
import static org.crecida.analysis.volumeduration.VolumeSettings.EXCLUDE_YEARS;
import static org.crecida.analysis.volumeduration.VolumeSettings.FULLER;
import static org.crecida.analysis.volumeduration.VolumeSettings.MIN_COVERAGE;
import static org.crecida.analysis.volumeduration.VolumeSettings.PEAK;
import static org.crecida.analysis.volumeduration.VolumeSettings.PEAK_POSITION;
import static org.crecida.analysis.volumeduration.VolumeSettings.PEAK_RATIO;
import static org.crecida.analysis.volumeduration.VolumeSettings.START_MONTH;

import com.google.auto.service.AutoService;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.analysis.atsite.AtSiteAnalysis;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.atsite.BandChoice;
import org.crecida.analysis.atsite.BandedFit;
import org.crecida.analysis.atsite.Frequency;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.analysis.output.AdoptedCurve.Quantile;
import org.crecida.analysis.output.DesignHydrographs;
import org.crecida.analysis.output.DesignHydrographs.DesignFlood;
import org.crecida.analysis.output.VolumeCurve;
import org.crecida.analysis.screening.Screening;
import org.crecida.analysis.screening.ScreeningAnalysis;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Block;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** Fits the largest flows of 1 to N days, and builds the floods that hold all their volumes. */
@AutoService(AnalysisType.class)
public final class VolumeDurationAnalysis implements AnalysisType {
  public static final String KEY = "volume-duration";

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    return VolumeSettings.all();
  }

  @Override
  public Set<Class<? extends Output>> gives(Plan plan) {
    return Set.of(DesignHydrographs.class, VolumeCurve.class);
  }

  @Override
  public Weights weights() {
    return ScreeningAnalysis.WEIGHTS
        .and(AtSiteAnalysis.FIT_WEIGHTS)
        .extrapolation(change(ModelChoice.MODELS))
        .decisive(change(EXCLUDE_YEARS), "trend", "shift")
        .decisive(change(ModelChoice.MODELS), "short-record", "large-mend", "models-differ")
        .decisive(Remedy.SEE_SERIES, "zero-values", "gap-near-maximum", "peak-below-mean")
        .decisive(change(BandChoice.BAND), "band-not-calibrated")
        .decisive(change(Common.BOOTSTRAP_SAMPLES), "few-samples")
        .decisive(change(MIN_COVERAGE), "years-dropped")
        .decisive(change(START_MONTH), "flood-at-year-limit", "year-convention")
        .decisive(change(PEAK), "daily-means-only", "peak-raised")
        .notes("curves-cross", "volume-falls", "uneven-blocks");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Result.Builder result = new Result.Builder();
    Plausibility.ofBand(settings, Common.BOOTSTRAP_SAMPLES).ifPresent(result::warn);
    List<Double> periods = settings.get(Common.RETURN_PERIODS);
    int headline = periods.indexOf(Common.headline(settings, periods));

    VolumeRecord record = VolumeRecord.read(inputs, settings);
    DurationFits fits = DurationFits.of(record, inputs, settings, progress);
    fits.onlyModel().ifPresent(name -> inputs.word(ModelChoice.ADOPT, name));
    Screening screening = Screening.of(record.screened());
    List<BlockFlood> floods =
        periods.stream().map(period -> fits.flood(period, settings.get(PEAK_POSITION))).toList();
    inputs.give(
        new DesignHydrographs(
            record.gauge().unit(),
            floods.stream()
                .map(one -> new DesignFlood(one.period(), Optional.of(one.blocks().hydrograph())))
                .toList(),
            fits.peakKind()));
    inputs.give(
        new VolumeCurve(
            record.volumeUnit(),
            record.longest(),
            floods.stream()
                .map(one -> new Quantile(one.period(), one.volume(), Double.NaN, Double.NaN))
                .toList()));

    answer(result, fits, floods.get(headline), settings);
    floods.forEach(flood -> offer(result, fits, flood));
    VolumeWarnings.of(fits, screening, floods, settings).forEach(result::warn);
    describe(
        result,
        new VolumeTables(fits, floods, floods.get(headline)),
        new VolumeCharts(fits, floods, floods.get(headline)),
        screening);
    describeMethod(result, fits, settings);
    return result.build();
  }

  private static void answer(
      Result.Builder result, DurationFits fits, BlockFlood flood, Settings settings) {
    VolumeRecord record = fits.record();
    Unit flow = record.gauge().unit();
    Text volume = Common.marked(volume(fits, flood), settings).amount();
    result.answer(
        "volume-duration.answer.volume", Text.exact(flood.period()), record.longest(), volume);
    result.answer(
        Double.isNaN(flood.blocks().peak())
            ? "volume-duration.answer.daily"
            : "volume-duration.answer.peak",
        flow.amount(flood.dailyPeak()),
        flow.amount(flood.blocks().peak()));
    result.answer("volume-duration.answer.severe", Text.exact(flood.period()), record.longest());
  }

  private static void offer(Result.Builder result, DurationFits fits, BlockFlood flood) {
    Gauge gauge = fits.record().gauge();
    result.offer(volume(fits, flood));
    boolean daily = Double.isNaN(flood.blocks().peak());
    DesignValue peak =
        DesignValue.of(
            daily ? "daily-peak" : "peak",
            Text.of(
                daily ? "volume-duration.value.daily" : "volume-duration.value.peak",
                gauge.station().name()),
            flood.period(),
            daily ? flood.dailyPeak() : flood.blocks().peak(),
            gauge.unit().symbol());
    result.offer(
        fits.peaks()
            .filter(any -> !flood.peakRaised())
            .map(peaks -> banded(peak, fits.of(0), 1).about(peaks.reference()))
            .orElse(peak));
  }

  /** The band is the fit's, so a mended volume has none. */
  private static DesignValue volume(DurationFits fits, BlockFlood flood) {
    VolumeRecord record = fits.record();
    int days = record.longest();
    Text label = Text.of("volume-duration.value.volume", days, record.gauge().station().name());
    DesignValue volume =
        DesignValue.of(
            "volume", label, flood.period(), flood.volume(), record.volumeUnit().symbol());
    return flood.curve().of(days).setBy() == days
        ? banded(volume, fits.of(days), record.volume(days, 1))
        : volume;
  }

  private static DesignValue banded(DesignValue value, BandedFit fit, double factor) {
    Band band = fit.band(value.returnPeriod());
    DesignValue banded = value.between(factor * band.lower(), factor * band.upper());
    return fit.approximate() ? banded.approximate() : banded;
  }

  private static void describe(
      Result.Builder result, VolumeTables tables, VolumeCharts charts, Screening screening) {
    result.section(
        Part.RESULTS,
        "volume-duration.section.hydrographs",
        Block.join(
            List.of(charts.hydrographs(), tables.design()),
            charts.blocks(),
            List.of(tables.blocks(), tables.hydrographs())));
    result.section(
        Part.RESULTS,
        "volume-duration.section.curves",
        charts.frequency(),
        charts.means(),
        charts.volumes(),
        tables.quantiles());
    result.section(
        Part.DATA,
        "volume-duration.section.record",
        Block.join(
            List.of(charts.daily(), charts.months(), tables.summary(), tables.years()),
            charts.largest(),
            charts.peaks(),
            List.of(tables.maxima())));
    Paragraph verdict = screening.verdict();
    result.section(
        Part.CHECKS,
        "volume-duration.section.fits",
        Block.join(
            List.of(
                new Paragraph(
                    verdict.key(),
                    Text.of("volume-duration.screened", verdict.text()),
                    verdict.tone()),
                screening.testsInDetail()),
            charts.fits(),
            List.of(tables.fits(), tables.parameters())));
  }

  private static void describeMethod(Result.Builder result, DurationFits fits, Settings settings) {
    result.method("volume-duration.method.maxima", fits.record().longest());
    result.method("at-site.method.fitting");
    fits.of(1).frequency().fitted().stream()
        .map(one -> one.model().family())
        .distinct()
        .forEach(family -> result.method("model.formula." + family.id()));
    if (settings.get(Common.BOOTSTRAP_SAMPLES) > 0) {
      Frequency daily = fits.of(1).frequency();
      BandChoice band = new BandChoice(settings, daily);
      Set<Boolean> told = new HashSet<>();
      daily.fitted().stream()
          .filter(model -> told.add(band.calibrated(model)))
          .toList()
          .forEach(model -> band.describe(model, result));
    }
    result.method("volume-duration.method.mending");
    result.method("volume-duration.method.blocks");
    if (fits.peaks().isPresent() || !Double.isNaN(fits.ratio())) {
      result.method("volume-duration.method.peak");
    }
    if (settings.find(PEAK_RATIO).filter(FULLER::equals).isPresent()) {
      result.method("volume-duration.method.fuller", fits.ratio());
      result.cite("volume-duration.reference.fuller-1914");
    }
    result.method("volume-duration.method.limits");
    result.cite("reference.hosking-wallis-1997");
  }
}
