package org.crecida.engine;

import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.result.Calculation;
import org.crecida.result.Result;

/** Weighs the warnings of a run, whenever it was made, by what its type declares today. */
public final class Ranking {

  /** What the engine itself says of the data that any analysis reads. */
  private static final Weights DATA =
      Weights.NONE
          .decisive(
              Remedy.SEE_SERIES,
              "largest-left-out",
              "daily-means",
              "year-convention",
              "exclusion-unused",
              "same-record",
              "shared-estimates")
          .decisiveWith("incomplete-years", Remedy.SEE_SERIES, "engine.high.above-all")
          .notes(
              "negative-values",
              "same-name",
              "values-set-aside",
              "flagged-values",
              "partial-years",
              "extended-record");

  private Ranking() {}

  /** The weights of all that a run of this type can warn of. */
  public static Weights weightsOf(String type) {
    return DATA.and(AnalysisTypes.find(type).map(AnalysisType::weights).orElse(Weights.NONE));
  }

  /** A run as people read it: with its corrections, and each warning weighed in its place. */
  public static Calculation ranked(Calculation run) {
    return Revisions.withCorrections(run.withResult(weighed(run.type(), run.result())));
  }

  /** A result of this type with a weight on each warning that has none. */
  public static Result weighed(String type, Result result) {
    Weights weights = weightsOf(type);
    return result.withWarnings(
        one -> one.weight() == null ? one.weighing(weights.of(one, result)) : one);
  }
}
