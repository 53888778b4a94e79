package org.crecida.analysis.designstorm;

import static org.crecida.analysis.designstorm.StormSettings.DAY;
import static org.crecida.analysis.designstorm.StormSettings.HOUR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.bivariate.ModelFits;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.rain.Hyetograph.Burst;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Warning;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/** The words of the result: its answer, design values, warnings and method. */
final class StormFindings {
  private static final int SHORT_RECORD = 20;

  private static final double NOTABLE_SHIFT = 0.05;
  private static final double STEADY_RATIO = 0.15;
  private static final double POOR_EQUATION_PERCENT = 15;

  private final Storms storms;
  private final Settings settings;
  private final Result.Builder result;

  private StormFindings(Storms storms, Result.Builder result) {
    this.storms = storms;
    this.settings = storms.settings();
    this.result = result;
  }

  static void write(Storms storms, Result.Builder result) {
    StormFindings findings = new StormFindings(storms, result);
    findings.answer();
    storms.wettestFirst(site -> true).forEach(findings::offer);
    findings.warnOfMissingDurations();
    findings.warnOfReadings();
    findings.warnOfGauges();
    findings.warnOfNeighbours();
    findings.warnOfExtrapolation();
    findings.warnOfRatios();
    findings.method();
  }

  /** Says why curves have no equation. */
  static List<Paragraph> missingEquation(Storms storms) {
    return storms.hasEquation() || storms.shares().shortest() == DAY
        ? List.of()
        : List.of(
            Paragraph.of(
                "design-storm.paragraph.no_equation",
                Text.exact(storms.settings().get(StormSettings.EQUATION_MAX_RETURN_PERIOD))));
  }

  private void answer() {
    Text period = Text.exact(storms.stormPeriod());
    Text duration = Storms.duration(storms.stormMinutes());
    List<Site> ranked = storms.sites().stream().sorted(storms.byWetness()).toList();
    Site driest = ranked.get(0);
    Site wettest = ranked.get(ranked.size() - 1);
    Text depths =
        ranked.size() == 1
            ? Text.of(
                "design-storm.answer.one", period, duration, wettest.name(), stormDepth(wettest))
            : Text.of(
                "design-storm.answer.several",
                period,
                duration,
                stormDepth(driest),
                driest.name(),
                stormDepth(wettest),
                wettest.name());
    List<Burst> blocks = storms.storm(wettest);
    result.answer(blocks.isEmpty() ? Text.of("design-storm.answer.without-storm", depths) : depths);
    if (blocks.size() > 1) {
      Burst peak = Collections.max(blocks, Comparator.comparingDouble(Burst::depth));
      Text depth = storms.unit().roughAmount(peak.depth());
      if (storms.pattern().stepMinutes() == HOUR) {
        result.answer("design-storm.answer.peak-hour", wettest.name(), depth);
      } else {
        result.answer(
            "design-storm.answer.peak",
            wettest.name(),
            Storms.duration(storms.pattern().stepMinutes()),
            depth,
            storms.unit().roughAmount(peak.intensity()));
      }
    }
    result.answer("design-storm.answer.point");
  }

  private Text stormDepth(Site site) {
    return storms
        .unit()
        .roughAmount(storms.depth(site, storms.stormMinutes(), storms.stormPeriod()));
  }

  /** The depths of an hour, of the storm's duration and of a day, where the anchors reach. */
  private void offer(Site site) {
    SortedSet<Double> periods = new TreeSet<>(storms.periods());
    periods.add(storms.stormPeriod());
    Stream.of(settings.get(StormSettings.STORM_DURATION), DAY, HOUR)
        .distinct()
        .filter(minutes -> minutes >= storms.shares().shortest())
        .forEach(
            minutes -> periods.forEach(period -> result.offer(designValue(site, minutes, period))));
  }

