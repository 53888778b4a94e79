package org.crecida.analysis.suggestion;

import static org.crecida.analysis.confluence.ConfluenceAnalysis.MONTHS;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.PEAKS_X;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.PEAKS_Y;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.SERIES_X;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.SERIES_Y;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Setting;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.Variable;

/** Two stations, and the ways of pairing their floods that their records allow. */
public record GaugePair(Station x, Station y) {

  /** The first two stations that can be paired, in the best way that their records allow. */
  public static Map<String, Object> first(List<Station> stations) {
    for (int i = 0; i < stations.size(); i++) {
      for (Station other : stations.subList(i + 1, stations.size())) {
        GaugePair pair = new GaugePair(stations.get(i), other);
        Optional<Step> step = pair.best();
        if (step.isPresent()) {
          return pair.pairedBy(step.get()).entrySet().stream()
              .collect(Collectors.toMap(setting -> setting.getKey().key(), Map.Entry::getValue));
        }
      }
    }
    return Map.of();
  }

  public static boolean isDischargeRecord(Series series) {
    return series.variable() == Variable.DISCHARGE && !(series.content() instanceof Summary);
  }

  public boolean have(Step step) {
    return series(x, step).isPresent() && series(y, step).isPresent();
  }

  /** The finest step that gives peaks; daily means alone come last, since they understate them. */
  private Optional<Step> best() {
    return have(Step.DAILY) && have(Step.MONTHLY)
        ? Optional.of(Step.DAILY)
        : Stream.of(Step.MONTHLY, Step.ANNUAL, Step.DAILY).filter(this::have).findFirst();
  }

  /** The settings that pair them by a step that they {@link #have}. */
  public Map<Setting<?>, Object> pairedBy(Step step) {
    Map<Setting<?>, Object> settings = new LinkedHashMap<>();
    settings.put(SERIES_X, reference(x, step));
    settings.put(SERIES_Y, reference(y, step));
    if (step == Step.DAILY && have(Step.MONTHLY)) {
      settings.put(PEAKS_X, reference(x, Step.MONTHLY));
      settings.put(PEAKS_Y, reference(y, Step.MONTHLY));
    }
    if (step != Step.ANNUAL) {
      List<Integer> ofY = months(y, step);
      List<Integer> common = months(x, step).stream().filter(ofY::contains).toList();
      if (!common.isEmpty() && common.size() < 12) {
        settings.put(MONTHS, common);
      }
    }
    return settings;
  }

  /** The months in which a gauge has any data, which is the season of one that closes. */
  private static List<Integer> months(Station station, Step step) {
    return station.valuesOf(series(station, step).orElseThrow()).stream()
        .map(one -> one.day().getMonthValue())
        .distinct()
        .sorted()
        .toList();
  }

  private static String reference(Station station, Step step) {
    return station.id() + "/" + series(station, step).orElseThrow().id();
  }

  private static Optional<Series> series(Station station, Step step) {
    return station.series().stream()
        .filter(series -> series.step() == step && isDischargeRecord(series))
        .findFirst();
  }
}
