package org.crecida.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.crecida.result.Calculation;
import org.crecida.result.Warning;
import org.crecida.study.Study;
import org.crecida.study.WarningAnswer;
import org.crecida.text.Languages;

/**
 * Ties the author's answers to the warnings of a run, for as long as they rest on the same data.
 */
public final class Answering {
  private final String analysis;
  private final String data;

  /** For a run of the analysis with this id, which read this snapshot. */
  public Answering(String analysis, Study snapshot) {
    this.analysis = analysis;
    data = Fingerprint.ofData(snapshot);
  }

  /** An answer to one sentence of a warning. */
  public WarningAnswer answer(
      Warning warning, Warning.Part part, String words, String author, String date) {
    return new WarningAnswer(analysis, name(warning, part), basis(part), words, author, date);
  }

  /** A ranked run with its answers, among these, the oldest first. A correction takes none. */
  public Calculation answered(Calculation run, List<WarningAnswer> all) {
    List<WarningAnswer> own = all.stream().filter(one -> one.analysis().equals(analysis)).toList();
    return run.withResult(
        run.result()
            .withWarnings(
                warning ->
                    warning.rank() == Warning.Weight.OUTDATED
                        ? warning
                        : new Warning(
                            warning.code(),
                            warning.message(),
                            warning.weight(),
                            warning.sentences().stream()
                                .map(part -> answered(warning, part, own))
                                .toList())));
  }

  private Warning.Part answered(Warning warning, Warning.Part part, List<WarningAnswer> own) {
    String basis = basis(part);
    String name = name(warning, part);
    Warning.Answer answer =
        latest(own, one -> one.basis().equals(basis))
            .or(() -> latest(own, one -> one.warning().equals(name)))
            .filter(one -> !one.words().isBlank())
            .map(
                one ->
                    new Warning.Answer(
                        one.words(), one.author(), one.date(), !one.basis().equals(basis)))
            .orElse(null);
    return new Warning.Part(part.message(), part.subjects(), answer);
  }

  private static Optional<WarningAnswer> latest(
      List<WarningAnswer> all, Predicate<WarningAnswer> wanted) {
    return all.stream().filter(wanted).reduce((earlier, later) -> later);
  }

  private static String name(Warning warning, Warning.Part part) {
    return (warning.code() + " " + String.join(", ", part.subjects())).strip();
  }

  private String basis(Warning.Part part) {
    return Fingerprint.ofWords(data, part.message().in(Languages.ENGLISH));
  }
}
