package org.crecida.analysis.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.DesignValue;
import org.crecida.stats.Draws;
import org.crecida.stats.Ensemble;
import org.crecida.stats.Replicates;
import org.crecida.stats.nonstationary.DriftSearch;
import org.crecida.stats.nonstationary.YearlyMaxima;
import org.crecida.study.Observation;
import org.crecida.text.Text;

/** The adopted model's floods, design-life levels and risks, with their bootstrap bands. */
final class TrendDesign {
  final DrivenRecord record;
  final TrendFits fits;
  final DesignYears years;
  final List<Double> periods;
  final double headline;
  final double confidence;
  final YearlyMaxima adopted;
  final YearlyMaxima stationary;

  /** The driver in each year of service. */
  final double[] service;

  final List<Double> risks;
  final List<Flow> flows = new ArrayList<>();
  final Ensemble<Refit> refits;
  private final Map<List<Double>, Band> bands = new HashMap<>();
  private final Progress progress;

  /** A flow whose risk is wanted. Its return period is NaN if the engineer gave it. */
  record Flow(double returnPeriod, double value) {}

  /** One bootstrap sample's fit, with its level for each risk and its risk for each flow. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Refit(YearlyMaxima floods, double[] levels, double[] risks) {}

  TrendDesign(DrivenRecord record, TrendFits fits, Settings settings, Progress progress) {
    this.record = record;
    this.fits = fits;
    this.progress = progress;
    years = DesignYears.of(settings, record);
    periods = settings.get(TrendSettings.RETURN_PERIODS);
    headline = Common.headline(settings, periods);
    confidence = settings.get(Common.CONFIDENCE);
    adopted = fits.adopted().floods();
    stationary = fits.stationary().floods();
    service = years.service().mapToDouble(record.driver()::at).toArray();
    risks = settings.get(TrendSettings.RISKS);
    requireFinite();
    periods.forEach(period -> flows.add(new Flow(period, value(period))));
    settings.get(TrendSettings.DESIGN_FLOWS).forEach(flow -> flows.add(new Flow(Double.NaN, flow)));
    double[] drivers = record.drivers();
    refits =
        Ensemble.of(
            new Replicates(settings.get(Common.BOOTSTRAP_SAMPLES), settings.get(Common.SEED)),
            random -> refit(drivers, random),
            progress.part(0, 0.9));
  }

  private void requireFinite() {
    List<Integer> lost =
        years.that(
            year ->
                !Double.isFinite(value(headline, year))
                    || !(adopted.distribution().at(record.driver().at(year)).scale() > 0));
    if (!lost.isEmpty()) {
      throw TrendSettings.DRIVER.refuse("trend.refusal.overflow", Text.years(lost));
    }
  }

  private Optional<Refit> refit(double[] drivers, RandomGenerator random) {
    TrendModel model = fits.adopted().model();
    double[] drawn =
        Arrays.stream(drivers)
            .map(z -> adopted.distribution().at(z).upperQuantile(Draws.uniform(random)))
            .toArray();
    return Optional.ofNullable(
            DriftSearch.fit(model.family(), model.form(), drawn, drivers).get(model.form()))
        .map(fit -> new YearlyMaxima(fit.distribution(), record.zeroShare()))
        .map(
            floods ->
                new Refit(
                    floods,
                    risks.stream().mapToDouble(risk -> floods.level(risk, service)).toArray(),
                    flows.stream()
                        .mapToDouble(flow -> floods.risk(flow.value(), service))
                        .toArray()));
  }

  /** The first few flows that the engineer gave, which the answer and the report single out. */
  List<Flow> capacities() {
    return flows.stream().filter(flow -> Double.isNaN(flow.returnPeriod())).limit(3).toList();
  }

  boolean changes() {
    return fits.adopted().model().changes();
  }

  double referenceDriver() {
    return record.driver().at(years.reference());
  }

  /** The T-year value of the reference year. */
  double value(double period) {
    return value(period, years.reference());
  }

  double value(double period, int year) {
    return adopted.at(period, record.driver().at(year));
  }

  double stationaryValue(double period) {
    return stationary.at(period, 0);
  }

  Band band(double period) {
    return band(period, years.reference());
  }

  Band band(double period, int year) {
    double z = changes() ? record.driver().at(year) : 0;
    progress.accept(0.9);
    return bands.computeIfAbsent(
        List.of(period, z), key -> Band.of(refits, one -> one.floods().at(period, z), confidence));
  }

  Band levelBand(double risk) {
    int index = risks.indexOf(risk);
    return Band.of(refits, one -> one.levels()[index], confidence);
  }

  Band riskBand(Flow flow) {
    int index = flows.indexOf(flow);
    return Band.of(refits, one -> one.risks()[index], confidence);
  }

  /** The band's level in words. A percentile bootstrap is not calibrated. */
  Text bandLevel() {
    return DesignValue.level(confidence, true);
  }

  /** The years of the table by year. */
  List<Integer> span() {
    return years.spanning(record.gauge().values());
  }

  double residual(Observation one) {
    return adopted.distribution().at(record.driver().at(one.year())).normalScore(one.value());
  }

  double[] residuals() {
    return record.fitted().stream().mapToDouble(this::residual).toArray();
  }
}
