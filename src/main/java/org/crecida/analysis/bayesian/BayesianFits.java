package org.crecida.analysis.bayesian;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.atsite.ProbabilityPaper;
import org.crecida.analysis.evidence.Chronology;
import org.crecida.stats.distribution.Gumbel;
import org.crecida.stats.posterior.PosteriorFamily;

/**
 * Every distribution's posterior for one record.
 *
 * @param fitted in the order of the settings
 * @param drawn the return periods of the curves
 */
record BayesianFits(
    BayesianSettings settings,
    CensoredRecord record,
    List<FamilyFit> fitted,
    FamilyFit adopted,
    Optional<WithoutHistory> gaugedOnly,
    List<Double> drawn) {

  /** The widest step of a curve, in Gumbel's reduced variate, that still looks smooth. */
  private static final double STEP = 0.5;

  static BayesianFits of(BayesianSettings settings, CensoredRecord record, Progress progress) {
    List<Double> drawn = drawn(settings, record.chronology());
    List<PosteriorFamily> families = settings.families();
    Optional<CensoredRecord> gauged = record.withoutHistory();
    double share = 1.0 / (families.size() + (gauged.isPresent() ? 1 : 0));
    List<FamilyFit> fitted = new ArrayList<>();
    for (int i = 0; i < families.size(); i++) {
      Progress part = progress.part(i * share, (i + 1) * share);
      FamilyFit.of(families.get(i), record.sample(), settings, drawn, part).ifPresent(fitted::add);
    }
    FamilyFit adopted =
        fitted.stream()
            .filter(fit -> fit.family() == settings.adopted())
            .findAny()
            .orElseThrow(
                () ->
                    BayesianSettings.ADOPT.refuse(
                        "bayesian.refusal.adopt", ModelNames.of(settings.adopted().family())));
    return new BayesianFits(
        settings,
        record,
        fitted,
        adopted,
        gauged.flatMap(
            years -> WithoutHistory.of(years, settings, drawn, progress.part(1 - share, 1))),
        drawn);
  }

  Gauge gauge() {
    return record.chronology().gauge();
  }

  /** The adopted T-year flood. */
  double value(double period) {
    return adopted.at(period).by(settings.estimate());
  }

  /** From the least WAIC up. */
  List<FamilyFit> ranked() {
    return fitted.stream().sorted(Comparator.comparing(fit -> fit.criteria().waic())).toList();
  }

  double waicDifference(FamilyFit fit) {
    return fit.criteria().waic() - ranked().get(0).criteria().waic();
  }

  List<PosteriorFamily> notFitted() {
    return settings.families().stream()
        .filter(family -> fitted.stream().noneMatch(fit -> fit.family() == family))
        .toList();
  }

  /** The longest return period at which a flood is plotted. */
  static double rarest(Chronology chronology) {
    return chronology.plotted().stream()
        .mapToDouble(Chronology.Plotted::returnPeriod)
        .filter(Double::isFinite)
        .max()
        .orElse(2);
  }

  /** The periods that are listed or have a prior, and as few more as fill the paper. */
  private static List<Double> drawn(BayesianSettings settings, Chronology chronology) {
    SortedSet<Double> periods = new TreeSet<>(settings.periods());
    settings.quantilePriors().forEach(prior -> periods.add(prior.returnPeriod()));
    periods.add(Math.max(periods.last(), rarest(chronology)));
    for (double period : ProbabilityPaper.periodsUpTo(periods.last())) {
      double place = Gumbel.upperReducedVariate(1 / period);
      if (periods.stream()
          .allMatch(other -> Math.abs(Gumbel.upperReducedVariate(1 / other) - place) > STEP)) {
        periods.add(period);
      }
    }
    return List.copyOf(periods);
  }
}
