package org.crecida.workspace.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crecida.engine.AnalysisTypes;
import org.crecida.result.Calculation;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.crecida.workspace.run.Run;

/** Finds runs that read the same records, but leave different years or stations out of them. */
public final class UnevenExclusions {
  private static final String STATIONS = "exclude";
  private static final String YEARS = "exclude_years";

  private UnevenExclusions() {}

  /** What each of those runs leaves out; empty if they all agree. */
  public static List<Text> among(Map<Run, Calculation> runs) {
    List<Text> lines = new ArrayList<>();
    for (String key : List.of(STATIONS, YEARS)) {
      runs.forEach(
          (run, calculation) ->
              choice(calculation, key)
                  .filter(
                      own ->
                          runs.values().stream()
                              .anyMatch(other -> differs(own, calculation, other)))
                  .ifPresent(
                      own ->
                          lines.add(
                              Text.of(
                                  "review.uneven.run",
                                  Contents.name(run),
                                  own.label(),
                                  own.value()))));
    }
    return lines;
  }

  private static boolean differs(Calculation.Choice own, Calculation one, Calculation other) {
    return !Collections.disjoint(references(one), references(other))
        && choice(other, own.key()).filter(theirs -> !items(theirs).equals(items(own))).isPresent();
  }

  private static Set<String> items(Calculation.Choice choice) {
    return Set.copyOf(List.of(choice.value().in(Languages.ENGLISH).split("[,;] ", -1)));
  }

  private static Set<String> references(Calculation calculation) {
    return calculation.sources().stream()
        .map(Calculation.Source::reference)
        .collect(Collectors.toSet());
  }

  /**
   * A run does not list a setting that was left empty, so its type says whether it has one. A check
   * of the whole record, such as a screening, is the ground for others' exclusions, and is not at
   * odds with them.
   */
  private static Optional<Calculation.Choice> choice(Calculation calculation, String key) {
    return calculation.settings().stream()
        .filter(choice -> choice.key().equals(key))
        .findFirst()
        .or(
            () ->
                AnalysisTypes.find(calculation.type()).stream()
                    .filter(type -> !calculation.result().designValues().isEmpty())
                    .flatMap(type -> type.settings().stream())
                    .filter(setting -> setting.key().equals(key))
                    .map(
                        setting ->
                            new Calculation.Choice(
                                key, setting.label(), Text.of("difference.nothing"), false))
                    .findFirst());
  }
}
