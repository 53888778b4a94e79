package org.crecida.formats.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.crecida.formats.FoundSeries;
import org.crecida.formats.Oddities;
import org.crecida.formats.Reduction;
import org.crecida.formats.StationFacts;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Clock;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.cell.RainDepths;
import org.crecida.formats.cell.StatedUnit;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.study.YearConvention;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** One series while its file is read. Every value of every format passes through here. */
public final class SeriesDraft {
  private static final int MOST_NOTES = 20;
  private static final double LARGEST = 1e30;
  private static final Pattern TRACE = Pattern.compile("(?i)tr?|trace|traza|inap\\.?|inapreciable");

  private final Findings findings;
  private final StationFacts station;
  private final String name;
  private final Step step;
  private final Map<String, Marked> missingMarks = new LinkedHashMap<>();
  private final List<Text> notes = new ArrayList<>();
  private Observations.Builder values = new Observations.Builder();

  /** Each value's time in the high half and its line in the low, so that sorting finds repeats. */
  private long[] places = new long[16];

  private int count;
  private @Nullable StatedUnit unit;
  private @Nullable Variable variable;
  private @Nullable YearConvention years;
  private @Nullable Refusal fault;
  private boolean byDate;
  private boolean secondary;
  private final @Nullable Integer durationMin;
  private @Nullable TimedReadings readings;

  SeriesDraft(Findings findings, StationFacts station, String name, Step step) {
    this.findings = findings;
    this.station = station;
    this.name = name;
    this.step = step;
    byDate = step != Step.ANNUAL;
    variable = Headers.variableOf(name).orElse(null);
    durationMin = step == Step.ANNUAL ? Headers.durationOf(name).orElse(null) : null;
  }

  public void in(Unit stated) {
    in(StatedUnit.of(stated));
  }

  public void in(StatedUnit stated) {
    unit = stated;
  }

  /** Takes a unit that a row states for its own value, which must be that of the other rows. */
  public void in(StatedUnit stated, int line) {
    if (unit != null && (count > 0 || readings != null) && !unit.equals(stated)) {
      fail(
          findings
              .origin()
              .refuse(line, "formats.refusal.mixed-units", name, stated.symbol(), unit.symbol()));
    }
    unit = stated;
  }

  public void suggest(Variable guess) {
    variable = variable == null ? guess : variable;
  }

  public void by(YearConvention convention) {
    years = convention;
  }

  void byDate() {
    byDate = true;
  }

  public void secondary() {
    secondary = true;
  }

  public void note(Text note) {
    if (notes.size() < MOST_NOTES && !notes.contains(note)) {
      notes.add(note);
    }
  }

  void fail(Refusal refusal) {
    fault = fault == null ? refusal : fault;
  }

  /** Adds the value of a cell, unless it is missing. Marks are known before any change of unit. */
  public void add(int line, Observation time, String cell, char decimal, Set<String> flags) {
    double value = valueOf(line, time, cell, decimal);
    if (Double.isNaN(value)) {
      return;
    }
    if (flags.contains(Legend.ACCUMULATED)) {
      leaveOut(line, time.time(step), cell, "formats.reason.accumulated");
    } else if (isRain() && !secondary && isImpossible(value, cell)) {
      leaveOut(line, time.time(step), cell, "formats.reason.impossible-depth");
    } else {
      keep(line, time, value, withSigns(flags, line, cell));
    }
  }

  /**
   * Adds one of several readings of a day. One without a value still shows that its time has none.
   */
  public void add(
      int line, Observation day, Clock clock, String cell, char decimal, Set<String> flags) {
    double value = valueOf(line, day, cell, decimal);
    if (readings == null) {
      readings = new TimedReadings();
    }
    findings.countValue();
    readings.add(
        line,
        day.day(),
        clock,
        value,
        Double.isNaN(value) ? Set.of() : withSigns(flags, line, cell));
  }

  /**
   * Depths of no stated unit may be in tenths, so they get room, unless they are a run of nines.
   */
  private boolean isImpossible(double depth, String cell) {
    Unit stated = unit == null ? null : unit.unit();
    double most = RainDepths.mostIn(step, durationMin, stated == null ? Unit.MILLIMETRES : stated);
    return depth > most && (stated != null || depth > 10 * most || cell.startsWith("9999"));
  }

  private void leaveOut(int line, String time, String cell, String reason) {
    if (findings.isLeftOut(line)) {
      note(Text.of("formats.note.value-left-out", Cells.shown(cell), time, Text.of(reason)));
    } else {
      findings.leaveOut(line, () -> time + ": " + cell + " (" + name + ")", reason, true);
    }
  }

  private Set<String> withSigns(Set<String> flags, int line, String cell) {
    String sign = Character.isLetter(cell.charAt(0)) ? "trace" : NumberCell.flagOf(cell);
    boolean provisional = findings.legend().isProvisional(line);
    if (sign.isEmpty() && !provisional) {
      return flags;
    }
    Set<String> all = new TreeSet<>(flags);
    all.addAll(List.of(sign, provisional ? "provisional" : ""));
    all.remove("");
    return all;
  }

