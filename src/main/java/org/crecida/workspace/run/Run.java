package org.crecida.workspace.run;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.crecida.engine.Ranking;
import org.crecida.result.Calculation;
import org.crecida.result.Chain;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.Failures;
import org.crecida.workspace.Person;
import org.jspecify.annotations.Nullable;

/**
 * One execution of an analysis, without its bulky evidence.
 *
 * @param number counts a project's runs from 1
 * @param analysis the analysis's id in the run's snapshot
 * @param name the analysis's label when the run began
 * @param progress from 0 to 1
 * @param outOfDate whether something that a finished run read has changed since; for a failed run,
 *     anything in the study
 */
public record Run(
    UUID id,
    UUID project,
    int number,
    String analysis,
    String name,
    String type,
    Person author,
    Status status,
    double progress,
    Instant createdAt,
    @Nullable Instant finishedAt,
    @Nullable String fingerprint,
    Outline outline,
    boolean outOfDate) {

  /** How far a run has got. */
  public enum Status {
    QUEUED,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED;

    public boolean pending() {
      return this == QUEUED || this == RUNNING;
    }

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
      return Text.of("workspace.status." + key());
    }
  }

  /**
   * What a list shows of a run: the gist of its result, or why it failed.
   *
   * @param warnings how many stand by the answer; an outline stored by release 1.0.0 counts the
   *     notes too
   * @param field the setting that the error is about, if it is about one
   * @param notes the engineer's, when the run began; null if only its snapshot has them
   * @param revision that of the method; an outline that names none is of the first
   */
  public record Outline(
      List<Text> answer,
      List<DesignValue> designValues,
      int warnings,
      @Nullable Text error,
      @Nullable String field,
      @Nullable String notes,
      int revision) {

    static final Outline EMPTY = new Outline(List.of(), List.of(), 0, null, null, null, 1);

    public Outline {
      revision = Math.max(1, revision);
    }

    static Outline of(Calculation calculation, String notes) {
      Result result = calculation.result();
      return new Outline(
          result.answer(),
          result.designValues(),
          Ranking.withCautions(Ranking.weighed(calculation.type(), result)).weighty().size(),
          null,
          null,
          notes,
          calculation.revision());
    }

    static Outline of(Throwable failure) {
      String field = failure instanceof Refusal refusal ? refusal.field().orElse(null) : null;
      return new Outline(List.of(), List.of(), 0, Failures.explain(failure), field, null, 1);
    }
  }

  Run with(Outline gist, boolean stale) {
    return new Run(
        id,
        project,
        number,
        analysis,
        name,
        type,
        author,
        status,
        progress,
        createdAt,
        finishedAt,
        fingerprint,
        gist,
        stale);
  }

  /** This run as a link that reads the analyses with these ids. */
  public Chain.Link asLink(Set<String> reads) {
    return new Chain.Link(
        analysis, name, outline.answer().stream().findFirst(), outline.warnings(), reads);
  }

  public List<DesignValue> designValues() {
    return outline.designValues();
  }

  public Optional<Text> error() {
    return Optional.ofNullable(outline.error());
  }
}
