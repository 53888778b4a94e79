package org.crecida.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Headers;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * What was understood of a data file.
 *
 * @param format the kind of file that it was taken for
 * @param notes what was assumed or settled for the file as a whole
 * @param leftOut the first lines that gave no value, of {@code leftOutCount} in all
 * @param sheets a workbook's sheets
 * @param columns a table's columns, by header or letter
 * @param roles each column of a table with what it was taken for; none where an agency's format
 *     fixes them
 */
public record Reading(
    String file,
    Text format,
    List<FoundSeries> series,
    List<Text> notes,
    List<LeftOut> leftOut,
    int leftOutCount,
    List<String> sheets,
    List<String> columns,
    List<FoundColumn> roles) {

  private static final int MOST_NAMED = 30;
  private static final Pattern PLACE =
      Pattern.compile(
          "(presa|estacion|rio|arroyo|station|river) .+|.+ (dam|reservoir)|.+ (river|creek) (at|near) .+");

  public Reading(
      String file,
      Text format,
      List<FoundSeries> series,
      List<Text> notes,
      List<LeftOut> leftOut,
      int leftOutCount,
      List<String> sheets,
      List<String> columns) {
    this(file, format, series, notes, leftOut, leftOutCount, sheets, columns, List.of());
  }

  /** Whether its daily series were reduced from readings more often than daily. */
  public boolean isReduced() {
    return series.stream().anyMatch(one -> one.reduction() != Reduction.NONE);
  }

  /** The series that a user would want: not the secondary ones, unless there is nothing else. */
  public List<FoundSeries> main() {
    List<FoundSeries> filled =
        series.stream().filter(one -> one.fault() != null || !one.values().isEmpty()).toList();
    List<FoundSeries> main = filled.stream().filter(one -> !one.secondary()).toList();
    return main.isEmpty() && series.stream().allMatch(FoundSeries::secondary) ? filled : main;
  }

  /** As {@link #main}, or a refusal if there is none. */
  public List<FoundSeries> mainOrRefuse() {
    if (main().isEmpty()) {
      throw Refusal.of("formats.refusal.no-values", file);
    }
    return main();
  }

  public boolean hasSeveralStations() {
    return series.stream().map(one -> one.station().key()).distinct().count() > 1;
  }

  /**
   * The one series with this header and of this station; either may be empty if there is no doubt.
   */
  public FoundSeries select(String column, String station) {
    List<FoundSeries> found = series;
    if (!station.isEmpty()) {
      found =
          narrow(
              found,
              one -> one.station().key().equals(station),
              one -> one.station().isCalled(station));
      if (found.isEmpty() && series.stream().allMatch(one -> one.station().key().isEmpty())) {
        found = column.isEmpty() ? named(series, station) : series;
      }
    }
    if (found.isEmpty() || (station.isEmpty() && hasSeveralStations())) {
      throw new Refusal(
          station.isEmpty()
              ? Text.of(
                  "formats.refusal.which-station", file, some(series, one -> one.station().key()))
              : Text.of(
                  "formats.refusal.no-station",
                  file,
                  station,
                  some(
                      series,
                      one -> one.station().key().isEmpty() ? one.name() : one.station().key())),
          "source_station");
    }
    Text names = some(found, FoundSeries::name);
    found =
        column.isEmpty()
            ? narrow(found, one -> !one.secondary(), one -> true)
            : named(found, column);
    if (column.isEmpty() && found.size() > 1) {
      found = narrow(found, one -> one.fault() != null || !one.values().isEmpty(), one -> true);
      found = narrow(found, one -> one.reduction() != Reduction.WINDOW, one -> true);
    }
    if (found.size() != 1) {
      throw new Refusal(
          found.isEmpty()
              ? Text.of("formats.refusal.no-column", file, column, names)
              : Text.of("formats.refusal.which-column", file, names),
          "column");
    }
    return found.get(0).orRefuse();
  }

  /**
   * The largest depths in so many minutes, of the column of frequent readings that {@link #select}
   * would give.
   */
  public FoundSeries selectWindow(String column, String station, int minutes) {
    List<FoundSeries> totals =
        series.stream().filter(one -> one.reduction() != Reduction.WINDOW).toList();
    FoundSeries named =
        new Reading(
                file,
                format,
                column.isEmpty() ? totals : series,
                notes,
                leftOut,
                leftOutCount,
                sheets,
                columns,
                roles)
            .select(column, station);
    if (named.reduction() != Reduction.TOTAL) {
      return named;
    }
    List<FoundSeries> windows =
        series.stream()
            .skip(series.indexOf(named) + 1L)
            .takeWhile(one -> one.reduction() == Reduction.WINDOW)
            .toList();
    return windows.stream()
        .filter(one -> Objects.equals(one.durationMin(), minutes))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Text.of(
                        "formats.refusal.no-window",
                        file,
                        minutes,
                        some(windows, FoundSeries::name)),
                    "duration_min"));
  }

  /**
   * The title above a table that seems to name its station, as "Presa Mocúzari, Sonora" does. It is
   * a guess, fit only to be proposed to the user.
   */
  public Optional<String> placeInTitles() {
    Text title = Text.of("formats.reason.title");
    return leftOut.stream()
        .filter(line -> line.reason().equals(title) && !line.content().matches(".*[:=…].*"))
        .map(line -> line.content().replaceFirst("^#+ *", ""))
        .filter(words -> PLACE.matcher(Cells.fold(words)).matches())
        .findFirst();
  }

  /** A sentence for each line left out: all those kept, or only those that held a value. */
  public List<Text> leftOutNotes(boolean all) {
    List<LeftOut> told = leftOut.stream().filter(line -> all || line.hadValue()).toList();
    List<Text> sentences = new ArrayList<>();
    told.stream()
        .sorted(Comparator.comparing(line -> !line.hadValue()))
        .limit(MOST_NAMED)
        .sorted(Comparator.comparingInt(LeftOut::line))
        .forEach(
            line ->
                sentences.add(
                    Text.of(
                        "formats.note.left-out",
                        file,
                        line.line(),
                        line.reason(),
                        line.content())));
    int more = (all ? leftOutCount : told.size()) - sentences.size();
    if (more > 0) {
      sentences.add(Text.of("formats.note.more-left-out", file, more));
    }
    return sentences;
  }

  private static List<FoundSeries> named(List<FoundSeries> among, String column) {
    String plain = Cells.fold(column);
    List<FoundSeries> found =
        narrow(
            among, one -> one.name().equals(column), one -> Cells.fold(one.name()).equals(plain));
    return found.isEmpty()
        ? among.stream().filter(one -> Headers.stem(one.name()).equals(plain)).toList()
        : found;
  }

  private static List<FoundSeries> narrow(
      List<FoundSeries> all, Predicate<FoundSeries> best, Predicate<FoundSeries> otherwise) {
    return all.stream().filter(all.stream().anyMatch(best) ? best : otherwise).toList();
  }

  private static Text some(List<FoundSeries> all, Function<FoundSeries, String> name) {
    List<String> names = all.stream().map(name).distinct().limit(MOST_NAMED + 1).toList();
    return Text.literal(
        String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
            + (names.size() > MOST_NAMED ? "…" : ""));
  }
}
