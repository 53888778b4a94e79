package org.crecida.workspace.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crecida.result.DesignValue;
import org.crecida.study.Analysis;
import org.crecida.study.Attachment;
import org.crecida.study.Region;
import org.crecida.study.SeriesRenaming;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.OnEachDatabase;
import org.crecida.workspace.Person;
import org.crecida.workspace.Samples;
import org.crecida.workspace.Workspace;
import org.crecida.workspace.account.Administration;
import org.crecida.workspace.merge.Answers;
import org.crecida.workspace.merge.Asked;
import org.crecida.workspace.merge.Conflict;
import org.crecida.workspace.merge.Side;
import org.crecida.workspace.run.Run;

/** Saving, merging and restoring studies. */
class ProjectStorageIT {

  @OnEachDatabase
  void aStudyComesBackWhole(Workspace workspace) {
    Person owner = workspace.person("Owner");
    Study study = Samples.whole().with(new Attachment("data/basin.geojson", new byte[] {0, -1, 7}));
    UUID project = workspace.projects.create(owner, study);

    assertThat(workspace.projects.study(owner, project)).isEqualTo(study);
    assertThat(workspace.projects.list(owner))
        .singleElement()
        .extracting(
            Project::name, Project::role, Project::stations, Project::regions, Project::analyses)
        .containsExactly("Cuenca del río Bajo", Role.OWNER, 2, 1, 3);
  }

  @OnEachDatabase
  void aTextAboveItsLimitIsNeitherImportedNorSaved(Workspace workspace) {
    Person owner = workspace.person("Owner");
    Study study = Samples.small("Basin");
    Study wordy = study.described("Basin", "x".repeat(20_001));
    UUID project = workspace.projects.create(owner, study);

    assertThatThrownBy(() -> workspace.projects.create(owner, wordy))
        .hasMessageContaining("the limit is 20,000");
    assertThatThrownBy(() -> workspace.projects.save(owner, project, study, wordy))
        .hasMessageContaining("the limit is 20,000");
    assertThat(workspace.projects.study(owner, project)).isEqualTo(study);
  }

  @OnEachDatabase
  void awkwardTextStaysText(Workspace workspace) {
    Person owner = workspace.person("Owner");
    Study study = Samples.small("'); drop table project; -- \0 🌊\n");
    UUID project = workspace.projects.create(owner, study);

    assertThat(workspace.projects.study(owner, project)).isEqualTo(study);
    assertThat(workspace.projects.get(owner, project).name())
        .startsWith("'); drop table")
        .contains("🌊");
  }

  @OnEachDatabase
  void theSecondToSaveOneItemIsToldWhoChangedWhat(Workspace workspace) {
    Person owner = workspace.person("Owner");
    UUID project = workspace.projects.create(owner, Samples.small("Shared"));
    Person editor = workspace.member(owner, project, Role.EDITOR);
    Study seen = workspace.projects.study(owner, project);
    Region theirs = new Region("north", "North", List.of("upper"));
    Study stored =
        workspace.change(
            editor, project, study -> Samples.withPeak(study, 1984, 1250).with(theirs));
    Study wanted = Samples.withPeak(Samples.withPeak(seen, 1984, 1300), 1990, 1600);

    Conflict conflict =
        catchThrowableOfType(
            Conflict.class, () -> workspace.projects.save(owner, project, seen, wanted));

    assertThat(conflict)
        .hasMessageStartingWith("The editor changed this while you were working on it.");
    assertThat(Asked.words(conflict.questions()))
        .containsExactly("Series “Upper gauge · peak”: value for 1984 (m³/s) | 1,250 | 1,300");
    assertThat(workspace.projects.study(owner, project)).isEqualTo(stored);
    assertThat(
            workspace.projects.save(
                owner,
                project,
                seen,
                wanted,
                Answers.NONE.with(conflict.questions().get(0), Side.THEIRS)))
        .isEqualTo(Samples.withPeak(stored, 1990, 1600));
  }

