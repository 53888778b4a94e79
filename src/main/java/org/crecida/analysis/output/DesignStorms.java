package org.crecida.analysis.output;

import java.util.List;
import org.crecida.analysis.Output;
import org.crecida.hydrology.rain.Hyetograph;
import org.crecida.stats.distribution.Distribution;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/**
 * The design storm of each rain gauge: one pattern in time, scaled to the gauge's 24-hour depth.
 *
 * @param unit that of the depths
 * @param returnPeriod that of the storm that the analysis reports
 * @param pattern it has no blocks if no ratio of depths reaches as short a duration as its step
 * @param intervalFactor turns the depth of an observer's day into that of any 24 hours
 */
public record DesignStorms(
    Unit unit,
    double returnPeriod,
    Hyetograph pattern,
    double intervalFactor,
    List<RainGauge> gauges)
    implements Output {
  /** A station, by its id and its name, with the distribution adopted for its daily maxima. */
  public record RainGauge(String station, Text name, Distribution dailyMaxima) {}

  public DesignStorms {
    gauges = List.copyOf(gauges);
  }

  /** A gauge's storm of any return period. */
  public List<Hyetograph.Burst> at(RainGauge gauge, double period) {
    return pattern.blocks(intervalFactor * gauge.dailyMaxima().returnLevel(period));
  }
}
