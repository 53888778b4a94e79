package org.crecida.web.series;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.data.provider.DataProvider;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.study.Observation;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.crecida.web.frame.Words;

/** The values of a series in a table that fetches only the rows in sight. */
public final class ValueTable extends Grid<Observation> {
  private static final int ROWS_WITHOUT_SCROLLING = 12;

  /** A table of some values of a series, to which columns of actions may be added. */
  public ValueTable(Series series, List<Observation> values) {
    boolean annual = series.step() == Step.ANNUAL;
    if (annual) {
      addColumn(one -> String.valueOf(one.year()))
          .setHeader(Words.of("column.year"))
          .setWidth("5rem")
          .setFlexGrow(0)
          .setRowHeader(true);
    }
    if (!annual || values.stream().anyMatch(one -> !dateOf(one, Step.ANNUAL).isEmpty())) {
      addColumn(one -> dateOf(one, series.step()))
          .setHeader(Words.of("column.date"))
          .setWidth("8rem")
          .setFlexGrow(0);
    }
    Locale locale = Words.locale();
    int decimals = decimalsOf(values);
    addColumn(one -> Numbers.fixed(one.value(), decimals, locale))
        .setHeader(Words.of(series.unit().axisLabel()))
        .setTextAlign(ColumnTextAlign.END)
        .setAutoWidth(true)
        .setFlexGrow(0);
    addColumn(one -> remarks(series, one).in(locale)).setHeader(Words.of("series.flags"));
    setPartNameGenerator(one -> series.setAside(one).isPresent() ? "set-aside" : null);
    setItems(
        DataProvider.fromCallbacks(
            query ->
                IntStream.range(
                        query.getOffset(),
                        (int) Math.min(values.size(), (long) query.getOffset() + query.getLimit()))
                    .mapToObj(values::get),
            query -> values.size()));
    setSelectionMode(SelectionMode.NONE);
    setAllRowsVisible(values.size() <= ROWS_WITHOUT_SCROLLING);
    addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_WRAP_CELL_CONTENT);
    setAriaLabel(Words.of("series.values"));
    addClassName("value-table");
  }

  /** As much of a value's date as is known. */
  static String dateOf(Observation value, Step step) {
    return step == Step.MONTHLY
        ? YearMonth.from(value.day()).toString()
        : Objects.toString(value.date(), Objects.toString(value.month(), ""));
  }

  private static Text remarks(Series series, Observation value) {
    return Text.join(
        " · ",
        Stream.of(
                value.flags().isEmpty()
                    ? Optional.<Text>empty()
                    : Optional.of(TimePlot.flags(value)),
                series.reasonForEdit(value).map(Text::literal),
                series.setAside(value))
            .flatMap(Optional::stream)
            .toList());
  }

  /** The decimals that were entered; converted values, which have no end, get those that matter. */
  static int decimalsOf(List<Observation> values) {
    int stride = Math.max(1, values.size() / 5000);
    double[] sample =
        IntStream.iterate(0, at -> at < values.size(), at -> at + stride)
            .mapToDouble(at -> values.get(at).value())
            .toArray();
    int entered =
        Arrays.stream(sample)
            .mapToInt(value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
            .max()
            .orElse(0);
    double smallest = Arrays.stream(sample).map(Math::abs).filter(size -> size > 0).min().orElse(0);
    return Math.max(0, entered <= 6 ? entered : Math.min(6, Numbers.decimalsFor(smallest)));
  }
}
