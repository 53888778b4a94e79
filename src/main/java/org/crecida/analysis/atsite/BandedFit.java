package org.crecida.analysis.atsite;

import java.util.List;
import java.util.stream.Stream;
import org.crecida.analysis.Progress;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Table;
import org.crecida.result.Warning;
import org.crecida.stats.distribution.SharedDraws;

/** The fits and bands of {@code at-site}, for an analysis that makes them of several records. */
public final class BandedFit {
  private final Frequency frequency;
  private final Bands bands;
  private final List<Double> periods;

  /** Reads the settings that {@code at-site} has for its models and its band. */
  public BandedFit(
      Maxima maxima,
      Settings settings,
      List<Double> periods,
      SharedDraws shared,
      Progress progress) {
    this.periods = List.copyOf(periods);
    frequency = Frequency.fit(maxima, AtSiteAnalysis.choice(settings, maxima));
    bands =
        Bands.simulate(
            frequency, new BandChoice(settings, frequency, shared), periods, List.of(), progress);
  }

  public Frequency frequency() {
    return frequency;
  }

  /** The id of the model whose value is adopted, or {@code median}. */
  public String source(double period) {
    return frequency.chosenAt(period).map(one -> one.model().id()).orElse(ModelChoice.MEDIAN);
  }

  /** The band of the adopted value, at one of the return periods given. */
  public Band band(double period) {
    return bands.adopted(period);
  }

  /** Whether the adopted band must be labelled approximate. */
  public boolean approximate() {
    return bands.approximate();
  }

  /** The warnings about the record's length and zeros, the models and the bands. */
  public List<Warning> warnings() {
    return Stream.of(
            frequency.maxima().warnings(periods), frequency.warnings(periods), bands.warnings())
        .flatMap(List::stream)
        .toList();
  }

  /** The table {@code fits}. */
  public Table fits() {
    return new FitTables(frequency, bands).fits();
  }

  /** The table {@code parameters}. */
  public Table parameters() {
    return new FitTables(frequency, bands).parameters();
  }
}