  private DesignValue designValue(Site site, double minutes, double period) {
    double depth = storms.depth(site, minutes, period);
    double ofDaily = depth / site.adopted().depth(period);
    return DesignValue.of(
            site.id() + "-" + Numbers.plain(minutes) + "-min",
            Text.of("design-storm.design-value", Storms.duration(minutes), site.name()),
            period,
            depth,
            storms.unit().symbol())
        .asHeadline(period == storms.stormPeriod())
        .beside(
            site.fits().stream()
                .filter(fit -> !fit.equals(site.adopted()))
                .map(
                    fit ->
                        new DesignValue.Alternative(
                            GumbelFit.name(fit.model()), ofDaily * fit.depth(period)))
                .toList());
  }

  private void warnOfGauges() {
    warnOfSites("design-storm.warning.short-record", site -> site.years() < SHORT_RECORD);
    boolean alone =
        settings.get(StormSettings.MODEL).equals(StormSettings.AUTO)
            && storms.sites().stream().filter(site -> site.record().isPresent()).count() == 1
            && settings.get(StormSettings.NEIGHBOURS).isEmpty();
    warnOfSites("design-storm.warning.no-neighbour", site -> site.gaveWay() && !alone);
    warnOfSites("design-storm.warning.heavy-tail", Site::hasHeavyTail);
    warnOfSites(
        "design-storm.warning.equation-poor",
        site ->
            storms
                .equation(site)
                .filter(one -> one.maxErrorPercent() > POOR_EQUATION_PERCENT)
                .isPresent());
    warnOfSites(
        "design-storm.warning.not-daily",
        site ->
            site.record()
                .filter(gauge -> !StormSettings.couldBeDailyMaxima(gauge.series()))
                .isPresent());
    warnOfSites(
        "design-storm.warning.basin-rain",
        site -> site.record().filter(Gauge::isBasinRain).isPresent());
    for (Site site : storms.sites()) {
      site.adopted()
          .joint()
          .ifPresent(
              fit -> ModelFits.warnings(fit, site.neighbour().orElseThrow()).forEach(result::warn));
    }
  }

  /**
   * A record is expected to pass the depth of a period near its own length, so those are not told.
   */
  private void warnOfReadings() {
    double period = storms.stormPeriod();
    List<Text> cases = new ArrayList<>();
    for (Site site : storms.sites()) {
      if (!Maxima.extrapolates(site.years(), period)) {
        continue;
      }
      double depth = site.adopted().depth(period);
      site.largestReading()
          .filter(one -> one.value() > depth)
          .ifPresent(
              one ->
                  cases.add(
                      Text.of(
                          "design-storm.reading",
                          site.name(),
                          storms.unit().amount(one.value()),
                          String.valueOf(one.year()),
                          storms.unit().amount(depth))));
    }
    if (!cases.isEmpty()) {
      result.warn(
          "design-storm.warning.reading-above-design", Text.exact(period), Text.join("; ", cases));
    }
  }

  private void warnOfNeighbours() {
    double period = storms.stormPeriod();
    List<Text> cases = new ArrayList<>();
    for (Site site : storms.sites()) {
      double shift = site.adopted().depth(period) / site.alone().depth(period) - 1;
      if (Math.abs(shift) > NOTABLE_SHIFT) {
        cases.add(
            Text.of(
                "design-storm.shift",
                site.name(),
                storms.unit().amount(site.adopted().depth(period)),
                site.neighbour().orElseThrow().y().gauge().station().name(),
                storms.unit().amount(site.alone().depth(period))));
      }
    }
    if (!cases.isEmpty()) {
      result.warn(
          "design-storm.warning.neighbour-shifts",
          Text.exact(period),
          Text.percent(NOTABLE_SHIFT),
          Text.join("; ", cases));
    }
  }

  private void warnOfExtrapolation() {
    double longest = Math.max(storms.stormPeriod(), Collections.max(storms.periods()));
    storms.sites().stream()
        .filter(site -> Maxima.extrapolates(site.years(), longest))
        .min(Comparator.comparingDouble(Site::years))
        .ifPresent(
            site ->
                result.warn(
                    "design-storm.warning.extrapolation",
                    Maxima.RECORDS_REACHED * site.years(),
                    site.years(),
                    site.name()));
  }

