package org.crecida.analysis.designstorm;

import static org.crecida.analysis.designstorm.StormSettings.DAY;
import static org.crecida.analysis.designstorm.StormSettings.HOUR;

import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crecida.analysis.bivariate.ModelFits;
import org.crecida.analysis.designstorm.Hyetograph.Burst;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/** The words of the result: its answer, design values, warnings and method. */
final class StormFindings {
  private static final int SHORT_RECORD = 20;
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
    storms.sites().forEach(findings::offer);
    findings.warnOfGauges();
    findings.warnOfDurations();
    findings.method();
  }

  private void answer() {
    double period = settings.get(StormSettings.STORM_RETURN_PERIOD);
    double asked = settings.get(StormSettings.STORM_DURATION);
    double minutes = asked >= storms.shares().shortest() ? asked : DAY;
    List<Site> ranked = storms.sites().stream().sorted(storms.byWetness()).toList();
    Site wettest = ranked.get(ranked.size() - 1);
    Text most = storms.unit().amount(storms.depth(wettest, minutes, period));
    Text duration = Storms.duration(minutes);
    if (ranked.size() == 1) {
      result.answer("design-storm.answer.one", Text.exact(period), duration, wettest.name(), most);
    } else {
      Text least = storms.unit().amount(storms.depth(ranked.get(0), minutes, period));
      result.answer(
          "design-storm.answer.several",
          Text.exact(period),
          duration,
          least,
          ranked.get(0).name(),
          most,
          wettest.name());
    }
    storms.storm(wettest).stream()
        .max(Comparator.comparingDouble(Burst::depth))
        .filter(peak -> storms.pattern().shares().size() > 1)
        .ifPresent(
            peak ->
                result.answer(
                    "design-storm.answer.peak",
                    wettest.name(),
                    Storms.duration(storms.pattern().stepMinutes()),
                    storms.unit().amount(peak.depth()),
                    Text.of("result.amount", peak.intensity(), storms.intensityUnit())));
    result.answer("design-storm.answer.point");
  }

  /** The depths of an hour, of the storm's duration and of a day, where the anchors reach. */
  private void offer(Site site) {
    SortedSet<Double> periods = new TreeSet<>(storms.periods());
    periods.add(settings.get(StormSettings.STORM_RETURN_PERIOD));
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
    for (Site site : storms.sites()) {
      site.adopted()
          .joint()
          .ifPresent(
              fit -> ModelFits.warnings(fit, site.neighbour().orElseThrow()).forEach(result::warn));
    }
  }

  private void warnOfDurations() {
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
    double shortest = storms.shares().shortest();
    Text remedy =
        Text.of(shortest == DAY ? "design-storm.remedy.hour-ratio" : "design-storm.remedy.shorter");
    List<Double> dropped =
        settings.get(StormSettings.DURATIONS).stream().filter(d -> d < shortest).toList();
    if (!dropped.isEmpty()) {
      result.warn(
          "design-storm.warning.durations-dropped",
          listed(dropped),
          Storms.duration(shortest),
          remedy);
    }
    if (storms.pattern().shares().isEmpty()) {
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
    if (storms.sites().stream().anyMatch(site -> site.record().isPresent())) {
      result.method(
          "design-storm.method.neighbour", Text.exact(settings.get(StormSettings.MIN_CORRELATION)));
    }
    if (settings.get(StormSettings.MODEL).equals(StormSettings.BEST_FIT)) {
      result.method("design-storm.method.best-fit");
    }
    if (storms.shares().shortest() < DAY) {
      result.method(
          storms.recorder().fits().isEmpty()
              ? "design-storm.method.published"
              : "design-storm.method.recorder");
      result.method("design-storm.method.curves", storms.shares().at(HOUR));
    }
    if (!storms.pattern().shares().isEmpty()) {
      result.method("design-storm.method.blocks");
    }
    result.method("design-storm.method.limits");
    result.cite("reference.dominguez-2000");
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
