package org.crecida.analysis.designhydrograph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.bivariate.ModelWords;
import org.crecida.analysis.designhydrograph.Response.Status;
import org.crecida.analysis.output.PeakKind;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Warning;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** The result's verdicts, warnings and method. */
final class HydrographFindings {
  private static final int SHORT_RECORD = 20;

  private static final double NEAR_MARGINAL = 0.95;
  private static final double TIE = 1.01;

  private final Design design;
  private final PastFloods floods;
  private final Settings settings;
  private final Result.Builder result;

  private HydrographFindings(Design design, Settings settings, Result.Builder result) {
    this.design = design;
    this.floods = design.floods();
    this.settings = settings;
    this.result = result;
  }

  static void write(Design design, Settings settings, Result.Builder result) {
    HydrographFindings findings = new HydrographFindings(design, settings, result);
    findings.warnOfDesign();
    findings.warnOfCrest();
    findings.warnOfTrust();
    findings.warnOfStatuses();
    findings.warnOfData();
    findings.method();
  }

  /** For each response, whether the method did better on past floods than a straight line. */
  static List<Paragraph> backTest(Design design) {
    List<Paragraph> verdicts = new ArrayList<>();
    for (FloodRole response : FloodRole.RESPONSES) {
      double error = design.meanError(response);
      double yardstick = design.regressionError(response);
      if (!Double.isNaN(error + yardstick)) {
        Unit unit = design.floods().unit(response);
        Text words =
            Text.of(
                error <= yardstick
                    ? "design-hydrograph.verdict.better"
                    : "design-hydrograph.verdict.worse",
                design.floods().label(response),
                unit.amount(error),
                unit.amount(yardstick),
                design.floods().label(FloodRole.DRIVER).inSentence());
        verdicts.add(Paragraph.verdict("verdict_" + response.key(), error <= yardstick, words));
      }
    }
    return verdicts;
  }

  private void warnOfDesign() {
    List<Response> events = design.events();
    warnOfPeriods(
        "design-hydrograph.warning.below-marginal",
        (row, role) ->
            events.get(row).value(role) < NEAR_MARGINAL * design.marginal(events.get(row), role));
    warnOfPeriods(
        "design-hydrograph.warning.not-increasing",
        (row, role) -> row > 0 && events.get(row).value(role) < events.get(row - 1).value(role));
    for (Relation relation : List.of(design.chain().first(), design.chain().second())) {
      if (!relation.chosen().admissible()) {
        result.warn(
            "design-hydrograph.warning.relation-not-admissible",
            relation.name(),
            ChainEvidence.formName(relation.form()));
      }
    }
    if (design.triangle().isEmpty()) {
      result.warn("design-hydrograph.warning.no-times");
    }
  }

  /** Only revision 1 draws a daily mean as an instant. */
  private void warnOfCrest() {
    if (floods.anyPeakIsDailyMean()
        && !settings.includes(Shaping.DAILY_MEANS_KEPT)
        && design.triangle().filter(base -> base.stepHours() < 24).isPresent()) {
      Unit unit = floods.unit(FloodRole.PEAK);
      design
          .headline()
          .filter(event -> event.hydrograph().isPresent())
          .ifPresent(
              event ->
                  result.warn(
                      "design-hydrograph.warning.daily-mean-as-crest",
                      Text.exact(event.name()),
                      unit.amount(event.hydrograph().orElseThrow().highest(24).mean()),
                      unit.amount(event.value(FloodRole.PEAK))));
    }
  }

  /** How far the design events lie beyond the record, and how the method did within it. */
  private void warnOfTrust() {
    int years = floods.years().size();
    if (design.events().stream().anyMatch(event -> Maxima.extrapolates(years, event.name()))) {
      result.warn("design-hydrograph.warning.extrapolation", Maxima.RECORDS_REACHED * years, years);
    }
    List<Text> beaten =
        Stream.of(FloodRole.PEAK, FloodRole.VOLUME)
            .filter(role -> design.meanError(role) > design.regressionError(role))
            .map(
                role ->
                    Text.of(
                        "design-hydrograph.errors",
                        floods.label(role).inSentence(),
                        floods.unit(role).amount(design.meanError(role)),
                        floods.unit(role).amount(design.regressionError(role))))
            .toList();
    if (!beaten.isEmpty()) {
      Warning worse =
          Warning.of(
              "design-hydrograph.warning.back-test",
              floods.label(FloodRole.DRIVER).inSentence(),
              Text.join("; ", beaten));
      boolean tie =
          FloodRole.RESPONSES.stream()
              .noneMatch(role -> design.meanError(role) > TIE * design.regressionError(role));
      result.warn(tie ? worse.weighing(Warning.Weight.NOTE) : worse);
    }
  }

