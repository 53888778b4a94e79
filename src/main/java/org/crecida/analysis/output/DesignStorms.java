package org.crecida.analysis.output;

import java.util.List;
import java.util.Objects;
import org.crecida.analysis.Output;
import org.crecida.hydrology.rain.Hyetograph;
import org.crecida.stats.distribution.Distribution;
import org.crecida.study.Unit;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The design storm of each rain gauge: a pattern in time, scaled to the gauge's 24-hour depth.
 *
 * @param unit that of the depths
 * @param returnPeriod that of the storm that the analysis reports
 * @param pattern that of the gauges without their own. It has no blocks, at some gauge, if no ratio
 *     of depths reaches as short a duration as its step
 * @param intervalFactor turns the depth of an observer's day into that of any 24 hours
 */
public record DesignStorms(
    Unit unit,
    double returnPeriod,
    Hyetograph pattern,
    double intervalFactor,
    List<RainGauge> gauges)
    implements Output {
  /**
   * A station, by its id and its name, with the distribution adopted for its daily maxima.
   *
   * @param pattern its own, which follows its recorder and its daily record
   */
  public record RainGauge(
      String station, Text name, Distribution dailyMaxima, @Nullable Hyetograph pattern) {
    public RainGauge(String station, Text name, Distribution dailyMaxima) {
      this(station, name, dailyMaxima, null);
    }
  }

  public DesignStorms {
    gauges = List.copyOf(gauges);
  }

  /** A gauge's storm of any return period. */
  public List<Hyetograph.Burst> at(RainGauge gauge, double period) {
    return Objects.requireNonNullElse(gauge.pattern(), pattern)
        .blocks(intervalFactor * gauge.dailyMaxima().returnLevel(period));
  }
}
