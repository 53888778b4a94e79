package org.crecida.analysis.floodevents;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.IncompleteStations;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.channel.ChannelSettings;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.hydrograph.Channel;
import org.crecida.hydrology.hydrograph.DailyFlow;
import org.crecida.hydrology.hydrograph.FloodSearch;
import org.crecida.study.DenseValues;
import org.crecida.study.Step;
import org.crecida.study.Variable;

/** The records and times that the floods of one basin are measured with. */
record Basin(
    Gauge outlet,
    DenseValues discharge,
    Optional<TruePeaks> truePeaks,
    Optional<DenseValues> sediment,
    RainNetwork rain,
    Channel channel,
    int recessionDays,
    int concentrationDays) {

  static Basin of(Inputs inputs, Settings settings) {
    Setting<String> flow = EventSettings.DISCHARGE;
    Gauge outlet = FloodEvents.daily(inputs, flow, settings.get(flow), Variable.DISCHARGE);
    if (outlet.values().isEmpty()) {
      throw flow.refuse("analysis.refusal.short", outlet.cited(), 0, 3);
    }
    Channel channel = ChannelSettings.read(settings);
    return new Basin(
        outlet,
        DenseValues.of(outlet.values(), Step.DAILY),
        TruePeaks.of(inputs, settings, outlet),
        settings.find(EventSettings.SEDIMENT).map(reference -> sediment(inputs, reference)),
        RainNetwork.of(inputs, settings),
        channel,
        settings.find(EventSettings.RECESSION_DAYS).orElseGet(() -> recessionDays(outlet)),
        settings.find(EventSettings.CONCENTRATION_DAYS).orElseGet(() -> concentration(channel)));
  }

  DailyFlow flow() {
    return new DailyFlow(discharge.first(), discharge.last(), discharge::at);
  }

  /** The drainage area, or NaN. */
  double areaKm2() {
    return Objects.requireNonNullElse(outlet.station().areaKm2(), Double.NaN);
  }

  /** How the outlet's discharges add up to volumes. */
  FlowUnits units() {
    return FlowUnits.ofRate(outlet.unit()).orElseThrow();
  }

  double sedimentOn(int day) {
    return sediment.map(rates -> rates.at(day)).orElse(Double.NaN);
  }

  private static DenseValues sediment(Inputs inputs, String reference) {
    Gauge gauge =
        FloodEvents.daily(inputs, EventSettings.SEDIMENT, reference, Variable.SEDIMENT_RATE);
    gauge.requireNotNegative(EventSettings.SEDIMENT);
    return DenseValues.of(gauge.values(), Step.DAILY);
  }

  private static int recessionDays(Gauge outlet) {
    Double area = outlet.station().areaKm2();
    if (area == null) {
      throw new IncompleteStations(
          EventSettings.RECESSION_DAYS, "flood-events.refusal.no-area", List.of(outlet.station()));
    }
    return FloodSearch.recessionDays(area);
  }

  private static int concentration(Channel channel) {
    double hours = channel.hours().orElse(24.0);
    if (!(hours <= 365 * 24)) {
      throw (channel.profile().isEmpty()
              ? EventSettings.CHANNEL_SLOPE
              : EventSettings.CHANNEL_PROFILE)
          .refuse("flood-events.refusal.slow-channel", hours / 24);
    }
    return (int) Math.ceil(hours / 24);
  }
}
