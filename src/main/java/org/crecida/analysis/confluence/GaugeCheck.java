package org.crecida.analysis.confluence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.confluence.Curves.Curve;
import org.crecida.result.Block;
import org.crecida.result.Paragraph;
import org.crecida.result.Table;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.Sample;
import org.crecida.stats.distribution.Distribution;
import org.crecida.stats.distribution.Model;
import org.crecida.stats.inference.GoodnessOfFit;
import org.crecida.text.Text;

/** The curves against a gauge on the reach wanted, and each record's own fits as the yardstick. */
final class GaugeCheck {
  private static final String OBSERVED = "observed";
  private static final List<Model> GUMBELS =
      List.of(Model.GUMBEL_MOM, Model.GUMBEL_MLE, Model.GUMBEL_POME);

  private final Reaches reaches;
  private final YearlyPairs pairs;
  private final List<OwnFit> fits = new ArrayList<>();

  private record OwnFit(String variable, Model model, Sample sample, Optional<Distribution> fit) {
    double of(ToDoubleFunction<Distribution> quantity) {
      return fit.map(quantity::applyAsDouble).orElse(Double.NaN);
    }

    double parameter(String name) {
      return of(one -> one.parameters().getOrDefault(name, Double.NaN));
    }

    double error() {
      return of(one -> GoodnessOfFit.standardError(one, 0, sample, PlottingPosition.WEIBULL));
    }
  }

  private record Miss(Curve curve, int n, double meanError, double bias) {}

  GaugeCheck(Reaches reaches, YearlyPairs pairs) {
    this.reaches = reaches;
    this.pairs = pairs;
    Map<String, double[]> records = new LinkedHashMap<>();
    YearlyPairs.VARIABLES.forEach(one -> records.put(one, pairs.side(one).values()));
    reaches.observed().ifPresent(gauge -> records.put(OBSERVED, gauge.values().values()));
    records.forEach(
        (variable, values) -> {
          Sample sample = Sample.of(values);
          for (Model model : GUMBELS) {
            Optional<Distribution> fit = model.fit(sample).distribution().map(one -> one);
            fits.add(new OwnFit(variable, model, sample, fit));
          }
        });
  }

  /** The verdict and the table of errors; nothing without a gauge on the reach. */
  List<Block> against(Curves curves, Progress progress) {
    Gauge gauge = reaches.observed().orElse(null);
    if (gauge == null) {
      return List.of();
    }
    Sample observed = Sample.of(gauge.values().values());
    List<Miss> misses = new ArrayList<>();
    for (Curve curve : curves.all()) {
      double share = 1.0 / curves.all().size();
      misses.add(
          miss(curve, observed, progress.part(misses.size() * share, (misses.size() + 1) * share)));
    }
    Table table =
        Table.of("confluence.table.check", misses)
            .term("column.curve", one -> one.curve.key(), Curves::name)
            .exact("column.n", Miss::n)
            .number("column.mean_error", Miss::meanError)
            .headed(Text.of("column.rmse"))
            .in(reaches.unit().symbol())
            .number("column.bias", Miss::bias)
            .in(reaches.unit().symbol())
            .highlight(one -> one.curve.equals(curves.answer()))
            .note("confluence.note.check")
            .build();
    return List.of(verdict(gauge, misses.get(0)), table);
  }

  Table ownFits() {
    Text unit = reaches.unit().symbol();
    return Table.of("confluence.table.gumbel_fits", fits)
        .term("bivariate.column.variable", OwnFit::variable, this::label)
        .headed(Text.of("confluence.record"))
        .term("column.model", one -> one.model.id(), ModelNames::ofId)
        .number("column.location", one -> one.parameter("location"))
        .in(unit)
        .number("column.scale", one -> one.parameter("scale"))
        .in(unit)
        .number("column.mean_error", OwnFit::error)
        .headed(Text.of("column.rmse"))
        .in(unit)
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  private Paragraph verdict(Gauge gauge, Miss miss) {
    double mark =
        fits.stream()
            .filter(one -> one.variable.equals(OBSERVED))
            .mapToDouble(OwnFit::error)
            .min()
            .orElseThrow();
    return Paragraph.of(
        "confluence.paragraph.check-verdict",
        gauge.station().name(),
        reaches.unit().amount(miss.meanError),
        reaches.unit().amount(miss.bias),
        reaches.unit().amount(mark));
  }

  /** The i-th largest of n floods is set against the curve at T = (n + 1)/i. */
  private static Miss miss(Curve curve, Sample observed, Progress progress) {
    int n = observed.size();
    double sum = 0;
    double squares = 0;
    for (int i = 1; i <= n; i++) {
      double error = curve.at((n + 1.0) / i) - observed.value(n - i);
      sum += error;
      squares += error * error;
      progress.accept((double) i / n);
    }
    return new Miss(curve, n, Math.sqrt(squares / n), sum / n);
  }

  private Text label(String variable) {
    return variable.equals(OBSERVED)
        ? Text.literal(reaches.observed().orElseThrow().station().name())
        : pairs.label(variable);
  }
}
