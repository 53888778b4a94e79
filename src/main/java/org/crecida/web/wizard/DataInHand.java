package org.crecida.web.wizard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.suggestion.FloodRecords;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Analysis;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.Variable;
import org.crecida.text.Text;

/**
 * The data that a new analysis is to be of: some series, a region, or with neither the project.
 *
 * @param series references, the most pertinent first
 */
public record DataInHand(Catalogue catalogue, List<String> series, Optional<Region> region) {
  private static final int FEWEST_YEARS = 8;
  private static final int SHORT_RECORD = 20;
  private static final int FEWEST_DAILY_YEARS = 4;

  /** A series in hand. */
  public record Held(String reference, Catalogue.Entry entry) {

    public Text name() {
      return Text.of("analysis.gauge", entry.owner(), Series.nameOf(entry.series().id()));
    }

    /** The length of an annual series; 0 for an output that has not been computed. */
    public int years() {
      return entry.series().content() instanceof Summary summary
          ? summary.n().orElse(0)
          : (int)
              entry.values().stream().filter(one -> entry.series().setAside(one).isEmpty()).count();
    }

    /** Whether it is known to be too short to stand alone. */
    public boolean isShort() {
      int years = years();
      return years > 0 && years < SHORT_RECORD;
    }

    /** The reference of a series that fits, of the same station or analysis. */
    public Optional<String> beside(Predicate<Series> fits) {
      String owner = reference.substring(0, reference.indexOf('/') + 1);
      return entry.station().series().stream()
          .filter(fits)
          .findFirst()
          .map(one -> owner + one.id());
    }
  }

  /** The series in hand that fit. */
  public Stream<Held> held(Predicate<Series> fits) {
    List<String> references = series.isEmpty() ? catalogue.references(fits) : series;
    return references.stream()
        .flatMap(one -> catalogue.find(one).map(entry -> new Held(one, entry)).stream())
        .filter(one -> fits.test(one.entry().series()))
        .filter(one -> !series.isEmpty() || region.stream().allMatch(its -> holds(its, one)));
  }

  /** The same, and then those that fit of their stations' other records of that variable. */
  public Stream<Held> heldOrBeside(Predicate<Series> fits) {
    Stream<Held> given = series.isEmpty() ? Stream.empty() : held(any -> true);
    return Stream.concat(
        held(fits),
        given
            .flatMap(
                one ->
                    one
                        .beside(fits.and(its -> its.variable() == one.entry().series().variable()))
                        .stream())
            .flatMap(reference -> of(reference).held(fits)));
  }

  /** The annual record whose floods are asked for: the first that is not short, if there is one. */
  public Optional<Held> floodRecord() {
    Predicate<Series> fits =
        series.isEmpty()
            ? FloodRecords::isPeaks
            : one -> one.step() == Step.ANNUAL && one.variable() != Variable.RAINFALL;
    return held(fits)
        .filter(one -> !one.isShort())
        .findFirst()
        .or(() -> held(fits).filter(one -> one.years() >= FEWEST_YEARS).findFirst());
  }

  /** The first daily discharge, if it has years enough for its peaks and few for their maxima. */
  public Optional<Held> shortDailyFlow() {
    return held(one -> one.step() == Step.DAILY && one.variable() == Variable.DISCHARGE)
        .findFirst()
        .filter(
            one -> {
              int years = one.entry().values().size() / 365;
              return years >= FEWEST_DAILY_YEARS && years < SHORT_RECORD;
            });
  }

  /** The largest region in hand that meets a need: the one given, or one that holds the series. */
  public Optional<Region> region(Predicate<List<Station>> need) {
    List<Held> given = series.isEmpty() ? List.of() : held(any -> true).limit(1).toList();
    return region.map(List::of).orElse(catalogue.study().regions()).stream()
        .filter(one -> given.stream().allMatch(held -> holds(one, held)))
        .sorted(Comparator.comparingInt(one -> -one.stations().size()))
        .filter(one -> need.test(catalogue.study().stationsOf(one)))
        .findFirst();
  }

  /** Only these series. */
  public DataInHand of(String... references) {
    return new DataInHand(catalogue, List.of(references), region);
  }

  /** Only this region. */
  public DataInHand in(Region chosen) {
    return new DataInHand(catalogue, series, Optional.of(chosen));
  }

  /** How many stations have both annual peaks and a basin area. */
  public static long withPeaksAndArea(List<Station> stations) {
    return stations.stream()
        .filter(
            one -> one.areaKm2() != null && one.series().stream().anyMatch(FloodRecords::isPeaks))
        .count();
  }

  boolean isWholeProject() {
    return series.isEmpty() && region.isEmpty();
  }

  /** A new analysis of a type, with nothing set. */
  public Draft blank(String type) {
    return new Draft(catalogue, Analysis.of("new", type, Map.of()), Draft.Host.NONE);
  }

  /**
   * The settings that start a type on these data; none if it cannot read them. The series go to the
   * first setting that takes one and to those that are required. A type that reads a whole region
   * gets the station's.
   */
  Map<String, Object> settingsFor(String type) {
    Map<String, Object> settings = new LinkedHashMap<>();
    List<Held> left = new ArrayList<>(series.isEmpty() ? List.of() : held(any -> true).toList());
    int given = left.size();
    Optional<Region> pooled = Optional.empty();
    List<Setting<?>> declared = AnalysisTypes.get(type).settings();
    for (Setting<?> setting : declared) {
      boolean many = setting.shape() instanceof ListOf;
      if (!((setting.shape() instanceof ListOf<?> list ? list.item() : setting.shape())
              instanceof Reference reference)
          || (left.size() < given && !setting.required())) {
        continue;
      }
      List<Held> fitting =
          left.stream().filter(one -> reference.offered().test(one.entry().series())).toList();
      if (fitting.isEmpty()) {
        continue;
      }
      Held first = fitting.get(0);
      if (reference.target() == Reference.Target.SERIES
          || reference.target() == Reference.Target.SERIES_OR_ID) {
        settings.put(setting.key(), many ? List.of(first.reference()) : first.reference());
        left.remove(first);
      } else if (reference.target() == Reference.Target.SERIES_ID && !first.entry().output()) {
        pooled = of(first.reference()).region(stations -> stations.size() > 1);
        pooled.ifPresent(found -> settings.put(setting.key(), first.entry().series().id()));
        left.remove(first);
      }
    }
    (series.isEmpty() ? region : pooled)
        .ifPresent(
            chosen ->
                declared.stream()
                    .filter(
                        setting ->
                            setting.shape() instanceof Reference reference
                                && reference.target() == Reference.Target.REGION)
                    .limit(1)
                    .forEach(setting -> settings.put(setting.key(), chosen.id())));
    return settings;
  }

  private static boolean holds(Region region, Held held) {
    return region.stations().contains(held.entry().station().id());
  }
}
