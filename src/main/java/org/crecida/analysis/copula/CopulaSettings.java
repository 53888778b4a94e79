package org.crecida.analysis.copula;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Whole;
import org.crecida.stats.copula.CopulaFamily;
import org.crecida.stats.distribution.Model;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** The settings that choose the marginals and the copula. */
public final class CopulaSettings {
  static final String LEAST_AIC = "least-aic";

  private static final List<String> IDS =
      Arrays.stream(CopulaFamily.values()).map(CopulaFamily::id).toList();

  /** The model of x and that of y. */
  public static final Setting<List<String>> MARGINALS =
      Setting.of(
          "copula.setting.marginals",
          new ListOf<>(
              new OneOf(Arrays.stream(Model.values()).map(Model::id).toList(), ModelNames::ofId),
              1,
              CopulaSettings::oneForEach),
          List.of("gev-lmom", "gev-lmom"));

  public static final Setting<List<String>> COPULAS =
      Setting.of(
          "copula.setting.copulas",
          new ListOf<>(
              new OneOf(IDS, CopulaSettings::name), 1, ids -> ids.stream().distinct().toList()),
          IDS);
  public static final Setting<String> ESTIMATOR =
      Setting.of("copula.setting.estimator", OneOf.of("copula.estimator.", "mpl", "tau"), "mpl");
  public static final Setting<String> ADOPT =
      Setting.of(
          "copula.setting.adopt",
          new OneOf(
              Stream.concat(Stream.of(LEAST_AIC), IDS.stream()).toList(), CopulaSettings::name),
          LEAST_AIC);
  public static final Setting<List<Double>> RETURN_PERIODS =
      Setting.of(
          "setting.return_periods",
          ListOf.sorted(Decimal.between(2, 1e6)).atLeast(1),
          List.of(10.0, 25.0, 50.0, 100.0, 500.0, 1000.0, 5000.0, 10000.0));
  public static final Setting<Integer> BOOTSTRAP_SAMPLES =
      Setting.of("copula.setting.bootstrap_samples", new Whole(0, 100_000), 500);

  private CopulaSettings() {}

  /** The name of a copula, or of the rule that adopts one. */
  static Text name(String id) {
    return Text.of("copula.family." + id);
  }

  private static List<String> oneForEach(List<String> models) {
    if (models.size() != 2) {
      throw Refusal.of("copula.refusal.two-marginals", models);
    }
    return models;
  }
}
