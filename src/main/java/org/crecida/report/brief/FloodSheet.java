package org.crecida.report.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crecida.result.Departure;
import org.crecida.result.DesignValue;
import org.crecida.result.Sheet;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** The table of one flood. A lone value has no row of its own, since its heading states it. */
final class FloodSheet {
  private final Flood flood;
  private final Locale locale;
  private final List<List<String>> rows = new ArrayList<>();

  FloodSheet(Flood flood, Locale locale) {
    this.flood = flood;
    this.locale = locale;
  }

  Sheet sheet(boolean eachModel) {
    boolean several = flood.values().size() > 1;
    if (several) {
      row(Text.of("report.column.adopted"), value -> Optional.of(value.figure()));
      row(bandName(flood.values()), FloodSheet::band);
      row(
          Text.of("brief.specific"),
          value -> flood.specific(value).map(specific -> Flood.perArea(specific, value.unit())));
    }
    row(
        Text.of("adoption.run-gives"),
        value -> flood.replaced(value).map(own -> beside(value, own)));
    flood.estimates.forEach(this::row);
    (eachModel ? flood.models : flood.outerModels()).forEach(this::row);
    // They are of other basins, so their distance from the value would mean nothing.
    for (Curve gauge : flood.gauges) {
      row(gauge.name(), value -> gauge.at(value).map(Text::number));
    }
    List<Sheet.Heading> headings = new ArrayList<>();
    headings.add(
        new Sheet.Heading(
            Text.of("report.column.alternative").withUnit(flood.first().unit()).in(locale), false));
    flood
        .values()
        .forEach(value -> headings.add(new Sheet.Heading(period(value).in(locale), true)));
    return new Sheet("", headings, 1, rows, several ? Set.of(0) : Set.of());
  }

  static Text period(DesignValue value) {
    return value.hasPeriod()
        ? Text.of("brief.period", Text.exact(value.returnPeriod()))
        : Text.of("column.value");
  }

  /** A value's band, which may be open at one end. */
  static Optional<Text> band(DesignValue value) {
    return value.lower() == null && value.upper() == null
        ? Optional.empty()
        : Optional.of(
            Text.of("result.range", bound(value, value.lower()), bound(value, value.upper())));
  }

  /** "90 % band", if all these values' bands are of one level. */
  static Text bandName(List<DesignValue> values) {
    List<Optional<Text>> levels =
        values.stream()
            .filter(one -> band(one).isPresent())
            .map(DesignValue::level)
            .distinct()
            .toList();
    return levels.size() == 1 && levels.get(0).isPresent()
        ? Text.of("brief.band", levels.get(0).get())
        : Text.of(
            values.stream().anyMatch(DesignValue::approximateBand)
                ? "brief.band.approximate"
                : "report.column.band");
  }

  private static Text bound(DesignValue value, @Nullable Double end) {
    return end == null ? Text.literal(Numbers.NONE) : value.bound(end);
  }

  private void row(Curve curve) {
    row(curve.name(), value -> curve.at(value).map(other -> beside(value, other)));
  }

  private static Text beside(DesignValue value, double other) {
    Departure departure = new Departure(value, other);
    return Text.of("brief.beside", departure.figure(), departure.text());
  }

  private void row(Text name, Function<DesignValue, Optional<Text>> cell) {
    List<String> cells =
        flood.values().stream()
            .map(value -> cell.apply(value).map(words -> words.in(locale)).orElse(""))
            .toList();
    if (cells.stream().anyMatch(words -> !words.isEmpty())) {
      rows.add(Stream.concat(Stream.of(name.in(locale)), cells.stream()).toList());
    }
  }
}