  @OnEachDatabase
  void simultaneousSavesOfDifferentItemsAreAllKept(Workspace workspace) {
    Person owner = workspace.person("Owner");
    Study seen = Samples.small("Busy");
    UUID project = workspace.projects.create(owner, seen);

    inParallel(
        8,
        i ->
            workspace.projects.save(
                owner, project, seen, seen.with(Station.of("s" + i, "", List.of()))));

    assertThat(workspace.projects.study(owner, project).stations()).hasSize(9);
    assertThat(workspace.bean(ActivityLog.class).list(owner, project, 0, 99))
        .extracting(ActivityLog.Entry::number)
        .containsExactly(9, 8, 7, 6, 5, 4, 3, 2, 1);
  }

  @OnEachDatabase
  void ofSimultaneousSavesOfOneItemOnlyOneWins(Workspace workspace) {
    Person owner = workspace.person("Owner");
    Study seen = Samples.small("Contested");
    UUID project = workspace.projects.create(owner, seen);
    List<Study> saved = new CopyOnWriteArrayList<>();
    List<Conflict> refused = new CopyOnWriteArrayList<>();

    inParallel(
        8,
        i -> {
          try {
            saved.add(
                workspace.projects.save(
                    owner, project, seen, Samples.withPeak(seen, 1984, 2000 + i)));
          } catch (Conflict conflict) {
            refused.add(conflict);
          }
        });

    assertThat(saved).containsExactly(workspace.projects.study(owner, project));
    assertThat(refused).hasSize(7);
  }

  @OnEachDatabase
  void aNewOrderIsKept(Workspace workspace) {
    Person owner = workspace.person("Owner");
    Study study = Samples.whole();
    UUID project = workspace.projects.create(owner, study);
    List<Station> reversed = List.of(study.stations().get(1), study.stations().get(0));
    Study wanted =
        new Study("Renamed", "About", reversed, study.regions(), study.analyses(), List.of());

    workspace.projects.save(owner, project, study, wanted);

    assertThat(workspace.projects.study(owner, project)).isEqualTo(wanted);
    assertThat(workspace.projects.get(owner, project).name()).isEqualTo("Renamed");
  }

  @OnEachDatabase
  void aStationReturnsFromTheBinToItsRegions(Workspace workspace) {
    Person owner = workspace.person("Owner");
    UUID project = workspace.projects.create(owner, Samples.whole());
    Bin bin = workspace.bean(Bin.class);

    workspace.change(owner, project, study -> Samples.without(study, "lower"));
    Bin.Entry entry = bin.list(owner, project).get(0);
    bin.restore(owner, project, entry.id());

    assertThat(entry.deletedBy()).isEqualTo(owner);
    assertThat(workspace.projects.study(owner, project)).isEqualTo(Samples.whole());
    assertThat(bin.list(owner, project)).isEmpty();
  }

  @OnEachDatabase
  void aRegionReturnsFromTheBinWithTheStationsThatRemain(Workspace workspace) {
    Person owner = workspace.person("Owner");
    Study study =
        Study.of(
                "Regions",
                List.of(Station.of("a", "A", List.of()), Station.of("b", "B", List.of())))
            .with(new Region("north", "North", List.of("b", "a")));
    UUID project = workspace.projects.create(owner, study);
    Bin bin = workspace.bean(Bin.class);

    workspace.change(owner, project, now -> now.withoutRegion("north"));
    UUID entry = bin.list(owner, project).get(0).id();
    workspace.change(owner, project, now -> now.withoutStation("b"));
    bin.restore(owner, project, entry);

    assertThat(workspace.projects.study(owner, project).regions())
        .containsExactly(new Region("north", "North", List.of("a")));
  }

