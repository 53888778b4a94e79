package org.crecida.analysis.copula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.FittedModel;
import org.crecida.analysis.atsite.Frequency;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.floodpairs.JointWords;
import org.crecida.analysis.floodpairs.PairModel;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.DesignValue.Alternative;
import org.crecida.result.Table;
import org.crecida.stats.copula.Copula;
import org.crecida.stats.copula.CopulaModel;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.FitOptions;
import org.crecida.stats.distribution.Model;
import org.crecida.text.Text;

/**
 * The at-site fit of each whole record.
 *
 * @param usual for each variable, its own model and the usual ones, to be compared with it
 */
record MarginalFits(
    YearlyPairs pairs, FittedModel x, FittedModel y, Map<String, List<FittedModel>> usual) {

  private record Candidate(String variable, FittedModel fit) {}

  static MarginalFits of(YearlyPairs pairs, Settings settings) {
    Map<String, List<FittedModel>> fits = new HashMap<>();
    List<FittedModel> chosen = new ArrayList<>();
    for (String variable : YearlyPairs.VARIABLES) {
      String id = settings.get(CopulaSettings.MARGINALS).get(chosen.size());
      List<Model> models =
          Stream.concat(Stream.of(id), Settings.DEFAULTS.get(ModelChoice.MODELS).stream())
              .distinct()
              .flatMap(one -> Model.byId(one).stream())
              .toList();
      ModelChoice choice =
          new ModelChoice(
              models,
              id,
              false,
              FitOptions.DEFAULT,
              CopulaSettings.MARGINALS,
              CopulaSettings.MARGINALS);
      YearlyPairs.Side side = pairs.side(variable);
      List<FittedModel> fitted =
          Frequency.fit(Maxima.of(side.setting(), side.gauge()), choice).fitted();
      chosen.add(fitted.get(0));
      fits.put(variable, fitted);
    }
    return new MarginalFits(pairs, chosen.get(0), chosen.get(1), fits);
  }

  /** The model of {@code x} or {@code y}. */
  FittedModel model(String variable) {
    return variable.equals("x") ? x : y;
  }

  PairModel tiedBy(Copula copula) {
    return new CopulaPairs(new CopulaModel(x.distribution(), y.distribution(), copula));
  }

  boolean coversData(String variable) {
    return model(variable).goodness().orElseThrow().coversData();
  }

  /** A variable's own T-year value under each of the models. */
  List<Alternative> alternatives(String variable, double period) {
    return fitsOf(variable).map(one -> new Alternative(one.name(), one.at(period))).toList();
  }

  Table parameters() {
    var table =
        Table.of("bivariate.table.parameters", YearlyPairs.VARIABLES)
            .term("bivariate.column.variable", variable -> variable, pairs::heading)
            .term("column.model", variable -> model(variable).model().id(), ModelNames::ofId)
            .exact("column.n", variable -> pairs.side(variable).byYear().size())
            .mixed("column.standard_error", variable -> model(variable).standardError())
            .flag("at-site.column.eligible", variable -> model(variable).eligible())
            .hidden()
            .flag("at-site.column.covers_data", this::coversData)
            .hidden();
    FittedModel.addParameters(table, this::model);
    List<Text> notes =
        Stream.of(x, y)
            .map(one -> one.model().family())
            .distinct()
            .flatMap(
                family -> noteOn(family).map(key -> Text.of(key, ModelNames.of(family))).stream())
            .toList();
    return notes.isEmpty()
        ? table.build()
        : table.note("copula.note.parameters", Text.join(" ", notes)).build();
  }

  /** The message that says what a family's parameters are, unless their headings do. */
  private static Optional<String> noteOn(Family family) {
    return switch (family) {
      case GEV, GLO, GPA, KAPPA, LN3 -> Optional.of("copula.parameters.sign");
      case PE3 -> Optional.of("copula.parameters.moments");
      case LN2, LP3 -> Optional.of("copula.parameters.logarithms");
      case GUMBEL2 -> Optional.of("copula.parameters.populations");
      default -> Optional.empty();
    };
  }

  /** Each variable's models from the least standard error up, with their values at one period. */
  Table candidates(double period) {
    List<Candidate> rows =
        YearlyPairs.VARIABLES.stream()
            .flatMap(
                variable ->
                    fitsOf(variable)
                        .sorted(Comparator.comparingDouble(FittedModel::standardError))
                        .map(fit -> new Candidate(variable, fit)))
            .toList();
    return Table.of("copula.table.candidates", rows)
        .term("bivariate.column.variable", Candidate::variable, pairs::heading)
        .term("column.model", row -> row.fit.model().id(), ModelNames::ofId)
        .mixed("column.standard_error", row -> row.fit.standardError())
        .mixed("column.value", row -> row.fit.at(period))
        .headed(JointWords.period(period))
        .highlight(row -> row.fit.model() == model(row.variable).model())
        .note("copula.note.candidates")
        .build();
  }

  private Stream<FittedModel> fitsOf(String variable) {
    return usual.getOrDefault(variable, List.of()).stream();
  }
}
