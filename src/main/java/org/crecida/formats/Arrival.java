package org.crecida.formats;

import java.util.Map;
import java.util.Optional;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;
import org.crecida.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A series of a file on its way into a station.
 *
 * @param found as read, or with the unit that the user says it has
 * @param id the series that it becomes, or that it updates if the station has one so called
 * @param unit the unit to keep a new series in
 * @param replacing whether an existing series loses the values that the file lacks
 */
public record Arrival(
    FoundSeries found,
    String id,
    Unit unit,
    YearConvention years,
    @Nullable Integer durationMin,
    String source,
    boolean replacing) {

  /** What it would change in the station's series of the same id, if there is one. */
  public Optional<RecordUpdate> update(Station station) {
    return station
        .series(id)
        .map(
            existing ->
                RecordUpdate.of(
                    recordOf(existing), found.valuesIn(existing.unit()), existing.step()));
  }

  public Station into(Station station) {
    Optional<Series> same = station.series(id);
    if (same.isEmpty()) {
      YearConvention convention = found.step() == Step.ANNUAL ? years : YearConvention.CALENDAR;
      return station.with(
          new Series(
              id,
              unit,
              found.step(),
              found.valuesIn(unit),
              convention,
              durationMin,
              Map.of(),
              source));
    }
    Series old = same.get();
    Observations merged = update(station).orElseThrow().merged();
    String sources =
        replacing || old.source().isEmpty()
            ? source
            : old.source().contains(source) ? old.source() : old.source() + "; " + source;
    return (replacing ? withoutCopiesOfSource(station, old) : station)
        .with(
            new Series(
                id,
                old.unit(),
                old.step(),
                replacing ? found.valuesIn(old.unit()) : merged,
                old.years(),
                old.durationMin(),
                old.rejected(),
                sources,
                old.name(),
                old.edited()));
  }

  /** Maxima that hold a copy of a replaced series' source would go on citing it. */
  private static Station withoutCopiesOfSource(Station station, Series replaced) {
    return station.withSeries(
        station.series().stream()
            .map(
                one ->
                    one.content() instanceof MaximaOf rule
                            && rule.series().equals(replaced.id())
                            && replaced.source().contains(one.source())
                        ? one.withSource("")
                        : one)
            .toList());
  }

  /** Years that are counted differently would be merged a year apart, so they are refused. */
  private Observations recordOf(Series existing) {
    if (!(existing.content() instanceof Observations values)
        || existing.step() != found.step()
        || existing.variable() != unit.variable()) {
      throw Refusal.of(
          "formats.refusal.other-kind",
          existing.label(),
          existing.description(),
          existing.extent());
    }
    if (existing.step() == Step.ANNUAL && !existing.years().equals(years)) {
      throw Refusal.of(
          "formats.refusal.other-years", existing.label(), existing.years().label(), years.label());
    }
    return values;
  }
}
