package org.crecida.web.wizard.confluence;

import static org.crecida.analysis.confluence.ConfluenceAnalysis.MONTHS;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.PEAKS_X;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.PEAKS_Y;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.SERIES_X;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.SERIES_Y;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Setting;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.Variable;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;

/** Two stations, and the ways of pairing their floods that their records allow. */
record Gauges(Station x, Station y) {

  /** The stations of the draft's two series, if it has both and they differ. */
  static Optional<Gauges> of(Draft draft) {
    return station(draft, SERIES_X)
        .flatMap(x -> station(draft, SERIES_Y).map(y -> new Gauges(x, y)))
        .filter(both -> !both.x.equals(both.y));
  }

  static boolean isDischargeRecord(Series series) {
    return series.variable() == Variable.DISCHARGE && !(series.content() instanceof Summary);
  }

  boolean have(Step step) {
    return series(x, step).isPresent() && series(y, step).isPresent();
  }

  /** The finest step that gives peaks; daily means alone come last, since they understate them. */
  Optional<Step> best() {
    return have(Step.DAILY) && have(Step.MONTHLY)
        ? Optional.of(Step.DAILY)
        : Stream.of(Step.MONTHLY, Step.ANNUAL, Step.DAILY).filter(this::have).findFirst();
  }

  /** The settings that pair them by a step that they {@link #have}. */
  Map<Setting<?>, Object> pairedBy(Step step) {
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

  private static Optional<Station> station(Draft draft, Setting<String> series) {
    return draft.entry(series).filter(one -> !one.output()).map(Catalogue.Entry::station);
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
