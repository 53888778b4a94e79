package org.crecida.analysis.atsite;

import org.crecida.analysis.Gauge;
import org.crecida.analysis.setting.Common;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.study.Variable;
import org.crecida.text.Text;

/** How a gauge's T-year value is worded in an answer, and offered to a deliverable. */
public final class Headline {
  /** An upper bound this many times the estimate needs saying in words. */
  private static final double WIDE = 1.5;

  private Headline() {}

  /** Opens the answer with the value and, if there is one, its band of this many per cent. */
  public static void state(
      Result.Builder result,
      Gauge gauge,
      double returnPeriod,
      double value,
      Band band,
      Text percent) {
    Text subject =
        Text.of(
            "at-site.answer.subject",
            Text.exact(returnPeriod),
            Text.of("at-site.quantity." + gauge.series().variable().key()),
            gauge.station().name());
    if (band.exists() && Double.isInfinite(band.upper())) {
      result.answer(
          "at-site.answer.open-band", subject, gauge.unit().amount(value), percent, band.lower());
    } else if (band.exists()) {
      result.answer(
          "at-site.answer.with-band",
          subject,
          gauge.unit().amount(value),
          percent,
          band.lower(),
          band.upper());
    } else {
      result.answer("at-site.answer.alone", subject, gauge.unit().amount(value));
    }
  }

  /** Says what a far upper bound means, and what would bring it nearer. */
  public static void explainWidth(Result.Builder result, Maxima maxima, double value, Band band) {
    double times = band.upper() / value;
    if (value > 0 && times >= WIDE && Double.isFinite(times)) {
      result.answer(
          maxima.gauge().series().variable() == Variable.RAINFALL
              ? "at-site.answer.wide-rain"
              : "at-site.answer.wide",
          maxima.years().orElseThrow(),
          Text.fixed(times, times < 10 ? 1 : 0));
    }
  }

  /** The design value of the quantity {@code adopted}. */
  public static DesignValue designValue(Gauge gauge, double returnPeriod, double value, Band band) {
    if (!Double.isFinite(value)) {
      throw Common.RETURN_PERIODS.refuse("at-site.refusal.overflow", Text.exact(returnPeriod));
    }
    Text label =
        Text.of("at-site.design-value", gauge.series().variable().label(), gauge.station().name());
    return DesignValue.of("adopted", label, returnPeriod, value, gauge.unit().symbol())
        .between(band.lower(), band.upper())
        .about(gauge.reference());
  }
}
