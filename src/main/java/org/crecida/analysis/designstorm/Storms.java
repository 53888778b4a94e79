package org.crecida.analysis.designstorm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Progress;
import org.crecida.analysis.output.DesignStorms;
import org.crecida.analysis.rainregion.GaugeList;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.rain.DepthShares;
import org.crecida.hydrology.rain.Hyetograph;
import org.crecida.hydrology.rain.IntensityEquation;
import org.crecida.study.Station;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * The gauges' daily maxima, and how they are carried to other durations.
 *
 * @param spells by the site's id; empty if no duration passes a day
 * @param profiles by the site's id
 */
record Storms(
    List<StormGauge> sites,
    Unit unit,
    Recorders recorders,
    Map<String, LongSpells> spells,
    Map<String, Profile> profiles,
    Settings settings) {

  /** How a site's 24-hour depth spreads over durations, and in time. */
  record Profile(DepthShares shares, Hyetograph pattern) {}

  static Storms of(Inputs inputs, Settings settings, Progress progress) {
    if (settings.includes(Plausibility.CHECKS)) {
      StormChecks.requireRatios(settings);
    }
    if (!settings.includes(StormSettings.LONG_STORMS)) {
      StormChecks.requireADayAtMost(settings);
    }
    List<Gauge> own = maxima(StormSettings.SERIES, inputs, settings, progress.part(0, 0.3));
    List<Gauge> helpers =
        maxima(StormSettings.NEIGHBOURS, inputs, settings, progress.part(0.3, 0.5));
    List<Gauge> recorded = recorded(inputs, settings);
    List<Gauge> candidates = Stream.concat(own.stream(), helpers.stream()).toList();
    Optional<Gauge> first = Stream.concat(candidates.stream(), recorded.stream()).findFirst();
    helpers.forEach(gauge -> gauge.requireUnitOf(StormSettings.NEIGHBOURS, first.orElseThrow()));
    recorded.forEach(gauge -> gauge.requireUnitOf(StormSettings.RECORDER, first.orElseThrow()));

    List<StormGauge> sites = new ArrayList<>();
    for (Gauge gauge : own) {
      StormGauge site = StormGauge.fitted(gauge, candidates, settings);
      site.neighbour().ifPresent(pairs -> inputs.paired(gauge, pairs.y().gauge()));
      sites.add(site);
      progress.part(0.5, 1).accept((double) sites.size() / own.size());
    }
    addPublished(sites, inputs, settings);
    if (sites.isEmpty()) {
      throw StormSettings.SERIES.refuse(
          "design-storm.refusal.nothing",
          Refusal.key(StormSettings.SERIES.key()),
          Refusal.key(StormSettings.PARAMETERS.key()));
    }
    sites.forEach(site -> requirePositive(site, settings));
    Recorders recorders = Recorders.of(recorded, sites, inputs, settings);
    Unit unit = first.map(Gauge::unit).orElse(Unit.MILLIMETRES);
    inputs.nameUnits(field -> Optional.of(unit.symbol()).filter(any -> field.scope().inUnits()));
    Map<String, LongSpells> spells = LongSpells.of(sites, unit, inputs, settings);
    Map<String, Profile> profiles = new HashMap<>();
    Map<DepthShares, Profile> known = new HashMap<>();
    for (StormGauge site : sites) {
      DepthShares shorter = recorders.get(recorders.idFor(site)).shares(settings);
      LongSpells longer = spells.get(site.id());
      profiles.put(
          site.id(),
          known.computeIfAbsent(
              longer == null ? shorter : shorter.followedBy(longer.shares()),
              shares -> new Profile(shares, patternOf(shares, settings))));
    }
    return new Storms(List.copyOf(sites), unit, recorders, spells, profiles, settings);
  }

  DepthShares shares(StormGauge site) {
    return Objects.requireNonNull(profiles.get(site.id())).shares();
  }

  Hyetograph pattern(StormGauge site) {
    return Objects.requireNonNull(profiles.get(site.id())).pattern();
  }

  /** The shortest duration that every site has. */
  double shortest() {
    return sites.stream().mapToDouble(site -> shares(site).shortest()).max().orElseThrow();
  }

  double stepMinutes() {
    return settings.get(StormSettings.STORM_STEP);
  }

  /** The daily records that give the durations above a day. */
  List<LongSpells> dailyRecords() {
    return spells.values().stream().distinct().toList();
  }

  List<Double> periods() {
    return settings.get(StormSettings.RETURN_PERIODS);
  }

  double stormPeriod() {
    return settings.get(StormSettings.STORM_RETURN_PERIOD);
  }

  /** The duration that the answer opens with: the storm's, or a day if no ratio reaches that. */
  double stormMinutes() {
    double asked = settings.get(StormSettings.STORM_DURATION);
    return asked >= shortest() ? asked : StormSettings.DAY;
  }

  /** The durations that were asked for and can be had, with the whole days above one. */
  List<Double> durations(StormGauge site) {
    return Stream.concat(
            settings.get(StormSettings.DURATIONS).stream(),
            IntStream.rangeClosed(2, StormSettings.days(settings))
                .mapToObj(n -> n * StormSettings.DAY))
        .filter(d -> d >= shares(site).shortest())
        .distinct()
        .sorted()
        .toList();
  }

  /** Those that the equation is fitted to: one curve does not follow both minutes and days. */
  List<Double> equationDurations(StormGauge site) {
    return durations(site).stream().filter(d -> d <= StormSettings.DAY).toList();
  }

  double dayDepth(StormGauge site, double returnPeriod) {
    return settings.get(StormSettings.INTERVAL_FACTOR) * site.adopted().depth(returnPeriod);
  }

  double depth(StormGauge site, double minutes, double returnPeriod) {
    return dayDepth(site, returnPeriod) * shares(site).at(minutes);
  }

  double intensity(StormGauge site, double minutes, double returnPeriod) {
    return StormSettings.HOUR * depth(site, minutes, returnPeriod) / minutes;
  }

  Text intensityUnit() {
    return Text.join("/", List.of(unit.symbol(), "h"));
  }

  /** The return periods that the equation is fitted to. */
  List<Double> equationPeriods() {
    double longest = settings.get(StormSettings.EQUATION_MAX_RETURN_PERIOD);
    return periods().stream().filter(t -> t <= longest).toList();
  }

  Optional<IntensityEquation> equation(StormGauge site) {
    return IntensityEquation.fit(
        equationPeriods().stream().mapToDouble(t -> t).toArray(),
        t -> dayDepth(site, t),
        equationDurations(site).stream().mapToDouble(d -> d).toArray(),
        shares(site));
  }

  /** Whether there is a single record, and so none that could help it. */
  boolean hasOneRecord() {
    return sites.stream().filter(site -> site.record().isPresent()).count() == 1
        && settings.get(StormSettings.NEIGHBOURS).isEmpty();
  }

  boolean hasEquation() {
    return sites.stream().anyMatch(site -> equation(site).isPresent());
  }

  /** Orders gauges by the depth of their design storm. */
  Comparator<StormGauge> byWetness() {
    double minutes = stormMinutes();
    return Comparator.comparingDouble(site -> depth(site, minutes, stormPeriod()));
  }

  /**
   * Of these gauges the wettest, of which the answer speaks, and then the others in their order.
   */
  List<StormGauge> wettestFirst(Predicate<StormGauge> which) {
    List<StormGauge> chosen = sites.stream().filter(which).toList();
    return Stream.concat(chosen.stream().max(byWetness()).stream(), chosen.stream())
        .distinct()
        .toList();
  }

  /** Whether its storm varies in time: a single block only repeats the depth. */
  boolean hasShape(StormGauge site) {
    return pattern(site).shares().size() > 1;
  }

  boolean hasCurves(StormGauge site) {
    return durations(site).size() > 1;
  }

  List<Hyetograph.Burst> storm(StormGauge site) {
    return pattern(site).blocks(dayDepth(site, stormPeriod()));
  }

  DesignStorms output() {
    return new DesignStorms(
        unit,
        stormPeriod(),
        pattern(
            Collections.max(sites, Comparator.comparingDouble(site -> shares(site).shortest()))),
        settings.get(StormSettings.INTERVAL_FACTOR),
        sites.stream()
            .map(
                site ->
                    new DesignStorms.RainGauge(
                        site.id(), site.name(), site.adopted().gumbel(), pattern(site)))
            .toList());
  }

  /** A duration as an engineer says it: 45 min, 24 h, 3 days. */
  static Text duration(double minutes) {
    if (minutes > StormSettings.DAY && minutes % StormSettings.DAY == 0) {
      return Text.of("design-storm.days", Text.exact(minutes / StormSettings.DAY));
    }
    return minutes % StormSettings.HOUR == 0
        ? Text.of("design-storm.hours", Text.exact(minutes / StormSettings.HOUR))
        : Text.of("design-storm.minutes", Text.exact(minutes));
  }

  private static Hyetograph patternOf(DepthShares shares, Settings settings) {
    double step = settings.get(StormSettings.STORM_STEP);
    double duration = settings.get(StormSettings.STORM_DURATION);
    double steps = duration / step;
    if (!(steps > 0.5 && Math.abs(steps - Math.rint(steps)) < 1e-9)) {
      throw StormSettings.STORM_STEP.refuse(
          "design-storm.refusal.whole-steps", Text.exact(duration), Text.exact(step));
    }
    return Hyetograph.alternatingBlocks(
        shares, step, (int) Math.rint(steps), settings.get(StormSettings.PEAK_POSITION));
  }

  private static List<Gauge> maxima(
      Setting<List<String>> setting, Inputs inputs, Settings settings, Progress progress) {
    List<Gauge> gauges = GaugeList.read(setting, inputs, settings, progress);
    gauges.forEach(gauge -> StormGauge.requireMaxima(setting, gauge));
    if (settings.includes(StormChecks.NO_TOTALS)) {
      gauges.forEach(gauge -> StormChecks.requireDaily(setting, gauge));
    }
    return gauges;
  }

  private static List<Gauge> recorded(Inputs inputs, Settings settings) {
    Setting<List<String>> setting = StormSettings.RECORDER;
    List<Gauge> gauges =
        settings.get(setting).stream().map(one -> inputs.series(setting, one)).toList();
    for (Gauge gauge : gauges) {
      gauge.requireVariable(setting, Variable.RAINFALL);
      gauge.requireNotNegative(setting);
      StormGauge.requireMaxima(setting, gauge);
    }
    return gauges;
  }

  private static void addPublished(List<StormGauge> sites, Inputs inputs, Settings settings) {
    for (Settings row : settings.get(StormSettings.PARAMETERS)) {
      String id = row.get(StormSettings.STATION);
      Text name = Text.literal(inputs.station(id).map(Station::name).orElse(id));
      if (sites.stream().anyMatch(site -> site.id().equals(id))) {
        throw StormSettings.PARAMETERS.refuse("design-storm.refusal.gauge-twice", name);
      }
      sites.add(StormGauge.published(id, name, StormSettings.published(row)));
    }
  }

  /** The Gumbel has no lower bound, so a return period near 1 can give negative rain. */
  private static void requirePositive(StormGauge site, Settings settings) {
    double listed = settings.get(StormSettings.RETURN_PERIODS).get(0);
    double shortest = Math.min(listed, settings.get(StormSettings.STORM_RETURN_PERIOD));
    double depth = site.adopted().depth(shortest);
    if (!(depth > 0)) {
      throw (shortest == listed ? StormSettings.RETURN_PERIODS : StormSettings.STORM_RETURN_PERIOD)
          .refuse("design-storm.refusal.no-depth", site.name(), Text.exact(shortest), depth);
    }
  }
}
