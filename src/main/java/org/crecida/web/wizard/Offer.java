package org.crecida.web.wizard;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.suggestion.RegionOffers;
import org.crecida.study.Series;
import org.crecida.text.Text;

/**
 * A type of analysis as "New analysis" offers it to somebody who knows the question but not the
 * method.
 *
 * @param rank its place among those that answer the question, lowest first
 * @param purpose what it tells, in a sentence
 * @param needs the data that it needs, in a sentence
 * @param lacks what a project is missing for it, if anything
 */
public record Offer(
    Question question, int rank, Text purpose, Text needs, Function<Draft, Optional<Text>> lacks) {

  /** What the user wants to know. */
  public enum Question {
    GAUGED,
    UNGAUGED,
    JOINT,
    HYDROGRAPH,
    RAIN;

    public Text label() {
      return Text.of("wizard.question." + name().toLowerCase(Locale.ROOT));
    }
  }

  /** Lacks something unless the project has so many series that fit, outputs included. */
  public static Function<Draft, Optional<Text>> unlessSeries(
      int least, Predicate<Series> fits, String lack) {
    return draft ->
        draft.catalogue().has(least, fits) ? Optional.empty() : Optional.of(Text.of(lack));
  }

  /** The same, for the series that a setting offers. */
  public static Function<Draft, Optional<Text>> unlessSeries(
      int least, Setting<String> setting, String lack) {
    return unlessSeries(least, ((Reference) setting.shape()).offered(), lack);
  }

  /** Lacks something unless one of the project's regions meets a need. */
  public static Function<Draft, Optional<Text>> unlessRegion(RegionOffers.Need need, String lack) {
    return draft ->
        draft.study().regions().stream().map(draft.study()::stationsOf).anyMatch(need::metBy)
            ? Optional.empty()
            : Optional.of(Text.of(lack));
  }
}
