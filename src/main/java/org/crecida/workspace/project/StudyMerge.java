package org.crecida.workspace.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.crecida.study.Analysis;
import org.crecida.study.Attachment;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.workspace.merge.Merge;
import org.crecida.workspace.merge.Side;
import org.crecida.workspace.merge.Versions;
import org.jspecify.annotations.Nullable;

/** What one person changed in a study since they looked, laid over what is stored. */
final class StudyMerge {

  private final Merge merge;
  private final Versions<Study> studies;

  private StudyMerge(Merge merge, Versions<Study> studies) {
    this.merge = merge;
    this.studies = studies;
  }

  static Study of(Merge merge, Versions<Study> studies) {
    return studies
        .agreed()
        .orElseGet(() -> new StudyMerge(merge, Renamings.shared(merge, studies)).study());
  }

  private Study study() {
    String name = text(ItemKey.PROJECT, "difference.fact.name", studies.map(Study::name));
    String description =
        text(ItemKey.PROJECT, "difference.fact.description", studies.map(Study::description));
    List<Station> stations =
        items(studies.map(Study::stations), one -> ItemKey.station(one.id()), this::station);
    List<Region> regions =
        items(
            regionsAmong(stations),
            one -> new ItemKey(ItemKey.Kind.REGION, one.id()),
            this::region);
    List<Analysis> analyses =
        items(
            studies.map(Study::analyses),
            one -> new ItemKey(ItemKey.Kind.ANALYSIS, one.id()),
            (key, one) -> new AnalysisMerge(merge, subject(key), one, studies).analysis());
    List<Attachment> files =
        items(
            studies.map(Study::files),
            one -> new ItemKey(ItemKey.Kind.FILE, one.path()),
            (key, one) -> one.of(askWhole(key, one, key::equals)));
    return new Study(name, description, stations, regions, analyses, files);
  }

  /** Merges items by their keys. One that a side removed, or that both added, is asked whole. */
  private <T> List<T> items(
      Versions<List<T>> lists,
      Function<T, ItemKey> keyOf,
      BiFunction<ItemKey, Versions<T>, T> both) {
    return List.copyOf(
        Merge.<ItemKey, T>entries(
                lists.map(list -> Merge.byKey(list, keyOf)),
                (key, item) ->
                    item.seen().isPresent() && item.mine().isPresent() && item.theirs().isPresent()
                        ? Optional.of(both.apply(key, item.map(Optional::orElseThrow)))
                        : item.of(
                            askWhole(
                                key, item, one -> one.equals(key) || one.holder().equals(key))))
            .values());
  }

  private Station station(ItemKey key, Versions<Station> station) {
    String id = key.id();
    return new Station(
        id,
        text(key, "difference.fact.name", station.map(Station::name)),
        text(key, "difference.fact.code", station.map(Station::code)),
        text(key, "difference.fact.river", station.map(Station::river)),
        number(key, "difference.fact.area", station.map(one -> Optional.ofNullable(one.areaKm2()))),
        number(
            key,
            "difference.fact.latitude",
            station.map(one -> Optional.ofNullable(one.latitude()))),
        number(
            key,
            "difference.fact.longitude",
            station.map(one -> Optional.ofNullable(one.longitude()))),
        number(
            key,
            "difference.fact.elevation",
            station.map(one -> Optional.ofNullable(one.elevationM()))),
        withSources(
            station,
            items(
                station.map(Station::series),
                one -> ItemKey.series(id, one.id()),
                (series, one) -> new SeriesMerge(merge, subject(series), one).series())));
  }

  /** Asks where one side has maxima of a series that the other removed, or made something else. */
  private List<Series> withSources(Versions<Station> station, List<Series> merged) {
    Map<String, Series> all = Merge.byKey(merged, Series::id);
    for (Series derived : merged) {
      if (derived.content() instanceof MaximaOf rule
          && derived.equals(all.get(derived.id()))
          && !canDerive(derived, all.get(rule.series()))) {
        List<String> family = new ArrayList<>(List.of(rule.series()));
        merged.stream()
            .filter(
                one -> one.content() instanceof MaximaOf of && of.series().equals(rule.series()))
            .forEach(one -> family.add(one.id()));
        List<ItemKey> keys =
            family.stream().map(one -> ItemKey.series(station.seen().id(), one)).toList();
        Station chosen = station.of(askWhole(keys.get(0), station, keys::contains));
        family.forEach(one -> all.compute(one, (id, old) -> chosen.series(id).orElse(null)));
      }
    }
    return List.copyOf(all.values());
  }

  private static boolean canDerive(Series derived, @Nullable Series source) {
    return source != null
        && source.content() instanceof Observations
        && source.step() != derived.step()
        && source.variable() == derived.variable();
  }

  /**
   * The regions of each version, as if nobody had touched the memberships of a station that one
   * side removed: those follow the station, whether it goes or stays.
   */
  private Versions<List<Region>> regionsAmong(List<Station> stations) {
    Set<String> kept = stations.stream().map(Station::id).collect(Collectors.toSet());
    return studies.map(
        study -> {
          Set<String> returning = new HashSet<>(kept);
          study.stations().forEach(one -> returning.remove(one.id()));
          return study.regions().stream().map(one -> among(one, kept, returning)).toList();
        });
  }

  private Region among(Region region, Set<String> kept, Set<String> returning) {
    List<String> seen = studies.seen().region(region.id()).map(Region::stations).orElse(List.of());
    List<String> without = seen.stream().filter(id -> !returning.contains(id)).toList();
    List<String> members = Versions.members(new Versions<>(without, seen, region.stations()));
    return new Region(region.id(), region.name(), members.stream().filter(kept::contains).toList());
  }

  private Region region(ItemKey key, Versions<Region> region) {
    return new Region(
        key.id(),
        text(key, "difference.fact.name", region.map(Region::name)),
        Versions.members(region.map(Region::stations)));
  }

  private Side askWhole(ItemKey key, Versions<?> at, Predicate<ItemKey> concerned) {
    boolean bothAdded = at.seen().equals(Optional.empty());
    return merge.ask(
        subject(key),
        at,
        side ->
            Differences.between(
                    bothAdded && side == Side.MINE ? studies.theirs() : studies.seen(),
                    studies.of(side))
                .stream()
                .filter(one -> concerned.test(one.item()))
                .map(one -> one.item().equals(key) ? one.change() : one.text())
                .toList());
  }

  private String text(ItemKey key, String label, Versions<String> words) {
    return merge.text(Differences.within(subject(key), Text.of(label)), words);
  }

  private @Nullable Double number(ItemKey key, String label, Versions<Optional<Double>> number) {
    return merge
        .field(
            Differences.within(subject(key), Text.of(label)),
            number,
            one -> ChangeList.shown(one.orElse(null)))
        .orElse(null);
  }

  private Text subject(ItemKey key) {
    return Differences.subject(
        key, Items.of(studies.seen()).containsKey(key.holder()) ? studies.seen() : studies.mine());
  }
}
