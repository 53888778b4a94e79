package org.crecida.analysis.volumeduration;

import java.util.List;
import java.util.function.Predicate;
import org.crecida.analysis.atsite.AtSiteAnalysis;
import org.crecida.analysis.atsite.BandChoice;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.analysis.floodevents.EventSettings;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.DecimalOrOption;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Setup;
import org.crecida.analysis.setting.Whole;
import org.crecida.stats.distribution.Family;
import org.crecida.study.Step;
import org.crecida.study.Variable;

/** The settings of {@code volume-duration}, besides those that it shares with {@code at-site}. */
public final class VolumeSettings {
  static final String FULLER = "fuller";

  public static final Setting<String> DISCHARGE =
      Setting.required(
          "volume-duration.setting.discharge", Reference.series(Step.DAILY, Variable.DISCHARGE));
  public static final Setting<Integer> MAX_DURATION =
      Setting.of("volume-duration.setting.max_duration_days", new Whole(2, 90), 10);
  public static final Setting<Integer> START_MONTH = EventSettings.WATER_YEAR_START_MONTH;
  public static final Setting<Double> MIN_COVERAGE = EventSettings.MIN_COVERAGE;
  public static final Setting<List<Integer>> EXCLUDE_YEARS =
      Common.EXCLUDE_YEARS.about(Scope.years(DISCHARGE).startingIn(START_MONTH));
  public static final Setting<Integer> CYCLONIC_FLOODS =
      AtSiteAnalysis.CYCLONIC_FLOODS.about(Scope.record(DISCHARGE));
  public static final Setting<String> PEAK =
      Setting.optional(
              "volume-duration.setting.peak", Reference.series(Step.ANNUAL, Variable.DISCHARGE))
          .about(Scope.station(DISCHARGE));
  public static final Setting<Object> PEAK_RATIO =
      Setting.optional(
              "volume-duration.setting.peak_ratio",
              new DecimalOrOption(
                  Decimal.between(1, 1000), OneOf.of("volume-duration.ratio.", FULLER)))
          .about(Scope.station(DISCHARGE));
  public static final Setting<Double> PEAK_POSITION =
      Setting.of("volume-duration.setting.peak_position", Decimal.between(0, 1), 0.5);

  private VolumeSettings() {}

  static List<Setting<?>> all() {
    Predicate<Setup> bandless = setup -> setup.is(Common.BOOTSTRAP_SAMPLES, 0);
    return List.of(
        DISCHARGE,
        MAX_DURATION,
        START_MONTH,
        MIN_COVERAGE,
        EXCLUDE_YEARS,
        ModelChoice.MODELS,
        ModelChoice.ADOPT,
        ModelChoice.bestPerDistribution(ModelChoice.MODELS, ModelChoice.ADOPT),
        ModelChoice.PLOTTING_POSITION,
        CYCLONIC_FLOODS.when(
            setup ->
                ModelChoice.families(setup, ModelChoice.MODELS, ModelChoice.ADOPT)
                    .contains(Family.GUMBEL2)),
        Common.RETURN_PERIODS,
        Common.DESIGN_RETURN_PERIOD,
        Common.CONFIDENCE.unless(bandless),
        Common.BOOTSTRAP_SAMPLES,
        BandChoice.BAND.unless(bandless),
        Common.SEED.unless(bandless),
        PEAK.unless(setup -> setup.has(PEAK_RATIO)),
        PEAK_RATIO.unless(setup -> setup.has(PEAK)),
        PEAK_POSITION);
  }
}
