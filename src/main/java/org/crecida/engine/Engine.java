package org.crecida.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Progress;
import org.crecida.analysis.output.OutputSeries;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.engine.SharedAttempts.Attempt;
import org.crecida.result.Calculation;
import org.crecida.result.Result;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** Runs the analyses of one study, each at most once, and those that it reads before it. */
public final class Engine {
  private final Study study;
  private final UnreadableSeries unreadable;
  private final @Nullable RecentOutcomes recent;
  private final Map<String, Outcome> done = new LinkedHashMap<>();
  private final Map<String, Refusal> refused = new HashMap<>();
  private final List<String> running = new ArrayList<>();
  private final SharedAttempts shared;
  private final boolean forked;

  /** What the analysis that is running has asked for. */
  private List<String> read = new ArrayList<>();

  /** An engine for one thread. */
  public Engine(Study study) {
    this(study, null);
  }

  /**
   * An engine that takes the analyses upstream from {@code recent} where they still stand, and
   * leaves there those that it computes. The analysis that is asked for is always computed.
   */
  public Engine(Study study, @Nullable RecentOutcomes recent) {
    this(study, recent, Map.of());
  }

  private Engine(Study study, @Nullable RecentOutcomes recent, Map<String, Refusal> unreadable) {
    this.shared = new SharedAttempts();
    this.forked = false;
    this.study = study;
    this.recent = recent;
    this.unreadable = new UnreadableSeries(new LinkedHashMap<>(unreadable));
  }

  private Engine(Engine origin) {
    shared = origin.shared;
    forked = true;
    study = origin.study;
    recent = null;
    unreadable = origin.unreadable;
  }

  /**
   * An engine for a study with series that could not be read, given by {@code <station>/<series>}.
   * An analysis that needs one, itself or upstream, is refused with that series' refusal.
   */
  public static Engine ofPartial(Study study, Map<String, Refusal> unreadable) {
    return new Engine(study, null, unreadable);
  }

  /**
   * An engine for another thread, to work ahead of this one. An analysis is computed once among
   * them all, and this one's outcomes, their order and its refusals are as if it had worked alone.
   * A fork that meets a circle of analyses throws {@link CancellationException}.
   */
  public Engine fork() {
    return new Engine(this);
  }

  /** Runs an analysis that need not be part of the study yet. */
  public static Outcome run(Study study, Analysis analysis) {
    return new Engine(study.with(analysis)).run(analysis.id(), Progress.IGNORED);
  }

  /**
   * Runs the analysis with this id.
   *
   * @throws Refusal for bad input; it names the setting, but not this analysis
   * @throws CancellationException if {@code progress} does
   */
  public Outcome run(String id, Progress progress) {
    if (!running.isEmpty()) {
      read.add(id);
    }
    Outcome earlier = done.get(id);
    if (earlier != null) {
      return earlier;
    }
    Refusal earlierRefusal = refused.get(id);
    if (earlierRefusal != null) {
      throw earlierRefusal;
    }
    if (running.contains(id)) {
      if (forked) {
        throw new CancellationException(); // its refusal depends on where the circle is entered
      }
      List<String> circle = new ArrayList<>(running.subList(running.indexOf(id), running.size()));
      circle.add(id);
      throw Refusal.of("engine.refusal.circle", Text.join(" → ", circle));
    }
    running.add(id);
    List<String> readBefore = read;
    read = new ArrayList<>();
    try {
      Outcome outcome = once(id, progress);
      done.put(id, outcome);
      return outcome;
    } catch (Refusal refusal) {
      refused.put(id, refusal);
      throw refusal;
    } catch (UnreadableSeries.Needed needed) {
      throw running.size() == 1 ? needed.refusal() : needed;
    } finally {
      running.remove(id);
      read = readBefore;
    }
  }

  /** What has run so far, each analysis after those that it read. */
  public List<Outcome> outcomes() {
    return List.copyOf(done.values());
  }

