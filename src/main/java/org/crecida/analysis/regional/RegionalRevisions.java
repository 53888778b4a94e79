package org.crecida.analysis.regional;

import java.util.List;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Setting;
import org.crecida.result.Calculation;

/** What has changed in the method, and which earlier runs each change concerns. */
final class RegionalRevisions {
  static final MethodChange LABELLED_BAND =
      MethodChange.correction("regional.revision.labelled-band", RegionalRevisions::hasBand)
          .adding(RegionalSettings.BAND);

  static final MethodChange OWN_STATIONS =
      MethodChange.correction(
          "regional.revision.own-stations", RegionalRevisions::isMedianOfFewerStations);

  static final MethodChange MEAN_GROWTH = MethodChange.addition("regional.revision.mean-growth");

  static final MethodChange SHORT_RECORDS =
      MethodChange.addition("regional.revision.short-records");

  static final MethodChange NO_AREA = MethodChange.addition("regional.revision.no-area");

  static final MethodChange EFFECTIVE_YEARS =
      MethodChange.correction(
          "regional.revision.effective-years", RegionalRevisions::joinsAnExtendedRecord);

  static final List<List<MethodChange>> ALL =
      List.of(
          List.of(Plausibility.CHECKS, ModelChoice.HIGHEST_MAXIMUM, LABELLED_BAND, OWN_STATIONS),
          List.of(Members.TAKES_EXTENDED, MEAN_GROWTH, SHORT_RECORDS, NO_AREA),
          List.of(EFFECTIVE_YEARS));

  private RegionalRevisions() {}

  private static boolean hasBand(Calculation run) {
    return cells(run, "growth_curve", "lower").stream().anyMatch(cell -> !cell.isEmpty());
  }

  private static boolean isMedianOfFewerStations(Calculation run) {
    // Of the two curves that are not the default, only the median has a band.
    boolean median = hasBand(run) && changed(run, RegionalSettings.GROWTH_CURVE);
    return median
        && (run.result().warns("pool-not-fitted")
            || !cells(run, "pool_members", "member")
                .containsAll(cells(run, "station_floods", "station")));
  }

  private static boolean joinsAnExtendedRecord(Calculation run) {
    return changed(run, RegionalSettings.METHOD) && run.result().warns("extended-record");
  }

  private static boolean changed(Calculation run, Setting<?> setting) {
    return run.settings().stream()
        .anyMatch(one -> one.key().equals(setting.key()) && one.changed());
  }

  private static List<String> cells(Calculation run, String table, String column) {
    return run.result().table(table).map(found -> found.cells(column)).orElse(List.of());
  }
}
