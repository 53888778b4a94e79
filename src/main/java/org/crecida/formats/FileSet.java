package org.crecida.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crecida.formats.cell.Origin;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Data files that arrive together, loose or in zips. Each is read by itself, so that a bad one
 * loses no other, and no two files' records are ever spliced.
 */
public final class FileSet {
  /** What systems and office programs leave in a folder. */
  private static final Pattern LITTER =
      Pattern.compile("(?is)(.*/)?(__MACOSX/.*|(\\.|~\\$)[^/]*|thumbs\\.db|desktop\\.ini)");

  private static final Pattern DOCUMENT_PART =
      Pattern.compile("mimetype|\\[Content_Types]\\.xml|xl/workbook\\.xml");

  /** What one file gave: a reading, or else a refusal. */
  public record Outcome(String file, @Nullable Reading reading, @Nullable Refusal refusal) {}

  private record Known(ReadOptions options, Outcome outcome, long unpacked) {}

  private final Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
  private final Map<String, Known> known = new HashMap<>();

  /** Whether this is a zip of files, and not a workbook or another document. */
  public static boolean isZipOfFiles(String name, byte[] content) {
    return Archive.isZip(content)
        && Archive.open(name, content).paths().stream().noneMatch(DOCUMENT_PART.asMatchPredicate());
  }

  /**
   * Adds a file, or the files in it if it is a zip.
   *
   * @throws Refusal at once, if it is a zip that is damaged, empty or past the {@link Limits}
   */
  public FileSet add(String name, byte[] content) {
    if (!isZipOfFiles(name, content)) {
      return put(name, () -> content);
    }
    Archive archive = Archive.open(name, content);
    List<String> paths =
        archive.paths().stream().filter(LITTER.asMatchPredicate().negate()).sorted().toList();
    if (paths.isEmpty()) {
      throw new Refusal(Origin.of(name).says("formats.refusal.empty"));
    }
    if (paths.stream().anyMatch(path -> path.matches("([^/]*/)?project\\.yaml"))) {
      throw Refusal.of("formats.refusal.project-zip", name);
    }
    paths.forEach(path -> put(path, () -> archive.read(path)));
    return this;
  }

  /** As {@link #add}, but a file that cannot be opened stays in the set, with its refusal. */
  public FileSet addOneOfMany(String name, Supplier<byte[]> content) {
    try {
      return add(name, content.get());
    } catch (Refusal refusal) {
      return put(
          name,
          () -> {
            throw refusal;
          });
    }
  }

  public List<String> names() {
    return List.copyOf(files.keySet());
  }

  public byte[] content(String file) {
    return Objects.requireNonNull(files.get(file)).get();
  }

  /** All the files as one reading, or the one that {@link Hint#MEMBER} names. */
  public Reading read(String name, ReadOptions options) {
    Optional<String> member = options.get(Hint.MEMBER).map(wanted -> named(name, wanted));
    return joined(name, read(name, member.map(List::of).orElse(names()), file -> options));
  }

  /**
   * Reads these files, each with its own options; one whose options are as before is not read anew.
   *
   * @throws Refusal if together they pass the {@link Limits} of one file
   */
  public List<Outcome> read(
      String name, List<String> which, Function<String, ReadOptions> options) {
    List<Outcome> outcomes = new ArrayList<>();
    long values = 0;
    long series = 0;
    long unpacked = 0;
    for (String file : which) {
      Known last = known.get(file);
      if (last == null || !last.options.equals(options.apply(file))) {
        known.remove(file);
        last = attempt(file, options.apply(file));
        known.put(file, last);
      }
      outcomes.add(last.outcome);
      Reading reading = last.outcome.reading;
      if (reading != null) {
        values += reading.series().stream().mapToLong(one -> one.values().size()).sum();
        series += reading.series().size();
      }
      unpacked += last.unpacked;
      if (which.size() > 1 && (values > Limits.VALUES || series > Limits.SERIES)) {
        known.clear();
        throw Origin.of(name).tooManyValues();
      }
      if (unpacked > (long) Limits.UNPACKED_MEGABYTES << 20) {
        throw Refusal.of("formats.refusal.unpacked", name, Limits.UNPACKED_MEGABYTES);
      }
    }
    return outcomes;
  }

