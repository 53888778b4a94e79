package org.crecida.formats.agency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crecida.formats.FoundSeries;
import org.crecida.formats.Hint;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.StationFacts;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.cell.Times;
import org.crecida.formats.table.Findings;
import org.crecida.formats.table.SeriesDraft;
import org.crecida.formats.workbook.AccessDatabase;
import org.crecida.formats.workbook.Readings;
import org.crecida.study.Observation;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * A station's database from CONAGUA's Banco Nacional de Datos de Aguas Superficiales. Its tables
 * are named for their content and the station: DD10036 is daily, and DA10036 annual.
 */
public final class Bandas {
  private static final Pattern TABLE = Pattern.compile("(?i)D([DA])_?(\\d{5})");
  private static final Pattern DAY = Pattern.compile("ngasto_d(\\d\\d)");
  private static final Pattern YEAR = Pattern.compile("(pk_|n)?an[in]?o");
  private static final Pattern LARGEST = Pattern.compile(".*(max|mx).*");
  private static final Pattern DISCHARGE = Pattern.compile("(.*_)?n?(gas|gto|gst|q|g_?m).*");
  private static final Pattern NO_DISCHARGE =
      Pattern.compile(".*(mes|dia|hora|hr|fecha|lec|esc|niv|vol|sed|med|min).*");
  private static final Pattern PEAK_MONTH = Pattern.compile("(.*_)?n?mes.*");
  private static final Pattern PEAK_DAY = Pattern.compile("(.*_)?n?dia(?!ri).*");
  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2100;
  private static final Text FORMAT = Text.of("formats.format.bandas");

  private Bandas() {}

  /** Its daily and annual tables, unless the options name another table. */
  public static Optional<Reading> read(String file, AccessDatabase book, ReadOptions options) {
    Optional<String> sheet = options.get(Hint.SHEET);
    List<Reading> readings = new ArrayList<>();
    List<Text> notes = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (String name : book.sheetNames()) {
      Matcher table = TABLE.matcher(name);
      if (!table.matches() || !sheet.orElse(name).equalsIgnoreCase(name)) {
        others.add(name);
        continue;
      }
      Step step = table.group(1).equalsIgnoreCase("D") ? Step.DAILY : Step.ANNUAL;
      try {
        if (options.step().orElse(step) == step) {
          readings.add(read(book.sheet(name), StationFacts.of(table.group(2), ""), step, options));
        }
      } catch (Refusal refusal) {
        notes.add(refusal.text());
      }
    }
    if (readings.isEmpty()) {
      if (notes.isEmpty()) {
        return Optional.empty();
      }
      throw new Refusal(Text.join(" ", notes));
    }
    if (sheet.isEmpty() && !others.isEmpty()) {
      notes.add(Origin.of(file).says("formats.note.other-tables", Text.some(others)));
    }
    Reading all = Readings.joined(readings);
    notes.addAll(peaksBelowMeans(file, all.main()));
    return Optional.of(Readings.with(all, notes, book.sheetNames()));
  }

  private static Reading read(Grid grid, StationFacts station, Step step, ReadOptions options) {
    NamedColumns columns = NamedColumns.at(grid, 0);
    Findings findings = new Findings(grid.origin(), options);
    String year = only(columns.names(), YEAR);
    if (year.isEmpty() || (step == Step.DAILY && !columns.has("pk_mes"))) {
      throw new Refusal(grid.origin().says("formats.refusal.bandas", Text.some(grid.row(0))));
    }
    for (int row = 1; row < grid.rows(); row++) {
      int label = Cells.whole(columns.cell(row, year));
      if (label < FIRST_YEAR || label > LAST_YEAR) {
        findings.leaveOut(grid, row, "formats.reason.no-such-date", true);
      } else if (step == Step.DAILY) {
        month(
            columns, row, label, findings.series(station, "ngasto", step, Bandas::flow), findings);
      }
    }
    if (step == Step.ANNUAL) {
      annual(columns, year, station, findings);
    }
    return findings.reading(FORMAT, List.of());
  }

