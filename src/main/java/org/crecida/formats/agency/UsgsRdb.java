package org.crecida.formats.agency;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.StationFacts;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Clock;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Times;
import org.crecida.formats.table.Findings;
import org.crecida.formats.table.SeriesDraft;
import org.crecida.study.Observation;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/**
 * The tab-separated files of the USGS National Water Information System: peaks, daily values and
 * instantaneous ones.
 */
public final class UsgsRdb {
  private static final Pattern SITE = Pattern.compile("# +[A-Z]{3,5} +(\\d{8,15}) +(.+)");
  private static final Pattern DAILY_COLUMN = Pattern.compile("(?:.*_)?(00060|00045)(_\\d{5})?");

  /** Hours ahead of UTC. */
  private static final Map<String, Integer> ZONES =
      Map.of(
          "EDT", -4, "EST", -5, "CDT", -5, "CST", -6, "MDT", -6, "MST", -7, "PDT", -7, "PST", -8,
          "AKDT", -8, "AKST", -9);

  private final Grid grid;
  private final Findings findings;
  private final Map<String, StationFacts> sites = new HashMap<>();
  private final Map<String, Set<String>> flagsByCode = new HashMap<>();

  private UsgsRdb(Grid grid, ReadOptions options) {
    this.grid = grid;
    findings = new Findings(grid.origin(), options);
  }

  public static Optional<Reading> read(Grid grid, ReadOptions options) {
    return NamedColumns.find(grid, "peak_dt", "peak_va")
        .or(
            () ->
                NamedColumns.find(grid, "agency_cd", "site_no")
                    .filter(header -> header.has("datetime") || header.has("date")))
        .map(header -> new UsgsRdb(grid, options).read(header));
  }

  /** A file of several sites repeats its comments and its header for each. */
  private Reading read(NamedColumns first) {
    NamedColumns header = first;
    List<String> daily = dailyColumns(first);
    for (int row = 0; row < grid.rows(); row++) {
      if (grid.isComment(row) || row < first.row()) {
        Matcher site =
            SITE.matcher(
                String.join(
                    String.valueOf(grid.separator() == ',' ? ", " : " "), grid.filled(row)));
        if (site.matches()) {
          sites.put(site.group(1), StationFacts.of(site.group(1), Cells.shown(site.group(2))));
        }
      } else if (row == first.row() || grid.cell(row, 0).equals("agency_cd")) {
        header = NamedColumns.at(grid, row);
        daily = dailyColumns(header);
      } else if (row == header.row() + 1 && grid.cell(row, 0).matches("\\d+[sdn]")) {
        findings.leaveOut(grid, row, "formats.reason.widths", false);
      } else if (grid.width(row) == 1 && !Cells.hasDigit(grid.cell(row, 0))) {
        findings.leaveOut(grid, row, "formats.reason.note", false);
      } else if (header.has("peak_va")) {
        peak(header, row);
      } else {
        day(header, daily, row);
      }
    }
    return findings.reading(
        Text.of(first.has("peak_va") ? "formats.format.usgs-peaks" : "formats.format.usgs-daily"),
        List.of());
  }

  private static List<String> dailyColumns(NamedColumns header) {
    return header.names().stream().filter(name -> DAILY_COLUMN.matcher(name).matches()).toList();
  }

  private void peak(NamedColumns header, int row) {
    int line = grid.line(row);
    SeriesDraft draft =
        findings.series(site(header, row), "peak_va", Step.ANNUAL, UsgsCodes.peaks());
    if (header.cell(row, "peak_va").isEmpty()) {
      findings.leaveOut(grid, row, "formats.reason.no-discharge", true);
      return;
    }
    DateCell date = NamedColumns.date(header.cell(row, "peak_dt"), grid.origin(), line);
    Observation time = Times.peak(UsgsCodes.WATER_YEAR, date.year(), date.month(), date.day());
    draft.add(
        line,
        time,
        header.cell(row, "peak_va"),
        findings.agencyDecimal(),
        UsgsCodes.withHighestSince(
            UsgsCodes.ofPeak(header.cell(row, "peak_cd").replaceFirst("^NA$", ""), draft),
            header.cell(row, "year_last_pk"),
            time,
            draft));
  }

  private void day(NamedColumns header, List<String> columns, int row) {
    int line = grid.line(row);
    if (columns.isEmpty()) {
      findings.leaveOut(grid, row, "formats.reason.no-discharge", false);
      return;
    }
    Observation time =
        NamedColumns.day(
            header.cell(row, header.has("datetime") ? "datetime" : "date"), grid.origin(), line);
    Clock stated = header.has("tz_cd") ? Clock.in(header.cell(row, "datetime")) : null;
    Clock clock =
        header.has("tz_cd")
            ? new Clock(
                stated == null ? 0 : stated.seconds(),
                ZONES.getOrDefault(header.cell(row, "tz_cd"), 0) * Clock.HOUR)
            : null;
    for (String column : columns) {
      Unit unit =
          column.contains("00060_") || column.endsWith("00060")
              ? Unit.CUBIC_FEET_PER_SECOND
              : Unit.INCHES;
      SeriesDraft draft =
          findings.series(site(header, row), column, Step.DAILY, created -> created.in(unit));
      String value = header.cell(row, column);
      Set<String> flags = Set.of();
      if (NumberCell.isNumber(value)) {
        flags =
            flagsByCode.computeIfAbsent(
                header.cell(row, column + "_cd"), codes -> UsgsCodes.ofDay(codes, draft));
      } else if (value.equalsIgnoreCase("dry") || value.equalsIgnoreCase("zfl")) {
        value = "0";
        flags = Set.of("dry");
      } else if (value.matches("[A-Z][a-z]{2}|Pr")) {
        draft.missing(value, time);
        value = "";
      }
      if (clock == null) {
        draft.add(line, time, value, findings.agencyDecimal(), flags);
      } else {
        draft.add(line, time, clock, value, findings.agencyDecimal(), flags);
      }
    }
  }

  private StationFacts site(NamedColumns header, int row) {
    return sites.computeIfAbsent(
        header.cell(row, "site_no"), code -> StationFacts.of(Cells.shown(code), ""));
  }
}
