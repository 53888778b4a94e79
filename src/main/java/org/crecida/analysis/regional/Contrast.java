package org.crecida.analysis.regional;

import static org.crecida.analysis.regional.RegionalSettings.LOCAL_ADOPT;
import static org.crecida.analysis.regional.RegionalSettings.LOCAL_FLOODS;
import static org.crecida.analysis.regional.RegionalSettings.LOCAL_MODELS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.analysis.homogeneity.Homogeneity;
import org.crecida.analysis.region.GivenValues;
import org.crecida.analysis.region.LocalFloods;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Warning;
import org.crecida.stats.Descriptive;
import org.crecida.stats.regional.Heterogeneity;
import org.crecida.stats.regional.SiteRatios;
import org.crecida.text.Refusal;

/**
 * Predicts each station's floods from its pool, without its own record, and sets its own beside
 * them.
 */
final class Contrast {
  private final List<Double> periods;
  private final List<Case> cases = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  /**
   * A pool with its fit, its own H1 (NaN if it has none), and its station's floods if it has any.
   */
  record Case(Pool pool, PooledFit fit, double h1, Optional<LocalFloods> local) {
    Member station() {
      return pool.station();
    }
  }

  /** One station at one return period; NaN where a prediction is missing. */
  record Row(Member station, double returnPeriod, double growth, double local) {
    double regional() {
      return growth * station.mean();
    }

    double relativeError() {
      return local > 0 ? 100 * (regional() - local) / local : Double.NaN;
    }
  }

  Contrast(
      Members members,
      List<Pool> pools,
      PoolingMethod method,
      Settings settings,
      Progress progress) {
    periods = settings.get(RegionalSettings.RETURN_PERIODS);
    Map<String, Map<Double, Double>> given = settings.find(LOCAL_FLOODS).orElse(Map.of());
    members.requireKnown(LOCAL_FLOODS, given.keySet());
    ModelChoice choice = ModelChoice.of(settings, LOCAL_MODELS, LOCAL_ADOPT);
    for (Pool pool : pools) {
      Progress part =
          progress.part((double) cases.size() / pools.size(), (cases.size() + 1.0) / pools.size());
      part.accept(0);
      Map<Double, Double> floods = given.get(pool.station().id());
      Optional<LocalFloods> local =
          floods == null
              ? fitted(pool.station(), choice)
              : Optional.of(given(pool.station(), floods));
      cases.add(new Case(pool, method.fit(pool.members()), h1(pool, settings, part), local));
    }
  }

  List<Case> cases() {
    return cases;
  }

  List<Double> periods() {
    return periods;
  }

  /** By station, and then by return period. */
  List<Row> rows() {
    return cases.stream()
        .flatMap(one -> IntStream.range(0, periods.size()).mapToObj(i -> row(one, i)))
        .toList();
  }

  List<Row> rowsAt(double returnPeriod) {
    return cases.stream().map(one -> row(one, periods.indexOf(returnPeriod))).toList();
  }

  /** The growth factors of the pools that have a fit, ascending. */
  double[] growthAt(double returnPeriod) {
    return cases.stream()
        .mapToDouble(one -> one.fit().at(returnPeriod))
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }

  /** The relative errors, in per cent, of the stations that have both predictions. */
  double[] errorsAt(double returnPeriod) {
    return rowsAt(returnPeriod).stream()
        .mapToDouble(Row::relativeError)
        .filter(Double::isFinite)
        .toArray();
  }

  double medianAbsoluteError(double returnPeriod) {
    return Descriptive.median(Arrays.stream(errorsAt(returnPeriod)).map(Math::abs).toArray());
  }

  List<Warning> warnings() {
    List<Warning> all = new ArrayList<>(warnings);
    warnOf(one -> one.fit().distribution().isEmpty(), "regional.warning.pool-not-fitted", all);
    warnOf(one -> one.h1() >= 2, "regional.warning.heterogeneous-pool", all);
    warnOf(one -> one.local().isEmpty(), "regional.warning.no-local-prediction", all);
    all.addAll(
        LocalFloods.warnings(
            cases.stream().flatMap(one -> one.local().stream()).toList(), periods));
    return all;
  }

  private void warnOf(Predicate<Case> concerned, String message, List<Warning> all) {
    List<Member> stations = cases.stream().filter(concerned).map(Case::station).toList();
    if (!stations.isEmpty()) {
      all.add(Warning.of(message, Member.namesOf(stations)));
    }
  }

  private Row row(Case one, int index) {
    double period = periods.get(index);
    return new Row(
        one.station(),
        period,
        one.fit().at(period),
        one.local().map(floods -> floods.values().get(index)).orElse(Double.NaN));
  }

  private LocalFloods given(Member station, Map<Double, Double> floods) {
    GivenValues.fall(station.name(), floods)
        .ifPresent(where -> warnings.add(new Warning(GrowthCurve.FALLING, where)));
    return LocalFloods.given(station, LOCAL_FLOODS, floods, periods);
  }

  /** A record too poor for a fit of its own is just the kind that gains from pooling. */
  private Optional<LocalFloods> fitted(Member station, ModelChoice choice) {
    try {
      return Optional.of(LocalFloods.fitted(station, choice, periods));
    } catch (Refusal noModelFits) {
      return Optional.empty();
    }
  }

  private static double h1(Pool pool, Settings settings, Progress progress) {
    List<SiteRatios> sites = Member.ratiosOf(pool.members());
    if (settings.get(RegionalSettings.POOLING).equals(RegionalSettings.WHOLE_REGION)
        || sites.size() < 2
        || !sites.stream().allMatch(SiteRatios::complete)) {
      return Double.NaN;
    }
    return Heterogeneity.simulate(sites, Homogeneity.replicates(settings).branch("pools"), progress)
        .map(Heterogeneity::h1)
        .orElse(Double.NaN);
  }
}
