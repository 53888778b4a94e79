package org.crecida.formats.agency;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.StationFacts;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Lines;
import org.crecida.formats.cell.Months;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.cell.Times;
import org.crecida.formats.table.DelimitedText;
import org.crecida.formats.table.Findings;
import org.crecida.formats.table.SeriesDraft;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;
import org.crecida.text.Text;

/** Annual maxima of the UK National River Flow Archive, as WINFAP reads them. */
public final class NrfaMaxima {
  private static final Pattern CLOCK = Pattern.compile("[ T](\\d\\d):(\\d\\d)");
  private static final int TURNING_HOUR = 9;

  private record Peak(int line, DateCell date, String written, String value) {}

  private final Findings findings;
  private final BitSet rejected = new BitSet();
  private final List<Peak> peaks = new ArrayList<>();
  private String code = "";
  private YearConvention years = new YearConvention(10, true);

  private NrfaMaxima(Findings findings) {
    this.findings = findings;
  }

  public static Optional<Reading> read(Origin origin, String text, ReadOptions options) {
    if (Lines.sample(text, 200).stream()
        .noneMatch(line -> line.strip().matches("(?i)\\[AM Values],*"))) {
      return Optional.empty();
    }
    return Optional.of(
        new NrfaMaxima(new Findings(origin, options)).read(DelimitedText.split(origin, text, ',')));
  }

  private Reading read(Grid grid) {
    String section = "";
    for (int row = 0; row < grid.rows(); row++) {
      String first = grid.cell(row, 0);
      if (first.startsWith("[")) {
        section = Cells.fold(first);
        if (section.equals("station number")) {
          addPeaks();
        }
        continue;
      }
      switch (section) {
        case "station number" -> code = Cells.shown(first);
        case "am details" -> details(grid, row);
        case "am rejected" -> reject(grid, row);
        case "am values" -> {
          if (peaks.size() > 10_000) {
            throw grid.origin().tooManyValues();
          }
          peaks.add(
              new Peak(
                  grid.line(row),
                  NamedColumns.date(first, grid.origin(), grid.line(row)),
                  first,
                  grid.cell(row, 1)));
        }
        default -> findings.leaveOut(grid, row, "formats.reason.note", DateCell.isTime(first));
      }
    }
    if (!section.equals("end")) {
      findings.note(grid.origin().says("formats.note.cut-short"));
    }
    addPeaks();
    return findings.reading(Text.of("formats.format.nrfa"), List.of());
  }

  private void details(Grid grid, int row) {
    if (Cells.fold(grid.cell(row, 0)).equals("year type")) {
      int month = Months.of(grid.cell(row, 2));
      years =
          new YearConvention(
              month > 0 ? month : Cells.fold(grid.cell(row, 1)).startsWith("calendar") ? 1 : 10,
              true);
    }
  }

  private void reject(Grid grid, int row) {
    int from = Cells.whole(grid.cell(row, 0));
    int to = grid.isEmpty(row, 1) ? from : Cells.whole(grid.cell(row, 1));
    if (from < 0 || to < from) {
      throw grid.origin()
          .refuse(grid.line(row), "formats.refusal.time", Cells.shown(grid.words(row)));
    }
    rejected.set(from, to + 1);
  }

  private void addPeaks() {
    Map<Integer, Long> perYear =
        peaks.stream()
            .collect(Collectors.groupingBy(peak -> time(peak).year(), Collectors.counting()));
    for (Peak peak : peaks) {
      SeriesDraft draft =
          findings.series(
              StationFacts.of(code, ""),
              "AM Values",
              Step.ANNUAL,
              created -> {
                created.in(Unit.CUBIC_METRES_PER_SECOND);
                created.by(years);
              });
      int year = time(peak).year() - (belongsToYearBefore(peak, perYear, draft) ? 1 : 0);
      if (NumberCell.parse(peak.value, '.') < 0) {
        draft.missing(peak.value, Observation.of(year, 0));
      } else {
        Observation time = Times.annual(year, peak.date.year(), peak.date.month(), peak.date.day());
        draft.add(
            peak.line,
            time,
            peak.value,
            '.',
            year >= 0 && rejected.get(year) ? Set.of(Flags.REJECTED) : Set.of());
      }
    }
    peaks.clear();
    rejected.clear();
  }

  /** The water year turns at 09:00. Without the hour, the neighbouring years may tell. */
  private boolean belongsToYearBefore(Peak peak, Map<Integer, Long> perYear, SeriesDraft draft) {
    if (peak.date.month() != years.startMonth() || peak.date.day() != 1) {
      return false;
    }
    Matcher clock = CLOCK.matcher(peak.written);
    if (clock.find() && !clock.group().endsWith("00:00")) {
      return Integer.parseInt(clock.group(1)) < TURNING_HOUR;
    }
    int year = time(peak).year();
    boolean shared = perYear.getOrDefault(year, 0L) > 1;
    if (!perYear.containsKey(year - 1)) {
      draft.note(Text.of("formats.note.turn-of-year", peak.written, shared ? year - 1 : year));
    }
    return shared;
  }

  private Observation time(Peak peak) {
    return Times.peak(years, peak.date.year(), peak.date.month(), peak.date.day());
  }
}
