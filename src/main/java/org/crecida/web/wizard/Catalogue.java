package org.crecida.web.wizard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Progress;
import org.crecida.engine.AnalysisTypes;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.study.Analysis;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** The series that an analysis could read: the stations' own, and other analyses' outputs. */
public final class Catalogue {
  private final Study study;
  private final String reader;
  private @Nullable Map<String, Entry> entries;

  /** A series with its station; {@code owner} names the station, or the analysis that gives it. */
  public record Entry(String owner, Station station, Series series, boolean output) {
    public Observations values() {
      return station.valuesOf(series);
    }

    /** An output leads with its own id, since an analysis's name can fill a narrow field. */
    public Text label() {
      String message = output ? "wizard.output-option" : "wizard.series-option";
      return Text.of(message, owner, series.id(), series.unit().symbol());
    }
  }

  /** The catalogue for the analysis {@code reader}, which is not offered what depends on itself. */
  public Catalogue(Study study, String reader) {
    this.study = study;
    this.reader = reader;
  }

  public Study study() {
    return study;
  }

  /** The references of the series that fit, the stations' first. */
  public List<String> references(Predicate<Series> fits) {
    return entries().entrySet().stream()
        .filter(entry -> fits.test(entry.getValue().series()))
        .map(Map.Entry::getKey)
        .toList();
  }

  public Optional<Entry> find(String reference) {
    return Optional.ofNullable(entries().get(reference));
  }

  private Map<String, Entry> entries() {
    if (entries == null) {
      Map<String, Entry> found = new LinkedHashMap<>();
      study.stations().forEach(station -> add(found, station.id(), station.name(), station, false));
      Engine engine = new Engine(study);
      for (Analysis analysis : study.analyses()) {
        outputs(engine, analysis)
            .ifPresent(station -> add(found, analysis.id(), analysis.label(), station, true));
      }
      entries = found;
    }
    return entries;
  }

  private Optional<Station> outputs(Engine engine, Analysis analysis) {
    if (AnalysisTypes.find(analysis.type())
        .filter(AnalysisType.WithOutputs.class::isInstance)
        .isEmpty()) {
      return Optional.empty();
    }
    try {
      Outcome outcome = engine.run(analysis.id(), Progress.IGNORED);
      return outcome.snapshot().analysis(reader).isPresent()
          ? Optional.empty()
          : Optional.ofNullable(outcome.outputs());
    } catch (Refusal cannotRun) {
      return Optional.empty();
    }
  }

  private static void add(
      Map<String, Entry> found, String id, String owner, Station station, boolean output) {
    station
        .series()
        .forEach(
            series -> found.put(id + "/" + series.id(), new Entry(owner, station, series, output)));
  }
}
