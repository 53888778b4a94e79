package org.crecida.formats.project;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.ColumnRole;
import org.crecida.formats.DataFiles;
import org.crecida.formats.FlagWords;
import org.crecida.formats.FoundSeries;
import org.crecida.formats.Hint;
import org.crecida.formats.Limits;
import org.crecida.formats.Oddities;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.Reduction;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Origin;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** Fills a project's series from their data files, parsing each file once. */
final class SeriesFiles {
  /** The keys of a series that say how to read its file. */
  static final List<String> KEYS =
      Stream.concat(
              Stream.of("column", "flag_column", "source_station", "roles"),
              Arrays.stream(Hint.values()).map(Hint::key))
          .toList();

  /** What the heap holds with room to work: ten million values in 512 MB, and more in more. */
  private static final long MOST_VALUES =
      2L
          * Limits.VALUES
          * Math.max(1, Math.round(Runtime.getRuntime().maxMemory() / (double) (512 << 20)));

  private static final int MOST_FLAGS_NAMED = 20;
  private static final int MINUTES_A_DAY = 1440;

  private record Request(String path, ReadOptions options) {}

  private final Folder folder;
  private final Map<String, Map<String, String>> flagColumns = new HashMap<>();
  private final Map<String, Set<String>> valueColumns = new HashMap<>();
  private final Map<Request, Reading> readings = new HashMap<>();
  private final Map<Request, Refusal> refused = new HashMap<>();
  private final Set<Text> notes = new LinkedHashSet<>();

  private long values;

  /** A reader for these series, whose columns it must know before it parses a file. */
  SeriesFiles(Folder folder, List<Entry> all) {
    this.folder = folder;
    for (Entry series : all) {
      valueColumns
          .computeIfAbsent(series.text("file"), file -> new HashSet<>())
          .add(series.text("column"));
      series
          .find("flag_column")
          .ifPresent(
              flags ->
                  flagColumns
                      .computeIfAbsent(series.text("file"), file -> new HashMap<>())
                      .put(series.text("column"), flags.text()));
    }
  }

  /** The path that an entry names, which must be a file of the folder. */
  static String pathOf(Entry file, Folder folder) {
    String path =
        Folder.inside(file.text())
            .orElseThrow(() -> file.refuse("folder.refusal.outside", file.text()));
    if (!folder.has(path)) {
      throw file.refuse("formats.refusal.no-file", file.text());
    }
    return path;
  }

  List<Text> notes() {
    return List.copyOf(notes);
  }

  /** The series that an entry describes, with the values of its file. */
  Series fill(Series series, Entry entry) {
    String path = pathOf(entry.get("file"), folder);
    if (folder instanceof Folder.Stored) {
      return series.withContent(
          SeriesCsv.read(series.step(), folder.read(path))
              .orElseThrow(() -> Refusal.of("folder.refusal.damaged", path)));
    }
    requireRoom(0);
    return ExportedSeries.read(series, entry, path, folder)
        .map(own -> exported(series, path, own))
        .orElseGet(() -> imported(series, entry, path));
  }

  /** A value may have been retyped without a trace, so it gets the importer's second look. */
  private Series exported(Series series, String path, Observations own) {
    requireRoom(own.size());
    Origin origin = Origin.of(path);
    for (int at = 0; at < own.size() && series.step() == Step.ANNUAL; at++) {
      Observation one = own.get(at);
      String date = Objects.toString(one.date(), Objects.toString(one.month(), ""));
      if (!date.isEmpty() && Math.abs(Integer.parseInt(date.substring(0, 4)) - one.year()) > 1) {
        notes.add(origin.at(at + 2, "formats.note.other-year", one.year() + " " + date));
      }
    }
    Text place = Text.of("formats.at.series", origin.whole(), "value");
    Stream<Text> unknownFlags =
        own.stream()
            .flatMap(one -> one.flags().stream())
            .distinct()
            .filter(flag -> !FlagWords.isKnown(flag))
            .limit(MOST_FLAGS_NAMED)
            .map(flag -> Text.of("formats.note.unknown-flag", flag));
    Stream.concat(unknownFlags, Oddities.of(own, series.step()).stream())
        .forEach(note -> notes.add(Text.join(": ", List.of(place, note))));
    if (own.isEmpty()) {
      notes.add(Text.of("folder.note.empty", path, "value"));
    }
    noteUnusedRejections(series, own);
    return series.withContent(own);
  }

