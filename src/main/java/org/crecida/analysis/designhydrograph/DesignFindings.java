package org.crecida.analysis.designhydrograph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.bivariate.ModelWords;
import org.crecida.analysis.designhydrograph.Response.Status;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.study.Flags;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** The words of the result: its answer, design values, warnings and method. */
final class DesignFindings {
  private static final int SHORT_RECORD = 20;
  private static final double NEAR_MARGINAL = 0.95;

  private final Design design;
  private final PastFloods floods;
  private final Settings settings;
  private final Result.Builder result;

  private DesignFindings(Design design, Settings settings, Result.Builder result) {
    this.design = design;
    this.floods = design.floods();
    this.settings = settings;
    this.result = result;
  }

  static void write(Design design, Settings settings, Result.Builder result) {
    DesignFindings findings = new DesignFindings(design, settings, result);
    findings.answer();
    findings.warnOfDesign();
    findings.warnOfStatuses();
    findings.warnOfData();
    findings.method();
  }

  /** For each response, whether the method did better on past floods than a straight line. */
  static List<Paragraph> backTest(Design design) {
    List<Paragraph> verdicts = new ArrayList<>();
    for (Role response : Role.RESPONSES) {
      double error = design.meanError(response);
      double yardstick = design.regressionError(response);
      if (!Double.isNaN(error + yardstick)) {
        Unit unit = design.floods().unit(response);
        Text words =
            Text.of(
                "design-hydrograph.verdict",
                design.floods().label(response),
                unit.amount(error),
                unit.amount(yardstick));
        verdicts.add(Paragraph.verdict("verdict_" + response.key(), error <= yardstick, words));
      }
    }
    return verdicts;
  }

  private void answer() {
    List<Response> usable = design.events().stream().filter(Response::isFlood).toList();
    if (usable.isEmpty()) {
      result.answer("design-hydrograph.answer.none");
      return;
    }
    usable.forEach(this::offer);
    List<Double> periods = usable.stream().map(Response::name).toList();
    Response headline = usable.get(periods.indexOf(DesignValue.headlinePeriod(periods)));
    Unit peak = floods.unit(Role.PEAK);
    Unit volume = floods.unit(Role.VOLUME);
    result.answer(
        floods.isSediment()
            ? "design-hydrograph.answer.sediment"
            : "design-hydrograph.answer.water",
        Text.exact(headline.name()),
        floods.unit(Role.DRIVER).amount(headline.value(Role.DRIVER)),
        peak.amount(headline.value(Role.PEAK)),
        volume.amount(headline.value(Role.VOLUME)));
    result.answer(
        "design-hydrograph.answer.marginals",
        Text.exact(headline.name()),
        peak.amount(design.marginal(headline, Role.PEAK)),
        volume.amount(design.marginal(headline, Role.VOLUME)));
    caveats();
  }

  /** What must be known before the hydrographs are routed. */
  private void caveats() {
    if (!floods.isSediment()) {
      result.answer(
          design
              .measured()
              .map(
                  source ->
                      source.column().equals("direct")
                          ? "design-hydrograph.answer.direct"
                          : "design-hydrograph.answer.total-peak")
              .orElse("design-hydrograph.answer.imported"));
    }
    if (floods.gauge(Role.PEAK).values().stream()
        .anyMatch(peak -> peak.flags().contains(Flags.DAILY_MEAN))) {
      result.answer("design-hydrograph.answer.daily-means");
    }
  }

  private void offer(Response event) {
    for (Role response : List.of(Role.PEAK, Role.VOLUME)) {
      Text label =
          Text.of(
              "design-hydrograph.design-value",
              floods.label(response),
              floods.gauge(response).station().name());
      DesignValue.Alternative marginal =
          new DesignValue.Alternative(
              Text.of("design-hydrograph.trace.marginal"), design.marginal(event, response));
      result.offer(
          DesignValue.of(
                  response.key(),
                  label,
                  event.name(),
                  event.value(response),
                  floods.unit(response).symbol())
              .beside(List.of(marginal)));
    }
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

  private void warnOfPeriods(String message, BiFunction<Integer, Role, Boolean> applies) {
    List<Text> cases = new ArrayList<>();
    for (Role role : Role.RESPONSES) {
      List<Response> concerned =
          IntStream.range(0, design.events().size())
              .filter(row -> applies.apply(row, role))
              .mapToObj(design.events()::get)
              .toList();
      if (!concerned.isEmpty()) {
        cases.add(Text.join(", ", List.of(floods.label(role), periods(concerned))));
      }
    }
    if (!cases.isEmpty()) {
      result.warn(message, Text.join(". ", cases));
    }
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
    if (!floods.dropped().isEmpty()) {
      result.warn("design-hydrograph.warning.years-dropped", Text.years(floods.dropped()));
    }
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
    result.method("design-hydrograph.method.pairs", floods.years().size());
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
    if (settings.find(HydrographSettings.DRIVER_FROM).isPresent()) {
      result.method("design-hydrograph.method.driven");
    }
    design
        .triangle()
        .ifPresent(
            base ->
                result.method(
                    base.scaled()
                        ? "design-hydrograph.method.scaled"
                        : "design-hydrograph.method.power",
                    base.hour(base.rise()),
                    base.hour(base.steps())));
    result.method("design-hydrograph.method.limits");
    if (floods.isSediment()) {
      result.method("design-hydrograph.method.wash-load");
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
