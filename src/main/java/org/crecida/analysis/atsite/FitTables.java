package org.crecida.analysis.atsite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.stats.Sample;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.FitFailure;
import org.crecida.stats.distribution.Method;
import org.crecida.stats.distribution.Model;
import org.crecida.stats.inference.GoodnessOfFit;
import org.crecida.stats.inference.GumbelCheck;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** The tables that say what each model is and how well it fits. */
final class FitTables {
  /** An upper bound of this many times the mean limits no flood that anyone designs for. */
  private static final double FAR_BOUND = 1000;

  private final Frequency frequency;
  private final Bands bands;
  private final Sample sample;
  private final Text unit;

  FitTables(Frequency frequency, Bands bands) {
    this.frequency = frequency;
    this.bands = bands;
    sample = frequency.maxima().sample();
    unit = frequency.maxima().gauge().unit().symbol();
  }

  /** The fitted models from the least standard error up. */
  static List<FittedModel> ranked(Frequency frequency) {
    return frequency.fitted().stream()
        .sorted(Comparator.comparingDouble(FittedModel::standardError))
        .toList();
  }

  Table fits() {
    List<Model> models =
        new ArrayList<>(ranked(frequency).stream().map(FittedModel::model).toList());
    models.addAll(frequency.failures().keySet());
    TableBuilder<Model> table =
        Table.of("at-site.table.fits", models)
            .term("column.model", Model::id, ModelNames::ofId)
            .flag("at-site.column.fitted", model -> fitted(model).isPresent())
            .hidden()
            .text("at-site.column.reason", ofFailure(FitFailure::reason))
            .hidden()
            .exact("at-site.column.parameter_count", ofFit(FittedModel::parameterCount))
            .hidden()
            .number("at-site.column.lower_bound", ofFit(one -> one.distribution().lowerBound()))
            .in(unit)
            .hidden()
            .number("at-site.column.upper_bound", ofFit(one -> one.distribution().upperBound()))
            .in(unit)
            .hidden()
            .flag("at-site.column.eligible", ofFit(FittedModel::eligible));
    if (sample.hasValues() && frequency.fitted().stream().allMatch(FittedModel::eligible)) {
      table.hidden();
    }
    table
        .flag("at-site.column.covers_data", ofGoodness(GoodnessOfFit::coversData))
        .hidden()
        .number("column.standard_error", ofGoodness(GoodnessOfFit::standardError))
        .in(unit)
        .number("column.rmse", ofGoodness(GoodnessOfFit::rmse))
        .in(unit)
        .hidden()
        .number("at-site.column.mean_absolute_error", ofGoodness(GoodnessOfFit::meanAbsoluteError))
        .in(unit)
        .hidden()
        .number("at-site.column.ks", ofGoodness(GoodnessOfFit::ks))
        .decimals(3)
        .number("at-site.column.anderson_darling", ofGoodness(GoodnessOfFit::andersonDarling))
        .decimals(3)
        .exact("at-site.column.bootstrap_failed", bands::failed)
        .hidden()
        .number("column.log_likelihood", ofFit(this::logLikelihood))
        .hidden()
        .number("column.aic", ofFit(one -> 2 * one.parameterCount() - 2 * logLikelihood(one)))
        .decimals(1)
        .term(
            "at-site.column.cause",
            ofFailure(ModelNames::causeId),
            id -> Text.of("model.failure." + id));
    List<Text> limits = limits();
    if (!sample.hasValues() && limits.isEmpty() && frequency.failures().isEmpty()) {
      table.prominence(Table.Prominence.NONE);
    }
    String note = models.size() > 1 ? "at-site.note.fits" : "at-site.note.fit";
    return table
        .note(sample.hasValues() ? note : "at-site.note.fits-of-summary", Text.join(" ", limits))
        .build();
  }

  /** The upper bounds that are near enough to matter, and the models that miss an observation. */
  private List<Text> limits() {
    double far = FAR_BOUND * sample.moments().mean();
    List<Text> bounded =
        frequency.fitted().stream()
            .filter(one -> !one.eligible() || one.distribution().upperBound() < far)
            .map(
                one ->
                    Text.of(
                        "engine.case",
                        one.name(),
                        frequency.maxima().gauge().unit().amount(one.distribution().upperBound())))
            .toList();
    List<Text> uncovered =
        frequency.fitted().stream()
            .filter(one -> one.goodness().filter(fit -> !fit.coversData()).isPresent())
            .map(FittedModel::name)
            .toList();
    List<Text> sentences = new ArrayList<>();
    if (!bounded.isEmpty()) {
      sentences.add(Text.of("at-site.note.bounded", Text.join("; ", bounded)));
    }
    if (!uncovered.isEmpty()) {
      sentences.add(Text.of("at-site.note.uncovered", Text.join("; ", uncovered)));
    }
    return sentences;
  }

