package org.crecida.analysis.volumeduration;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.BandedFit;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.volumeduration.VolumeRecord.Status;
import org.crecida.analysis.volumeduration.VolumeRecord.Year;
import org.crecida.hydrology.hydrograph.DurationCurve;
import org.crecida.hydrology.hydrograph.DurationMaxima.Window;
import org.crecida.hydrology.hydrograph.Hydrograph.Ordinate;
import org.crecida.result.Column;
import org.crecida.result.Table;
import org.crecida.result.Table.Prominence;
import org.crecida.result.TableBuilder;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** The tables of the years, the fits and the design floods. */
final class VolumeTables {
  private static final String DURATION = "volume-duration.column.duration_days";
  private static final int MOST_COLUMNS = 10;
  private static final int MOST_ROWS = 120;

  private final DurationFits fits;
  private final VolumeRecord record;
  private final List<BlockFlood> floods;
  private final BlockFlood headline;
  private final Text flow;
  private final Text volume;

  /** A flood's duration, day or point, from 1. */
  private record Entry(BlockFlood flood, int number) {
    double period() {
      return flood.period();
    }

    DurationCurve.Mean mean() {
      return flood.curve().of(number);
    }
  }

  private record YearWindow(int year, Window window) {}

  private record Corner(double period, int number, Ordinate at) {}

  VolumeTables(DurationFits fits, List<BlockFlood> floods, BlockFlood headline) {
    this.fits = fits;
    this.floods = floods;
    this.headline = headline;
    record = fits.record();
    flow = record.gauge().unit().symbol();
    volume = record.volumeUnit().symbol();
  }

  Table years() {
    boolean whole =
        record.years().stream().allMatch(one -> one.status() == Status.OK && one.coverage() == 1);
    return Table.of("volume-duration.table.years", record.years())
        .year("column.year", Year::year)
        .number("column.coverage", Year::coverage)
        .decimals(3)
        .named(
            "volume-duration.column.status",
            one -> Text.keyOf(one.status()),
            one -> one.status().label())
        .doubt(one -> one.status() != Status.OK)
        .prominence(whole ? Prominence.NONE : Prominence.DETAIL)
        .build();
  }

  Table summary() {
    return Table.of("volume-duration.table.summary", List.of(fits))
        .exact("column.n", any -> record.used().size())
        .headed(Text.of("volume-duration.years-used"))
        .number("volume-duration.column.median_peak_ratio", DurationFits::medianRatio)
        .decimals(2)
        .build();
  }

  Table maxima() {
    List<YearWindow> rows =
        record.used().stream()
            .flatMap(
                one -> one.windows().stream().map(window -> new YearWindow(one.year(), window)))
            .toList();
    TableBuilder<YearWindow> table =
        Table.of("volume-duration.table.maxima", rows)
            .year("column.year", YearWindow::year)
            .exact(DURATION, row -> row.window().days())
            .text("volume-duration.column.start", row -> LocalDate.ofEpochDay(row.window().start()))
            .number("volume-duration.column.mean", row -> row.window().mean())
            .in(flow)
            .number(
                "volume-duration.column.volume",
                row -> record.volume(row.window().days(), row.window().mean()))
            .in(volume);
    return (record.longest() <= MOST_COLUMNS
            ? table.pivot("duration_days", "mean", "year").prominence(Prominence.DETAIL)
            : table.prominence(Prominence.DATA))
        .build();
  }

  Table fits() {
    Table all = stacked(BandedFit::fits, null);
    boolean narrow = fits.of(1).frequency().choice().models().size() <= MOST_COLUMNS;
    return new Table(
        all.key(),
        narrow ? Text.of("volume-duration.standard-errors") : all.title(),
        all.note(),
        narrow
            ? (record.longest() <= 2 * MOST_COLUMNS ? Prominence.MAIN : Prominence.DETAIL)
            : all.prominence(),
        all.columns(),
        all.rows(),
        List.of(),
        narrow ? new Table.Pivot("model", "standard_error", List.of("duration_days")) : null);
  }

  Table parameters() {
    return stacked(BandedFit::parameters, fits.of(1).parameters().note());
  }