  @OnEachDatabase
  void aRenamedSeriesIsNotInTheBinAndItsAnalysesGiveTheSameFloods(Workspace workspace) {
    Person owner = workspace.person("Owner");
    Study study = Samples.small("Renamed");
    UUID project = workspace.projects.create(owner, study);
    Run before = workspace.run(owner, project, Samples.FLOODS);

    workspace.change(
        owner, project, new SeriesRenaming(study.stations().get(0).id(), "peak", "crest")::applyTo);

    assertThat(workspace.bean(Bin.class).list(owner, project)).isEmpty();
    assertThat(workspace.runs.changesSince(owner, before.id())).isNotEmpty();
    assertThat(workspace.run(owner, project, Samples.FLOODS).designValues())
        .extracting(DesignValue::value)
        .isNotEmpty()
        .isEqualTo(before.designValues().stream().map(DesignValue::value).toList());
  }

  @OnEachDatabase
  void anAnalysisTakesItsRunsToTheBinAndNoNamesakeInheritsThem(Workspace workspace) {
    Person owner = workspace.person("Owner");
    UUID project = workspace.projects.create(owner, Samples.small("Binned"));
    Run run = workspace.run(owner, project, Samples.FLOODS);
    Bin bin = workspace.bean(Bin.class);

    workspace.change(owner, project, study -> Samples.without(study, Samples.FLOODS));
    workspace.change(owner, project, study -> study.with(Samples.slow(Samples.FLOODS, 10)));
    assertThat(workspace.runs.history(owner, project, Samples.FLOODS)).isEmpty();
    bin.restore(owner, project, bin.list(owner, project).get(0).id());

    assertThat(workspace.runs.latest(owner, project)).containsOnlyKeys("floods-2");
    assertThat(workspace.runs.history(owner, project, "floods-2"))
        .extracting(Run::id)
        .containsExactly(run.id());
  }

  @OnEachDatabase
  void aDeletedProjectIsGoneUntilAnOwnerRestoresIt(Workspace workspace) {
    Person owner = workspace.person("Owner");
    UUID project = workspace.projects.create(owner, Samples.small("Deleted"));
    Person editor = workspace.member(owner, project, Role.EDITOR);

    workspace.projects.delete(owner, project);

    assertThatThrownBy(() -> workspace.projects.study(owner, project)).isInstanceOf(NotFound.class);
    assertThat(workspace.projects.list(editor)).isEmpty();
    assertThat(workspace.projects.deleted(editor)).isEmpty();
    assertThat(workspace.projects.deleted(owner))
        .extracting(Bin.Entry::id)
        .containsExactly(project);
    workspace.projects.restore(owner, project);
    assertThat(workspace.projects.study(editor, project)).isEqualTo(Samples.small("Deleted"));
  }

  @OnEachDatabase
  void aDraftIsPrivateAndRemembersWhereItStarted(Workspace workspace) {
    Person owner = workspace.person("Owner");
    UUID project = workspace.projects.create(owner, Samples.small("Drafted"));
    Person editor = workspace.member(owner, project, Role.EDITOR);
    Drafts drafts = workspace.bean(Drafts.class);
    Analysis base = Samples.small("").analyses().get(0);
    Drafts.Draft draft = new Drafts.Draft(base.renamed(base.id(), "Mine"), base);

    drafts.save(owner, project, new Drafts.Draft(base, base));
    drafts.save(owner, project, draft);
    Study current =
        workspace.change(editor, project, study -> study.with(base.renamed(base.id(), "Theirs")));

    assertThat(drafts.find(owner, project, base.id())).contains(draft);
    assertThat(drafts.list(editor, project)).isEmpty();
    Study seen = draft.seenIn(current);
    assertThatThrownBy(
            () -> workspace.projects.save(owner, project, seen, seen.with(draft.analysis())))
        .isInstanceOf(Conflict.class);
  }

