package org.crecida.analysis.rainrecords;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.AnnualTotals;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.rain.DoubleMass;
import org.crecida.hydrology.rain.SlopeBreak;
import org.crecida.text.Text;

/** The double-mass curve of a gauge, and the break that the settings ask to test. */
final class Consistency {
  private Consistency() {}

  static DoubleMass curve(Gauge gauge, List<Neighbour> neighbours, int least) {
    return DoubleMass.of(
        AnnualTotals.of(gauge),
        neighbours.stream().map(one -> AnnualTotals.of(one.gauge())).toList(),
        least);
  }

  static Optional<SlopeBreak> test(DoubleMass mass, Settings settings) {
    Optional<Integer> given = settings.find(RainRecords.BREAK_YEAR);
    if (mass.rows().size() >= SlopeBreak.LEAST_YEARS) {
      given.ifPresent(year -> requireBothSides(mass, year));
    }
    return SlopeBreak.of(mass, given, settings.get(Common.SIGNIFICANCE));
  }

  /** A break's p-value in words, which say so if it allows for the search. */
  static Text evidence(SlopeBreak found) {
    Text statement = Text.pStatement(found.pValue());
    return found.given() ? statement : Text.of("rain-records.after-search", statement);
  }

  private static void requireBothSides(DoubleMass mass, int year) {
    List<DoubleMass.Row> rows = mass.rows();
    int before = mass.rowsBefore(year);
    int after = rows.size() - before;
    if (Math.min(before, after) < SlopeBreak.SHORTEST_GIVEN) {
      throw RainRecords.BREAK_YEAR.refuse(
          "rain-records.refusal.break-year",
          year,
          before,
          after,
          rows.get(SlopeBreak.SHORTEST_GIVEN - 1).year() + 1,
          rows.get(rows.size() - SlopeBreak.SHORTEST_GIVEN).year());
    }
  }
}
