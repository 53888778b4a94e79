package org.crecida.analysis.regional;

import static org.crecida.analysis.regional.RegionalSettings.GROWTH_CURVE;
import static org.crecida.analysis.regional.RegionalSettings.GROWTH_FACTORS;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.homogeneity.Homogeneity;
import org.crecida.analysis.region.GivenValues;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Warning;
import org.crecida.stats.Descriptive;
import org.crecida.stats.LMoments;
import org.crecida.stats.distribution.Distribution;
import org.crecida.stats.distribution.Method;
import org.crecida.stats.distribution.Model;
import org.crecida.stats.regional.QuantileAccuracy;
import org.crecida.text.Text;

/** The region's T-year value over its mean, with the bounds of its sampling error. */
final class GrowthCurve {
  /** The code of the warning that given values fall as the return period rises. */
  static final String FALLING = "given-values-fall";

  /** Simulated as well as those asked for, so that the chart's band is smooth. */
  private static final List<Double> CHARTED_PERIODS =
      List.of(2.0, 5.0, 10.0, 25.0, 50.0, 100.0, 250.0, 500.0, 1000.0, 5000.0);

  private static final MathContext ROUGHLY = new MathContext(2, RoundingMode.DOWN);

  private final Settings settings;
  private final PooledFit fit;
  private final Contrast contrast;
  private final OptionalDouble correlation;
  private final SortedMap<Double, QuantileAccuracy> accuracy = new TreeMap<>();

  GrowthCurve(
      List<Member> used,
      PoolingMethod method,
      Contrast contrast,
      Settings settings,
      Progress progress) {
    this.settings = settings;
    this.contrast = contrast;
    fit = method.fit(used);
    if (fit.distribution().isEmpty()) {
      throw RegionalSettings.MODELS.refuse(
          "regional.refusal.no-fit", fit.lmoments().l2(), fit.lmoments().t3());
    }
    correlation =
        settings
            .find(RegionalSettings.CORRELATION)
            .map(OptionalDouble::of)
            .orElseGet(() -> CrossCorrelation.of(used));
    if (isGiven()) {
      GivenValues.at(
          GROWTH_FACTORS, Text.of("regional.given-curve"), settings.get(GROWTH_FACTORS), periods());
    } else {
      simulate(used, progress);
    }
    for (double period : periods()) {
      if (!Double.isFinite(at(period))) {
        throw GROWTH_CURVE.refuse("regional.refusal.no-factor", Text.exact(period));
      }
    }
  }

  /** The fit to all the stations, whichever curve is adopted. */
  PooledFit fit() {
    return fit;
  }

  List<Double> periods() {
    return contrast.periods();
  }

  boolean isGiven() {
    return settings.get(GROWTH_CURVE).equals(RegionalSettings.GIVEN);
  }

  double correlation() {
    return Math.max(0, Math.min(RegionalSettings.MOST_CORRELATION, correlation.orElse(0)));
  }

  /** The growth factor. A given curve has one only at its own return periods. */
  double at(double returnPeriod) {
    return switch (settings.get(GROWTH_CURVE)) {
      case RegionalSettings.GIVEN ->
          settings.get(GROWTH_FACTORS).getOrDefault(returnPeriod, Double.NaN);
      case RegionalSettings.MEDIAN -> Descriptive.median(contrast.growthAt(returnPeriod));
      default -> fit.at(returnPeriod);
    };
  }

  /** The return periods that have bounds. */
  List<Double> boundedPeriods() {
    return List.copyOf(accuracy.keySet());
  }

  double lower(double returnPeriod) {
    return accuracyAt(returnPeriod).lower(at(returnPeriod));
  }

  double upper(double returnPeriod) {
    return accuracyAt(returnPeriod).upper(at(returnPeriod));
  }

  double relativeRmse(double returnPeriod) {
    return accuracyAt(returnPeriod).relativeRmse();
  }

  /** The confidence of every bound, in per cent. */
  Text percent() {
    return Text.percent(settings.get(Common.CONFIDENCE));
  }

  /** Where the curve comes from, as a phrase. */
  Text origin() {
    return Text.of(
        "regional.origin." + settings.get(GROWTH_CURVE),
        ModelNames.of(fit.model()),
        Text.exact(fit.stationYears()));
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (5 * Collections.max(periods()) > fit.stationYears()) {
      warnings.add(
          Warning.of(
              "regional.warning.extrapolation",
              Text.exact(BigDecimal.valueOf(fit.stationYears() / 5.0).round(ROUGHLY).doubleValue()),
              Text.exact(fit.stationYears())));
    }
    if (correlation.isEmpty()) {
      warnings.add(
          Warning.of(
              isGiven()
                  ? "regional.given.independence-assumed"
                  : "regional.warning.independence-assumed"));
    }
    List<Text> negative =
        periods().stream().filter(period -> at(period) <= 0).map(Text::exact).toList();
    if (!negative.isEmpty()) {
      warnings.add(Warning.of("regional.warning.negative-growth", Text.join("; ", negative)));
    }
    if (isGiven()) {
      GivenValues.fall(Text.of("regional.given-curve"), settings.get(GROWTH_FACTORS))
          .ifPresent(where -> warnings.add(new Warning(FALLING, where)));
    }
    return warnings;
  }

  private QuantileAccuracy accuracyAt(double returnPeriod) {
    return accuracy.getOrDefault(returnPeriod, QuantileAccuracy.UNKNOWN);
  }

  private void simulate(List<Member> used, Progress progress) {
    Model model = Model.of(fit.model().family(), Method.LMOM).orElseThrow();
    Optional<? extends Distribution> parent =
        model
            .fit(LMoments.ofRatios(1, fit.lmoments().l2(), fit.lmoments().t3(), Double.NaN))
            .distribution();
    if (parent.isEmpty()) {
      return;
    }
    double longest = Collections.max(periods());
    List<Double> simulated =
        Stream.concat(periods().stream(), CHARTED_PERIODS.stream().filter(t -> t < longest))
            .distinct()
            .toList();
    List<QuantileAccuracy> found =
        new QuantileAccuracy.Experiment(Member.ratiosOf(used), model, parent.get(), correlation())
            .run(
                simulated,
                settings.get(Common.CONFIDENCE),
                Homogeneity.replicates(settings).branch("growth curve"),
                progress);
    for (int i = 0; i < simulated.size(); i++) {
      accuracy.put(simulated.get(i), found.get(i));
    }
  }
}