  /** The cell's value in the unit kept; NaN if it has none. */
  private double valueOf(int line, Observation time, String cell, char decimal) {
    if (cell.isEmpty() || fault != null) {
      return Double.NaN;
    }
    double number = Cells.isMissing(cell) ? Double.NaN : NumberCell.parse(cell, decimal);
    if (Double.isNaN(number) ? Cells.isMissing(cell) : findings.meansMissing(number)) {
      missing(cell, time);
    } else if (Math.abs(number) < LARGEST) {
      return unit == null ? number : unit.convert(number);
    } else if (isRain() && TRACE.matcher(cell).matches()) {
      return 0;
    } else if (Double.isNaN(number) && NumberCell.isNumber(cell)) {
      fail(
          findings
              .origin()
              .refuse(line, "formats.refusal.other-decimal", cell, name, String.valueOf(decimal)));
    } else {
      fail(findings.origin().refuse(line, "formats.refusal.word", Cells.shown(cell), name));
    }
    return Double.NaN;
  }

  /** Counts a mark that stands for no value. */
  public void missing(String mark, Observation time) {
    missingMarks.merge(
        missingMarks.size() < MOST_NOTES ? Cells.shown(mark) : "…",
        new Marked(time, 1),
        (known, next) -> new Marked(known.first, known.count + 1));
  }

  /** Where a mark for a missing value first stands, and how often. */
  private record Marked(Observation first, int count) {
    Text of(String mark, Step step) {
      return count == 1
          ? Text.of("formats.mark.once", mark, first.time(step))
          : Text.of("formats.mark.often", mark, Text.exact(count));
    }
  }

  private boolean isRain() {
    Unit stated = unit == null ? null : unit.unit();
    return (stated == null ? variable : stated.variable()) == Variable.RAINFALL;
  }

  private void keep(int line, Observation time, double value, Set<String> flags) {
    findings.countValue();
    values.add(new Observation(time.year(), time.date(), time.month(), value, flags));
    if (count == places.length) {
      places = Arrays.copyOf(places, count * 5 / 4);
    }
    places[count++] = (step == Step.ANNUAL ? time.year() : time.day().toEpochDay()) << 32 | line;
  }

  /** Its series: one, or the several daily ones that its readings give. */
  List<FoundSeries> finish() {
    refuseRepeats();
    places = new long[0];
    Unit kept = unit == null ? null : unit.unit();
    variable = kept == null ? variable : kept.variable();
    secondary |= unit != null && kept == null;
    List<DailyReduction.Daily> all = List.of();
    if (readings != null && fault == null) {
      try {
        all =
            new DailyReduction(readings, name, findings, this::note).of(secondary, variable, kept);
        variable =
            variable == null && !secondary
                ? DailyReduction.givenVariable(findings.options())
                : variable;
      } catch (Refusal refusal) {
        fail(refusal);
      }
    }
    if (all.isEmpty()) {
      boolean depths = variable == null || variable == Variable.RAINFALL;
      all =
          List.of(
              new DailyReduction.Daily(
                  name,
                  fault == null ? values.build() : Observations.NONE,
                  Reduction.NONE,
                  depths ? durationMin : null));
    }
    values = new Observations.Builder();
    readings = null;
    DailyReduction.Daily first = all.get(0);
    return all.stream()
        .map(
            one ->
                new FoundSeries(
                    one.name(),
                    station,
                    variable,
                    kept,
                    unit != null && kept == null ? unit.symbol() : "",
                    step,
                    step == Step.ANNUAL ? years : null,
                    byDate,
                    secondary,
                    one.values(),
                    one.name().equals(first.name()) ? notesOn(one.values()) : List.of(),
                    fault,
                    one.reduction(),
                    one.durationMin()))
        .toList();
  }

  private List<Text> notesOn(Observations found) {
    String label = station.key().isEmpty() ? name : station.key() + "/" + name;
    Text place = Text.of("formats.at.series", findings.origin().whole(), label);
    List<Text> all = new ArrayList<>(notes);
    if (!missingMarks.isEmpty()) {
      all.add(
          Text.of(
              "formats.note.missing",
              missingMarks.entrySet().stream()
                  .map(mark -> mark.getValue().of(mark.getKey(), step))
                  .toList()));
    }
    Unit kept = unit == null ? null : unit.unit();
    if (unit != null && kept != null && unit.factor() != 1) {
      all.add(Text.of("formats.note.converted", unit.symbol(), kept.key()));
    }
    all.addAll(Oddities.of(found, step));
    return all.stream().map(note -> Text.join(": ", List.of(place, note))).toList();
  }

  private void refuseRepeats() {
    Arrays.sort(places, 0, count);
    Origin origin = findings.origin();
    for (int at = 1; at < count && fault == null; at++) {
      long time = places[at] >> 32;
      if (time == places[at - 1] >> 32) {
        Text earlier = origin.line((int) places[at - 1]);
        fail(
            step == Step.ANNUAL
                ? origin.refuse(
                    (int) places[at],
                    "formats.refusal.repeated-year",
                    String.valueOf(time),
                    name,
                    earlier)
                : origin.refuse(
                    (int) places[at],
                    "formats.refusal.repeated-date",
                    LocalDate.ofEpochDay(time),
                    name,
                    earlier,
                    step.label()));
      }
    }
  }
}
