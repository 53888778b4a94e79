package org.crecida.web.wizard;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crecida.analysis.Output;
import org.crecida.analysis.setting.Reference;
import org.crecida.engine.Declarations;
import org.crecida.engine.Outcome;
import org.crecida.engine.RecentOutcomes;
import org.crecida.study.Analysis;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Text;

/**
 * What an analysis could read: the stations' series, and the outputs that other analyses declare.
 * It runs none of them.
 */
public final class Catalogue {
  private final Study study;
  private final String reader;
  private final Declarations declared;

  /** A series with its station; {@code owner} names the station, or the analysis that gives it. */
  public record Entry(String owner, Station station, Series series, boolean output) {
    /** An output has none until a run or a preview has computed it. */
    public Observations values() {
      return station.valuesOf(series);
    }

    /** An output leads with its own name, since an analysis's name can fill a narrow field. */
    public Text label() {
      String message = output ? "wizard.output-option" : "wizard.series-option";
      return Text.of(message, owner, series.label(), series.unit().symbol());
    }
  }

  /** The catalogue for the analysis {@code reader}, which is not offered what depends on itself. */
  public Catalogue(Study study, String reader) {
    this.study = study;
    this.reader = reader;
    declared = new Declarations(study);
  }

  public Study study() {
    return study;
  }

  /** The references of the series that fit, the stations' first. */
  public List<String> references(Predicate<Series> fits) {
    return fitting(fits).toList();
  }

  /** Whether so many series fit. */
  public boolean has(int least, Predicate<Series> fits) {
    return fitting(fits).limit(least).count() == least;
  }

  public Optional<Entry> find(String reference) {
    int slash = reference.indexOf('/');
    return slash < 0
        ? Optional.empty()
        : entriesOf(reference.substring(0, slash))
            .filter(entry -> entry.series().id().equals(reference.substring(slash + 1)))
            .findFirst()
            .map(entry -> entry.output() ? computed(reference.substring(0, slash), entry) : entry);
  }

  /** The ids of the analyses that a reference could name, for a reader of this type. */
  public List<String> analyses(Reference reference, String type) {
    Class<? extends Output> kind = reference.kind();
    return study.analyses().stream()
        .filter(
            other ->
                reference.held() != null
                    ? other.settings().containsKey(reference.held())
                    : kind == null
                        ? other.type().equals(type)
                        : declared.outputs(other.id()).stream().anyMatch(kind::isAssignableFrom))
        .map(Analysis::id)
        .filter(this::isReadable)
        .toList();
  }

  /** An output with its values, if they are known for the study as it is. */
  private Entry computed(String analysis, Entry output) {
    return RecentOutcomes.SHARED
        .find(study, analysis)
        .map(Outcome::outputs)
        .flatMap(
            station ->
                station
                    .series(output.series().id())
                    .map(series -> new Entry(output.owner(), station, series, true)))
        .orElse(output);
  }

  private boolean isReadable(String analysis) {
    return !declared.restsOn(analysis).contains(reader);
  }

  private Stream<String> fitting(Predicate<Series> fits) {
    return Stream.concat(
            study.stations().stream().map(Station::id), study.analyses().stream().map(Analysis::id))
        .flatMap(
            owner ->
                entriesOf(owner)
                    .map(Entry::series)
                    .filter(fits)
                    .map(series -> owner + "/" + series.id()));
  }

  private Stream<Entry> entriesOf(String owner) {
    Optional<Analysis> analysis = study.analysis(owner);
    if (analysis.isEmpty()) {
      return study.station(owner).stream()
          .flatMap(station -> entries(station.name(), station, false));
    }
    return declared.series(owner).stream()
        .filter(given -> isReadable(owner))
        .flatMap(given -> entries(analysis.get().label(), given, true));
  }

  private static Stream<Entry> entries(String owner, Station station, boolean output) {
    return station.series().stream().map(series -> new Entry(owner, station, series, output));
  }
}
