package org.crecida.analysis.regional;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.setting.Settings;
import org.crecida.stats.Ensemble;
import org.crecida.stats.Replicates;
import org.crecida.stats.distribution.RegionPivot;
import org.crecida.stats.regional.SiteRatios;

/**
 * Bounds from the growth curves that could have given the stations' records.
 *
 * @param factors the bounds at each return period
 * @param floods the same for each station's flood over its measured mean, by its id
 */
record CalibratedBand(
    Map<Double, Band> factors, Map<String, Map<Double, Band>> floods, int replicates)
    implements GrowthBand {

  /** Below this return period, simulation shows the factor's band to be too low. */
  static final double SHORTEST_PERIOD = 50;

  /** Each replicate keeps a number for every station, so memory sets a limit. */
  private static final int MOST_REPLICATES = 10_000;

  static boolean chosen(Settings settings) {
    return settings.get(RegionalSettings.BAND).equals(RegionalSettings.CALIBRATED)
        && !settings.get(RegionalSettings.GROWTH_CURVE).equals(RegionalSettings.GIVEN);
  }

  /** Stations outside the basis are simulated too, for their means, with no weight in the curve. */
  static GrowthBand simulate(
      CurveBasis basis,
      List<Member> used,
      List<Double> periods,
      double confidence,
      Replicates asked,
      Progress progress) {
    SiteRatios average = SiteRatios.average(Member.ratiosOf(basis.stations()));
    List<String> weighted = basis.stations().stream().map(Member::id).toList();
    RegionPivot pivot =
        new RegionPivot(
            basis.fit().model().family(),
            used.stream().mapToInt(Member::n).toArray(),
            used.stream()
                .mapToDouble(one -> weighted.contains(one.id()) ? 1.0 * one.n() / average.n() : 0)
                .toArray(),
            average.t2(),
            average.t3(),
            basis.usedCorrelation());
    Replicates replicates = new Replicates(Math.min(asked.count(), MOST_REPLICATES), asked.seed());
    Ensemble<RegionPivot.Draw> draws = Ensemble.of(replicates, pivot::draw, progress.part(0, 0.9));
    if (!draws.usable()) {
      return NONE;
    }

    CalibratedBand band = new CalibratedBand(new HashMap<>(), new HashMap<>(), replicates.count());
    List<RegionPivot.Draw> drawn = draws.members();
    for (double period : periods) {
      progress.part(0.9, 1).accept((double) band.factors.size() / periods.size());
      double[] factors =
          drawn.stream().mapToDouble(one -> one.growth().returnLevel(period)).toArray();
      band.factors.put(period, Band.of(factors, confidence));
      for (int i = 0; i < used.size(); i++) {
        int station = i;
        double[] overMean =
            IntStream.range(0, factors.length)
                .mapToDouble(j -> factors[j] / drawn.get(j).sampleMean().applyAsDouble(station))
                .toArray();
        band.floods
            .computeIfAbsent(used.get(i).id(), id -> new HashMap<>())
            .put(period, Band.of(overMean, confidence));
      }
    }
    return band;
  }

  @Override
  public Band ofFactor(double returnPeriod, double factor) {
    return around(factors.getOrDefault(returnPeriod, Band.NONE), factor, 1);
  }

  @Override
  public Band ofFlood(Member station, double returnPeriod, double factor) {
    return around(
        floods.getOrDefault(station.id(), Map.of()).getOrDefault(returnPeriod, Band.NONE),
        factor,
        station.mean());
  }

  /** The band belongs to the records, so it is widened if it must be to hold a method's factor. */
  private static Band around(Band bounds, double factor, double scale) {
    Band held = bounds.holding(factor);
    return factor > 0
        ? new Band(scale * Math.max(0, held.lower()), scale * held.upper())
        : Band.NONE;
  }
}
