package org.crecida.formats.project;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crecida.study.Analysis;
import org.crecida.study.Attachment;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.crecida.study.WarningAnswer;
import org.crecida.study.YearConvention;
import org.crecida.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Writes a study as the files of a project folder, so that reading them gives the same study. */
final class ProjectWriter {
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  private ProjectWriter() {}

  static Map<String, byte[]> files(Study study) {
    ProjectWriter writer = new ProjectWriter();
    writer.files.put(Folder.PROJECT_FILE, new byte[0]);
    for (Attachment file : study.files()) {
      String path =
          Folder.inside(file.path())
              .filter(plain -> !plain.isEmpty() && !plain.equals(Folder.PROJECT_FILE))
              .orElseThrow(() -> Refusal.of("folder.refusal.outside", file.path()));
      writer.files.put(path, file.content());
    }
    Keys project =
        new Keys()
            .put("format", ProjectReader.FORMAT)
            .always("name", study.name())
            .put("description", study.description())
            .put("revisions", study.revisions())
            .put("stations", study.stations().stream().map(writer::station).toList())
            .put("regions", study.regions().stream().map(ProjectWriter::region).toList())
            .put("analyses", study.analyses().stream().map(ProjectWriter::analysis).toList())
            .put("files", study.files().stream().map(Attachment::path).toList())
            .put("answers", study.answers().stream().map(ProjectWriter::answer).toList());
    writer.files.put(
        Folder.PROJECT_FILE, YamlText.of(project.map).getBytes(StandardCharsets.UTF_8));
    return writer.files;
  }

  private Map<String, Object> station(Station station) {
    return new Keys()
        .put("id", station.id())
        .put("name", station.name())
        .put("code", station.code())
        .put("river", station.river())
        .put("area_km2", station.areaKm2())
        .put("latitude", station.latitude())
        .put("longitude", station.longitude())
        .put("elevation_m", station.elevationM())
        .always("series", station.series().stream().map(series -> series(station, series)).toList())
        .map;
  }

  private Map<String, Object> series(Station station, Series series) {
    Keys keys =
        new Keys()
            .put("id", series.id())
            .put("name", series.name())
            .put("variable", series.variable().key())
            .put("unit", series.unit().key())
            .put("step", series.step().key())
            .put("duration_min", series.durationMin());
    String path = "";
    if (series.content() instanceof Observations values) {
      path = "data/" + station.id() + "/" + series.id() + ".csv";
      for (int copy = 2; files.containsKey(path); copy++) {
        path = "data/" + station.id() + "/" + series.id() + "_" + copy + ".csv";
      }
      boolean flagged = SeriesCsv.isFlagged(values);
      files.put(path, SeriesCsv.write(series.step(), values));
      keys.put("file", path).put("column", "value").put("flag_column", flagged ? "flags" : "");
      if (values.stream().anyMatch(one -> one.value() < 0)) {
        keys.always("missing", List.of()); // or −999 would come back as a gap
      }
    } else if (series.content() instanceof Summary summary) {
      keys.put("summary", summary.statistics());
    } else if (series.content() instanceof MaximaOf maxima) {
      keys.put("maxima_of", maxima.series()).put("min_coverage", maxima.minCoverage());
    }
    if (!series.years().equals(YearConvention.CALENDAR)) {
      keys.put("year_start_month", series.years().startMonth())
          .put("year_named_by", series.years().namedByStart() ? "start" : "end");
    }
    keys.put("rejected", series.rejected()).put("edited", series.edited());
    return (series.source().equals(path) ? keys : keys.always("source", series.source())).map;
  }

  private static Map<String, Object> region(Region region) {
    return new Keys()
        .put("id", region.id())
        .put("name", region.name())
        .always("stations", region.stations())
        .map;
  }

  private static Map<String, Object> analysis(Analysis analysis) {
    return new Keys()
        .put("id", analysis.id())
        .always("type", analysis.type())
        .put("name", analysis.name())
        .put("settings", analysis.settings())
        .put("notes", analysis.notes())
        .put("reasons", analysis.reasons())
        .map;
  }

  private static Map<String, Object> answer(WarningAnswer answer) {
    return new Keys()
        .always("analysis", answer.analysis())
        .always("warning", answer.warning())
        .always("basis", answer.basis())
        .put("text", answer.words())
        .put("author", answer.author())
        .put("date", answer.date())
        .map;
  }

  /** A mapping in the making, which leaves out what is empty. */
  private static final class Keys {
    private final Map<String, Object> map = new LinkedHashMap<>();

    Keys put(String key, @Nullable Object value) {
      return value == null || List.of("", List.of(), Map.of()).contains(value)
          ? this
          : always(key, value);
    }

    Keys always(String key, Object value) {
      map.put(key, value);
      return this;
    }
  }
}
