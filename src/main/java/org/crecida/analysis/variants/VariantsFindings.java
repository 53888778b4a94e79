package org.crecida.analysis.variants;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.text.Text;

/**
 * The answer and the warnings of a comparison.
 *
 * @param all the base first
 * @param analysis the base's name
 * @param varied what is varied, in the words that end the answer
 */
record VariantsFindings(List<Compared> all, String analysis, Text varied) {
  private record Answer(Compared of, DesignValue value) {
    Text amount() {
      return Text.of("result.amount", value.figure(), value.unit());
    }
  }

  void addTo(Result.Builder result) {
    answer(result);
    for (Compared one : others()) {
      Text refusal = one.variant().refusal();
      if (refusal != null) {
        result.warn("variants.warning.variant-refused", one.name(), refusal);
      }
    }
    List<Text> idle = namesOf(this::repeatsBase);
    if (!idle.isEmpty()) {
      result.warn("variants.warning.no-effect", Text.join("; ", idle), idle.size());
    }
    List<Text> shared = base().result().orElseThrow().weighty();
    if (!shared.isEmpty()) {
      result.warn("variants.warning.base-warns", Text.join(" ", shared));
    }
    List<Text> warned = namesOf(this::warnsAnew);
    if (!warned.isEmpty()) {
      result.warn("variants.warning.variant-warns", Text.join("; ", warned), warned.size());
    }
    others().stream()
        .flatMap(one -> one.variant().leftBehind().stream())
        .distinct()
        .forEach(
            note ->
                result.warn(
                    "variants.warning.left-behind",
                    Text.join("; ", namesOf(one -> one.variant().leftBehind().contains(note))),
                    note));
  }

  private void answer(Result.Builder result) {
    List<Answer> answers =
        base().headline().stream()
            .flatMap(
                wanted ->
                    all.stream()
                        .flatMap(one -> one.like(wanted).map(own -> new Answer(one, own)).stream()))
            .toList();
    if (answers.size() < 2) {
      result.answer("variants.answer.listed", analysis, varied);
      return;
    }
    Answer own = answers.get(0);
    Comparator<Answer> bySize = Comparator.comparingDouble(one -> one.value().value());
    Answer least = Collections.min(answers, bySize);
    Answer most = Collections.max(answers, bySize);
    boolean oneThing =
        answers.stream().allMatch(one -> one.value().label().equals(own.value().label()));
    Text what =
        oneThing
            ? own.value().title()
            : Text.of("variants.answer.at-period", Text.exact(own.value().returnPeriod()));
    if (bySize.compare(least, most) == 0) {
      result.answer("variants.answer.same", what, own.amount(), varied);
    } else {
      result.answer("variants.answer.range", what, least.amount(), most.amount(), varied);
      result.answer(
          "variants.answer.ends",
          oneThing ? placed(least) : least.of().name(),
          oneThing ? placed(most) : most.of().name());
    }
    if (Compared.apart(all)) {
      result.answer("variants.answer.apart");
      return;
    }
    result.answer("variants.answer.base", analysis, own.value().amount());
    atLongestPeriod(result, own.value());
  }

  /** Variants that agree at the answer's return period can part far beyond it. */
  private void atLongestPeriod(Result.Builder result, DesignValue own) {
    DesignValue last =
        base().designValues().stream()
            .filter(
                one ->
                    one.quantity().equals(own.quantity())
                        && one.returnPeriod() > own.returnPeriod())
            .max(Comparator.comparingDouble(DesignValue::returnPeriod))
            .orElse(null);
    if (last == null) {
      return;
    }
    List<Answer> rising =
        all.stream()
            .flatMap(one -> one.like(last).map(its -> new Answer(one, its)).stream())
            .sorted(Comparator.comparingDouble(one -> one.value().value()))
            .toList();
    Answer most = rising.get(rising.size() - 1);
    if (rising.get(0).value().value() < most.value().value()) {
      result.answer(
          "variants.answer.longest",
          Text.exact(last.returnPeriod()),
          rising.get(0).amount(),
          most.amount(),
          new Answer(base(), last).amount());
    }
  }

  private Text placed(Answer answer) {
    double percent = base().percentTo(answer.value());
    return answer.of().base() || Double.isNaN(percent)
        ? answer.of().name()
        : Text.of(
            percent < 0 ? "variants.answer.below" : "variants.answer.above",
            answer.of().name(),
            Text.fixed(Math.abs(percent), 1));
  }

  /** Then the setting had no say, which must not be read as a result that is robust to it. */
  private boolean repeatsBase(Compared one) {
    return cells(one).equals(cells(base()));
  }

  private static Optional<List<?>> cells(Compared one) {
    return one.result().map(result -> result.tables().stream().map(Table::rows).toList());
  }

  private boolean warnsAnew(Compared one) {
    return one.warnings().stream()
        .anyMatch(
            warning -> !warning.isNote() && !base().result().orElseThrow().warns(warning.code()));
  }

  private List<Text> namesOf(Predicate<Compared> which) {
    return others().stream().filter(which).map(Compared::name).toList();
  }

  private Compared base() {
    return all.get(0);
  }

  private List<Compared> others() {
    return all.subList(1, all.size());
  }
}