  /**
   * The series of all, with a note for each file that was refused. A file that names no station is
   * a station called as the file is. Series of one station and name take their files' names too.
   *
   * @throws Refusal if no file was read
   */
  public static Reading joined(String name, List<Outcome> outcomes) {
    List<Reading> readings =
        outcomes.stream().map(Outcome::reading).filter(Objects::nonNull).toList();
    if (outcomes.size() == 1) {
      Refusal refusal = outcomes.get(0).refusal;
      if (refusal != null) {
        throw refusal;
      }
      return readings.get(0);
    }
    List<Text> notes = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      if (outcome.refusal != null) {
        notes.add(Text.of("formats.note.file-refused", outcome.refusal.text()));
      }
    }
    if (readings.isEmpty()) {
      throw Refusal.of("formats.refusal.no-file-read", name, Text.some(notes));
    }
    for (Reading reading : readings) {
      notes.addAll(reading.notes());
      notes.addAll(reading.leftOutNotes(false));
    }
    Text format = Text.of("formats.format.files", readings.size(), outcomes.size());
    return new Reading(name, format, apart(readings), notes, List.of(), 0, List.of(), List.of());
  }

  private static List<FoundSeries> apart(List<Reading> readings) {
    Map<String, Long> stems =
        readings.stream()
            .collect(Collectors.groupingBy(one -> stem(one.file()), Collectors.counting()));
    Map<List<String>, Map<String, FoundSeries>> all = new LinkedHashMap<>();
    for (Reading reading : readings) {
      String file = reading.file();
      String called = stems.getOrDefault(stem(file), 0L) > 1 ? file : stem(file);
      for (FoundSeries one : reading.series()) {
        StationFacts station =
            one.station().key().isEmpty() ? one.station().called(called) : one.station();
        all.computeIfAbsent(List.of(station.key(), one.name()), key -> new LinkedHashMap<>())
            .put(called, one.as(one.name(), station));
      }
    }
    List<FoundSeries> series = new ArrayList<>();
    for (Map<String, FoundSeries> alike : all.values()) {
      alike.forEach(
          (file, one) ->
              series.add(
                  alike.size() == 1 ? one : one.as(file + ": " + one.name(), one.station())));
    }
    return series;
  }

  private static String stem(String file) {
    return file.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?<=.)\\.\\w{1,5}$", "");
  }

  private Known attempt(String file, ReadOptions options) {
    long unpacked = 0;
    try {
      byte[] content = content(file);
      unpacked = Archive.isZip(content) ? Archive.open(file, content).unpackedSize() : 0;
      Reading reading = DataFiles.readOne(file, content, options);
      if (files.size() > 1) {
        reading.mainOrRefuse();
        // A file whose every series has a fault is a bad file, whose question is then asked.
        if (reading.main().stream().allMatch(one -> one.fault() != null)) {
          reading.main().get(0).orRefuse();
        }
      }
      return new Known(options, new Outcome(file, reading, null), unpacked);
    } catch (Refusal refusal) {
      return new Known(options, new Outcome(file, null, refusal), unpacked);
    }
  }

  private String named(String name, String wanted) {
    List<String> found =
        files.containsKey(wanted)
            ? List.of(wanted)
            : names().stream().filter(file -> file.endsWith("/" + wanted)).toList();
    if (found.size() != 1) {
      throw new Refusal(
          Text.of("formats.refusal.no-member", name, wanted, Text.some(names())),
          Hint.MEMBER.key());
    }
    return found.get(0);
  }

  private FileSet put(String name, Supplier<byte[]> content) {
    String free = name;
    for (int copy = 2; files.containsKey(free); copy++) {
      free = name + " (" + copy + ")";
    }
    files.put(free, content);
    return this;
  }
}
