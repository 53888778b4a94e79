package org.crecida.report.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.text.Text;

/**
 * How far a routed level stays below its dam's design flood level and crest. Each is negative if
 * the water passes it, and NaN if it was not given.
 */
public record DamMargins(DesignValue level, double design, double crest) {

  /** Those of a routing's flood of this return period, if it has either. */
  public static Optional<DamMargins> of(Result result, double period) {
    Table summary =
        result
            .table("summary")
            .filter(
                table ->
                    table.columns().stream().anyMatch(one -> one.key().equals("design_margin")))
            .orElse(null);
    if (summary == null) {
      return Optional.empty();
    }
    double[] periods = summary.numbers("return_period");
    for (int row = 0; row < periods.length; row++) {
      double design = summary.numbers("design_margin")[row];
      double crest = summary.numbers("freeboard")[row];
      if (Double.compare(periods[row], period) == 0
          && !(Double.isNaN(design) && Double.isNaN(crest))) {
        return result.designValues().stream()
            .filter(value -> value.quantity().equals("level") && value.isAt(period))
            .findFirst()
            .map(value -> new DamMargins(value, design, crest));
      }
    }
    return Optional.empty();
  }

  /** Whether the water passes a limit in only one of the two. */
  public boolean differsInVerdict(DamMargins other) {
    return (design < 0) != (other.design < 0) || (crest < 0) != (other.crest < 0);
  }

  /** "With the 100-year flood", or just "With the flood". */
  public Text flood() {
    return level.hasPeriod()
        ? Text.of("routing.at-periods", Text.exact(level.returnPeriod()))
        : Text.of("routing.with-flood");
  }

  /** "0.21 m below the design flood level (213.00 m) and…" */
  public Text position() {
    List<Text> both = new ArrayList<>();
    if (!Double.isNaN(design)) {
      both.add(from(design < 0 ? "brief.margin.over-design" : "brief.margin.under-design", design));
    }
    if (!Double.isNaN(crest)) {
      both.add(from(crest < 0 ? "brief.margin.over-crest" : "brief.margin.under-crest", crest));
    }
    return Text.and(both);
  }

  Text text() {
    return Text.of("brief.margin", flood(), position());
  }

  private Text from(String message, double margin) {
    return Text.of(message, length(Math.abs(margin)), length(level.value() + margin));
  }

  private Text length(double value) {
    return Text.of("result.amount", Text.fixed(value, 2), level.unit());
  }
}
