package org.crecida.report.brief;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.result.Calculation;
import org.crecida.result.DesignValue;
import org.crecida.result.Point;
import org.crecida.study.Flags;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.crecida.study.Variable;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** A station's record, against which an adopted value is judged. */
record GaugeRecord(Station station, Series series) {
  /** The largest value; statistics do not say its year. */
  record Largest(double value, @Nullable Integer year, boolean orMore) {}

  /** The record that a reference names. An analysis's output leads to the series that it read. */
  static Optional<GaugeRecord> named(String reference, Study study) {
    String at = reference;
    for (int step = 0; step <= study.analyses().size(); step++) {
      int slash = at.indexOf('/');
      String owner = slash < 0 ? at : at.substring(0, slash);
      String id = at.substring(slash + 1);
      Optional<Station> station = study.station(owner);
      if (station.isPresent()) {
        return station.get().series(id).map(series -> new GaugeRecord(station.get(), series));
      }
      if (!(study.analysis(owner).map(one -> one.settings().get("series")).orElse(null)
          instanceof String read)) {
        break;
      }
      at = read;
    }
    return Optional.empty();
  }

  String reference() {
    return station.id() + "/" + series.id();
  }

  /** The station, with its area if that is known. */
  Text name() {
    Double area = station.areaKm2();
    return area == null
        ? Text.literal(station.name())
        : Text.of("brief.gauge", station.name(), AreaUnit.of(station).amount(area));
  }

  /** With its unit. A discharge that is a daily mean says so, since it would pass for a peak. */
  Text amount(Largest largest) {
    Text amount = series.unit().amount(largest.value());
    Series read =
        series.content() instanceof MaximaOf maxima
            ? station.series(maxima.series()).orElse(series)
            : series;
    // A flood that only a run was told of, such as one from a mark, is no mean of the gauge's.
    boolean mean =
        station.valuesOf(series).stream()
            .filter(one -> one.value() == largest.value())
            .anyMatch(one -> read.step() == Step.DAILY || one.flags().contains(Flags.DAILY_MEAN));
    if (mean && series.variable() == Variable.DISCHARGE) {
      amount = Text.of("result.qualified", amount, Text.of("flag.daily-mean"));
    }
    return largest.orMore() ? Text.of("brief.at-least", amount) : amount;
  }

  boolean isLeftOutOf(HeldRun run) {
    return run.calculation().exclusions().stream()
        .anyMatch(one -> one.subject().in(Languages.ENGLISH).equals(station.name()));
  }

  boolean isInUnitOf(DesignValue value) {
    return series.unit().symbol().in(Languages.ENGLISH).equals(value.unit().in(Languages.ENGLISH));
  }

  /** Of the series, and of the floods that these runs were told of beyond the gauge. */
  Optional<Largest> largest(List<HeldRun> runs) {
    return Stream.concat(largest().stream(), runs.stream().flatMap(this::beyondTheGauge))
        .max(Comparator.comparingDouble(Largest::value));
  }

  private Stream<Largest> beyondTheGauge(HeldRun run) {
    Calculation calculation = run.calculation();
    if (calculation.settings().stream().noneMatch(one -> one.key().equals("intervals"))
        || calculation.sources().stream().noneMatch(one -> one.reference().equals(reference()))) {
      return Stream.empty();
    }
    return calculation.result().table("observations").stream()
        .flatMap(
            table -> {
              double[] years = table.numbers("year");
              double[] lower = table.numbers("lower");
              double[] upper = table.numbers("upper");
              return IntStream.range(0, years.length)
                  .filter(i -> lower[i] > 0)
                  .mapToObj(i -> new Largest(lower[i], (int) years[i], upper[i] != lower[i]));
            });
  }

  /** Historic floods count, and so do years that an analysis left out; rejected values do not. */
  private Optional<Largest> largest() {
    if (series.content() instanceof Summary summary) {
      return summary.get("max").stream().mapToObj(max -> new Largest(max, null, false)).findFirst();
    }
    return station.valuesOf(series).stream()
        .filter(one -> series.rejection(one).isEmpty())
        .max(Comparator.comparingDouble(Observation::value))
        .map(one -> new Largest(one.value(), one.year(), false));
  }

  /** The systematic annual values, at Weibull's plotting positions. */
  List<Point> plotted() {
    if (series.step() != Step.ANNUAL) {
      return List.of();
    }
    List<Observation> falling =
        station.valuesOf(series).stream()
            .filter(one -> series.setAside(one).isEmpty())
            .sorted(Comparator.comparingDouble(Observation::value).reversed())
            .toList();
    return IntStream.range(0, falling.size())
        .mapToObj(
            i ->
                Point.of((falling.size() + 1.0) / (i + 1), falling.get(i).value())
                    .named(Text.year(falling.get(i).year())))
        .toList();
  }
}
