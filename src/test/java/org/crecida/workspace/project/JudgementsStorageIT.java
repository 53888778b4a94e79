package org.crecida.workspace.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crecida.engine.Judgements;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.study.YearConvention;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.crecida.workspace.OnEachDatabase;
import org.crecida.workspace.Person;
import org.crecida.workspace.Workspace;
import org.crecida.workspace.merge.Answers;

/** Judgements through saves, drafts, undoing and the bin. */
class JudgementsStorageIT {
  private static final Study SINALOA = Example.find("sinaloa-bounded").orElseThrow().study();
  private static final Analysis BOUNDED =
      new Analysis(
          "bounded",
          "bounded-gev",
          "Bounded",
          Map.of(
              "series",
              "huites/peak",
              "region",
              "sinaloa",
              "exclude",
              List.of("choix"),
              "parameters",
              List.of(1784, 1183, -0.4)),
          "",
          Map.of("choix", "Regulated"));
  private static final Study STUDY =
      new Study("Sinaloa", "", SINALOA.stations(), SINALOA.regions(), List.of(BOUNDED), List.of());

  private static List<Text> restoreLatest(Workspace workspace, Person owner, UUID project) {
    Bin bin = workspace.bean(Bin.class);
    return bin.restore(owner, project, bin.list(owner, project).get(0).id());
  }

  @OnEachDatabase
  void aStationRestoredBesideItsNamesakeHasItsOwnNameAndItsAnalysis(Workspace workspace) {
    Person owner = workspace.person("Owner");
    UUID project = workspace.projects.create(owner, STUDY);
    Station newcomer =
        Station.of("huites", "Huites", SINALOA.station("jaina").orElseThrow().series());
    workspace.change(owner, project, study -> study.withoutStation("huites"));
    assertThat(
            workspace
                .change(owner, project, study -> study.with(newcomer))
                .analyses()
                .get(0)
                .settings())
        .doesNotContainKey("parameters");

    List<Text> notes = restoreLatest(workspace, owner, project);

    Study study = workspace.projects.study(owner, project);
    assertThat(study.station("huites-2").orElseThrow().name()).isEqualTo("Huites (2)");
    assertThat(study.analyses().get(0).settings())
        .containsEntry("series", "huites-2/peak")
        .containsEntry("parameters", BOUNDED.settings().get("parameters"));
    assertThat(Text.join(" ", notes).in(Languages.ENGLISH))
        .contains("“Bounded” reads “Huites (2)” again");
  }

  @OnEachDatabase
  void aStationThatWasLeftOutReturnsLeftOut(Workspace workspace) {
    Person owner = workspace.person("Owner");
    UUID project = workspace.projects.create(owner, STUDY);
    assertThat(
            workspace
                .change(owner, project, study -> study.withoutStation("choix"))
                .analyses()
                .get(0)
                .reasons())
        .isEmpty();

    restoreLatest(workspace, owner, project);
    assertThat(workspace.projects.study(owner, project).analyses()).containsExactly(BOUNDED);

    for (String id : List.of("choix", "huites")) {
      workspace.change(owner, project, study -> study.withoutStation(id));
      int entry = workspace.bean(ActivityLog.class).list(owner, project, 0, 1).get(0).number();
      assertThat(workspace.projects.undo(owner, project, entry, Answers.NONE).analyses())
          .containsExactly(BOUNDED);
    }
  }

  @OnEachDatabase
  void anAnalysisThatWasAwayFollowsWhatHappenedMeanwhile(Workspace workspace) {
    Person owner = workspace.person("Owner");
    for (boolean undoing : List.of(false, true)) {
      UUID project = workspace.projects.create(owner, STUDY);
      workspace.change(owner, project, study -> study.withoutAnalysis("bounded"));
      int entry = workspace.bean(ActivityLog.class).list(owner, project, 0, 1).get(0).number();
      workspace.change(
          owner,
          project,
          study -> study.with(new Region("sinaloa", "", List.of("huites", "jaina", "naranjo"))));

      List<Text> notes =
          undoing
              ? workspace.projects.undoAndTell(owner, project, entry, Answers.NONE).notes()
              : restoreLatest(workspace, owner, project);

      assertThat(workspace.projects.study(owner, project).analyses().get(0).settings())
          .containsOnlyKeys("series", "region", "parameters");
      assertThat(Text.join(" ", notes).in(Languages.ENGLISH)).contains("Choix", "Regulated");
    }
  }

  @OnEachDatabase
  void aDraftAndALateSaveFollowAColleaguesChangeOfYears(Workspace workspace) {
    Person owner = workspace.person("Owner");
    Study seen = Example.find("synthetic-basin").orElseThrow().study();
    UUID project = workspace.projects.create(owner, seen);
    Analysis late =
        new Analysis(
            "late",
            "at-site",
            "Late",
            Map.of("series", "west/rain-max", "exclude_years", List.of(2010)),
            "",
            Map.of("2010", "Moved"));
    Drafts drafts = workspace.bean(Drafts.class);
    drafts.save(owner, project, new Drafts.Draft(late, null));
    Station west = seen.station("west").orElseThrow();
    Series fromMarch =
        west.series("rain-max").orElseThrow().withYears(new YearConvention(3, false));
    workspace.change(owner, project, study -> study.with(west.with(fromMarch)));

    Judgements.Followed saved =
        workspace.projects.saveAndTell(owner, project, seen, seen.with(late), Answers.NONE);

    // The monsoon of 2010 falls in the year that ends in February 2011.
    Drafts.Draft draft = drafts.find(owner, project, "late").orElseThrow();
    assertThat(draft.analysis().reasons()).isEqualTo(Map.of("2011", "Moved"));
    assertThat(saved.study().analysis("late")).contains(draft.analysis());
    assertThat(List.of(draft.notices(), saved.notes()))
        .allSatisfy(
            notes -> assertThat(notes.get(0).in(Languages.ENGLISH)).contains("2010 is now 2011"));
  }
}