  @OnEachDatabase
  void aProjectKeepsAnOwnerAndAnOrphanCanBeHandedOver(Workspace workspace) {
    Person owner = workspace.person("The only owner");
    UUID project = workspace.projects.create(owner, Samples.small("Orphan"));
    Person heir = workspace.person("Heir");
    Person admin = workspace.admin();

    assertThatThrownBy(() -> workspace.members.remove(owner, project, owner.username()))
        .hasMessage(
            "The only owner is the project’s only owner. Make somebody else an owner first.");
    assertThatThrownBy(() -> workspace.members.put(owner, project, owner.username(), Role.EDITOR))
        .hasMessageContaining("only owner");
    assertThatThrownBy(() -> workspace.members.handOver(admin, project, "admin"))
        .isInstanceOf(NotFound.class);

    workspace.bean(Administration.class).setEnabled(admin, owner.username(), false);
    assertThat(workspace.members.orphans(admin))
        .contains(new Memberships.Orphan(project, "Orphan"));
    workspace.members.handOver(admin, project, heir.username());

    assertThat(workspace.projects.get(heir, project).role()).isEqualTo(Role.OWNER);
    assertThat(workspace.projects.list(admin)).extracting(Project::id).doesNotContain(project);
  }

  @OnEachDatabase
  void openPagesHearOfChangesAndOfLostAccess(Workspace workspace) throws InterruptedException {
    Person owner = workspace.person("Owner");
    UUID project = workspace.projects.create(owner, Samples.small("Live"));
    Person viewer = workspace.member(owner, project, Role.VIEWER);
    LiveUpdates updates = workspace.bean(LiveUpdates.class);
    BlockingQueue<String> heard = new LinkedBlockingQueue<>();

    updates.watchProject(viewer, project, () -> heard.add("changed"), () -> heard.add("removed"));
    updates.watchAccount(viewer, () -> {}, () -> heard.add("disabled"));

    workspace.change(owner, project, study -> Samples.withPeak(study, 1984, 1));
    assertThat(heard.poll(1, TimeUnit.MINUTES)).isEqualTo("changed");
    workspace.members.remove(owner, project, viewer.username());
    assertThat(heard.poll(1, TimeUnit.MINUTES)).isEqualTo("removed");
    workspace.bean(Administration.class).setEnabled(workspace.admin(), viewer.username(), false);
    assertThat(heard.poll(1, TimeUnit.MINUTES)).isEqualTo("disabled");
  }

  @OnEachDatabase
  void theNumberOfQueriesDoesNotGrowWithSize(Workspace workspace) {
    assertThat(queriesOfPages(workspace, 12)).isEqualTo(queriesOfPages(workspace, 1));
  }

  /** The statements behind the list of projects and a project's page, with nothing cached. */
  private static List<Integer> queriesOfPages(Workspace workspace, int size) {
    Person owner = workspace.person("Owner");
    Study study = Samples.small("Sized");
    for (int i = 0; i < size; i++) {
      workspace.projects.create(owner, Samples.small("Another"));
      study =
          study
              .with(
                  Station.of(
                      "s" + i, "", Samples.withPeak(study, 1981, i).stations().get(0).series()))
              .with(study.analyses().get(0).renamed("a" + i, ""));
    }
    UUID project = workspace.projects.create(owner, study);
    int reading = workspace.statementsOf(() -> workspace.projects.study(owner, project));
    IntStream.range(0, size).forEach(i -> workspace.run(owner, project, "a" + i));
    return List.of(
        reading,
        workspace.statementsOf(() -> workspace.projects.list(owner)),
        workspace.statementsOf(() -> workspace.projects.deleted(owner)),
        workspace.statementsOf(() -> workspace.projects.get(owner, project)),
        workspace.statementsOf(
            () -> assertThat(workspace.runs.latest(owner, project)).hasSize(size)),
        workspace.statementsOf(
            () -> assertThat(workspace.runs.done(owner, project)).hasSize(size)));
  }

  private static void inParallel(int count, Consumer<Integer> work) {
    IntStream.range(0, count)
        .mapToObj(
            i -> CompletableFuture.runAsync(() -> work.accept(i), task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
  }
}