  /** One of the tables of {@code at-site} for each duration, one under another. */
  private Table stacked(Function<BandedFit, Table> part, @Nullable Text units) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    Map<String, Map<String, Text>> terms = new HashMap<>();
    fits.byDuration()
        .forEach(
            (days, fit) -> {
              Table table = part.apply(fit);
              table
                  .columns()
                  .forEach(
                      one ->
                          terms
                              .computeIfAbsent(one.key(), key -> new LinkedHashMap<>())
                              .putAll(one.terms()));
              for (List<@Nullable Object> row : table.rows()) {
                List<@Nullable Object> longer = new ArrayList<>(row);
                longer.add(0, days.doubleValue());
                rows.add(longer);
              }
            });
    Table first = part.apply(fits.of(1));
    List<Column> columns =
        new ArrayList<>(
            Table.of("volume-duration.table.summary", List.<Integer>of())
                .exact(DURATION, days -> days)
                .build()
                .columns());
    for (Column one : first.columns()) {
      columns.add(
          new Column(
              one.key(),
              one.label(),
              one.kind(),
              one.unit(),
              one.decimals(),
              terms.getOrDefault(one.key(), Map.of()),
              one.shown()));
    }
    Text zero = fits.peaks().isPresent() ? Text.of("volume-duration.note.duration-zero") : null;
    List<Text> notes = Stream.of(zero, units).filter(Objects::nonNull).toList();
    Text note = notes.isEmpty() ? null : Text.join(" ", notes);
    return new Table(first.key(), first.title(), note, room(rows), columns, rows, List.of(), null);
  }

  Table quantiles() {
    List<Entry> rows = byDay();
    TableBuilder<Entry> table =
        Table.of("volume-duration.table.quantiles", rows)
            .exact("column.return_period", Entry::period)
            .exact(DURATION, Entry::number)
            .term(
                "column.model",
                this::source,
                id -> fits.onlyModel().orElseGet(() -> ModelNames.ofId(id)));
    if (rows.stream().map(this::source).distinct().count() == 1) {
      table.hidden();
    }
    boolean approximate = fits.byDuration().values().stream().anyMatch(BandedFit::approximate);
    boolean raised = rows.stream().anyMatch(row -> row.mean().setBy() != row.number());
    table
        .number("volume-duration.column.fitted", row -> row.mean().fitted())
        .in(flow)
        .number("column.lower", row -> fits.of(row.number()).band(row.period()).lower())
        .in(flow)
        .number("column.upper", row -> fits.of(row.number()).band(row.period()).upper())
        .in(flow)
        .number("volume-duration.column.mean", row -> row.mean().mended())
        .in(flow);
    if (!raised) {
      table.hidden();
    }
    table.exact("volume-duration.column.set_by_days", row -> row.mean().setBy());
    return (raised ? table : table.hidden())
        .number(
            "volume-duration.column.volume",
            row -> record.volume(row.number(), row.mean().mended()))
        .in(volume)
        .doubt(row -> row.mean().setBy() != row.number())
        .note(
            approximate ? "volume-duration.note.approximate" : "volume-duration.note.quantiles",
            Text.of(raised ? "volume-duration.note.raised" : "volume-duration.note.not-raised"))
        .prominence(room(rows))
        .build();
  }

  private String source(Entry row) {
    return fits.of(row.number()).source(row.period());
  }

  Table blocks() {
    return Table.of("volume-duration.table.blocks", byDay())
        .exact("column.return_period", Entry::period)
        .exact("volume-duration.column.day", Entry::number)
        .exact(DURATION, row -> row.flood().blocks().durations().get(row.number() - 1))
        .headed(Text.of("volume-duration.from-duration"))
        .number("column.discharge", row -> row.flood().blocks().block(row.number()))
        .in(flow)
        .pivot("return_period", "discharge", "day")
        .prominence(Prominence.DETAIL)
        .build();
  }

  Table hydrographs() {
    List<Corner> rows = new ArrayList<>();
    for (BlockFlood flood : floods) {
      List<Ordinate> points = flood.blocks().hydrograph().ordinates();
      IntStream.range(0, points.size())
          .forEach(i -> rows.add(new Corner(flood.period(), i + 1, points.get(i))));
    }
    return Table.of("volume-duration.table.hydrographs", rows)
        .exact("column.return_period", Corner::period)
        .exact("volume-duration.column.point", Corner::number)
        .number("column.time_h", row -> row.at().hour())
        .decimals(2)
        .number("column.discharge", row -> row.at().flow())
        .in(flow)
        .prominence(Prominence.DATA)
        .build();
  }

  Table design() {
    return Table.of("volume-duration.table.design", floods)
        .exact("column.return_period", BlockFlood::period)
        .exact("volume-duration.column.peak_day", one -> one.blocks().peakDay())
        .number("volume-duration.column.daily_peak", BlockFlood::dailyPeak)
        .in(flow)
        .number("volume-duration.column.peak", one -> one.blocks().peak())
        .in(flow)
        .number("volume-duration.column.peak_width_h", one -> one.blocks().peakWidthHours())
        .decimals(1)
        .number("volume-duration.column.volume", BlockFlood::volume)
        .in(volume)
        .number(
            "volume-duration.column.largest_mend_percent", one -> one.curve().largestMendPercent())
        .decimals(1)
        .number(
            "volume-duration.column.largest_excess_percent",
            one -> one.blocks().largestExcessPercent())
        .decimals(1)
        .highlight(one -> one.period() == headline.period())
        .note("volume-duration.note.design", record.longest())
        .build();
  }

  private List<Entry> byDay() {
    return floods.stream()
        .flatMap(
            flood -> IntStream.rangeClosed(1, record.longest()).mapToObj(i -> new Entry(flood, i)))
        .toList();
  }

  private static Prominence room(List<?> rows) {
    return rows.size() <= MOST_ROWS ? Prominence.DETAIL : Prominence.DATA;
  }
}
