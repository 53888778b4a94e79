package org.crecida.analysis.rainfallrunoff;

import static org.crecida.analysis.rainfallrunoff.RunoffSettings.BASIN_SLOPE;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.CHANNEL_LENGTH;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.CHANNEL_SLOPE;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.CONCENTRATION;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.CONCENTRATION_HOURS;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.CURVE_NUMBER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.hydrograph.BasinFormulas;
import org.crecida.hydrology.hydrograph.Channel.Slope;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** A time of concentration, and whether the basin is like those that its formula came from. */
record Concentration(String method, double hours, boolean inRange) {

  /** Every time that the inputs allow. */
  static List<Concentration> all(
      Settings settings, double area, Optional<Slope> channel, Optional<Double> curveNumber) {
    List<Concentration> all = new ArrayList<>();
    if (channel.isPresent()) {
      all.add(new Concentration("kirpich", channel.get().hours(), area <= 0.5));
      Optional<Double> land = settings.find(BASIN_SLOPE);
      if (land.isPresent() && curveNumber.isPresent()) {
        double number = curveNumber.get();
        all.add(
            new Concentration(
                "scs-lag",
                BasinFormulas.lagMethodHours(channel.get().lengthKm(), land.get(), number),
                area <= 8 && number >= 50 - 1e-9 && number <= 95 + 1e-9));
      }
      double temez = BasinFormulas.temezHours(channel.get());
      all.add(
          new Concentration(
              RunoffSettings.TEMEZ, temez, area <= 3000 && temez >= 0.25 && temez <= 24));
    }
    settings
        .find(CONCENTRATION_HOURS)
        .ifPresent(hours -> all.add(new Concentration("given", hours, true)));
    return all;
  }

  static String adoptedMethod(Settings settings) {
    return settings
        .find(CONCENTRATION)
        .orElse(settings.find(CONCENTRATION_HOURS).isPresent() ? "given" : "kirpich");
  }

  /** Says what the adopted method needs, and the settings lack. */
  static Refusal lacking(Settings settings, Optional<Slope> channel, Optional<Double> curveNumber) {
    if (settings.find(CONCENTRATION).isEmpty()) {
      return CONCENTRATION_HOURS.refuse(
          "rainfall-runoff.refusal.no-time",
          RunoffSettings.cited(CHANNEL_LENGTH),
          RunoffSettings.cited(CHANNEL_SLOPE));
    }
    String method = adoptedMethod(settings);
    List<Setting<?>> needed = new ArrayList<>();
    if (method.equals("given")) {
      needed.add(CONCENTRATION_HOURS);
    } else if (channel.isEmpty()) {
      needed.addAll(List.of(CHANNEL_LENGTH, CHANNEL_SLOPE));
    }
    if (method.equals("scs-lag") && settings.find(BASIN_SLOPE).isEmpty()) {
      needed.add(BASIN_SLOPE);
    }
    if (method.equals("scs-lag") && curveNumber.isEmpty()) {
      needed.add(CURVE_NUMBER);
    }
    return RunoffSettings.lacking(CONCENTRATION, needed);
  }

  Text name() {
    return Text.of("rainfall-runoff.concentration." + method);
  }
}