  private Series imported(Series series, Entry entry, String path) {
    FoundSeries chosen = chosen(series, entry, path);
    FoundSeries found =
        chosen.unit() == null && chosen.otherUnit().isEmpty()
            ? chosen.statedIn(series.unit())
            : chosen;
    if (found.step() != series.step()) {
      throw entry
          .get("step")
          .refuse("folder.refusal.step", path, found.step().label(), series.step().label());
    }
    Series filled = series.withContent(found.valuesIn(series.unit()));
    Integer window = found.durationMin();
    if (found.reduction() == Reduction.WINDOW && window != null) {
      if (series.durationMin() != null && !window.equals(series.durationMin())) {
        throw entry
            .get("duration_min")
            .refuse("formats.refusal.other-window", found.name(), window);
      }
      filled = filled.withDuration(window);
    }
    notes.addAll(found.notes());
    Unit stated = found.unit();
    if (stated != null && stated != series.unit()) {
      notes.add(
          Text.of("folder.note.converted", path, found.name(), stated.key(), series.unit().key()));
    }
    if (found.values().isEmpty()) {
      notes.add(Text.of("folder.note.empty", path, found.name()));
    }
    noteUnusedRejections(filled, found.values());
    YearConvention own = found.years();
    if (own != null && entry.find("year_start_month").isPresent() && !own.equals(series.years())) {
      notes.add(Text.of("folder.note.years", path, own.label()));
    }
    return own == null ? filled : filled.withYears(own);
  }

  /**
   * The entry's variable says what frequent readings measure, and its duration which of their
   * windows is meant.
   */
  private FoundSeries chosen(Series series, Entry entry, String path) {
    String column = entry.text("column");
    String station = entry.text("source_station");
    ReadOptions options = options(entry);
    Reading reading = readings.computeIfAbsent(new Request(path, options), this::read);
    // Another series' column too: one headed "site" would otherwise split this one's rows.
    for (String named : valueColumns.getOrDefault(entry.text("file"), Set.of())) {
      if (takesForNoValues(reading, named)) {
        options = options.wanting(named);
      }
    }
    boolean asks =
        reading.series().stream()
            .anyMatch(
                one ->
                    one.variable() == null
                        && one.fault() instanceof Ambiguity doubt
                        && doubt.hint() == Hint.READINGS);
    if (asks && Hint.READINGS.choices().contains(series.variable().key())) {
      options = options.implying(Hint.READINGS, series.variable().key());
    }
    reading = readings.computeIfAbsent(new Request(path, options), this::read);
    Integer minutes = series.durationMin();
    if (minutes == null
        || !reading.isReduced()
        || (minutes == MINUTES_A_DAY && !column.isEmpty())) {
      return reading.select(column, station);
    }
    return reading.selectWindow(column, station, minutes);
  }

  private static boolean takesForNoValues(Reading reading, String column) {
    return reading.roles().stream()
        .anyMatch(
            one ->
                Cells.fold(one.name()).equals(Cells.fold(column))
                    && one.role() != ColumnRole.VALUES
                    && one.role() != ColumnRole.OTHER_VALUES);
  }

  private Reading read(Request request) {
    if (refused.containsKey(request)) {
      throw refused.get(request);
    }
    Reading reading;
    try {
      reading = DataFiles.read(request.path, folder.read(request.path), request.options);
    } catch (Refusal refusal) {
      refused.put(request, refusal);
      throw refusal;
    }
    requireRoom(reading.series().stream().mapToLong(series -> series.values().size()).sum());
    notes.addAll(reading.notes());
    notes.addAll(reading.leftOutNotes(false));
    return reading;
  }

  private void requireRoom(long more) {
    values += more;
    if (values > MOST_VALUES) {
      throw Refusal.of("folder.refusal.total", Text.exact((double) MOST_VALUES));
    }
  }

  private ReadOptions options(Entry entry) {
    Map<Hint, String> hints = new EnumMap<>(Hint.class);
    for (Hint hint : Hint.values()) {
      entry
          .find(hint.key())
          .ifPresent(
              value ->
                  hints.put(
                      hint,
                      switch (hint) {
                        case MISSING ->
                            value.items().stream()
                                .map(Entry::text)
                                .collect(Collectors.joining(" "));
                        case YEAR_START_MONTH, DAY_START_HOUR -> String.valueOf(value.whole());
                        default -> value.text();
                      }));
    }
    Map<String, ColumnRole> roles = new HashMap<>();
    entry
        .find("roles")
        .ifPresent(
            all ->
                all.entries()
                    .forEach(
                        (column, role) ->
                            roles.put(
                                column,
                                role.oneOf(List.of(ColumnRole.values()), ColumnRole::key))));
    return new ReadOptions(
        hints, flagColumns.getOrDefault(entry.text("file"), Map.of()), roles, Set.of());
  }

  private void noteUnusedRejections(Series series, Observations all) {
    Set<String> unused = new TreeSet<>(series.rejected().keySet());
    for (int at = 0; at < all.size() && !unused.isEmpty(); at++) {
      unused.remove(String.valueOf(all.get(at).year()));
      unused.remove(String.valueOf(all.get(at).date()));
    }
    if (!unused.isEmpty()) {
      notes.add(Text.of("folder.note.rejected-unused", series.id(), unused));
    }
  }
}
