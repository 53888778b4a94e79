package org.crecida.analysis.atsite;

import org.crecida.analysis.Gauge;
import org.crecida.analysis.setting.Common;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.text.Text;

/** How a gauge's T-year value is worded in an answer, and offered to a deliverable. */
public final class Headline {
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
    if (band.exists()) {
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
