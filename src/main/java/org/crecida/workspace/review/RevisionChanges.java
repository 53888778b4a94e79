package org.crecida.workspace.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.text.Text;
import org.crecida.workspace.merge.Merge;
import org.crecida.workspace.review.Contents.Adopted;
import org.crecida.workspace.run.Run;

/**
 * What differs between two compositions.
 *
 * @param adopted every adopted value of either, changed or not
 * @param wording the changes to the title, the summary, the reasons and how values are taken
 * @param replaced each run that gave way to another of the same analysis, or else of the same type
 */
public record RevisionChanges(
    List<ValueChange> adopted,
    List<Rewording> wording,
    List<Run> added,
    List<Run> removed,
    List<Replacement> replaced) {

  /** A text on two occasions. */
  public record Rewording(Text label, String before, String after) {}

  /** A run and the one in its place. */
  public record Replacement(Run before, Run after) {
    public Text text() {
      return before.name().equals(after.name())
          ? Text.of("review.change.rerun", after.name(), before.number(), after.number())
          : Text.of("review.change.replaced", Contents.name(before), Contents.name(after));
    }
  }

  public static RevisionChanges between(Contents before, Contents after) {
    List<Run> added = only(after, before);
    List<Run> removed = only(before, after);
    List<Replacement> replaced = new ArrayList<>();
    pair(removed, added, Run::analysis, replaced);
    pair(removed, added, Run::type, replaced);

    List<Rewording> wording = wording(before.composition(), after.composition());
    List<ValueChange> adopted = new ArrayList<>();
    List<Adopted> unmatched = new ArrayList<>(before.adopted());
    for (Adopted now : after.adopted()) {
      Optional<Adopted> old =
          unmatched.stream().filter(one -> succeeds(one, now, replaced)).findFirst();
      old.ifPresent(unmatched::remove);
      adopted.add(
          new ValueChange(now.value().title(), old.map(Adopted::value).orElse(null), now.value()));
      Text label = Text.of("review.field.reason-for", now.value().title());
      old.ifPresent(one -> wording.add(new Rewording(label, one.reason(), now.reason())));
      Locale locale = after.composition().locale();
      if (old.isPresent() || !now.adoption().asComputed()) {
        wording.add(
            new Rewording(
                Text.of("adoption.manner.of", now.value().title()),
                old.map(one -> one.adoption().manner().in(locale)).orElse(""),
                now.adoption().manner().in(locale)));
      }
    }
    unmatched.forEach(one -> adopted.add(new ValueChange(one.value().title(), one.value(), null)));
    wording.removeIf(one -> one.before().equals(one.after()));
    return new RevisionChanges(adopted, wording, added, removed, replaced);
  }

  /** Each change in a line; none if the two are the same. */
  public List<Text> lines() {
    List<Text> lines = new ArrayList<>();
    for (ValueChange one : adopted) {
      if (one.changed()) {
        lines.add(
            Text.of(
                "difference.fact",
                one.title(),
                ValueChange.amount(one.before()),
                ValueChange.amount(one.after())));
      }
    }
    for (Rewording one : wording) {
      lines.add(
          Text.of(
              "difference.fact",
              one.label(),
              Merge.quoted(one.before()),
              Merge.quoted(one.after())));
    }
    lines.addAll(runLines());
    replaced.forEach(one -> lines.add(one.text()));
    return lines;
  }

  /** The runs that came or went without another in their place. */
  public List<Text> runLines() {
    return Stream.concat(
            added.stream().map(run -> Text.of("review.change.added", Contents.name(run))),
            removed.stream().map(run -> Text.of("review.change.removed", Contents.name(run))))
        .toList();
  }

  private static List<Rewording> wording(Composition before, Composition after) {
    List<Rewording> wording = new ArrayList<>();
    wording.add(new Rewording(Text.of("review.field.title"), before.title(), after.title()));
    wording.add(new Rewording(Text.of("review.field.summary"), before.summary(), after.summary()));
    wording.add(
        new Rewording(Text.of("review.field.language"), before.language(), after.language()));
    return wording;
  }

  private static boolean succeeds(Adopted old, Adopted now, List<Replacement> replaced) {
    return old.value().key().equals(now.value().key())
        && (old.run().id().equals(now.run().id())
            || replaced.contains(new Replacement(old.run(), now.run())));
  }

  private static List<Run> only(Contents contents, Contents other) {
    return contents.runs().stream()
        .filter(run -> !other.composition().runs().contains(run.id()))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Moves to {@code replaced} the removed and added runs that share a trait. */
  private static void pair(
      List<Run> removed, List<Run> added, Function<Run, String> trait, List<Replacement> replaced) {
    for (Run after : List.copyOf(added)) {
      Optional<Run> before =
          removed.stream().filter(run -> trait.apply(run).equals(trait.apply(after))).findFirst();
      if (before.isPresent()) {
        replaced.add(new Replacement(before.get(), after));
        removed.remove(before.get());
        added.remove(after);
      }
    }
  }
}