  private static void flow(SeriesDraft draft) {
    draft.in(Unit.CUBIC_METRES_PER_SECOND);
  }

  private static void month(
      NamedColumns columns, int row, int year, SeriesDraft draft, Findings findings) {
    int month = Cells.whole(columns.cell(row, "pk_mes"));
    int line = columns.grid().line(row);
    for (String name : columns.names()) {
      Matcher column = DAY.matcher(name);
      if (column.matches()) {
        int day = Integer.parseInt(column.group(1));
        String cell = columns.cell(row, name);
        if (Times.exists(year, month, day)) {
          draft.add(line, Times.day(year, month, day), cell, '.', Set.of());
        } else if (NumberCell.parse(cell, '.') > 0) {
          findings.leaveOut(
              line,
              () -> "%d-%02d-%02d: %s".formatted(year, month, day, cell),
              "formats.reason.no-such-date",
              true);
        }
      }
    }
  }

  /**
   * No public description gives these columns' names, so the peak is the one column whose name says
   * so. The others can be asked for, and have no unit.
   */
  private static void annual(
      NamedColumns columns, String year, StationFacts station, Findings findings) {
    Grid grid = columns.grid();
    List<String> largest = columns.names().stream().filter(LARGEST.asMatchPredicate()).toList();
    String peak =
        only(largest.stream().filter(NO_DISCHARGE.asMatchPredicate().negate()).toList(), DISCHARGE);
    String peakMonth = only(largest, PEAK_MONTH);
    String peakDay = only(largest, PEAK_DAY);
    findings.note(
        peak.isEmpty()
            ? grid.origin().says("formats.note.bandas-no-peak", Text.some(grid.row(0)))
            : grid.origin().says("formats.note.bandas-peak", peak));
    for (String name : columns.names()) {
      boolean isPeak = name.equals(peak);
      for (int row = 1; row < grid.rows() && !name.equals(year); row++) {
        int label = Cells.whole(columns.cell(row, year));
        int month = isPeak ? Cells.whole(columns.cell(row, peakMonth)) : 0;
        int day = Cells.whole(columns.cell(row, peakDay));
        boolean dated = Times.exists(label, month, day);
        if (label >= FIRST_YEAR && label <= LAST_YEAR) {
          findings
              .series(station, name, Step.ANNUAL, isPeak ? Bandas::flow : SeriesDraft::secondary)
              .add(
                  grid.line(row),
                  Times.annual(label, label, dated ? month : 0, dated ? day : 0),
                  columns.cell(row, name),
                  '.',
                  Set.of());
        }
      }
    }
  }

  /** A peak is never below a daily mean of its year, which also checks the choice of its column. */
  private static List<Text> peaksBelowMeans(String file, List<FoundSeries> all) {
    Map<List<Object>, Double> means = new HashMap<>();
    for (FoundSeries daily : all.stream().filter(one -> one.step() == Step.DAILY).toList()) {
      daily
          .values()
          .forEach(
              one -> means.merge(List.of(daily.station(), one.year()), one.value(), Math::max));
    }
    List<Text> notes = new ArrayList<>();
    for (FoundSeries peaks : all.stream().filter(one -> one.step() == Step.ANNUAL).toList()) {
      List<Integer> years =
          peaks.values().stream()
              .filter(
                  one ->
                      one.value()
                          < 0.99 * means.getOrDefault(List.of(peaks.station(), one.year()), 0.0))
              .map(Observation::year)
              .toList();
      if (!years.isEmpty() && !peaks.secondary()) {
        notes.add(
            Origin.of(file).says("formats.note.peak-below-mean", peaks.name(), Text.years(years)));
      }
    }
    return notes;
  }

  /** The one name that matches; empty if none or several do. */
  private static String only(List<String> names, Pattern pattern) {
    List<String> found = names.stream().filter(pattern.asMatchPredicate()).toList();
    return found.size() == 1 ? found.get(0) : "";
  }
}