  private void warnOfRatios() {
    Recorder recorder = storms.recorder();
    boolean ownHourRatio = settings.find(StormSettings.HOUR_RATIO).isEmpty();
    warnOfMinutes(
        "design-storm.warning.ratios-vary",
        recorder.fits().keySet().stream()
            .filter(
                minutes ->
                    minutes < DAY
                        ? recorder.spread(minutes, HOUR) > STEADY_RATIO
                        : ownHourRatio && recorder.spread(HOUR, DAY) > STEADY_RATIO)
            .toList());
    warnOfMinutes("design-storm.warning.depths-adjusted", storms.shares().adjusted());
  }

  private void warnOfMissingDurations() {
    double shortest = storms.shares().shortest();
    List<Double> dropped =
        settings.get(StormSettings.DURATIONS).stream().filter(d -> d < shortest).toList();
    boolean noStorm = storms.pattern().shares().isEmpty();
    if (shortest == DAY && noStorm && !dropped.isEmpty()) {
      // Programs look for both codes; people are told once.
      Text dayOnly = Text.of("design-storm.day-only", Text.of("design-storm.remedy.hour-ratio"));
      result.warn(new Warning("durations-dropped", dayOnly));
      result.warn(new Warning("no-hyetograph", dayOnly));
      return;
    }
    Text remedy =
        Text.of(shortest == DAY ? "design-storm.remedy.hour-ratio" : "design-storm.remedy.shorter");
    if (!dropped.isEmpty()) {
      result.warn(
          "design-storm.warning.durations-dropped",
          listed(dropped),
          Storms.duration(shortest),
          remedy);
    }
    if (noStorm) {
      result.warn(
          "design-storm.warning.no-hyetograph",
          Storms.duration(storms.pattern().stepMinutes()),
          Storms.duration(shortest),
          remedy);
    }
  }

  private void method() {
    result.method(
        "design-storm.method.gumbel", Text.exact(settings.get(StormSettings.INTERVAL_FACTOR)));
    boolean fitted = storms.sites().stream().anyMatch(site -> site.record().isPresent());
    if (fitted) {
      result.method(
          "design-storm.method.neighbour", Text.exact(settings.get(StormSettings.MIN_CORRELATION)));
    }
    if (settings.get(StormSettings.MODEL).equals(StormSettings.BEST_FIT)
        && (fitted || !settings.get(StormSettings.RECORDER).isEmpty())) {
      result.method("design-storm.method.best-fit");
    }
    if (storms.shares().shortest() < DAY) {
      sourceOfRatios();
      result.method("design-storm.method.curves", storms.shares().at(HOUR));
    }
    if (storms.hasEquation()) {
      result.method("design-storm.method.equation");
    }
    if (!storms.pattern().shares().isEmpty()) {
      result.method("design-storm.method.blocks");
    }
    if (storms.sites().size() > StormCharts.MOST_GAUGES_PRINTED) {
      result.method(
          "design-storm.method.one-printed", storms.wettestFirst(site -> true).get(0).name());
    }
    result.method("design-storm.method.limits");
    result.cite("reference.dominguez-2000");
  }

  /** Published ratios are known by their values, however they came into the setting. */
  private void sourceOfRatios() {
    Map<Double, Double> given = new TreeMap<>(settings.get(StormSettings.DURATION_RATIOS));
    given.remove(HOUR);
    boolean bell = given.equals(StormSettings.withBellRatios(given));
    if (!storms.recorder().fits().isEmpty()) {
      result.method("design-storm.method.recorder");
    } else if (bell || given.equals(Settings.DEFAULTS.get(StormSettings.DURATION_RATIOS))) {
      result.method(bell ? "design-storm.method.bell" : "design-storm.method.weather-bureau");
      result.cite("reference.bell-1969");
    } else {
      result.method("design-storm.method.published");
    }
  }

  private void warnOfSites(String message, Predicate<Site> concerned) {
    List<Text> names = storms.sites().stream().filter(concerned).map(Site::name).toList();
    if (!names.isEmpty()) {
      result.warn(message, names);
    }
  }

  private void warnOfMinutes(String message, List<Double> durations) {
    if (!durations.isEmpty()) {
      result.warn(message, listed(durations));
    }
  }

  private static List<Text> listed(List<Double> durations) {
    return durations.stream().map(Storms::duration).toList();
  }
}
