package org.crecida.analysis.designhydrograph;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crecida.analysis.designhydrograph.Response.Status;
import org.crecida.hydrology.hydrograph.Triangle;
import org.crecida.result.Table;
import org.crecida.result.Table.Prominence;
import org.crecida.result.TableBuilder;
import org.crecida.study.Unit;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/** The tables of the design events, the back test and the forecasts. */
final class HydrographTables {
  private static final int MOST_STEPS_PRINTED = 48;

  /** A point of the hydrograph that is called {@code name}. */
  private record Ordinate(double name, double hour, double value) {}

  private final Design design;
  private final PastFloods floods;
  private final UnaryOperator<Text> withBaseFlow;

  HydrographTables(Design design, UnaryOperator<Text> withBaseFlow) {
    this.withBaseFlow = withBaseFlow;
    this.design = design;
    floods = design.floods();
  }

  List<Table> design() {
    TableBuilder<Response> table =
        Table.of("design-hydrograph.table.design", design.events())
            .exact("column.return_period", Response::name);
    eventColumns(table, design.events(), false, false);
    table.highlight(design::leads);
    for (FloodRole role : FloodRole.RESPONSES) {
      table
          .number(
              "design-hydrograph.column." + "marginal_" + role.key(),
              one -> design.marginal(one, role))
          .headed(qualified(role, Text.of("design-hydrograph.marginal", floods.label(role))))
          .in(floods.unit(role).symbol());
    }
    table
        .number(
            "design-hydrograph.column.volume_return_period",
            one -> design.returnPeriod(one, FloodRole.VOLUME))
        .headed(
            Text.of(
                "design-hydrograph.column.volume_return_period",
                floods.label(FloodRole.VOLUME).inSentence()))
        .hidden()
        .number(
            "design-hydrograph.column.peak_return_period",
            one -> design.returnPeriod(one, FloodRole.PEAK))
        .hidden()
        .note(
            design.crestAbovePeak()
                ? "design-hydrograph.note.design-with-crest"
                : "design-hydrograph.note.design");
    TableBuilder<Ordinate> ordinates =
        Table.of("design-hydrograph.table.hydrographs", ordinates(design.events()))
            .titled(floods.worded("ordinates"))
            .exact("column.return_period", Ordinate::name);
    return List.of(table.build(), pivoted(ordinates, "return_period"), routing(), summary());
  }

  /** If another analysis drives this one, the causes are its estimates too. */
  List<Table> backTest(boolean driven) {
    TableBuilder<Response> table =
        Table.of("design-hydrograph.table.back_test", design.backTest())
            .year("column.year", Response::name);
    eventColumns(table, design.backTest(), true, driven);
    table.doubt(one -> one.status() != Status.OK);
    for (FloodRole role : FloodRole.RESPONSES) {
      table
          .number(
              "design-hydrograph.column." + "observed_" + role.key(),
              one -> design.observed(one, role))
          .headed(Text.of("design-hydrograph.observed", floods.label(role)))
          .in(floods.unit(role).symbol());
    }
    TableBuilder<Ordinate> ordinates =
        Table.of("design-hydrograph.table.back_test_hydrographs", ordinates(design.backTest()))
            .year("column.year", Ordinate::name);
    return List.of(
        table.prominence(Prominence.DETAIL).build(),
        hourAndValue(ordinates).prominence(Prominence.DATA).build());
  }

  List<Table> forecasts() {
    TableBuilder<Response> table =
        Table.of("design-hydrograph.table.forecasts", design.forecasts());
    eventColumns(table, design.forecasts(), false, false);
    table.doubt(one -> one.status() != Status.OK);
    TableBuilder<Ordinate> ordinates =
        Table.of("design-hydrograph.table.forecast_hydrographs", ordinates(design.forecasts()))
            .exact("design-hydrograph.column.driver", Ordinate::name)
            .headed(floods.label(FloodRole.DRIVER))
            .in(floods.unit(FloodRole.DRIVER).symbol());
    return List.of(table.optional().build(), pivoted(ordinates, "driver"));
  }

  private Table summary() {
    ResponseChain chain = design.chain();
    Function<String, Text> response = key -> floods.worded(key);
    Optional<Triangle> base = design.triangle();
    TableBuilder<Design> table =
        Table.of("design-hydrograph.table.summary", List.of(design))
            .exact("design-hydrograph.summary.n", all -> floods.years().size())
            .term(
                "design-hydrograph.setting.first_response",
                all -> chain.firstResponse().key(),
                response)
            .term("design-hydrograph.summary.driver_margin", all -> chain.margin().key(), response)
            .term(
                "design-hydrograph.setting.first_form",
                all -> chain.first().form(),
                ChainEvidence::formName)
            .term(
                "design-hydrograph.setting.second_form",
                all -> chain.second().form(),
                ChainEvidence::formName)
            .exact(
                "design-hydrograph.setting.time_to_peak_days",
                all -> base.map(one -> one.hour(one.rise()) / 24).orElse(Double.NaN))
            .exact(
                "design-hydrograph.setting.base_time_days",
                all -> base.map(one -> one.hour(one.steps()) / 24).orElse(Double.NaN));
    for (FloodRole role : FloodRole.RESPONSES) {
      table
          .number("design-hydrograph.mean-error", all -> all.meanError(role))
          .keyed("mean_error_" + role.key())
          .headed(Text.of("design-hydrograph.mean-error", floods.label(role).inSentence()))
          .in(floods.unit(role).symbol());
    }
    for (FloodRole role : FloodRole.RESPONSES) {
      table
          .number("design-hydrograph.line-error", all -> all.regressionError(role))
          .keyed("regression_error_" + role.key())
          .headed(Text.of("design-hydrograph.line-error", floods.label(role).inSentence()))
          .in(floods.unit(role).symbol());
    }
    return table.build();
  }

