package org.crecida.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.analysis.setting.Setting;
import org.crecida.result.Calculation;
import org.crecida.result.Chain;
import org.crecida.result.Result;
import org.crecida.result.Warning;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Text;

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

  /** Cautions that released methods give in their answers, and so cannot give a warning's code. */
  private static final Set<String> CAUTIONS =
      Set.of(
          "at-site.answer.heavier-than-gumbel",
          "confluence.answer.tributary",
          "design-storm.warning.reading-above-design",
          "rainfall-runoff.answer.time");

  private Ranking() {}

  /** The weights of all that a run of this type can warn of. */
  public static Weights weightsOf(String type) {
    return DATA.and(AnalysisTypes.find(type).map(AnalysisType::weights).orElse(Weights.NONE));
  }

  /** A run as people read it: with its corrections, and each warning weighed in its place. */
  public static Calculation ranked(Calculation run) {
    return Revisions.withCorrections(
        run.withResult(withCautions(weighed(run.type(), run.result()))));
  }

  /** The cautions of an answer become weighty warnings, which are passed on and can be answered. */
  public static Result withCautions(Result result) {
    List<Text> answer = new ArrayList<>();
    List<Warning> warnings = new ArrayList<>(result.warnings());
    for (Text line : result.answer()) {
      List<Text> sentences = line instanceof Text.Joined joined ? joined.parts() : List.of(line);
      List<Text> kept = new ArrayList<>();
      for (Text one : sentences) {
        if (one instanceof Text.Message words && CAUTIONS.contains(words.key())) {
          warnings.add(new Warning(Text.codeOf(words.key()), words, Warning.Weight.DECISIVE));
        } else {
          kept.add(one);
        }
      }
      if (!kept.isEmpty()) {
        answer.add(kept.size() == sentences.size() ? line : Text.join(" ", kept));
      }
    }
    return new Result(
        answer,
        warnings,
        result.designValues(),
        result.sections(),
        result.method(),
        result.references());
  }

  /** The chain of an analysis, with only the links that its values rest on. */
  public static Chain bearingOn(Analysis analysis, Study study, Chain chain) {
    Set<String> restsOn = new HashSet<>(Set.of(analysis.id()));
    List<Chain.Link> links = new ArrayList<>();
    List<List<Chain.Link>> stages = chain.stages();
    for (int stage = stages.size() - 1; stage >= 0; stage--) {
      for (Chain.Link link : stages.get(stage)) {
        if (restsOn.contains(link.analysis())) {
          Optional<Analysis> reader = study.analysis(link.analysis());
          link.reads().stream()
              .filter(id -> reader.filter(one -> onlyDraws(one, id)).isEmpty())
              .forEach(restsOn::add);
          links.add(link);
        }
      }
    }
    return new Chain(links);
  }

  private static boolean onlyDraws(Analysis reader, String id) {
    List<String> drawing =
        AnalysisTypes.find(reader.type()).stream()
            .flatMap(type -> type.onlyDrawn().stream())
            .map(Setting::key)
            .toList();
    List<String> naming =
        reader.settings().entrySet().stream()
            .filter(one -> String.valueOf(one.getValue()).split("/", 2)[0].equals(id))
            .map(Map.Entry::getKey)
            .toList();
    return !naming.isEmpty() && drawing.containsAll(naming);
  }

  /** A result of this type with a weight on each warning that has none. */
  public static Result weighed(String type, Result result) {
    Weights weights = weightsOf(type);
    return result.withWarnings(
        one -> one.weight() == null ? one.weighing(weights.of(one, result)) : one);
  }
}
