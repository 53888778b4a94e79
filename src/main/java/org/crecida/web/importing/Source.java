package org.crecida.web.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.crecida.formats.ColumnRole;
import org.crecida.formats.Encodings;
import org.crecida.formats.FileSet;
import org.crecida.formats.FileSet.Outcome;
import org.crecida.formats.FoundSeries;
import org.crecida.formats.Hint;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.RecordingGauge;
import org.crecida.formats.Reduction;
import org.crecida.formats.StationList;
import org.crecida.formats.StationMatches;
import org.crecida.study.YearConvention;
import org.crecida.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The files or the pasted cells being imported, with what the user has said about each. */
final class Source {
  private static final int FEWEST_STATION_COLUMNS = 5;

  private final String name;
  private final FileSet files;
  private final Map<String, ReadOptions> options = new HashMap<>();
  private List<Outcome> outcomes = List.of();

  Source(String name, FileSet files) {
    this.name = name;
    this.files = files;
  }

  static Source of(String name, byte[] content) {
    return new Source(name, new FileSet().add(name, content));
  }

  String name() {
    return name;
  }

  List<String> files() {
    return files.names();
  }

  ReadOptions options(String file) {
    return options.getOrDefault(file, ReadOptions.NONE);
  }

  void say(String file, Hint hint, @Nullable String value) {
    options.put(file, options(file).with(hint, value));
  }

  void say(String file, String column, ColumnRole role) {
    options.put(file, options(file).withRole(column, role));
  }

  void sayOfAll(Hint hint, @Nullable String value) {
    files().forEach(file -> say(file, hint, value));
  }

  void say(YearConvention years) {
    sayOfAll(Hint.YEAR_START_MONTH, String.valueOf(years.startMonth()));
    sayOfAll(Hint.YEAR_NAMED_BY, years.namedByStart() ? "start" : "end");
  }

  YearConvention yearsOf(FoundSeries found) {
    return Optional.ofNullable(found.years())
        .or(() -> options(fileOf(found)).years())
        .orElse(YearConvention.CALENDAR);
  }

  Reading values() {
    outcomes = List.of();
    outcomes = files.read(name, files(), this::options);
    return FileSet.joined(name, outcomes);
  }

  /** What each file gave when {@link #values} last read them. */
  List<Outcome> outcomes() {
    return outcomes;
  }

  Optional<Reading> reading(String file) {
    return outcomes.stream()
        .filter(one -> one.file().equals(file))
        .findFirst()
        .map(Outcome::reading);
  }

  String fileOf(FoundSeries found) {
    return fileWith(one -> isSame(one, found)).orElse(files().get(0));
  }

  /** The file that raised a doubt, and that its answer is about. */
  @SuppressWarnings("ReferenceEquality") // two files may raise equal doubts
  String fileOf(Refusal doubt) {
    return outcomes.stream()
        .filter(one -> one.refusal() == doubt)
        .map(Outcome::file)
        .findFirst()
        .or(() -> fileWith(one -> one.fault() == doubt))
        .orElse(files().get(0));
  }

  List<FoundSeries> windowsOf(FoundSeries total) {
    return reading(fileOf(total)).stream()
        .flatMap(
            reading ->
                reading.series().stream()
                    .filter(one -> isSame(one, total))
                    .flatMap(own -> RecordingGauge.windowsOf(reading, own).stream()))
        .toList();
  }

  /**
   * The series of several files, where each column of a table of stations is its own station's and
   * goes by the file's name.
   */
  List<FoundSeries> withColumnsAsStations(List<FoundSeries> joined, StationMatches matches) {
    List<Reading> unnamed =
        outcomes.stream()
            .map(Outcome::reading)
            .filter(Objects::nonNull)
            .filter(one -> one.series().stream().allMatch(its -> its.station().key().isEmpty()))
            .toList();
    List<FoundSeries> columns =
        unnamed.stream()
            .filter(one -> hasStationsInColumns(one, unnamed, matches))
            .flatMap(one -> one.main().stream())
            .toList();
    return joined.stream()
        .map(
            found ->
                columns.stream()
                    .filter(column -> isSame(column, found))
                    .findFirst()
                    .map(column -> found.as(found.station().label(), matches.headed(column.name())))
                    .orElse(found))
        .toList();
  }

  /** Many columns of one variable are stations, unless they are durations. */
  static boolean seemsWide(Reading read) {
    return read.main().size() >= FEWEST_STATION_COLUMNS
        && !read.isReduced()
        && read.main().stream().allMatch(one -> one.durationMin() == null)
        && read.main().stream().map(FoundSeries::variable).distinct().count() == 1;
  }

  /** Files whose columns are alike are each a station's, unless the headers name known stations. */
  private static boolean hasStationsInColumns(
      Reading read, List<Reading> all, StationMatches matches) {
    long known =
        offered(read.main()).stream()
            .map(one -> matches.headed(one.name()))
            .filter(one -> matches.inList(one).isPresent() || matches.inStudy(one).isPresent())
            .count();
    return known > 1
        || (seemsWide(read)
            && all.stream().filter(other -> headers(other).equals(headers(read))).count() == 1);
  }

  private static List<String> headers(Reading read) {
    return read.main().stream().map(FoundSeries::name).toList();
  }

  /** The series to offer one by one: not the windows, which go with their daily totals. */
  static List<FoundSeries> offered(List<FoundSeries> series) {
    return series.stream().anyMatch(one -> one.reduction() == Reduction.TOTAL)
        ? series.stream().filter(one -> one.reduction() != Reduction.WINDOW).toList()
        : series;
  }

  /** A word of a file in each encoding, if its encoding is in doubt. */
  Map<String, String> spellings(String file) {
    boolean text = reading(file).filter(reading -> reading.sheets().isEmpty()).isPresent();
    return text ? Encodings.doubts(files.content(file)) : Map.of();
  }

  /** A file as a source of its own, if it is a list of stations. */
  Optional<Source> asStationList(String file) {
    try {
      byte[] content = files.content(file);
      return StationList.isOne(file, content) ? Optional.of(of(file, content)) : Optional.empty();
    } catch (Refusal unreadable) {
      return Optional.empty();
    }
  }

  StationList.Contents stations() {
    String file = files().get(0);
    return StationList.contents(file, files.content(file), options(file));
  }

  private Optional<String> fileWith(Predicate<FoundSeries> wanted) {
    return outcomes.stream()
        .filter(one -> one.reading() != null && one.reading().series().stream().anyMatch(wanted))
        .map(Outcome::file)
        .findFirst();
  }

  /** A series may be renamed among other files', but it keeps its very values. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(FoundSeries one, FoundSeries other) {
    return one.values() == other.values() && one.fault() == other.fault();
  }
}
