package org.crecida.analysis.joint;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.crecida.analysis.bivariate.ModelEvidence;
import org.crecida.analysis.bivariate.ModelWords;
import org.crecida.analysis.floodpairs.JointWords;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.stats.LikelihoodSearch;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.stats.bivariate.BivariateModel;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.stats.bivariate.ModelForm;
import org.crecida.stats.bivariate.PairedSample;
import org.crecida.text.Text;

/** All eight forms of the model by maximum likelihood, ranked by Akaike's criterion. */
final class ModelComparison {
  private static final double CLEARLY_BETTER = 2;

  private final ModelEvidence evidence;
  private final List<Row> rows;
  private final double period;

  private record Row(ModelForm form, Optional<BivariateFit> fit) {
    double of(ToDoubleFunction<BivariateFit> quantity) {
      return fit.map(quantity::applyAsDouble).orElse(Double.NaN);
    }

    double aic() {
      return of(BivariateFit::aic);
    }
  }

  /** The forms' own T-year values are compared at this return period. */
  ModelComparison(ModelEvidence evidence, double period, LikelihoodSearch search) {
    this.evidence = evidence;
    this.period = period;
    PairedSample sample = evidence.pairs().sample();
    rows =
        ModelForm.all().stream()
            .map(form -> new Row(form, Estimator.MLE.fit(sample, form, search)))
            .sorted(Comparator.comparingDouble(Row::aic))
            .toList();
  }

  Table table(Estimator used) {
    var table =
        Table.of("joint.table.models", rows)
            .term(
                "joint.column.dependence",
                row -> row.form.dependence().id(),
                ModelWords::dependence)
            .term("joint.column.marginal_x", row -> row.form.x().id(), ModelWords::marginal)
            .headed(Text.of("bivariate.marginal-of", evidence.pairs().label("x")))
            .term("joint.column.marginal_y", row -> row.form.y().id(), ModelWords::marginal)
            .headed(Text.of("bivariate.marginal-of", evidence.pairs().label("y")))
            .number("column.log_likelihood", row -> row.of(BivariateFit::logLikelihood))
            .decimals(2)
            .number("column.aic", Row::aic)
            .decimals(1);
    return table
        .number("bivariate.column.x", this::x)
        .headed(heading("x"))
        .number("bivariate.column.y", this::y)
        .headed(heading("y"))
        .highlight(row -> row.form.equals(evidence.form()))
        .note(
            "joint.note.models",
            Text.exact(period),
            used == Estimator.MLE
                ? Text.of("joint.form-in-use")
                : Text.of("joint.form-refitted", ModelWords.estimator(used)))
        .build();
  }

  private Text heading(String variable) {
    return Text.of("joint.at-period", evidence.pairs().label(variable), Text.exact(period))
        .withUnit(evidence.pairs().side(variable).gauge().unit().symbol());
  }

  /** The other fits that the records support about as well as the form in use, or better. */
  List<BivariateFit> rivals(BivariateFit used) {
    double worst = inUse().aic() + CLEARLY_BETTER;
    return rows.stream()
        .filter(row -> row.aic() <= worst)
        .flatMap(row -> row.fit.stream())
        .filter(fit -> fit.estimator() != used.estimator() || !fit.form().equals(used.form()))
        .toList();
  }

  private Row inUse() {
    return rows.stream().filter(row -> row.form.equals(evidence.form())).findAny().orElseThrow();
  }

  /** A quantity under each form that could be fitted. */
  List<DesignValue.Alternative> alternatives(Function<BivariateModel, Double> quantity) {
    return rows.stream()
        .map(
            row ->
                new DesignValue.Alternative(
                    name(row.form), row.of(fit -> quantity.apply(fit.model()))))
        .toList();
  }

  void warn(Result.Builder result) {
    Row best = rows.get(0);
    double gain = inUse().aic() - best.aic();
    if (gain > CLEARLY_BETTER) {
      result.warn(
          "joint.warning.better-model",
          ModelWords.form(best.form),
          Text.fixed(gain, 1),
          Text.exact(period),
          JointWords.pair(evidence.pairs(), x(best), y(best)),
          JointWords.pair(
              evidence.pairs(),
              evidence.model().x().returnLevel(period),
              evidence.model().y().returnLevel(period)));
    }
    List<Text> failed =
        rows.stream().filter(row -> row.fit.isEmpty()).map(row -> name(row.form)).toList();
    if (!failed.isEmpty()) {
      result.warn("joint.warning.model-not-fitted", Text.join("; ", failed));
    }
  }

  static Text name(ModelForm form) {
    return Text.of(
        "joint.form",
        ModelWords.dependence(form.dependence().id()),
        ModelWords.marginal(form.x().id()),
        ModelWords.marginal(form.y().id()));
  }

  private double x(Row row) {
    return row.of(fit -> fit.model().x().returnLevel(period));
  }

  private double y(Row row) {
    return row.of(fit -> fit.model().y().returnLevel(period));
  }
}
