package org.crecida.formats.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.study.Analysis;
import org.crecida.study.Attachment;
import org.crecida.study.MaximaOf;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.study.WarningAnswer;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** Reads the study of one folder. */
final class ProjectReader {
  static final int FORMAT = 1;

  private static final List<String> PROJECT_KEYS =
      List.of(
          "format",
          "name",
          "description",
          "stations",
          "regions",
          "analyses",
          "files",
          "revisions",
          "answers");
  private static final List<String> STATION_KEYS =
      List.of(
          "id",
          "name",
          "code",
          "river",
          "area_km2",
          "latitude",
          "longitude",
          "elevation_m",
          "series");

  private final Folder folder;
  private final Map<String, Attachment> files = new LinkedHashMap<>();
  private final Map<String, Refusal> unreadable = new LinkedHashMap<>();
  private boolean tolerant;

  ProjectReader(Folder folder) {
    this.folder = folder;
  }

  /** Reads on past the series that are refused. */
  PartialProject readPartly() {
    tolerant = true;
    ProjectFolder project = read();
    return new PartialProject(project.study(), project.notes(), unreadable);
  }

  ProjectFolder read() {
    byte[] yaml = folder.read(Folder.PROJECT_FILE);
    Entry project =
        folder instanceof Folder.Stored ? YamlDocument.parseStored(yaml) : YamlDocument.parse(yaml);
    Entry format = project.get("format");
    if (format.number() != FORMAT) {
      throw format.refuse("folder.refusal.format", format.text(), FORMAT);
    }
    project.allow(PROJECT_KEYS);
    String name = project.get("name").text();
    List<Entry> listed = project.items("stations");
    SeriesFiles series =
        new SeriesFiles(
            folder, listed.stream().flatMap(station -> station.items("series").stream()).toList());
    List<Station> stations = listed.stream().map(station -> station(station, series)).toList();
    List<Region> regions = project.items("regions").stream().map(ProjectReader::region).toList();
    project.items("files").forEach(file -> attach(file.text(), SeriesFiles.pathOf(file, folder)));
    List<Analysis> analyses = project.items("analyses").stream().map(this::analysis).toList();
    Map<String, Integer> revisions = new LinkedHashMap<>();
    project
        .find("revisions")
        .ifPresent(
            named -> named.entries().forEach((type, one) -> revisions.put(type, one.whole())));
    try {
      Study study =
          new Study(
              name,
              project.text("description"),
              stations,
              regions,
              analyses,
              List.copyOf(files.values()),
              revisions,
              project.items("answers").stream().map(ProjectReader::answer).toList());
      Stream<Text> namesakes =
          regions.stream()
              .filter(region -> region.hasNamesakeIn(study))
              .map(region -> Text.of("folder.note.region-name", region.id(), region.name()));
      return new ProjectFolder(study, Stream.concat(series.notes().stream(), namesakes).toList());
    } catch (Refusal refusal) {
      throw refusal.within(Text.literal(Folder.PROJECT_FILE));
    }
  }

  private Station station(Entry station, SeriesFiles data) {
    station.allow(STATION_KEYS);
    return station.build(
        () ->
            new Station(
                station.get("id").text(),
                station.text("name"),
                station.text("code"),
                station.text("river"),
                station.number("area_km2"),
                station.number("latitude"),
                station.number("longitude"),
                station.number("elevation_m"),
                series(station, data)));
  }

  private List<Series> series(Entry station, SeriesFiles data) {
    String owner = station.get("id").text() + "/";
    List<Series> all = new ArrayList<>();
    for (Entry entry : station.items("series")) {
      try {
        all.add(SeriesReader.read(entry, data));
      } catch (Refusal refusal) {
        if (!tolerant || entry.find("id").isEmpty()) {
          throw refusal;
        }
        unreadable.put(owner + entry.text("id"), refusal);
        withoutValues(entry).ifPresent(all::add);
      }
    }
    for (Series series : List.copyOf(all)) {
      if (series.content() instanceof MaximaOf maxima
          && unreadable.containsKey(owner + maxima.series())) {
        unreadable.put(owner + series.id(), unreadable.get(owner + maxima.series()));
        if (all.stream().noneMatch(source -> source.id().equals(maxima.series()))) {
          all.remove(series);
        }
      }
    }
    return all;
  }

  private static Optional<Series> withoutValues(Entry entry) {
    try {
      return Optional.of(SeriesReader.described(entry));
    } catch (Refusal badEntry) {
      return Optional.empty();
    }
  }

  private static Region region(Entry region) {
    region.allow(List.of("id", "name", "stations"));
    return region.build(
        () ->
            new Region(
                region.get("id").text(),
                region.text("name"),
                region.items("stations").stream().map(Entry::text).toList()));
  }

  private Analysis analysis(Entry analysis) {
    analysis.allow(List.of("id", "type", "name", "settings", "notes", "reasons"));
    Map<String, Object> settings = analysis.find("settings").map(Entry::plainMap).orElse(Map.of());
    return analysis.build(
        () -> {
          attachNamed(settings);
          return new Analysis(
              analysis.get("id").text(),
              analysis.get("type").text(),
              analysis.text("name"),
              settings,
              analysis.text("notes"),
              analysis.texts("reasons"));
        });
  }

  private static WarningAnswer answer(Entry answer) {
    answer.allow(List.of("analysis", "warning", "basis", "text", "author", "date"));
    return new WarningAnswer(
        answer.get("analysis").text(),
        answer.get("warning").text(),
        answer.get("basis").text(),
        answer.text("text"),
        answer.text("author"),
        answer.text("date"));
  }

  /** Text that names no file of the folder is left for its analysis to judge. */
  private void attachNamed(Object setting) {
    if (setting instanceof Map<?, ?> map) {
      map.values().forEach(this::attachNamed);
    } else if (setting instanceof List<?> list) {
      list.forEach(this::attachNamed);
    } else if (setting instanceof String written) {
      Folder.inside(written)
          .filter(path -> !path.equals(Folder.PROJECT_FILE) && folder.has(path))
          .ifPresent(path -> attach(written, path));
    }
  }

  private void attach(String written, String path) {
    files.computeIfAbsent(written, unused -> new Attachment(written, folder.read(path)));
  }
}
