package org.crecida.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.Output;
import org.crecida.analysis.output.AdoptedCurve;
import org.crecida.analysis.output.DesignHydrographs;
import org.crecida.analysis.output.DesignStorms;
import org.crecida.engine.Declarations;
import org.crecida.engine.Outcome;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.hydrology.rain.Hyetograph;
import org.crecida.report.brief.Ordinates;
import org.crecida.result.Column;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.study.Analysis;
import org.crecida.study.Observations;
import org.crecida.study.Readers;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;

/** What an analysis declares is what it reads and gives, and what it gives is what it reports. */
final class TypedOutputs {
  private TypedOutputs() {}

  static void check(Study study, Outcome outcome) {
    checkDeclarations(study, outcome);
    Result result = outcome.result();
    outcome.output(AdoptedCurve.class).ifPresent(curve -> check(curve, result));
    outcome.output(DesignStorms.class).ifPresent(storms -> check(storms, result));
    outcome.output(DesignHydrographs.class).ifPresent(floods -> check(floods, outcome));
    assertThat(Ordinates.of(result).isPresent())
        .as("has ordinates at a uniform step")
        .isEqualTo(outcome.output(DesignHydrographs.class).isPresent());
    if (outcome.analysis().type().equals("routing")) {
      assertThat(Ordinates.of(result).orElseThrow().kept().numbers("crest"))
          .as("one peak outflow to design for")
          .containsExactly(result.table("summary").orElseThrow().numbers("max_outflow"));
    }
  }

  private static void checkDeclarations(Study study, Outcome outcome) {
    Declarations declared = new Declarations(study);
    Analysis analysis = outcome.analysis();
    assertThat(outcome.given().stream().<Class<?>>map(Output::getClass))
        .containsExactlyInAnyOrderElementsOf(declared.outputs(analysis.id()));
    assertThat(declared.series(analysis.id()))
        .isEqualTo(
            Optional.ofNullable(outcome.outputs())
                .map(
                    station ->
                        station.withSeries(
                            station.series().stream()
                                .map(one -> one.withContent(Observations.NONE))
                                .toList())));
    assertThat(outcome.snapshot().analyses().stream().map(Analysis::id))
        .containsExactlyInAnyOrderElementsOf(declared.restsOn(analysis.id()));
    for (Station station : study.stations()) {
      for (Series series : station.series()) {
        boolean read =
            outcome
                .snapshot()
                .station(station.id())
                .flatMap(one -> one.series(series.id()))
                .isPresent();
        assertThat(Readers.of(study, station, List.of(series.id())).contains(analysis))
            .as("reads %s/%s", station.id(), series.id())
            .isEqualTo(read);
      }
    }
  }

  private static void check(AdoptedCurve curve, Result result) {
    List<DesignValue> floods =
        result.designValues().stream().filter(one -> !one.setByRisk()).toList();
    assertThat(curve.quantiles()).hasSameSizeAs(floods);
    for (DesignValue offered : floods) {
      assertThat(curve.at(offered.returnPeriod()))
          .contains(
              new AdoptedCurve.Quantile(
                  offered.returnPeriod(),
                  offered.value(),
                  Objects.requireNonNullElse(offered.lower(), Double.NaN),
                  Objects.requireNonNullElse(offered.upper(), Double.NaN)));
    }
  }

  private static void check(DesignStorms storms, Result result) {
    double[] depths =
        storms.gauges().stream()
            .flatMap(gauge -> storms.at(gauge, storms.returnPeriod()).stream())
            .mapToDouble(Hyetograph.Burst::depth)
            .toArray();
    assertThat(depths).containsExactly(result.table("hyetograph").orElseThrow().numbers("depth"));
  }

  private static void check(DesignHydrographs floods, Outcome outcome) {
    Table table = outcome.result().table("hydrographs").orElseThrow();
    boolean joint = List.of("joint", "copula").contains(outcome.analysis().type());
    if (joint) {
      Map<String, Object> settings = outcome.analysis().settings();
      table =
          table
              .where("kind", settings.getOrDefault("design_event", "and").toString())
              .where("pair", settings.containsKey("reservoir") ? "governing" : "most-likely");
    }
    assertThat(floods.floods()).isNotEmpty();
    for (DesignHydrographs.DesignFlood flood : floods.floods()) {
      Table rows = table.where("return_period", Table.plain(flood.returnPeriod()));
      List<Hydrograph.Ordinate> given =
          floods.at(flood.returnPeriod()).map(Hydrograph::ordinates).orElse(List.of());
      assertThat(given.stream().mapToDouble(Hydrograph.Ordinate::hour).toArray())
          .containsExactly(rows.numbers(firstOf(table, "hour", "time_h")));
      assertThat(given.stream().mapToDouble(Hydrograph.Ordinate::flow).toArray())
          .containsExactly(
              rows.numbers(joint ? "inflow" : firstOf(table, "value", "outflow", "discharge")));
      flood.hydrograph().ifPresent(one -> checkOrdinates(one, flood.returnPeriod(), outcome));
    }
  }

  private static void checkOrdinates(Hydrograph given, double period, Outcome outcome) {
    Table rows =
        Ordinates.of(outcome.result())
            .orElseThrow()
            .table()
            .where("return_period", Table.plain(period));
    double step = rows.numbers("time_h")[1];
    Hydrograph even = Hydrograph.every(step, rows.numbers("flow"));
    assertThat(24 / step).isCloseTo(Math.rint(24 / step), within(1e-9));
    assertThat(rows.numbers("time_h")[even.steps()]).isCloseTo(even.end(), within(1e-9));
    assertThat(even.crest().flow()).isCloseTo(given.crest().flow(), withinPercentage(1));
    assertThat(even.flowHours()).isCloseTo(given.flowHours(), withinPercentage(1));
  }

  private static String firstOf(Table table, String... keys) {
    List<String> columns = table.columns().stream().map(Column::key).toList();
    return Stream.of(keys).filter(columns::contains).findFirst().orElseThrow();
  }
}