  private void warnOfPeriods(String message, BiFunction<Integer, FloodRole, Boolean> applies) {
    Map<Text, List<Text>> byPeriods = new LinkedHashMap<>();
    for (FloodRole role : FloodRole.RESPONSES) {
      List<Response> concerned =
          IntStream.range(0, design.events().size())
              .filter(row -> applies.apply(row, role))
              .mapToObj(design.events()::get)
              .toList();
      if (!concerned.isEmpty()) {
        byPeriods
            .computeIfAbsent(periods(concerned), key -> new ArrayList<>())
            .add(floods.label(role).inSentence());
      }
    }
    List<Text> cases = new ArrayList<>();
    byPeriods.forEach(
        (periods, roles) ->
            cases.add(
                Text.of(
                    "engine.case",
                    roles.size() == 1
                        ? roles.get(0)
                        : Text.of("design-hydrograph.both", roles.get(0), roles.get(1)),
                    periods)));
    result.warnOf(message, cases);
  }

  private void warnOfStatuses() {
    for (Status status : List.of(Status.OUT_OF_RANGE, Status.NOT_POSITIVE, Status.NO_SHAPE)) {
      List<Text> places = new ArrayList<>();
      List<Response> events = having(status, design.events());
      if (!events.isEmpty()) {
        places.add(Text.of("design-hydrograph.place.design", periods(events)));
      }
      List<Integer> years =
          having(status, design.backTest()).stream().map(one -> (int) one.name()).toList();
      if (!years.isEmpty()) {
        places.add(Text.of("design-hydrograph.place.back-test", Text.years(years)));
      }
      List<Response> forecasts = having(status, design.forecasts());
      if (!forecasts.isEmpty()) {
        places.add(Text.of("design-hydrograph.place.forecasts", names(forecasts)));
      }
      if (!places.isEmpty()) {
        result.warn("design-hydrograph.warning." + status.key(), Text.join("; ", places));
      }
    }
  }

  private void warnOfData() {
    result.warnOfYears("design-hydrograph.warning.years-dropped", floods.dropped());
    if (floods.years().size() < SHORT_RECORD) {
      result.warn("design-hydrograph.warning.short-record", floods.years().size(), SHORT_RECORD);
    }
  }

  private void method() {
    ResponseChain chain = design.chain();
    List<Text> given =
        settings.get(HydrographSettings.PARAMETERS).keySet().stream()
            .map(pair -> Text.of("design-hydrograph.pair." + pair))
            .toList();
    result.method(
        "design-hydrograph.method.pairs",
        floods.years().size(),
        floods.label(FloodRole.DRIVER).inSentence());
    if (given.size() < chain.models().pairs().size()) {
      result.method(
          "design-hydrograph.method.fitted",
          ModelWords.estimator(ModelSettings.estimator(settings)));
    }
    if (!given.isEmpty()) {
      result.method("design-hydrograph.method.given", Text.join("; ", given));
    }
    result.method(
        "design-hydrograph.method.chain",
        floods.label(chain.firstResponse()).inSentence(),
        floods.label(chain.margin()).inSentence(),
        ChainEvidence.formName(chain.first().form()).inSentence(),
        ChainEvidence.formName(chain.second().form()).inSentence());
    if (Stream.of(HydrographSettings.FIRST_FORM, HydrographSettings.SECOND_FORM)
        .map(settings::get)
        .anyMatch(HydrographSettings.AUTO::equals)) {
      result.method("design-hydrograph.method.automatic");
    }
    if (settings.find(HydrographSettings.DRIVER_FROM).isPresent()) {
      result.method("design-hydrograph.method.driven");
    }
    design
        .triangle()
        .ifPresent(
            base ->
                result.method(
                    (design.crestAbovePeak()
                            ? "design-hydrograph.method.daily-mean."
                            : "design-hydrograph.method.")
                        + (base.scaled() ? "scaled" : "power"),
                    base.hour(base.rise()),
                    base.hour(base.steps())));
    result.method("design-hydrograph.method.limits");
    if (floods.isSediment()) {
      result.method("design-hydrograph.method.wash-load");
    } else if (floods.peakKind() != PeakKind.INSTANTANEOUS) {
      result.method("design-hydrograph.method.low-peaks");
    }
    result.cite("reference.dominguez-2000");
  }

  private static List<Response> having(Status status, List<Response> responses) {
    return responses.stream().filter(one -> one.status() == status).toList();
  }

  private static Text periods(List<Response> events) {
    return Text.of("result.period", names(events));
  }

  private static Text names(List<Response> responses) {
    return Text.join("; ", responses.stream().map(one -> Text.exact(one.name())).toList());
  }
}
