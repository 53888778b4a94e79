package org.crecida.analysis.region;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Setup;
import org.crecida.text.Text;

/** Floods or growth factors that the engineer takes from an earlier study, by return period. */
public final class GivenValues {
  private GivenValues() {}

  /** Whether a setting gives the floods of every station in use, so that none is fitted. */
  public static boolean coverRegion(Setup setup, Setting<Map<String, Map<Double, Double>>> floods) {
    Map<String, ?> given = setup.value(floods).orElse(Map.of());
    List<String> excluded = setup.value(Members.EXCLUDE).orElse(List.of());
    return setup
        .value(Members.REGION)
        .flatMap(setup.study()::region)
        .filter(
            region ->
                region.stations().stream()
                    .allMatch(id -> given.containsKey(id) || excluded.contains(id)))
        .isPresent();
  }

  /** The shape of one curve, whose values are headed by the message {@code valueLabel}. */
  public static MapOf<Double, Double> byReturnPeriod(String valueLabel) {
    return new MapOf<>("column.return_period", Common.RETURN_PERIOD, valueLabel, Decimal.POSITIVE);
  }

  /** The shape of a curve of floods for each of some stations. */
  public static MapOf<String, Map<Double, Double>> byStation() {
    return new MapOf<>(
        "column.station", Reference.STATION, "region.floods", byReturnPeriod("region.flood"));
  }

  /** The values at these return periods, or a refusal that names those that {@code owner} lacks. */
  public static List<Double> at(
      Setting<?> setting, Text owner, Map<Double, Double> given, List<Double> returnPeriods) {
    List<Text> missing =
        returnPeriods.stream()
            .filter(period -> !given.containsKey(period))
            .map(Text::exact)
            .toList();
    if (!missing.isEmpty()) {
      throw setting.refuse("region.refusal.missing-period", owner, Text.join("; ", missing));
    }
    return returnPeriods.stream().map(period -> Objects.requireNonNull(given.get(period))).toList();
  }

  /** Says where a curve first falls as the return period rises, if it does. */
  public static Optional<Text> fall(Text owner, Map<Double, Double> given) {
    List<Map.Entry<Double, Double>> rising = List.copyOf(new TreeMap<>(given).entrySet());
    for (int i = 1; i < rising.size(); i++) {
      Map.Entry<Double, Double> before = rising.get(i - 1);
      Map.Entry<Double, Double> after = rising.get(i);
      if (after.getValue() < before.getValue()) {
        return Optional.of(
            Text.of(
                "region.falling",
                owner,
                Text.exact(before.getValue()),
                Text.exact(before.getKey()),
                Text.exact(after.getValue()),
                Text.exact(after.getKey())));
      }
    }
    return Optional.empty();
  }
}
