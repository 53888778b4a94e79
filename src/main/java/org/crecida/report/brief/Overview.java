package org.crecida.report.brief;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.report.DeliverableReport.Adopted;
import org.crecida.result.Departure;
import org.crecida.result.DesignValue;
import org.crecida.result.Sheet;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * All the adopted values in one table: a row for each, or for each site if many share a few return
 * periods. A cell's second line qualifies its first.
 *
 * @param floods the position of each row's flood
 * @param note how to read it
 */
public record Overview(Sheet sheet, List<Integer> floods, Text note) {
  private static final int MOST_PERIODS = 4;

  static Overview of(Brief brief, Locale locale) {
    List<DesignValue> all =
        brief.floods().stream().flatMap(flood -> flood.values().stream()).toList();
    List<Double> periods = all.stream().map(DesignValue::returnPeriod).distinct().sorted().toList();
    boolean bySite =
        brief.hasManyFloods()
            && periods.size() <= MOST_PERIODS
            && all.stream().allMatch(DesignValue::hasPeriod)
            && all.stream().map(one -> one.unit().in(locale)).distinct().count() == 1;
    Rows rows = new Rows(brief, locale);
    List<Text> note = new ArrayList<>();
    if (all.stream().anyMatch(one -> FloodSheet.band(one).isPresent())) {
      note.add(Text.of("brief.overview.band", FloodSheet.bandName(all).inSentence()));
    }
    boolean compared =
        brief.floods().stream()
            .anyMatch(
                flood -> flood.values().stream().anyMatch(one -> !flood.others(one).isEmpty()));
    if (compared) {
      note.add(Text.of("brief.overview.others"));
    }
    if (bySite) {
      rows.bySite(periods);
      if (periods.size() > 1
          && (compared
              || brief.floods().stream().anyMatch(one -> one.specific(one.first()).isPresent()))) {
        note.add(Text.of("brief.overview.at", Text.exact(DesignValue.headlinePeriod(periods))));
      }
      if (brief.floods().stream().anyMatch(flood -> !flood.notes().isEmpty())) {
        note.add(Text.of("brief.overview.marked"));
      }
    } else {
      rows.byValue();
    }
    if (brief.floods().stream().anyMatch(Rows::isBySimilar)) {
      note.add(Text.of("brief.overview.similar"));
    }
    return new Overview(rows.sheet(), rows.floods, Text.join(" ", note));
  }

  private static final class Rows {
    private final Brief brief;
    private final Locale locale;
    private final List<Sheet.Heading> headings = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Integer> floods = new ArrayList<>();

    Rows(Brief brief, Locale locale) {
      this.brief = brief;
      this.locale = locale;
      heading(Text.of("result.quantity"), false);
    }

    static boolean isBySimilar(Flood flood) {
      return flood.place.kinship() == Place.Kinship.SIMILAR
          && flood.place.record().flatMap(gauge -> gauge.largest(flood.runs)).isPresent();
    }

    void byValue() {
      heading(Text.of("report.column.adopted"), true);
      for (int i = 0; i < brief.floods().size(); i++) {
        for (Adopted one : brief.floods().get(i).adopted()) {
          DesignValue value = one.value();
          add(
              i,
              List.of(value),
              value,
              List.of(
                  lines(value.title(), Optional.of(Text.join(" ", one.notes()))),
                  lines(
                      Text.of("result.amount", value.figure(), value.unit()),
                      FloodSheet.band(value))));
        }
      }
    }

    void bySite(List<Double> periods) {
      Text unit = brief.floods().get(0).first().unit();
      periods.forEach(
          period -> heading(Text.of("brief.period", Text.exact(period)).withUnit(unit), true));
      double headline = DesignValue.headlinePeriod(periods);
      for (int i = 0; i < brief.floods().size(); i++) {
        Flood flood = brief.floods().get(i);
        List<String> cells = new ArrayList<>(List.of(flood.first().label().in(locale)));
        for (double period : periods) {
          cells.add(
              flood.adopted().stream()
                  .filter(one -> one.value().isAt(period))
                  .map(
                      one ->
                          (one.notes().isEmpty() ? "" : "*\u00a0")
                              + lines(one.value().figure(), FloodSheet.band(one.value())))
                  .findFirst()
                  .orElse(""));
        }
        add(
            i,
            flood.values(),
            flood.values().stream().filter(one -> one.isAt(headline)).findFirst().orElse(null),
            cells);
      }
    }

    /** Without the columns that are empty. */
    Sheet sheet() {
      heading(Text.of("deliverable.others"), true);
      heading(Text.of("brief.column.observed"), true);
      heading(Text.of("brief.specific"), true);
      heading(Text.of("brief.column.open"), false);
      List<Integer> used =
          IntStream.range(0, headings.size())
              .filter(c -> rows.stream().anyMatch(row -> !row.get(c).isEmpty()))
              .boxed()
              .toList();
      return new Sheet(
          "",
          used.stream().map(headings::get).toList(),
          1,
          rows.stream().map(row -> used.stream().map(row::get).toList()).toList(),
          Set.of());
    }

    /** Adds a row, with the evidence on one of its values after its own cells. */
    private void add(
        int position, List<DesignValue> values, @Nullable DesignValue judged, List<String> own) {
      Flood flood = brief.floods().get(position);
      List<String> row = new ArrayList<>(own);
      row.add(judged == null ? "" : others(flood, judged));
      row.add(flood.place.record().map(gauge -> observed(flood, gauge)).orElse(""));
      row.add(
          judged == null
              ? ""
              : flood
                  .specific(judged)
                  .map(one -> Flood.perArea(one, judged.unit()).in(locale).replace('\u00a0', '\n'))
                  .orElse(""));
      row.add(
          brief.concernsOf(position, values).stream()
              .filter(Concern::open)
              .map(one -> String.valueOf(one.number()))
              .collect(Collectors.joining(", ")));
      rows.add(row);
      floods.add(position);
    }

    private String others(Flood flood, DesignValue value) {
      List<Double> others = flood.others(value);
      if (others.isEmpty()) {
        return "";
      }
      String least = new Departure(value, Collections.min(others)).text().in(locale);
      String most = new Departure(value, Collections.max(others)).text().in(locale);
      return least.equals(most) ? least : Text.of("brief.spread", least, most).in(locale);
    }

    private String observed(Flood flood, GaugeRecord gauge) {
      return gauge
          .largest(flood.runs)
          .map(
              largest ->
                  (isBySimilar(flood) ? "†\u00a0" : "")
                      + lines(
                          gauge.amount(largest),
                          !flood.first().ungauged()
                              ? Optional.ofNullable(largest.year()).map(Text::year)
                              : Optional.of(Text.literal(gauge.station().name()))))
          .orElse("");
    }

    private String lines(Text first, Optional<Text> second) {
      return (first.in(locale) + "\n" + second.map(words -> words.in(locale)).orElse("")).strip();
    }

    private void heading(Text words, boolean numeric) {
      headings.add(new Sheet.Heading(words.in(locale), numeric));
    }
  }
}
