package org.crecida.web.wizard.floodevents;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.Result;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.result.BlocksView;
import org.crecida.web.wizard.Draft;
import org.jspecify.annotations.Nullable;

/**
 * One person's walk through the floods: which year is open, and its chart. While a limit is
 * refused, the last floods that were found stay in view, so that it can be put right.
 */
final class FloodReview {
  static final String CHART = "flood";
  static final String EVENTS = "events";
  static final String HYDROGRAPHS = "hydrographs";

  private final Div closeUp = Parts.stack();
  private @Nullable FloodFields fields;
  private @Nullable Result found;
  private int year;

  Component fields(Draft draft) {
    fields = new FloodFields(draft, this);
    return fields;
  }

  /** Takes in the draft's last run, and gives the chart of the open year. */
  Component closeUp() {
    FloodFields shown = Objects.requireNonNull(fields);
    shown.draft().result().ifPresent(result -> found = result);
    List<Integer> years = years(shown.draft());
    if (!years.isEmpty() && !years.contains(year)) {
      year =
          Collections.max(
              years,
              Comparator.comparingDouble(
                  one -> cell(EVENTS, one, "peak").map(Double::parseDouble).orElse(0.0)));
    }
    shown.offer(years);
    open(year);
    return closeUp;
  }

  int year() {
    return year;
  }

  void open(int chosen) {
    year = chosen;
    closeUp.removeAll();
    closeUp.add(
        new BlocksView(
            charts().filter(chart -> yearOf(chart) == year).<Block>map(chart -> chart).toList()));
    Objects.requireNonNull(fields).showYear();
  }

  /** A cell of a year's row in one of the result's tables. */
  Optional<String> cell(String table, int ofYear, String column) {
    return Optional.ofNullable(found)
        .flatMap(result -> result.table(table))
        .flatMap(
            rows -> rows.where("year", String.valueOf(ofYear)).cells(column).stream().findFirst());
  }

  private List<Integer> years(Draft draft) {
    return Stream.concat(charts().map(FloodReview::yearOf), new Overrides(draft).years().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private Stream<Chart> charts() {
    return Stream.ofNullable(found)
        .flatMap(result -> result.blocks().stream())
        .filter(block -> block.key().equals(CHART))
        .map(Chart.class::cast);
  }

  private static int yearOf(Chart closeUp) {
    return Integer.parseInt(Words.of(Objects.requireNonNull(closeUp.variant())));
  }
}
