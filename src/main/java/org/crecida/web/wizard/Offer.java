package org.crecida.web.wizard;

import java.util.HashMap;
import java.util.Map;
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
 * @param reasons for each question, why it is the way for the data in hand, where it is
 * @param special whether its reason is a special case, which goes before the usual ways' reasons
 */
public record Offer(
    Question question,
    int rank,
    Text purpose,
    Text needs,
    Function<Draft, Optional<Text>> lacks,
    Map<Question, Function<DataInHand, Optional<Reason>>> reasons,
    boolean special) {

  /** What the user wants to know. */
  public enum Question {
    GAUGED,
    UNGAUGED,
    HYDROGRAPH,
    RAIN,
    CHECK;

    public Text label() {
      return Text.of("question.ask." + Text.keyOf(this));
    }
  }

  /** Why a way suits, and the data that it speaks of, on which the wizard then starts. */
  public record Reason(Text words, DataInHand data) {

    public static Reason of(DataInHand data, String message, Object... arguments) {
      return new Reason(Text.of(message, arguments), data);
    }
  }

  /** An offer that is listed, and never recommended. */
  public Offer(
      Question question,
      int rank,
      Text purpose,
      Text needs,
      Function<Draft, Optional<Text>> lacks) {
    this(question, rank, purpose, needs, lacks, Map.of(), false);
  }

  /** Recommended when there is a reason, unless a way of a lower rank has one too. */
  public Offer recommended(Function<DataInHand, Optional<Reason>> reason) {
    return recommendedFor(question, reason);
  }

  /** Recommended for another question, ahead of that question's own ways. */
  public Offer recommendedFor(Question other, Function<DataInHand, Optional<Reason>> reason) {
    Map<Question, Function<DataInHand, Optional<Reason>>> all = new HashMap<>(reasons);
    all.put(other, reason);
    return new Offer(question, rank, purpose, needs, lacks, all, special);
  }

  /** Listed by its rank, but recommended ahead of the usual ways when there is a reason. */
  public Offer recommendedFirst(Function<DataInHand, Optional<Reason>> reason) {
    return new Offer(question, rank, purpose, needs, lacks, reasons, true).recommended(reason);
  }

  Optional<Reason> reason(Question asked, DataInHand data) {
    return Optional.ofNullable(reasons.get(asked)).flatMap(reason -> reason.apply(data));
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
