package org.crecida.analysis.setting;

import java.util.Arrays;
import java.util.List;
import org.crecida.result.DesignValue;
import org.crecida.text.Text;

/** The settings that several types of analysis share. */
public final class Common {
  /** The most simulations or bootstrap samples that a run may ask for. */
  public static final int MOST_REPLICATES = 1_000_000;

  public static final Decimal RETURN_PERIOD = Decimal.above(1).upTo(1e9);

  public static final Setting<List<Double>> RETURN_PERIODS =
      returnPeriods(2, 5, 10, 25, 50, 100, 500, 1000, 5000, 10000);
  public static final Setting<Double> DESIGN_RETURN_PERIOD =
      Setting.optional("setting.design_return_period", RETURN_PERIOD).about(Scope.ANY_DATA);
  public static final Setting<List<Integer>> EXCLUDE_YEARS =
      Setting.of("setting.exclude_years", ListOf.sorted(Whole.YEAR), List.of());
  public static final Setting<Double> CONFIDENCE =
      Setting.of("setting.confidence", Decimal.POSITIVE.upTo(0.9999), 0.9);
  public static final Setting<Integer> BOOTSTRAP_SAMPLES =
      Setting.of("setting.bootstrap_samples", new Whole(0, MOST_REPLICATES), 1000);
  public static final Setting<Integer> SEED =
      Setting.of("setting.seed", new Whole(Integer.MIN_VALUE, Integer.MAX_VALUE), 1);
  public static final Setting<Double> SIGNIFICANCE =
      Setting.of("setting.significance", Decimal.POSITIVE.upTo(0.9999), 0.05);

  private Common() {}

  /**
   * The return period that an answer opens with: the design one, or else that nearest 100 years.
   */
  public static double headline(Settings settings, List<Double> periods) {
    return headline(settings, periods, 100);
  }

  /** The same, for an analysis that opens with the period nearest to {@code usual} by itself. */
  public static double headline(Settings settings, List<Double> periods, double usual) {
    double headline =
        settings
            .find(DESIGN_RETURN_PERIOD)
            .orElseGet(() -> DesignValue.nearestPeriod(periods, usual));
    if (!periods.contains(headline)) {
      throw DESIGN_RETURN_PERIOD.refuse(
          "setting.refusal.design-period",
          Text.exact(headline),
          Text.join("; ", periods.stream().map(Text::exact).toList()));
    }
    return headline;
  }

  /** A design value with what these settings say of it: its band's level, and whether it leads. */
  public static DesignValue marked(DesignValue value, Settings settings) {
    DesignValue banded =
        value.lower() == null && value.upper() == null
            ? value
            : value.atConfidence(settings.get(CONFIDENCE));
    return settings
        .find(DESIGN_RETURN_PERIOD)
        .map(period -> banded.asHeadline(period == value.returnPeriod()))
        .orElse(banded);
  }

  /** The setting {@code return_periods} with these defaults. */
  public static Setting<List<Double>> returnPeriods(double... defaults) {
    return Setting.of(
        "setting.return_periods",
        ListOf.sorted(RETURN_PERIOD).atLeast(1),
        Arrays.stream(defaults).boxed().toList());
  }
}
