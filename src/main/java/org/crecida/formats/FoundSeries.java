package org.crecida.formats;

import java.util.ArrayList;
import java.util.List;
import org.crecida.formats.cell.RainDepths;
import org.crecida.study.Observations;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.study.YearConvention;
import org.crecida.text.Numbers;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A series as a file has it.
 *
 * @param name the header of its column
 * @param variable what its unit or its name suggests, if anything
 * @param unit null when the file states none that Crecida has
 * @param otherUnit a stated unit that belongs to none of Crecida's variables, or empty
 * @param years null when the file does not state them
 * @param byDate whether the file identifies its values by date and not by year
 * @param secondary whether it seems to be something else than a record to study, such as a stage
 * @param fault why it could not be read; it then has no values, and the file's other series stand
 * @param durationMin the duration that its depths belong to: that of a moving window, or the one
 *     that the header of annual maxima names
 */
public record FoundSeries(
    String name,
    StationFacts station,
    @Nullable Variable variable,
    @Nullable Unit unit,
    String otherUnit,
    Step step,
    @Nullable YearConvention years,
    boolean byDate,
    boolean secondary,
    Observations values,
    List<Text> notes,
    @Nullable Refusal fault,
    Reduction reduction,
    @Nullable Integer durationMin) {
  private static final int MOST_LISTED = 30;

  public FoundSeries(
      String name,
      StationFacts station,
      @Nullable Variable variable,
      @Nullable Unit unit,
      String otherUnit,
      Step step,
      @Nullable YearConvention years,
      boolean byDate,
      boolean secondary,
      Observations values,
      List<Text> notes,
      @Nullable Refusal fault) {
    this(
        name,
        station,
        variable,
        unit,
        otherUnit,
        step,
        years,
        byDate,
        secondary,
        values,
        notes,
        fault,
        Reduction.NONE,
        null);
  }

  /** This series, or the refusal that reading it met. */
  public FoundSeries orRefuse() {
    if (fault != null) {
      throw fault;
    }
    return this;
  }

  /** Its values in a unit: converted if the file states another, and never just relabelled. */
  public Observations valuesIn(Unit wanted) {
    orRefuse();
    Unit stated = unit;
    if (!otherUnit.isEmpty() || (stated != null && stated.variable() != wanted.variable())) {
      throw new Refusal(
          Text.of(
              "formats.refusal.unit",
              name,
              stated == null ? otherUnit : stated.key(),
              wanted.key()),
          "unit");
    }
    return stated == null ? values : values.converted(stated, wanted);
  }

  /** The same values under another name, as those of this station. */
  public FoundSeries as(String otherName, StationFacts of) {
    return new FoundSeries(
        otherName,
        of,
        variable,
        unit,
        otherUnit,
        step,
        years,
        byDate,
        secondary,
        values,
        notes,
        fault,
        reduction,
        durationMin);
  }

  /**
   * The same numbers, in the unit that the user says they have, less any depth that no rain has
   * reached.
   */
  public FoundSeries statedIn(Unit said) {
    double most =
        said.variable() == Variable.RAINFALL
            ? RainDepths.mostIn(step, durationMin, said)
            : Double.POSITIVE_INFINITY;
    List<Text> impossible =
        values.stream()
            .filter(one -> one.value() > most)
            .limit(MOST_LISTED)
            .map(one -> Text.of("formats.mark.once", Numbers.plain(one.value()), one.time(step)))
            .toList();
    List<Text> told = new ArrayList<>(notes);
    if (!impossible.isEmpty()) {
      told.add(Text.of("formats.note.impossible-depths", name, impossible));
    }
    return new FoundSeries(
        name,
        station,
        said.variable(),
        said,
        "",
        step,
        years,
        byDate,
        secondary,
        impossible.isEmpty() ? values : values.filter(one -> one.value() <= most),
        List.copyOf(told),
        fault,
        reduction,
        durationMin);
  }
}
