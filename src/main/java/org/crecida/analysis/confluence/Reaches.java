package org.crecida.analysis.confluence;

import static org.crecida.analysis.confluence.ConfluenceAnalysis.OBSERVED;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.PEAKS_X;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.PEAKS_Y;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.SERIES_X;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.SERIES_Y;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.TARGET;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.study.Variable;

/** The records of the two gauged reaches and of the one wanted, checked to go together. */
record Reaches(
    Target target,
    Gauge x,
    Gauge y,
    Optional<Gauge> peaksX,
    Optional<Gauge> peaksY,
    Optional<Gauge> observed) {

  static Reaches read(Inputs inputs, Settings settings) {

    List<Integer> leftOut = settings.get(Common.EXCLUDE_YEARS);
    Gauge x = discharges(inputs, SERIES_X, settings.get(SERIES_X), leftOut);
    Gauge y = discharges(inputs, SERIES_Y, settings.get(SERIES_Y), leftOut);
    y.requireUnitOf(SERIES_Y, x);
    if (y.step() != x.step()) {
      throw SERIES_Y.refuse(
          "confluence.refusal.steps", y.cited(), y.step().label(), x.cited(), x.step().label());
    }
    inputs.paired(x, y);
    requirePeaksInPairs(settings, x);
    Optional<Gauge> observed = optional(inputs, settings, OBSERVED, Step.ANNUAL, x);
    if (observed.isPresent() && observed.get().values().isEmpty()) {
      throw OBSERVED.refuse("analysis.refusal.short", observed.get().cited(), 0, 1);
    }
    Reaches reaches =
        new Reaches(
            Target.of(settings.get(TARGET)),
            x,
            y,
            optional(inputs, settings, PEAKS_X, Step.MONTHLY, x),
            optional(inputs, settings, PEAKS_Y, Step.MONTHLY, x),
            observed);
    Plausibility.requireDistinct(settings, List.of(SERIES_X, SERIES_Y, PEAKS_X, PEAKS_Y, OBSERVED));
    return reaches;
  }

  Unit unit() {
    return x.unit();
  }

  private static void requirePeaksInPairs(Settings settings, Gauge x) {
    boolean ofX = settings.find(PEAKS_X).isPresent();
    if (ofX != settings.find(PEAKS_Y).isPresent()) {
      throw (ofX ? PEAKS_Y : PEAKS_X).refuse("confluence.refusal.one-peaks");
    }
    if (ofX && x.step() != Step.DAILY) {
      throw PEAKS_X.refuse("confluence.refusal.peaks-not-daily", x.cited(), x.step().label());
    }
  }

  private static Optional<Gauge> optional(
      Inputs inputs, Settings settings, Setting<String> setting, Step step, Gauge x) {
    Optional<Gauge> gauge =
        settings.find(setting).map(name -> discharges(inputs, setting, name, List.of()));
    gauge.ifPresent(
        one -> {
          one.requireStep(setting, step);
          one.requireUnitOf(setting, x);
        });
    return gauge;
  }

  private static Gauge discharges(
      Inputs inputs, Setting<String> setting, String reference, List<Integer> leftOut) {
    Gauge gauge = inputs.series(setting, reference, leftOut);
    gauge.requireVariable(setting, Variable.DISCHARGE);
    gauge.requireRecord(setting);
    return gauge;
  }
}