  /** Leaves what has run so far for later engines to read, as far as it gives anything. */
  public void keepForReuse() {
    done.values().stream().filter(outcome -> !outcome.given().isEmpty()).forEach(this::keep);
  }

  private Outcome once(String id, Progress progress) {
    Attempt attempt = shared.awaitOrClaim(id, this);
    if (attempt == null) {
      try {
        attempt = new Attempt(read, compute(analysis(id), progress), null);
      } catch (Refusal refusal) {
        attempt = new Attempt(read, null, refusal);
      } finally {
        shared.release(id, this, attempt);
      }
    } else {
      for (String earlier : attempt.read()) {
        try {
          run(earlier, progress);
        } catch (Refusal alreadyMet) {
          // The attempt has what came of it.
        }
      }
    }
    if (attempt.refusal() != null) {
      throw attempt.refusal();
    }
    return Objects.requireNonNull(attempt.outcome());
  }

  private Outcome upstream(String id, Progress progress) {
    if (recent == null || done.containsKey(id)) {
      return run(id, progress);
    }
    Outcome outcome = recent.find(study, id).orElse(null);
    if (outcome == null) {
      outcome = run(id, progress);
      keep(outcome);
    } else {
      outcome.calculation().upstream().keySet().forEach(earlier -> upstream(earlier, progress));
      done.put(id, outcome);
    }
    return outcome;
  }

  /** No snapshot has what a refused analysis read, so nothing that may have met one is kept. */
  private void keep(Outcome outcome) {
    if (recent != null && refused.isEmpty()) {
      recent.keep(study, outcome);
    }
  }

  private Analysis analysis(String id) {
    return study
        .analysis(id)
        .orElseThrow(
            () ->
                Refusal.of(
                    "engine.refusal.analysis",
                    id,
                    study.analyses().stream().map(Analysis::id).toList()));
  }

  private Outcome compute(Analysis analysis, Progress progress) {
    AnalysisType type = AnalysisTypes.get(analysis.type());
    Revisions.requireKnown(study);
    int revision = Revisions.named(study, type.key(), Revisions.latest(type));
    int printing = Revisions.named(study, Revisions.FINGERPRINT, Fingerprint.REVISION);
    List<MethodChange> later = Revisions.after(type, revision);
    List<Setting<?>> declared = Settings.before(later, type.settings());
    Settings settings = Settings.bind(type.settings(), analysis.settings(), later);
    StudyInputs inputs =
        new StudyInputs(
            study,
            unreadable,
            analysis,
            settings.includes(Plausibility.CHECKS),
            id -> upstream(id, progress.part(0, 0)),
            this::compute);
    Result found = type.run(inputs, settings, progress);
    if (type instanceof AnalysisType.WithOutputs source && inputs.givenSeries().isEmpty()) {
      inputs.give(new OutputSeries(source.outputs(inputs, settings, found)));
    }
    Result result =
        found
            .alsoWarning(inputs.notes().warnings())
            .withDesignValues(value -> Common.marked(value, settings))
            // No band of an extended record is calibrated.
            .withDesignValues(
                value ->
                    inputs.notes().readExtended() && value.upper() != null
                        ? value.approximate()
                        : value);
    Study snapshot = inputs.snapshot(Map.of(type.key(), revision, Revisions.FINGERPRINT, printing));
    Calculation calculation =
        new Calculation(
            Calculation.FORMAT,
            type.key(),
            type.title(),
            Product.VERSION,
            revision,
            Fingerprint.of(
                type.key(),
                declared,
                settings,
                RefiningFlags.without(snapshot),
                inputs.upstream(),
                result),
            new UsedSettings(study, settings, inputs::seriesRead)
                .choices(declared, (choice, setting) -> inputs.worded(choice, setting, settings)),
            inputs.notes().sources(),
            inputs.notes().exclusions(),
            inputs.upstream(),
            result);
    return new Outcome(
        analysis, snapshot, calculation, inputs.givenSeries().orElse(null), inputs.given());
  }
}
