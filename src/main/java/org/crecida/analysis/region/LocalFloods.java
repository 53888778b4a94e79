package org.crecida.analysis.region;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.atsite.FittedModel;
import org.crecida.analysis.atsite.Frequency;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.analysis.setting.Setting;
import org.crecida.result.Warning;
import org.crecida.text.Text;

/**
 * A station's own floods at the return periods of an analysis.
 *
 * @param fit the at-site fit behind them; empty if they were given
 */
public record LocalFloods(Member station, List<Double> values, Optional<Frequency> fit) {
  private static final String OUTSIDE_RANGE = "support-excludes-data";

  /** Floods from an earlier study, which must cover every return period. */
  public static LocalFloods given(
      Member station, Setting<?> setting, Map<Double, Double> floods, List<Double> returnPeriods) {
    return new LocalFloods(
        station, GivenValues.at(setting, station.name(), floods, returnPeriods), Optional.empty());
  }

  /**
   * Fits and adopts as the at-site analysis does.
   *
   * @throws Refusal if the record or summary cannot feed the models
   */
  public static LocalFloods fitted(Member station, ModelChoice choice, List<Double> returnPeriods) {
    Frequency fit = Frequency.fit(Maxima.of(choice.modelsSetting(), station.gauge()), choice);
    return new LocalFloods(station, returnPeriods.stream().map(fit::at).toList(), Optional.of(fit));
  }

  /** The warnings of the fits, each said once with the stations that it concerns. */
  public static List<Warning> warnings(Collection<LocalFloods> all, List<Double> returnPeriods) {
    Map<Warning, Set<Text>> concerned = new LinkedHashMap<>();
    for (LocalFloods one : all) {
      for (Warning warning : one.fit.map(fit -> warningsOf(fit, returnPeriods)).orElse(List.of())) {
        concerned.computeIfAbsent(warning, key -> new LinkedHashSet<>()).add(one.station.name());
      }
    }
    List<Warning> warnings = new ArrayList<>();
    concerned.forEach(
        (warning, names) ->
            warnings.add(
                new Warning(
                    warning.code(),
                    names.size() == all.size()
                        ? Text.of("region.fits-everywhere", warning.message().inSentence())
                        : Text.of(
                            "region.fits-at",
                            Text.some(List.copyOf(names)),
                            warning.message().inSentence()))));
    return warnings;
  }

  /**
   * A fit's warnings, with a model's range told in words that need no at-site chart beside them.
   */
  private static List<Warning> warningsOf(Frequency fit, List<Double> returnPeriods) {
    List<Warning> warnings = new ArrayList<>(fit.warnings(returnPeriods));
    warnings.removeIf(warning -> warning.code().equals(OUTSIDE_RANGE));
    for (FittedModel model : fit.fitted()) {
      if (!model.eligible()) {
        boolean used =
            returnPeriods.stream().anyMatch(period -> fit.sourcesAt(period).contains(model));
        warnings.add(
            new Warning(
                OUTSIDE_RANGE,
                Text.of(used ? "region.range.capped-used" : "region.range.capped", model.name())));
      } else if (model.goodness().filter(found -> !found.coversData()).isPresent()) {
        warnings.add(new Warning(OUTSIDE_RANGE, Text.of("region.range.smallest")));
      }
    }
    return warnings;
  }
}