  /** The design ordinates side by side, as routing programs read inflows. */
  private Table routing() {
    List<Response> drawn =
        design.events().stream().filter(one -> one.hydrograph().isPresent()).toList();
    int steps = drawn.isEmpty() ? 0 : design.triangle().orElseThrow().steps() + 1;
    TableBuilder<Integer> table =
        Table.of("design-hydrograph.table.routing", IntStream.range(0, steps).boxed().toList())
            .titled(withBaseFlow.apply(Text.of("design-hydrograph.table.routing")))
            .exact(
                "design-hydrograph.column.hour",
                step -> design.triangle().orElseThrow().hour(step));
    for (Response event : drawn) {
      table
          .number("column.value", step -> event.hydrograph().orElseThrow().flow(step))
          .keyed("t" + Numbers.plain(event.name()))
          .headed(Text.of("result.period", Text.exact(event.name())))
          .in(floods.unit(FloodRole.PEAK).symbol());
    }
    return table.prominence(Prominence.DATA).build();
  }

  private void eventColumns(
      TableBuilder<Response> table, List<Response> rows, boolean past, boolean driven) {
    Text cause = floods.label(FloodRole.DRIVER);
    variable(
        table, FloodRole.DRIVER, driven ? Text.of("design-hydrograph.estimated", cause) : cause);
    table
        .number("design-hydrograph.column.p_driver", one -> one.estimate().ofDriver())
        .hidden()
        .number("design-hydrograph.column.p_first", one -> one.estimate().ofFirst())
        .hidden()
        .number("design-hydrograph.column.p_second", one -> one.estimate().ofSecond())
        .hidden();
    FloodRole.RESPONSES.forEach(
        role ->
            variable(
                table,
                role,
                qualified(
                    role,
                    past
                        ? Text.of("design-hydrograph.estimated", floods.label(role))
                        : floods.label(role))));
    if (design.crestAbovePeak()) {
      table
          .number("design-hydrograph.column.crest", Response::crest)
          .in(floods.unit(FloodRole.PEAK).symbol());
      if (past) {
        table.hidden();
      }
    }
    table.number("design-hydrograph.column.shape_factor", Response::shapeFactor).decimals(2);
    // The back test has no room for it beside the observed values.
    if (past) {
      table.hidden();
    }
    table.term(
        "design-hydrograph.column.status",
        one -> one.status().key(),
        key -> Text.of("design-hydrograph.status." + key));
    if (rows.stream().allMatch(one -> one.status() == Status.OK)) {
      table.hidden();
    }
  }

  /** Beside a crest, a peak's heading says that it is a daily mean. */
  private Text qualified(FloodRole role, Text heading) {
    return role == FloodRole.PEAK && design.crestAbovePeak()
        ? Text.of("design-hydrograph.as-daily-mean", heading)
        : heading;
  }

  private void variable(TableBuilder<Response> table, FloodRole role, Text heading) {
    table
        .number("design-hydrograph.column." + role.key(), one -> one.value(role))
        .headed(heading)
        .in(floods.unit(role).symbol());
  }

  private Table pivoted(TableBuilder<Ordinate> table, String across) {
    boolean fits = design.triangle().filter(base -> base.steps() <= MOST_STEPS_PRINTED).isPresent();
    if (design.crestAbovePeak()) {
      table.note("design-hydrograph.note.instants");
    }
    return hourAndValue(table)
        .pivot(across, "value", "hour")
        .prominence(fits ? Prominence.MAIN : Prominence.DATA)
        .optional()
        .build();
  }

  private TableBuilder<Ordinate> hourAndValue(TableBuilder<Ordinate> table) {
    Unit rate = floods.unit(FloodRole.PEAK);
    return table
        .exact("design-hydrograph.column.hour", Ordinate::hour)
        .number("column.value", Ordinate::value)
        .headed(withBaseFlow.apply(rate.variable().label()))
        .in(rate.symbol());
  }

  private static List<Ordinate> ordinates(List<Response> responses) {
    return responses.stream()
        .flatMap(
            one ->
                one.hydrograph().stream()
                    .flatMap(flood -> flood.ordinates().stream())
                    .map(point -> new Ordinate(one.name(), point.hour(), point.flow())))
        .toList();
  }
}
