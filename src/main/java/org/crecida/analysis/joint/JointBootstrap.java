package org.crecida.analysis.joint;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.bivariate.ModelFits;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Result;
import org.crecida.stats.LikelihoodSearch;
import org.crecida.stats.Replicates;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.text.Text;

/**
 * The design events with their bands, and the distances of fit that the model itself gives, from
 * refitting records simulated with the same years and gaps.
 *
 * @param distances of the replicates that could be fitted
 */
record JointBootstrap(
    List<Bounded> events, List<FitDistances> distances, int asked, double confidence) {
  private static final double TOLERABLE_FAILURES = 0.05;

  /** A design event with the bands of its two values. */
  record Bounded(DesignEvent event, Band x, Band y) {}

  @SuppressWarnings("ArrayRecordComponent") // private, and thousands are held at once
  private record Replicate(double[] x, double[] y, FitDistances distances) {
    static Replicate of(BivariateFit fit, List<Double> periods) {
      List<DesignEvent> events = DesignEvent.all(fit, periods);
      return new Replicate(
          events.stream().mapToDouble(DesignEvent::x).toArray(),
          events.stream().mapToDouble(DesignEvent::y).toArray(),
          FitDistances.of(fit));
    }
  }

  static JointBootstrap run(BivariateFit fit, Settings settings, Progress progress) {
    List<Double> periods = settings.get(JointAnalysis.RETURN_PERIODS);
    double confidence = settings.get(Common.CONFIDENCE);
    Replicates replicates =
        new Replicates(settings.get(JointAnalysis.BOOTSTRAP_SAMPLES), settings.get(Common.SEED));
    LikelihoodSearch search =
        fit.sample().size() < ModelFits.PAIRS_FOR_ONE_MAXIMUM
            ? ModelSettings.search(settings)
            : LikelihoodSearch.LOCAL;
    List<Replicate> fitted =
        replicates
            .map(
                random ->
                    fit.estimator()
                        .fit(fit.simulate(random), fit.form(), search)
                        .map(again -> Replicate.of(again, periods)),
                progress)
            .stream()
            .flatMap(Optional::stream)
            .toList();
    List<DesignEvent> events = DesignEvent.all(fit, periods);
    List<Bounded> bounded =
        IntStream.range(0, events.size())
            .mapToObj(
                i ->
                    new Bounded(
                        events.get(i),
                        Band.of(fitted.stream().mapToDouble(one -> one.x[i]).toArray(), confidence),
                        Band.of(
                            fitted.stream().mapToDouble(one -> one.y[i]).toArray(), confidence)))
            .toList();
    return new JointBootstrap(
        bounded,
        fitted.stream().map(Replicate::distances).toList(),
        replicates.count(),
        confidence);
  }

  Bounded event(String method, double period) {
    return events.stream()
        .filter(one -> one.event.method().equals(method) && one.event.returnPeriod() == period)
        .findFirst()
        .orElseThrow();
  }

  /** The chance that the model itself gives so large a distance; NaN without replicates. */
  double pValue(String variable, double distance) {
    long beyond = distances.stream().filter(one -> one.in(variable) >= distance).count();
    return distances.isEmpty() ? Double.NaN : (1.0 + beyond) / (1 + distances.size());
  }

  /** The confidence level in per cent. */
  Text level() {
    return Text.percent(confidence);
  }

  void warn(Result.Builder result) {
    int failed = asked - distances.size();
    if (failed > TOLERABLE_FAILURES * asked) {
      result.warn("joint.warning.bootstrap-failures", failed, asked);
    }
  }
}
