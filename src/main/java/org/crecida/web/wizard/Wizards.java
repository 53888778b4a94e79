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
   * Opens a wizard on the data of a finished analysis, with its years left out and its design
   * return period. If the type cannot read them, "New analysis" says what is missing.
   *
   * @param series the references of what the finished one read, the most pertinent first
   */
  public void startBeside(ProjectPage page, String type, Analysis finished, List<String> series) {
    Map<String, Object> settings =
        new LinkedHashMap<>(
            new DataInHand(new Catalogue(page.study(), ""), series, Optional.empty())
                .settingsFor(type));
    if (settings.isEmpty()) {
      Actions.go(page.addresses().newAnalysis() + "?search=" + type);
      return;
    }
    String years = Common.EXCLUDE_YEARS.key();
    settings.compute(years, (key, none) -> finished.settings().get(years));
    settings =
        new LinkedHashMap<>(
            new Wizard.FollowUp(AnalysisTypes.title(type), type, settings)
                .designedAs(finished)
                .settings());
    settings
        .keySet()
        .retainAll(AnalysisTypes.get(type).settings().stream().map(Setting::key).toList());
    start(page, type, settings, settings.containsKey(years) ? finished.reasons() : Map.of());
  }

  /** What a finished analysis leads on to, by its own wizard's word and by the others'. */
  public List<Wizard.FollowUp> followUps(Wizard own, Analysis finished, Study study) {
    return Stream.concat(
            own.followUps(finished).stream(),
            all.stream().flatMap(other -> other.following(finished, study).stream()))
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
