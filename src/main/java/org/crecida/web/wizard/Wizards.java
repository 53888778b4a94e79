package org.crecida.web.wizard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.field.Options;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.project.Drafts;

/** Finds the wizards, and starts drafts in them. */
@org.springframework.stereotype.Component
public class Wizards {
  private final List<Wizard> all;
  private final Drafts drafts;

  Wizards(org.springframework.beans.factory.ObjectProvider<Wizard> wizards, Drafts drafts) {
    this.all = wizards.stream().toList();
    this.drafts = drafts;
  }

  public Optional<Wizard> find(String type) {
    return all.stream().filter(wizard -> wizard.type().equals(type)).findFirst();
  }

  /**
   * Opens a wizard on a new analysis with these settings, and the wizard's suggestions for others.
   */
  public void start(
      ProjectPage page, String type, Map<String, Object> settings, Map<String, String> reasons) {
    Wizard wizard = find(type).orElseThrow(NotFound::new);
    String id = freeId(page, type);
    Draft draft =
        new Draft(
            new Catalogue(page.study(), id),
            new Analysis(id, type, "", settings, "", reasons),
            Draft.Host.NONE);
    List<Setting<?>> declared = AnalysisTypes.get(type).settings();
    Map<String, Object> suggested = wizard.suggest(draft);
    for (Setting<?> setting : declared) {
      if (!settings.containsKey(setting.key())) {
        draft.set(setting, suggested.get(setting.key()));
      }
    }
    declared.stream().filter(Setting::required).forEach(setting -> fillIn(draft, setting));
    open(page, draft.analysis());
  }

  /**
   * The step that takes another type to the data of a finished analysis, with its years left out
   * and its design return period. It has no settings if the type cannot read those data.
   *
   * @param series the references of what the finished one read, the most pertinent first
   * @param more settings that are added to those, or replace them
   */
  public static Wizard.FollowUp beside(
      Study study, String type, Analysis finished, List<String> series, Map<String, Object> more) {
    Map<String, Object> settings =
        new LinkedHashMap<>(
            new DataInHand(new Catalogue(study, ""), series, Optional.empty()).settingsFor(type));
    if (!settings.isEmpty() || !more.isEmpty()) {
      settings.compute(Common.EXCLUDE_YEARS.key(), (key, none) -> finished.settings().get(key));
      settings.putAll(Wizard.FollowUp.of(type, settings).designedAs(finished).settings());
      settings.putAll(more);
    }
    settings
        .keySet()
        .retainAll(AnalysisTypes.get(type).settings().stream().map(Setting::key).toList());
    return Wizard.FollowUp.of(type, settings);
  }

  /** Opens a step's wizard. The reasons go along if it leaves out years or stations. */
  public void follow(ProjectPage page, Wizard.FollowUp step, Analysis finished) {
    boolean leavesOut =
        step.settings().keySet().stream().anyMatch(key -> key.startsWith("exclude"));
    start(page, step.type(), step.settings(), leavesOut ? finished.reasons() : Map.of());
  }

  /** What a finished analysis leads on to, by its own wizard's word and by the others'. */
  public List<Wizard.FollowUp> followUps(Wizard own, Analysis finished, Study study) {
    return Stream.concat(
            own.followUps(finished).stream(),
            all.stream().flatMap(other -> other.following(finished, study).stream()))
        .filter(step -> NextSteps.isPossible(step, finished, study))
        .toList();
  }

  /** Opens a wizard on a copy of an analysis. */
  public void duplicate(ProjectPage page, Analysis original) {
    open(
        page,
        original.renamed(
            freeId(page, original.id()), Words.of("wizard.copy-of", original.label())));
  }

  List<Wizard> all() {
    return all;
  }

  private void open(ProjectPage page, Analysis analysis) {
    drafts.save(page.person(), page.project(), new Drafts.Draft(analysis, null));
    Actions.go(page.addresses().wizard(analysis.id(), 1));
  }

  /** Gives a required reference the first thing that fits and that no other setting has. */
  private static void fillIn(Draft draft, Setting<?> setting) {
    if (setting.shape() instanceof Reference && draft.plain(setting).isEmpty()) {
      Options.of(setting.shape(), draft).keys().stream()
          .filter(key -> !draft.analysis().settings().containsValue(key))
          .findFirst()
          .ifPresent(key -> draft.set(setting, key));
    }
  }

  private String freeId(ProjectPage page, String stem) {
    Study taken = page.study();
    for (Drafts.Draft draft : drafts.list(page.person(), page.project())) {
      taken =
          taken.station(draft.analysis().id()).isPresent() ? taken : taken.with(draft.analysis());
    }
    return taken.freeId(stem);
  }
}
