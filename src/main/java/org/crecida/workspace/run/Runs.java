package org.crecida.workspace.run;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Progress;
import org.crecida.analysis.output.DesignHydrographs;
import org.crecida.engine.AnalysisTypes;
import org.crecida.engine.Declarations;
import org.crecida.engine.Engine;
import org.crecida.engine.Ranking;
import org.crecida.engine.Revisions;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.formats.project.StoredSnapshot;
import org.crecida.report.RunReport;
import org.crecida.result.Calculation;
import org.crecida.result.Chain;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.Person;
import org.crecida.workspace.project.Access;
import org.crecida.workspace.project.ActivityLog;
import org.crecida.workspace.project.Difference;
import org.crecida.workspace.project.Differences;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.project.StudyStore;
import org.crecida.workspace.storage.Database;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Service;

/** Starts, cancels, lists and deletes runs, and gives out their evidence. */
@Service
public class Runs {
  private final Database database;
  private final Access access;
  private final StudyStore studies;
  private final RunStore store;
  private final SnapshotStore snapshots;
  private final RunQueue queue;
  private final RunWarnings warnings;
  private final ActivityLog log;

  Runs(
      Database database,
      Access access,
      StudyStore studies,
      RunStore store,
      SnapshotStore snapshots,
      RunQueue queue,
      RunWarnings warnings,
      ActivityLog log) {
    this.database = database;
    this.access = access;
    this.studies = studies;
    this.store = store;
    this.snapshots = snapshots;
    this.queue = queue;
    this.warnings = warnings;
    this.log = log;
  }

  /** The answers to the warnings of runs. */
  public RunWarnings warnings() {
    return warnings;
  }

  /** Queues a run of a saved analysis on the study as it is at this moment. */
  public Run start(Person person, UUID project, String analysis) {
    return access.change(
        person,
        project,
        Permission.EDIT,
        () -> {
          Analysis asked = studies.read(project).analysis(analysis).orElseThrow(NotFound::new);
          UUID id = store.insert(person, project, asked, studies.manifest(project));
          Run run = store.find(id).orElseThrow();
          queue.addTicket();
          log.add(person, project, Text.of("workspace.did.start-run", run.number(), run.name()));
          return run;
        });
  }

  /** A run with its status and progress. */
  public Run get(Person person, UUID run) {
    Run found = store.find(run).orElseThrow(NotFound::new);
    access.require(person, found.project(), Permission.READ);
    return found;
  }

  /** Those of these runs that belong to the project, the latest first. */
  public List<Run> getAll(Person person, UUID project, Collection<UUID> runs) {
    access.require(person, project, Permission.READ);
    return runs.isEmpty()
        ? List.of()
        : store.select(
            "r.project_id = ? and r.id in " + Database.marks(runs.size()),
            Stream.concat(Stream.of(project), runs.stream()).toArray());
  }

  /** The runs of an analysis, the latest first. */
  public List<Run> history(Person person, UUID project, String analysis) {
    return history(person, project, analysis, Integer.MAX_VALUE);
  }

  /** The same, but only so many of them. */
  public List<Run> history(Person person, UUID project, String analysis, int most) {
    access.require(person, project, Permission.READ);
    return store.selectLatest(most, "r.project_id = ? and r.listed_under = ?", project, analysis);
  }

  /** The latest finished run of an analysis whose number is below {@code before}. */
  public Optional<Run> lastDone(Person person, UUID project, String analysis, int before) {
    access.require(person, project, Permission.READ);
    return store
        .selectLatest(
            1,
            "r.project_id = ? and r.listed_under = ? and r.number < ? and r.status = 'DONE'",
            project,
            analysis,
            before)
        .stream()
        .findFirst();
  }

  /** The finished runs of all the project's analyses, the latest first. */
  public List<Run> done(Person person, UUID project) {
    access.require(person, project, Permission.READ);
    return store.select(
        "r.project_id = ? and r.status = 'DONE' and r.listed_under is not null", project);
  }

  /** The latest finished run of each analysis that has one, by the analysis's id. */
  public Map<String, Run> latest(Person person, UUID project) {
    access.require(person, project, Permission.READ);
    Map<UUID, String> analyses = new HashMap<>();
    database
        .sql(
            """
            select id, listed_under from run where project_id = ? and number in (
              select max(number) from run
              where project_id = ? and status = 'DONE' and listed_under is not null
              group by listed_under)
            """,
            project,
            project)
        .query(
            row -> {
              analyses.put(Database.uuid(row, "id"), row.getString("listed_under"));
            });
    return getAll(person, project, analyses.keySet()).stream()
        .collect(
            Collectors.toMap(run -> analyses.getOrDefault(run.id(), run.analysis()), run -> run));
  }

  /** The runs of other analyses whose results this one read. */
  public List<Run> upstream(Person person, UUID run) {
    get(person, run);
    return store.upstream(run);
  }

  /** A run and all those above it, each as a link of their chain. */
  public Map<Run, Chain.Link> chain(Person person, UUID run) {
    Map<Run, Chain.Link> links = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    Deque<Run> waiting = new ArrayDeque<>(List.of(get(person, run)));
    while (!waiting.isEmpty()) {
      Run next = waiting.pop();
      if (seen.add(next.analysis())) {
        List<Run> read = store.upstream(next.id());
        links.put(next, next.asLink(read.stream().map(Run::analysis).collect(Collectors.toSet())));
        waiting.addAll(read);
      }
    }
    return links;
  }

