package org.crecida.workspace.review;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.crecida.result.DesignValue;
import org.crecida.result.Estimates;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.run.Run;
import org.crecida.workspace.storage.Packed;

/** A composition with its runs looked up: the runs in order, and the adopted values in full. */
public record Contents(Composition composition, List<Run> runs, List<Adopted> adopted) {
  /** An adopted value, with the run that gave it and the author's reason. */
  public record Adopted(Run run, DesignValue value, String reason) {
    public Adoption adoption() {
      return new Adoption(run.id(), value.key(), reason);
    }
  }

  /**
   * Refuses a run that is not among {@code found} or not done, and a value that it does not give.
   */
  static Contents of(Composition composition, List<Run> found) {
    return of(composition, found, run -> Text.literal(run.name()));
  }

  /** The same, with other names for the runs that an adopted value is compared with. */
  Contents naming(Function<Run, Text> name) {
    return of(composition, runs, name);
  }

  private static Contents of(Composition composition, List<Run> found, Function<Run, Text> name) {
    List<Run> runs = composition.runs().stream().map(id -> done(id, found)).toList();
    List<Adopted> adopted = new ArrayList<>();
    for (Adoption adoption : composition.adoptions()) {
      Run run = done(adoption.run(), runs);
      DesignValue value =
          run.designValues().stream()
              .filter(one -> one.key().equals(adoption.key()))
              .findFirst()
              .orElseThrow(
                  () -> Refusal.of("review.refusal.no-value", run.number(), adoption.key()));
      if (adopted.stream().anyMatch(one -> one.adoption().sameValue(adoption))) {
        throw Refusal.of("review.refusal.adopted-twice", value.title());
      }
      adopted.add(
          new Adopted(
              run,
              Estimates.of(value, offers(runs, name)).besideOtherRuns(runs.indexOf(run)),
              adoption.reason()));
    }
    return new Contents(composition, runs, List.copyOf(adopted));
  }

  /** Each adopted flood that several of the runs estimate. */
  public List<Estimates> estimates() {
    return Estimates.shared(adopted.stream().map(Adopted::value).toList(), offers(runs));
  }

  /** The design values of each run, under its analysis's name. */
  public static List<Estimates.Offer> offers(List<Run> runs) {
    return offers(runs, run -> Text.literal(run.name()));
  }

  private static List<Estimates.Offer> offers(List<Run> runs, Function<Run, Text> name) {
    return runs.stream()
        .map(run -> new Estimates.Offer(name.apply(run), run.designValues()))
        .toList();
  }

  /** A run as people name it: its analysis and its number. */
  public static Text name(Run run) {
    return Text.of("review.run", run.name(), run.number());
  }

  /** SHA-256 of the author's words, the runs' fingerprints and the adopted values. */
  String fingerprint() {
    return Packed.digest(
        List.of(
            composition.title(),
            composition.summary(),
            runs.stream().map(Run::fingerprint).toList(),
            adopted.stream()
                .map(one -> List.of(runs.indexOf(one.run()), one.value().key(), one.reason()))
                .toList()));
  }

  /** What must still be written before this can be submitted. */
  public List<Text> lacks() {
    List<Text> lacks = new ArrayList<>();
    if (composition.summary().isEmpty()) {
      lacks.add(Text.of("review.lacks.summary"));
    }
    if (runs.isEmpty()) {
      lacks.add(Text.of("review.lacks.run"));
    }
    adopted.stream()
        .filter(one -> one.reason().isEmpty())
        .forEach(one -> lacks.add(Text.of("review.lacks.reason", one.value().title())));
    return lacks;
  }

  private static Run done(UUID id, List<Run> runs) {
    return runs.stream()
        .filter(run -> run.id().equals(id) && run.status() == Run.Status.DONE)
        .findFirst()
        .orElseThrow(() -> Refusal.of("review.refusal.no-run"));
  }
}
