package org.crecida.study;

import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** The annual maxima of another series of the station, in years that have this share of data. */
public record MaximaOf(String series, double minCoverage) implements Content {
  public static final double DEFAULT_COVERAGE = 0.9;

  public MaximaOf {
    if (!(minCoverage >= 0 && minCoverage <= 1)) {
      throw new Refusal(
          Text.of("study.refusal.coverage", Text.exact(minCoverage), Refusal.key("min_coverage")),
          "min_coverage");
    }
  }

  boolean canDerive(Series derived, Series source) {
    return source.id().equals(series)
        && derived.step() == Step.ANNUAL
        && source.step() != Step.ANNUAL
        && source.variable() == derived.variable()
        && source.content() instanceof Observations;
  }
}
