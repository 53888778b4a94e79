package org.crecida.analysis.designstorm;

import static org.crecida.analysis.designstorm.StormSettings.DAY;
import static org.crecida.analysis.designstorm.StormSettings.HOUR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.bivariate.ModelFits;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Result;
import org.crecida.result.Warning;
import org.crecida.text.Text;

/** What the engineer should know of the gauges, the ratios and the durations. */
final class StormWarnings {
  private static final int SHORT_RECORD = 20;

  private static final double NOTABLE_SHIFT = 0.05;
  private static final double STEADY_RATIO = 0.15;
  static final double POOR_EQUATION_PERCENT = 15;

  private final Storms storms;
  private final Settings settings;
  private final Result.Builder result;

  private StormWarnings(Storms storms, Result.Builder result) {
    this.storms = storms;
    this.settings = storms.settings();
    this.result = result;
  }

  static void write(Storms storms, Result.Builder result) {
    StormWarnings warnings = new StormWarnings(storms, result);
    warnings.warnOfMissingDurations();
    warnings.warnOfReadings();
    warnings.warnOfGauges();
    warnings.warnOfNeighbours();
    warnings.warnOfExtrapolation();
    storms.recorders().inUse().forEach(warnings::warnOfRatios);
    storms.dailyRecords().forEach(warnings::warnOfSpells);
  }

  private void warnOfMissingDurations() {
    double shortest = storms.shortest();
    List<Double> dropped =
        settings.get(StormSettings.DURATIONS).stream().filter(d -> d < shortest).toList();
    boolean noStorm = storms.stepMinutes() < shortest;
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
          Storms.duration(storms.stepMinutes()),
          Storms.duration(shortest),
          remedy);
    }
  }

  /** A record is expected to pass the depth of a period near its length, so that is no warning. */
  private void warnOfReadings() {
    double period = storms.stormPeriod();
    double rarest = Collections.max(storms.periods());
    String passed = "design-storm.warning.reading-above-design";
    Optional<Text> far = readingsAbove(period, years -> Maxima.extrapolates(years, period));
    if (far.isPresent()) {
      result.warn(passed, Text.exact(period), far.get());
      return;
    }
    readingsAbove(period, years -> period > years)
        .ifPresent(
            near -> result.answer("design-storm.answer.below-record", Text.exact(period), near));
    readingsAbove(rarest, years -> Maxima.extrapolates(years, rarest))
        .ifPresent(rare -> result.answer(passed, Text.exact(rarest), rare));
  }

  private Optional<Text> readingsAbove(double period, DoublePredicate recordLength) {
    List<Text> cases = new ArrayList<>();
    for (StormGauge site : storms.sites()) {
      if (!recordLength.test(site.years())) {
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
    return cases.isEmpty() ? Optional.empty() : Optional.of(Text.join("; ", cases));
  }

  private void warnOfGauges() {
    warnOfSites("design-storm.warning.short-record", site -> site.years() < SHORT_RECORD);
    boolean alone =
        settings.get(StormSettings.MODEL).equals(StormSettings.AUTO) && storms.hasOneRecord();
    warnOfSites("design-storm.warning.no-neighbour", site -> site.gaveWay() && !alone);
    if (settings.includes(StormSettings.POME_WARNING)) {
      warnOfSites(
          "design-storm.warning.nothing-borrowed",
          site -> site.adopted().model().equals("bivariate-pome"));
    }
    warnOfSites("design-storm.warning.heavy-tail", StormGauge::hasHeavyTail);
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
                .map(gauge -> gauge.series().durationMin())
                .filter(minutes -> minutes != DAY)
                .isPresent());
    if (settings.includes(Plausibility.CHECKS)) {
      warnOfSites(
          "design-storm.warning.like-totals",
          site -> StormChecks.isLikeTotals(site, storms.unit()));
    }
    warnOfSites(
        "design-storm.warning.basin-rain",
        site -> site.record().filter(Gauge::isBasinRain).isPresent());
    for (StormGauge site : storms.sites()) {
      site.adopted()
          .joint()
          .ifPresent(
              fit -> ModelFits.warnings(fit, site.neighbour().orElseThrow()).forEach(result::warn));
    }
  }

  private void warnOfNeighbours() {
    double period = storms.stormPeriod();
    List<Text> cases = new ArrayList<>();
    for (StormGauge site : storms.sites()) {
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
        .min(Comparator.comparingDouble(StormGauge::years))
        .ifPresent(
            site ->
                result.warn(
                    "design-storm.warning.extrapolation",
                    Maxima.RECORDS_REACHED * site.years(),
                    site.years(),
                    Text.some(
                        storms.sites().stream()
                            .filter(other -> other.years() == site.years())
                            .map(StormGauge::name)
                            .toList())));
  }

  private void warnOfSpells(LongSpells spells) {
    if (!spells.doubtfulYears().isEmpty()) {
      result.warn(
          "design-storm.warning.gaps-in-spells",
          spells.station().name(),
          Text.years(spells.doubtfulYears()));
    }
    List<Double> varying =
        spells.days().stream()
            .map(n -> n * DAY)
            .filter(minutes -> spells.fitted().spread(minutes, DAY) > STEADY_RATIO)
            .toList();
    if (!varying.isEmpty()) {
      result.warn("design-storm.long.ratios-vary", spells.station().name(), listed(varying));
    }
  }

  private void warnOfRatios(String id) {
    Recorder recorder = storms.recorders().get(id);
    boolean ownHourRatio = settings.find(StormSettings.HOUR_RATIO).isEmpty();
    warnOfMinutes(
        id,
        "design-storm.warning.ratios-vary",
        recorder.fits().keySet().stream()
            .filter(
                minutes ->
                    minutes < DAY
                        ? recorder.spread(minutes, HOUR) > STEADY_RATIO
                        : ownHourRatio && recorder.spread(HOUR, DAY) > STEADY_RATIO)
            .toList());
    if (settings.includes(Plausibility.CHECKS) && !ownHourRatio && recorder.fits().isEmpty()) {
      warnOfMinutes(
          id,
          "design-storm.warning.impossible-ratios",
          settings.get(StormSettings.DURATION_RATIOS).entrySet().stream()
              .filter(ratio -> StormChecks.isImpossible(ratio.getKey(), ratio.getValue()))
              .map(Map.Entry::getKey)
              .toList());
    }
    warnOfMinutes(id, "design-storm.warning.depths-adjusted", recorder.shares(settings).adjusted());
  }

  private void warnOfSites(String message, Predicate<StormGauge> concerned) {
    result.warnOf(
        message, storms.sites().stream().filter(concerned).map(StormGauge::name).toList());
  }

  private void warnOfMinutes(String recorder, String message, List<Double> durations) {
    if (!durations.isEmpty()) {
      result.warn(
          message,
          storms.recorders().areSeveral()
              ? Text.of("engine.case", listed(durations), storms.recorders().name(recorder))
              : listed(durations));
    }
  }

  private static List<Text> listed(List<Double> durations) {
    return durations.stream().map(Storms::duration).toList();
  }
}
