package org.crecida.analysis.atsite;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.crecida.result.Table;
import org.crecida.stats.distribution.Method;
import org.crecida.text.Text;

/** The tables of T-year values: the adopted ones, and every model's. */
final class DesignTables {
  private final Frequency frequency;
  private final Bands bands;
  private final List<Double> periods;
  private final double headline;
  private final Text unit;

  private record Quantile(FittedModel model, double period) {}

  DesignTables(Frequency frequency, Bands bands, List<Double> periods, double headline) {
    this.headline = headline;
    this.frequency = frequency;
    this.bands = bands;
    this.periods = periods;
    unit = frequency.maxima().gauge().unit().symbol();
  }

  /** The range of the candidates' T-year values. */
  static DoubleSummaryStatistics spread(Frequency frequency, double period) {
    return frequency.candidates().stream().mapToDouble(one -> one.at(period)).summaryStatistics();
  }

  Table adopted() {

    boolean several = frequency.candidates().size() > 1;
    var table =
        Table.of("at-site.table.adopted", periods)
            .exact("column.return_period", period -> period)
            .term(
                "column.model",
                this::source,
                id ->
                    frequency.isOfOneModel()
                        ? frequency.fitted().get(0).name()
                        : ModelNames.ofId(id));
    // The answer names the model, so its column is read only where it changes with the period.
    if (periods.stream().map(this::source).distinct().count() == 1) {
      table.hidden();
    }
    table
        .number("column.value", frequency::at)
        .headed(Text.of("at-site.adopted-value"))
        .in(unit)
        .number("column.lower", period -> bands.adopted(period).lower())
        .in(unit)
        .number("column.upper", period -> bands.adopted(period).upper())
        .in(unit)
        .number(
            "at-site.column.lowest_model",
            t -> several ? spread(frequency, t).getMin() : Double.NaN)
        .in(unit)
        .number(
            "at-site.column.highest_model",
            t -> several ? spread(frequency, t).getMax() : Double.NaN)
        .in(unit)
        .highlight(period -> period == headline);
    List<FittedModel> sources = frequency.sourcesAt(headline);
    boolean offCentre = sources.size() == 1 && borrowsBand(sources.get(0));
    if (bands.adopted(headline).exists()) {
      table.note(
          "at-site.note.adopted",
          bands.level(),
          offCentre ? Text.of("at-site.note.family-band") : "");
    }
    return table.build();
  }

  /** Whether its band is found from L-moments, and its value in another way. */
  private boolean borrowsBand(FittedModel model) {
    return model.model().method() != Method.LMOM
        && bands.kind(model).equals(Optional.of(BandChoice.CALIBRATED));
  }

  private String source(double period) {
    return frequency.chosenAt(period).map(one -> one.model().id()).orElse(ModelChoice.MEDIAN);
  }

  /** Each model's value and band at the return period that the answer opens with. */
  Table comparison() {
    double period = headline;
    List<FittedModel> rising =
        frequency.fitted().stream()
            .sorted(Comparator.comparingDouble(one -> one.at(period)))
            .toList();
    var table =
        Table.of("at-site.table.comparison", rising)
            .titled(Text.of("at-site.comparison-at", Text.exact(period)))
            .term("column.model", one -> one.model().id(), ModelNames::ofId)
            .exact("column.return_period", one -> period)
            .hidden()
            .number("column.value", one -> one.at(period))
            .in(unit)
            .number("column.lower", one -> bands.of(one, period).lower())
            .in(unit)
            .number("column.upper", one -> bands.of(one, period).upper())
            .in(unit)
            .flag("at-site.column.candidate", frequency.candidates()::contains)
            .highlight(one -> frequency.chosenAt(period).filter(one::equals).isPresent())
            .prominence(rising.size() > 1 ? Table.Prominence.MAIN : Table.Prominence.NONE);
    List<Text> approximate = bands.approximateModels().stream().map(FittedModel::name).toList();
    if (!approximate.isEmpty() && frequency.maxima().gauge().isExtended()) {
      table.note("extension.reader.band-not-calibrated");
    } else if (approximate.size() == rising.size()) {
      table.note("at-site.note.all-approximate");
    } else if (!approximate.isEmpty()) {
      table.note("at-site.note.approximate", Text.join("; ", approximate));
    } else if (rising.stream().anyMatch(this::borrowsBand)) {
      table.note("at-site.note.family-band");
    }
    return table.build();
  }

  Table quantiles() {
    List<Quantile> rows =
        frequency.fitted().stream()
            .flatMap(one -> periods.stream().map(period -> new Quantile(one, period)))
            .toList();
    return Table.of("at-site.table.quantiles", rows)
        .term("column.model", row -> row.model().model().id(), ModelNames::ofId)
        .exact("column.return_period", Quantile::period)
        .number("column.value", row -> row.model().at(row.period()))
        .in(unit)
        .number("column.lower", row -> bands.of(row.model(), row.period()).lower())
        .in(unit)
        .number("column.upper", row -> bands.of(row.model(), row.period()).upper())
        .in(unit)
        .pivot("return_period", "value", "model")
        .prominence(frequency.fitted().size() > 1 ? Table.Prominence.DETAIL : Table.Prominence.NONE)
        .build();
  }
}
