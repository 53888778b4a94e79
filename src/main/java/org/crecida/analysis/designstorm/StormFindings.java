package org.crecida.analysis.designstorm;

import static org.crecida.analysis.designstorm.StormSettings.DAY;
import static org.crecida.analysis.designstorm.StormSettings.HOUR;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.rain.Hyetograph.Burst;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/** The words of the result: its answer, design values and method. */
final class StormFindings {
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
    StormWarnings.write(storms, result);
    findings.method();
  }

  /** Says why curves have no equation. */
  static List<Paragraph> missingEquation(Storms storms) {
    return storms.hasEquation() || storms.shortest() == DAY
        ? List.of()
        : List.of(
            Paragraph.of(
                "design-storm.paragraph.no_equation",
                Text.exact(storms.settings().get(StormSettings.EQUATION_MAX_RETURN_PERIOD))));
  }

  private void answer() {
    Text period = Text.exact(storms.stormPeriod());
    Text duration = Storms.duration(storms.stormMinutes());
    List<StormGauge> ranked = storms.sites().stream().sorted(storms.byWetness()).toList();
    StormGauge driest = ranked.get(0);
    StormGauge wettest = ranked.get(ranked.size() - 1);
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
      if (storms.stepMinutes() == HOUR) {
        result.answer("design-storm.answer.peak-hour", wettest.name(), depth);
      } else {
        result.answer(
            "design-storm.answer.peak",
            wettest.name(),
            Storms.duration(storms.stepMinutes()),
            depth,
            storms.unit().roughAmount(peak.intensity()));
      }
    }
    result.answer("design-storm.answer.point");
  }

  private Text stormDepth(StormGauge site) {
    return storms
        .unit()
        .roughAmount(storms.depth(site, storms.stormMinutes(), storms.stormPeriod()));
  }

  /** The depths of an hour, of the storm's duration and of a day, where the anchors reach. */
  private void offer(StormGauge site) {
    SortedSet<Double> periods = new TreeSet<>(storms.periods());
    periods.add(storms.stormPeriod());
    Stream.of(settings.get(StormSettings.STORM_DURATION), DAY, HOUR)
        .distinct()
        .filter(minutes -> minutes >= storms.shares(site).shortest())
        .forEach(
            minutes -> periods.forEach(period -> result.offer(designValue(site, minutes, period))));
  }

  private DesignValue designValue(StormGauge site, double minutes, double period) {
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

  private void method() {
    result.method(
        "design-storm.method.gumbel", Text.exact(settings.get(StormSettings.INTERVAL_FACTOR)));
    boolean fitted = storms.sites().stream().anyMatch(site -> site.record().isPresent());
    if (fitted && !storms.hasOneRecord()) {
      result.method(
          "design-storm.method.neighbour", Text.exact(settings.get(StormSettings.MIN_CORRELATION)));
    } else if (fitted) {
      result.method("design-storm.method.alone");
    }
    if (settings.get(StormSettings.MODEL).equals(StormSettings.AUTO)
        && storms.sites().stream().anyMatch(site -> site.neighbour().isPresent())) {
      result.method("design-storm.method.auto");
    }
    if (settings.get(StormSettings.MODEL).equals(StormSettings.BEST_FIT)
        && (fitted || !settings.get(StormSettings.RECORDER).isEmpty())) {
      result.method("design-storm.method.best-fit");
    }
    if (storms.shortest() < DAY) {
      sourceOfRatios();
      if (storms.recorders().areSeveral()) {
        result.method("design-storm.method.polygons");
      } else {
        result.method("design-storm.method.curves", storms.shares(storms.sites().get(0)).at(HOUR));
      }
    }
    if (!storms.spells().isEmpty()) {
      result.method("design-storm.method.long-spells");
      result.cite("design-storm.reference.weiss-1964");
    }
    if (storms.hasEquation()) {
      result.method("design-storm.method.equation");
    }
    boolean shaped = storms.sites().stream().anyMatch(storms::hasShape);
    boolean curves = storms.sites().stream().anyMatch(storms::hasCurves);
    if (shaped) {
      result.method("design-storm.method.blocks");
    }
    if ((fitted || shaped || curves) && storms.sites().size() > StormCharts.MOST_GAUGES_PRINTED) {
      result.method(
          "design-storm.method.one-printed", storms.wettestFirst(site -> true).get(0).name());
    }
    result.method(
        curves ? "design-storm.method.limits" : "design-storm.answer.point",
        Storms.duration(StormSettings.days(settings) * DAY));
    result.cite("reference.dominguez-2000");
  }

  /** Published ratios are known by their values, however they came into the setting. */
  private void sourceOfRatios() {
    Map<Double, Double> given = new TreeMap<>(settings.get(StormSettings.DURATION_RATIOS));
    given.remove(HOUR);
    boolean bell = given.equals(StormSettings.withBellRatios(given));
    if (!storms.recorders().isEmpty()) {
      result.method("design-storm.method.recorder");
    } else if (bell || given.equals(Settings.DEFAULTS.get(StormSettings.DURATION_RATIOS))) {
      result.method(bell ? "design-storm.method.bell" : "design-storm.method.weather-bureau");
      result.cite("reference.bell-1969");
    } else {
      result.method("design-storm.method.published");
    }
  }
}
