package org.crecida.analysis.thresholdpeaks;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.DesignValue;
import org.crecida.stats.StandardNormal;
import org.crecida.stats.distribution.Excesses;
import org.crecida.stats.inference.TestOutcome;
import org.crecida.text.Text;

/** The three fits to the peaks, the one adopted, their bands and the tests. */
final class PeakFits {
  static final String PARETO = "gpa-mle";
  static final String BY_L_MOMENTS = "gpa-lmom";
  static final String EXPONENTIAL = "exponential-mle";
  static final List<String> MODELS = List.of(PARETO, BY_L_MOMENTS, EXPONENTIAL);
  static final double SIGNIFICANCE = 0.05;

  final Peaks peaks;
  final List<PeakCurve> fitted;
  final PeakCurve adopted;
  final double confidence;

  /** Those that can be computed, by their keys. */
  final Map<String, TestOutcome> tests = new LinkedHashMap<>();

  private final Excesses excesses;
  private final Progress progress;
  private final Map<Map.Entry<String, Double>, Band> bands = new HashMap<>();

  PeakFits(Peaks peaks, Settings settings, Progress progress) {
    this.peaks = peaks;
    this.progress = progress;
    confidence = settings.get(Common.CONFIDENCE);
    excesses = new Excesses(peaks.threshold(), peaks.values());
    fitted =
        Stream.of(
                PeakCurve.of(PARETO, peaks, excesses.paretoByLikelihood()),
                PeakCurve.of(BY_L_MOMENTS, peaks, excesses.paretoByLMoments()),
                PeakCurve.of(EXPONENTIAL, peaks, excesses.exponential()))
            .flatMap(Optional::stream)
            .toList();
    adopted =
        find(settings.get(ThresholdSettings.ADOPT))
            .or(() -> find(BY_L_MOMENTS))
            .orElseThrow(() -> ThresholdSettings.ADOPT.refuse("threshold-peaks.refusal.no-pareto"));
    peaks.dispersion().ifPresent(outcome -> tests.put("dispersion", outcome));
    peaks.serial().ifPresent(outcome -> tests.put("serial", outcome));
    find(PARETO).ifPresent(pareto -> tests.put("shape", shapeTest(pareto)));
  }

  static Text nameOf(String model) {
    return Text.of("threshold-peaks.model." + model);
  }

  private TestOutcome shapeTest(PeakCurve pareto) {
    double ratio =
        Math.max(0, 2 * (pareto.logLikelihood() - find(EXPONENTIAL).orElseThrow().logLikelihood()));
    return new TestOutcome(ratio, ratio, 2 * StandardNormal.cdf(-Math.sqrt(ratio)));
  }

  Optional<PeakCurve> find(String model) {
    return fitted.stream().filter(one -> one.model().equals(model)).findFirst();
  }

  Optional<TestOutcome> failed(String test) {
    return Optional.ofNullable(tests.get(test)).filter(outcome -> outcome.rejects(SIGNIFICANCE));
  }

  /** The normal quantile of every two-sided bound. */
  double z() {
    return StandardNormal.quantile((1 + confidence) / 2);
  }

  Band band(double period) {
    return band(adopted, period);
  }

  /** A band belongs to the distribution, so the fit by L-moments shows the likelihood's. */
  Band band(PeakCurve curve, double period) {
    double exceedance = peaks.exceedance(period);
    PeakCurve best = find(curve.model().equals(BY_L_MOMENTS) ? PARETO : curve.model()).orElse(null);
    if (best == null || exceedance >= 1) {
      return Band.NONE;
    }
    progress.accept(0.5);
    return bands.computeIfAbsent(
        Map.entry(best.model(), period),
        key ->
            new Band(
                excesses.profileBound(best.fit(), exceedance, -z()),
                excesses.profileBound(best.fit(), exceedance, z())));
  }

  /** The band's level in words. With the few dozen peaks that are usual, it is too narrow above. */
  Text bandLevel() {
    return DesignValue.level(confidence, true);
  }
}
