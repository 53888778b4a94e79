package org.crecida.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Result;
import org.crecida.study.Station;
import org.crecida.text.Text;

/**
 * A method of analysis. An implementation is annotated {@code @AutoService(AnalysisType.class)},
 * keeps no state, and gives the same result for the same inputs and settings.
 */
public interface AnalysisType {

  /** The {@code type} of {@code project.yaml}, and the name of its message bundle. */
  String key();

  /** Its name: the message {@code <key>.title}. */
  default Text title() {
    return Text.of(key() + ".title");
  }

  /** Every setting that it takes, in the order that a report lists them. */
  List<Setting<?>> settings();

  /**
   * What changed in revision 2, in revision 3 and so on. Whatever alters a table, a default or the
   * list of settings makes a new revision, and a released one is never edited.
   */
  default List<List<MethodChange>> revisions() {
    return List.of();
  }

  /** The weight of each code that it warns of. The engine has those of its notes on the data. */
  default Weights weights() {
    return Weights.NONE;
  }

  /**
   * Does the analysis.
   *
   * @throws org.crecida.text.Refusal for bad input, made by {@link Setting#refuse} so that it names
   *     the setting to change
   */
  Result run(Inputs inputs, Settings settings, Progress progress);

  /** The kinds of output that a run of this plan hands to {@link Inputs#give}, besides series. */
  default Set<Class<? extends Output>> gives(Plan plan) {
    return Set.of();
  }

  /**
   * The series that a run of this plan gives, without their values, as the series of the station
   * that they belong to. Pages ask for them, so nothing is computed here.
   */
  default Optional<Station> givesSeries(Plan plan) {
    return Optional.empty();
  }

  /**
   * Whether its report takes in those of the analyses above it, because its own steps mean little
   * to a reviewer without theirs.
   */
  default boolean reportsChain() {
    return false;
  }

  /** The settings that name an analysis only to draw it: no value of the result comes of it. */
  default List<Setting<String>> onlyDrawn() {
    return List.of();
  }

  /** A type whose results other analyses can read as {@code <analysis id>/<series id>}. */
  interface WithOutputs extends AnalysisType {

    /**
     * The series of a result, as the series of the station that they belong to. The engine asks
     * only if the run has not handed them to {@link Inputs#give}.
     */
    Station outputs(Inputs inputs, Settings settings, Result result);
  }
}
