package org.crecida.analysis.bayesian;

import static org.crecida.analysis.bayesian.BayesianSettings.CENSOR_BELOW;
import static org.crecida.analysis.bayesian.BayesianSettings.SERIES;

import java.util.Arrays;
import java.util.Optional;
import org.crecida.analysis.evidence.Chronology;
import org.crecida.analysis.evidence.Years;
import org.crecida.analysis.screening.Screening;
import org.crecida.stats.censored.CensoredSample;
import org.crecida.stats.censored.Interval;
import org.crecida.text.Text;

/**
 * The years as the likelihood takes them.
 *
 * @param level of smaller floods, only that they were smaller is used; 0 if none is censored
 */
record CensoredRecord(Chronology chronology, double level) {

  /** Censors at the level that is asked for or else, if a year was dry, at the least flood. */
  static CensoredRecord of(Chronology chronology, Optional<Double> asked) {
    double least =
        Arrays.stream(chronology.sample().exact()).filter(flood -> flood > 0).min().orElse(0);
    CensoredRecord record =
        new CensoredRecord(chronology, asked.orElse(dryYears(chronology) > 0 ? least : 0));
    boolean levelAtFault = asked.isPresent() && new CensoredRecord(chronology, least).usable();
    Optional<Text> flaw = record.flaw();
    if (flaw.isPresent()) {
      throw (levelAtFault ? CENSOR_BELOW : SERIES).refuse(flaw.get());
    }
    return record;
  }

  static int dryYears(Chronology chronology) {
    return chronology.count(years -> years.flow().upper() == 0);
  }

  CensoredSample sample() {
    return chronology
        .sample()
        .map(
            flow ->
                new Interval(
                    flow.lower() < level ? 0 : flow.lower(), Math.max(level, flow.upper())));
  }

  boolean censored(Years years) {
    return years.observed() && years.flow().upper() < level;
  }

  /** The floods above 0 that are still exact, ascending. */
  double[] exact() {
    return Arrays.stream(sample().exact()).filter(flood -> flood > 0).sorted().toArray();
  }

  /** The gauged years alone, if there are others and these can be fitted. */
  Optional<CensoredRecord> withoutHistory() {
    return Optional.of(new CensoredRecord(chronology.only(Years::gauged), level))
        .filter(gauged -> gauged.chronology.size() < chronology.size() && gauged.usable());
  }

  private boolean usable() {
    return flaw().isEmpty();
  }

  private Optional<Text> flaw() {
    double[] exact = exact();
    Text name = chronology.gauge().cited();
    if (exact.length < Screening.FEWEST_VALUES) {
      return Optional.of(
          Text.of("bayesian.refusal.short", name, exact.length, Screening.FEWEST_VALUES));
    }
    long ties = Arrays.stream(exact).filter(flood -> flood == exact[0]).count();
    return 3 * ties > exact.length
        ? Optional.of(
            Text.of("bayesian.refusal.ties", name, ties, exact.length, Text.exact(exact[0])))
        : Optional.empty();
  }
}
