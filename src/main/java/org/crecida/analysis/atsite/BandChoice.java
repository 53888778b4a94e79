package org.crecida.analysis.atsite;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Warning;
import org.crecida.stats.Draws;
import org.crecida.stats.Ensemble;
import org.crecida.stats.Replicates;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.Pivot;
import org.crecida.stats.distribution.SharedDraws;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** How the bands of a gauge's frequency curves are made, with the setting that says so. */
public final class BandChoice {
  static final String CALIBRATED = "calibrated";
  static final String PERCENTILE = "percentile";

  public static final Setting<String> BAND =
      Setting.of("model.setting.band", OneOf.of("model.band.", CALIBRATED, PERCENTILE), CALIBRATED);

  public static final MethodChange CALIBRATED_BAND =
      MethodChange.correction(
              "model.revision.calibrated-band",
              run -> run.result().designValues().stream().anyMatch(one -> one.upper() != null))
          .adding(BAND.defaulting(PERCENTILE));

  private final Settings settings;
  private final Frequency frequency;
  private final Replicates replicates;
  private final @Nullable SharedDraws shared;
  private final Map<Family, Optional<Pivot>> pivots = new EnumMap<>(Family.class);

  public BandChoice(Settings settings, Frequency frequency) {
    this(settings, frequency, null);
  }

  BandChoice(Settings settings, Frequency frequency, @Nullable SharedDraws shared) {
    this.shared = shared;
    this.settings = settings;
    this.frequency = frequency;
    replicates = new Replicates(settings.get(Common.BOOTSTRAP_SAMPLES), settings.get(Common.SEED));
  }

  /** The curves that a model's band is read from. */
  public Ensemble<FrequencyCurve> curves(FittedModel model, DoubleConsumer progress) {
    Family family = model.model().family();
    return pivot(family)
        .map(
            pivot ->
                Ensemble.of(
                    replicates.branch(family.id()), random -> draw(pivot, random), progress))
        .orElseGet(() -> Bootstrap.of(frequency, model, replicates, progress).ensemble());
  }

  /** Whether a model has the calibrated band, which all the methods of its family share. */
  public boolean calibrated(FittedModel model) {
    return pivot(model.model().family()).isPresent();
  }

  /** Whether a model has a band that must be labelled approximate. */
  public boolean approximate(FittedModel model) {
    return labelled()
        && replicates.count() > 0
        && frequency.maxima().years().isPresent()
        && (!calibrated(model) || frequency.maxima().gauge().isExtended());
  }

  /** False in the revision that knew of one band only. */
  boolean labelled() {
    return settings.includes(CALIBRATED_BAND);
  }

  public double confidence() {
    return settings.get(Common.CONFIDENCE);
  }

  /** The confidence level in per cent, as a sentence about the band takes it. */
  public Text level(boolean approximate) {
    return DesignValue.level(confidence(), approximate);
  }

  /** Why these models' bands are approximate. */
  public Warning notCalibrated(List<FittedModel> models) {
    if (settings.get(BAND).equals(PERCENTILE)) {
      return Warning.of("at-site.chosen.band-not-calibrated");
    }
    if (frequency.maxima().gauge().isExtended()) {
      return Warning.of("extension.reader.band-not-calibrated");
    }
    return Warning.of(
        frequency.maxima().isRecord()
            ? "at-site.warning.band-not-calibrated"
            : "at-site.summary.band-not-calibrated",
        Text.join("; ", models.stream().map(FittedModel::name).toList()));
  }

  /** Adds the paragraph that says how a model's band is made. */
  public void describe(FittedModel model, Result.Builder result) {
    describe(calibrated(model) ? CALIBRATED : PERCENTILE, result);
  }

  static void describe(String kind, Result.Builder result) {
    result.method("at-site.band-method." + kind);
    if (kind.equals(CALIBRATED)) {
      result.cite("at-site.reference.weerahandi-1993");
    }
  }

  private Optional<Pivot> pivot(Family family) {
    Maxima maxima = frequency.maxima();
    return pivots.computeIfAbsent(
        family,
        unused ->
            settings.get(BAND).equals(CALIBRATED) && maxima.count().isPresent()
                ? Pivot.of(family, maxima.sample(), maxima.count().getAsInt())
                : Optional.empty());
  }

  private Optional<FrequencyCurve> draw(Pivot pivot, RandomGenerator random) {
    return (shared == null ? pivot.draw(random) : pivot.draw(random, shared))
        .map(found -> new FrequencyCurve(found, zeroShare(random)));
  }

  /** From Beta(z + ½, n + ½), Jeffreys's posterior, unless no year was dry. */
  private double zeroShare(RandomGenerator random) {
    Maxima maxima = frequency.maxima();
    int wet = maxima.count().orElseThrow();
    int dry = maxima.years().orElseThrow() - wet;
    if (dry == 0) {
      return 0;
    }
    double part = Draws.gamma(random, dry + 0.5);
    return part / (part + Draws.gamma(random, wet + 0.5));
  }
}
