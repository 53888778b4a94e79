package org.crecida.analysis.boundedgev;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.BandChoice;
import org.crecida.analysis.atsite.Bootstrap;
import org.crecida.analysis.atsite.FittedModel;
import org.crecida.analysis.atsite.FrequencyCurve;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Result;
import org.crecida.result.Warning;
import org.crecida.stats.Ensemble;

/** The simulated lower curves behind the band. Given parameters have no fit, and so no band. */
record LowerBand(Optional<Fitted> fit, Ensemble<FrequencyCurve> curves) {

  record Fitted(FittedModel model, BandChoice choice) {}

  static LowerBand simulate(LowerCurve lower, Settings settings, Progress progress) {
    Optional<Fitted> fit =
        lower.fit().map(one -> new Fitted(one.fitted().get(0), new BandChoice(settings, one)));
    return new LowerBand(
        fit, fit.map(one -> one.choice.curves(one.model, progress)).orElse(Ensemble.none()));
  }

  boolean calibrated() {
    return fit.filter(one -> one.choice.calibrated(one.model)).isPresent();
  }

  boolean approximate() {
    return curves.usable() && fit.filter(one -> one.choice.approximate(one.model)).isPresent();
  }

  /** NaN if no curve was drawn. */
  double failed() {
    return curves.asked() == 0 ? Double.NaN : curves.failed();
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    fit.ifPresent(
        one -> {
          if (approximate()) {
            warnings.add(one.choice.notCalibrated(List.of(one.model)));
          }
          new Bootstrap(one.model, curves.asked(), curves.members())
              .warning()
              .ifPresent(warnings::add);
        });
    return warnings;
  }

  void describe(Result.Builder result) {
    if (fit.isEmpty()) {
      result.method("bounded-gev.method.given");
    } else if (curves.usable()) {
      fit.get().choice.describe(fit.get().model, result);
      result.method("bounded-gev.method.band");
    }
  }
}