  /**
   * The zip of a finished run's hydrographs. A run stores no typed outputs, so its snapshot is
   * computed again, by its own revisions and on the calling thread.
   */
  public byte[] hydrographs(Person person, UUID run, Locale locale) {
    Run found = requireDone(person, run);
    Study snapshot = Revisions.asStored(unzipped(snapshots.zip(run)));
    Map<String, byte[]> files =
        new Declarations(snapshot).outputs(found.analysis()).contains(DesignHydrographs.class)
            ? new Engine(snapshot).run(found.analysis(), Progress.IGNORED).hydrographFiles(locale)
            : Map.of();
    if (files.isEmpty()) {
      throw new NotFound();
    }
    return ProjectFolder.zip(files);
  }

  /** The stored result of a finished run. */
  public Calculation calculation(Person person, UUID run) {
    requireDone(person, run);
    return store.calculation(run);
  }

  /** The part of the study that a finished run read. */
  public Study snapshot(Person person, UUID run) {
    return unzipped(snapshotZip(person, run));
  }

  /** The engineer's notes on the analysis, as they were when a finished run began. */
  public String notes(Person person, UUID run) {
    Run found = requireDone(person, run);
    return Optional.ofNullable(found.outline().notes())
        .or(() -> unzipped(snapshots.zip(run)).analysis(found.analysis()).map(Analysis::notes))
        .orElse("");
  }

  /** The snapshot as it is stored: a zipped project folder. */
  public byte[] snapshotZip(Person person, UUID run) {
    requireDone(person, run);
    return snapshots.zip(run);
  }

  /** A finished run with all that its report prints. */
  public RunReport report(Person person, UUID run) {
    return report(person, run, null);
  }

  /** The same, without the answers to its warnings that were given after {@code until}. */
  public RunReport report(Person person, UUID run, @Nullable Instant until) {
    RunReport own = reportOf(person, requireDone(person, run), until);
    Map<String, Run> links =
        chain(person, run).keySet().stream().collect(Collectors.toMap(Run::analysis, one -> one));
    if (links.size() == 1) {
      return own;
    }
    RunReport drawn =
        own.withChain(
            Ranking.bearingOn(own.analysis(), own.study(), weighed(person, links.values(), until)));
    return AnalysisTypes.find(own.analysis().type()).filter(AnalysisType::reportsChain).isPresent()
        ? drawn.withAbove(id -> reportOf(person, Objects.requireNonNull(links.get(id)), until))
        : drawn;
  }

  private RunReport reportOf(Person person, Run run, @Nullable Instant until) {
    Study snapshot = unzipped(snapshots.zip(run.id()));
    return new RunReport(
        warnings.answered(person, run.id(), until),
        snapshot,
        snapshot.analysis(run.analysis()).orElseThrow(),
        run.author().name(),
        run.finishedAt());
  }

  /** With the warnings as they are weighed today, corrections and answers included. */
  private Chain weighed(Person person, Collection<Run> runs, @Nullable Instant until) {
    return new Chain(
        runs.stream()
            .map(
                one ->
                    Chain.Link.of(
                        one.analysis(), one.name(), warnings.answered(person, one.id(), until)))
            .toList());
  }

  /** What has changed, since it ran, in what a finished run read. */
  public List<Difference> changesSince(Person person, UUID run) {
    Run found = requireDone(person, run);
    if (!found.outOfDate()) {
      return List.of();
    }
    return Differences.between(
        unzipped(snapshots.zip(run)),
        studies.read(found.project()),
        store.basis(run).changedIn(studies.manifest(found.project()).digests()));
  }

  /**
   * Runs the stored inputs again by their own revisions, on the calling thread. Only the activity
   * log keeps the verdict.
   */
  public Recomputation recompute(Person person, UUID run, Progress progress) {
    Run found = requireDone(person, run);
    Recomputation again =
        Recomputation.of(
            store.calculation(run),
            new Engine(Revisions.asStored(unzipped(snapshots.zip(run))))
                .run(found.analysis(), progress)
                .calculation());
    access.act(
        person,
        found.project(),
        Permission.READ,
        () ->
            log.add(
                person,
                found.project(),
                Text.of("workspace.did.recompute", found.number(), found.name()),
                List.of(again.verdict())));
    return again;
  }

  /** Stops a pending run, on whichever instance it is; one that has ended stays as it is. */
  public void cancel(Person person, UUID run) {
    Run found = get(person, run);
    access.act(
        person,
        found.project(),
        Permission.EDIT,
        () -> {
          if (store.end(run, Run.Status.CANCELLED, Run.Outline.EMPTY, Basis.NONE, null)) {
            log.add(
                person,
                found.project(),
                Text.of("workspace.did.cancel-run", found.number(), found.name()));
          }
        });
  }

  /** Deletes a run for good, unless a deliverable or another run rests on it. */
  public void delete(Person person, UUID run) {
    Run found = get(person, run);
    access.act(
        person,
        found.project(),
        Permission.MANAGE,
        () -> {
          List<Run> readers =
              store.select("r.id in (select run_id from run_upstream where upstream_id = ?)", run);
          if (!readers.isEmpty()) {
            throw Refusal.of(
                "workspace.refusal.run-read",
                found.number(),
                readers.stream().map(Run::number).toList());
          }
          try {
            database.sql("delete from run where id = ?", run).update();
          } catch (DataIntegrityViolationException heldByADeliverable) {
            throw Refusal.of("workspace.refusal.run-in-use", found.number());
          }
          snapshots.dropUnused(found.project());
          log.add(
              person,
              found.project(),
              Text.of("workspace.did.delete-run", found.number(), found.name()));
        });
  }

  private static Study unzipped(byte[] snapshot) {
    return StoredSnapshot.study(snapshot);
  }

  private Run requireDone(Person person, UUID run) {
    Run found = get(person, run);
    if (found.status() != Run.Status.DONE) {
      throw new NoResult(found);
    }
    return found;
  }
}
