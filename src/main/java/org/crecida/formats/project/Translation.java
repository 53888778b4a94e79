package org.crecida.formats.project;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crecida.study.Analysis;
import org.crecida.study.Region;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Languages;

/**
 * An example's words in Spanish, from the {@code es.yaml} beside its {@code project.yaml}. The keys
 * are {@code name}, {@code description}, a station's or analysis's id, {@code region.<id>}, {@code
 * <analysis>.notes}, {@code <analysis>.reasons.<key>} and {@code site.<name>}. What it lacks stays.
 */
record Translation(Map<String, String> words) {
  private static final String FILE = "es.yaml";

  static Translation of(Folder folder, Locale locale) {
    Map<String, String> words = new HashMap<>();
    if (Languages.isSpanish(locale) && folder.has(FILE)) {
      YamlDocument.parse(folder.read(FILE))
          .entries()
          .forEach((key, entry) -> words.put(key, entry.text()));
    }
    return new Translation(words);
  }

  String of(String key, String original) {
    return words.getOrDefault(key, original);
  }

  Study of(Study study) {
    return new Study(
            of("name", study.name()),
            of("description", study.description()),
            study.stations().stream().map(this::station).toList(),
            study.regions().stream()
                .map(
                    one ->
                        new Region(one.id(), of("region." + one.id(), one.name()), one.stations()))
                .toList(),
            study.analyses().stream().map(this::analysis).toList(),
            study.files())
        .withAnswers(study.answers());
  }

  private Station station(Station one) {
    return new Station(
        one.id(),
        of(one.id(), one.name()),
        one.code(),
        one.river(),
        one.areaKm2(),
        one.latitude(),
        one.longitude(),
        one.elevationM(),
        one.series());
  }

  private Analysis analysis(Analysis one) {
    Map<String, String> reasons = new LinkedHashMap<>(one.reasons());
    reasons.replaceAll((key, reason) -> of(one.id() + ".reasons." + key, reason));
    Map<String, Object> settings = new LinkedHashMap<>(one.settings());
    if (settings.get("sites") instanceof List<?> sites) {
      settings.put("sites", sites.stream().map(this::site).toList());
    }
    return new Analysis(
        one.id(),
        one.type(),
        of(one.id(), one.name()),
        settings,
        of(one.id() + ".notes", one.notes()),
        reasons);
  }

  private Map<Object, Object> site(Object fields) {
    Map<Object, Object> site = new LinkedHashMap<>((Map<?, ?>) fields);
    site.computeIfPresent("name", (key, name) -> of("site." + name, name.toString()));
    return site;
  }
}
