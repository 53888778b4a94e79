package org.crecida.analysis.screening;

import static org.crecida.analysis.Remedy.change;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Whole;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.result.Warning;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.text.Text;

/** Lists a record's oddities and tests it for persistence, trend, shift and change of variance. */
@AutoService(AnalysisType.class)
public final class ScreeningAnalysis implements AnalysisType {
  public static final String KEY = "screening";

  public static final Setting<String> SERIES =
      Setting.required(
          "screening.setting.series",
          Reference.series(s -> s.step() == Step.ANNUAL && !(s.content() instanceof Summary)));
  public static final Setting<Integer> SPLIT_YEAR =
      Setting.optional("screening.setting.split_year", Whole.YEAR).about(Scope.years(SERIES));
  public static final Setting<Double> SIGNIFICANCE =
      Setting.of("setting.significance", Decimal.between(0.001, 0.2), 0.05);

  private static final int SHORTEST_PERIOD = 3;

  /** The weights of what screening warns of, where it is done on the way to a design value. */
  public static final Weights WEIGHTS =
      Weights.NONE
          .decisive(
              Remedy.start("trend", (analysis, result) -> changeFound(result)), "trend", "shift")
          .decisive(change(Common.EXCLUDE_YEARS), "largest-left-out", "exclusion-unused")
          .notes("persistence", "variance-change", "outliers", "repeated-values")
          .notes("zero-values", "gaps", "short-record");

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        SERIES, Common.EXCLUDE_YEARS.about(Scope.years(SERIES)), SIGNIFICANCE, SPLIT_YEAR);
  }

  @Override
  public List<List<MethodChange>> revisions() {
    return List.of(List.of(Plausibility.CHECKS));
  }

  @Override
  public Weights weights() {
    return WEIGHTS.decisive(change(Common.EXCLUDE_YEARS), "persistence", "variance-change");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Gauge gauge = inputs.series(SERIES, settings.get(SERIES), settings.get(Common.EXCLUDE_YEARS));
    Screening.requireUsable(SERIES, gauge);
    int later =
        settings
            .find(SPLIT_YEAR)
            .map(year -> valuesFrom(year, gauge))
            .orElse(gauge.values().size() / 2);
    Screening screening = new Screening(gauge, settings.get(SIGNIFICANCE), later);
    ScreeningTables tables = new ScreeningTables(screening);

    Result.Builder result = new Result.Builder();
    result.answer("screening.answer", gauge.name(), screening.verdict().text());
    result.answer(screening.random() ? "screening.next.random" : "screening.next.not-random");
    screening.warnings().forEach(result::warn);
    result.section(
        Part.RESULTS,
        "screening.section.record",
        screening.chart(),
        tables.oddities(),
        tables.findings());
    result.section(
        Part.RESULTS,
        "screening.section.tests",
        screening.verdict(),
        tables.tests(),
        tables.helmert());
    result.section(
        Part.RESULTS,
        "screening.section.correlogram",
        ScreeningCharts.correlogram(screening),
        tables.correlogram());
    result.section(Part.DATA, "screening.section.statistics", tables.statistics());
    result.method("screening.method.purpose");
    result.method("screening.method.tests");
    result.method("screening.method.outliers");
    result.method("screening.method.limits");
    result.cite(
        "screening.reference.wmo-1966",
        "screening.reference.sneyers-1990",
        "screening.reference.pettitt-1979",
        "screening.reference.brown-forsythe-1974",
        "screening.reference.grubbs-beck-1972",
        "reference.campos-2023");
    return result.build();
  }

  /**
   * The settings of a trend analysis: a step where a warning places a shift, and otherwise time.
   */
  private static Map<String, Object> changeFound(Result result) {
    for (Warning warning : result.warnings()) {
      if (warning.code().equals("shift")
          && warning.message() instanceof Text.Message words
          && words.arguments().get(1) instanceof Text.Literal lastBefore) {
        int year = Integer.parseInt(lastBefore.text()) + 1;
        return Map.of("driver", "step", "step_year", year, "vary_scale", true);
      }
    }
    return Map.of("driver", "time");
  }

  private static int valuesFrom(int year, Gauge gauge) {
    int[] years = gauge.values().years();
    int later = gauge.byYear().tailMap(year).size();
    if (Math.min(later, years.length - later) < SHORTEST_PERIOD) {
      throw SPLIT_YEAR.refuse(
          "screening.refusal.split",
          year,
          years.length - later,
          later,
          years[SHORTEST_PERIOD - 1] + 1,
          years[years.length - SHORTEST_PERIOD]);
    }
    return later;
  }
}