  Table parameters() {
    TableBuilder<FittedModel> table =
        Table.of("at-site.table.parameters", frequency.fitted())
            .term("column.model", one -> one.model().id(), ModelNames::ofId);
    FittedModel.addParameters(table, one -> one);
    List<Text> meanings =
        frequency.fitted().stream()
            .flatMap(one -> meanings(one.model().family()))
            .distinct()
            .map(Text::of)
            .toList();
    long logarithmic =
        frequency.fitted().stream()
            .filter(one -> one.model().family() == Family.LN2 || one.model().family() == Family.LP3)
            .count();
    String units =
        logarithmic == frequency.fitted().size()
            ? "at-site.note.log-parameters"
            : logarithmic > 0 ? "at-site.note.mixed-parameters" : "at-site.note.parameters";
    return table
        .note(units, unit, Text.join(" ", meanings))
        .prominence(frequency.isOfOneModel() ? Table.Prominence.MAIN : Table.Prominence.DETAIL)
        .build();
  }

  /** The messages that a reader needs to use a distribution's parameters. */
  private static Stream<String> meanings(Family family) {
    return switch (family) {
      case GEV, GLO, GPA, LN3, KAPPA -> Stream.of("at-site.note.sign");
      case LN2 -> Stream.of("at-site.note.ln2");
      case PE3 -> Stream.of("at-site.note.pe3");
      case LP3 -> Stream.of("at-site.note.lp3");
      case GUMBEL2 -> Stream.of("at-site.note.gumbel2");
      case NORMAL, EXPONENTIAL, GAMMA, GUMBEL, WAKEBY -> Stream.empty();
    };
  }

  /** The tests of the Gumbel distribution that the data allow, by their ids. */
  static Map<String, GumbelCheck> gumbelChecks(Maxima maxima) {
    Sample sample = maxima.sample();
    Map<String, GumbelCheck> tests = new LinkedHashMap<>();
    maxima
        .count()
        .ifPresent(
            n ->
                GumbelCheck.shape(sample.lmoments(), n)
                    .ifPresent(test -> tests.put("shape", test)));
    if (sample.hasValues()) {
      tests.put("ppcc", GumbelCheck.probabilityPlot(sample.sorted()));
    }
    return tests;
  }

  /** The table of the Gumbel tests, if the data allow either. */
  List<Table> gumbelTests() {
    List<Map.Entry<String, GumbelCheck>> tests =
        List.copyOf(gumbelChecks(frequency.maxima()).entrySet());
    Table table =
        Table.of("at-site.table.gumbel_tests", tests)
            .term(
                "screening.column.test",
                Map.Entry::getKey,
                id -> Text.of("at-site.gumbel-test." + id))
            .number("screening.column.statistic", test -> test.getValue().statistic())
            .decimals(4)
            .number("column.critical", test -> test.getValue().critical())
            .decimals(4)
            .flag(
                "screening.column.passed",
                test -> test.getValue().passed(),
                Text.of("result.passes"),
                Text.of("result.fails"))
            .note(
                "at-site.note.gumbel-tests",
                Text.join(
                    " ",
                    tests.stream()
                        .map(test -> Text.of("at-site.gumbel-rule." + test.getKey()))
                        .toList()))
            .build();
    return tests.isEmpty() ? List.of() : List.of(table);
  }

  private double logLikelihood(FittedModel one) {
    return one.model().method() == Method.MLE
        ? one.distribution().logLikelihood(sample.sorted())
        : Double.NaN;
  }

  private Optional<FittedModel> fitted(Model model) {
    return frequency.fitted().stream().filter(one -> one.model() == model).findFirst();
  }

  private <T> Function<Model, @Nullable T> ofFit(Function<FittedModel, T> cell) {
    return model -> fitted(model).map(cell).orElse(null);
  }

  private <T> Function<Model, @Nullable T> ofGoodness(Function<GoodnessOfFit, T> cell) {
    return model -> fitted(model).flatMap(FittedModel::goodness).map(cell).orElse(null);
  }

  private Function<Model, @Nullable String> ofFailure(Function<FitFailure, String> cell) {
    return model -> Optional.ofNullable(frequency.failures().get(model)).map(cell).orElse(null);
  }
}
