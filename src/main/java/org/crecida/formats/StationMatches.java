package org.crecida.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crecida.formats.cell.StatedUnit;
import org.crecida.study.Ids;
import org.crecida.study.Station;
import org.crecida.study.Study;

/** Finds the station that a file means, in a station list or in a study. */
public final class StationMatches {
  private static final Pattern LAST_BRACKETS = Pattern.compile("(?<=.)[(\\[]([^()\\[\\]]*)[)\\]]$");

  private final Map<String, StationFacts> listed = new HashMap<>();
  private final Map<String, Station> existing = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** Codes are indexed before names, so that a code wins where the two clash. */
  public StationMatches(Study study, List<StationFacts> list) {
    list.forEach(facts -> listed.putIfAbsent(StationFacts.comparable(facts.code()), facts));
    list.forEach(facts -> listed.putIfAbsent(StationFacts.comparable(facts.name()), facts));
    for (Function<Station, String> key :
        List.<Function<Station, String>>of(Station::code, Station::name, Station::id)) {
      study
          .stations()
          .forEach(
              station ->
                  existing.putIfAbsent(StationFacts.comparable(key.apply(station)), station));
    }
    listed.remove("");
    existing.remove("");
    study.stations().forEach(station -> taken.add(station.id()));
    study.analyses().forEach(analysis -> taken.add(analysis.id()));
  }

  /** A header without the unit that it ends with. Any other brackets are part of the name. */
  public static String withoutUnit(String header) {
    Matcher last = LAST_BRACKETS.matcher(header);
    return last.find() && StatedUnit.exactly(last.group(1)).isPresent()
        ? header.substring(0, last.start()).strip()
        : header;
  }

  /** The station that a column's header names. */
  public StationFacts headed(String header) {
    StationFacts whole = StationFacts.of("", header);
    String name =
        inList(whole).isPresent() || inStudy(whole).isPresent() ? header : withoutUnit(header);
    return name.matches("\\d+") ? StationFacts.of(name, "") : StationFacts.of("", name);
  }

  public Optional<StationFacts> inList(StationFacts facts) {
    return find(listed, facts, StationFacts::code);
  }

  public Optional<Station> inStudy(StationFacts facts) {
    return find(existing, inList(facts).orElse(facts), Station::code);
  }

  /** The study's station with the facts that it lacked, or a new one whose id is then taken. */
  public Station stationFor(StationFacts facts) {
    StationFacts best = inList(facts).orElse(facts);
    Station station =
        inStudy(facts)
            .orElseGet(
                () -> Station.of(Ids.from(best.label(), taken::contains), best.label(), List.of()));
    taken.add(station.id());
    return facts.completing(best.completing(station));
  }

  /** Two stations with one name but different codes are different stations. */
  private static <T> Optional<T> find(
      Map<String, T> index, StationFacts facts, Function<T, String> codeOf) {
    return Optional.ofNullable(index.get(StationFacts.comparable(facts.code())))
        .or(
            () ->
                Optional.ofNullable(index.get(StationFacts.comparable(facts.name())))
                    .filter(one -> facts.code().isEmpty() || codeOf.apply(one).isEmpty()));
  }
}
