package org.crecida.web.project;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.crecida.analysis.setting.Setting;
import org.crecida.engine.Judgements;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.Options;
import org.crecida.web.wizard.field.Pickers;
import org.crecida.web.wizard.variants.TrialFields;
import org.jspecify.annotations.Nullable;

/** Gives several analyses the same value of some settings, and runs those that it changes. */
final class SettingsChangeForm extends FormDialog implements Draft.Host {
  private final ProjectPage page;
  private final Edit edit;
  private final List<Analysis> analyses;
  private final Div values = Parts.stack();
  private final Div plan = Parts.stack();
  private List<String> keys = List.of();
  private TrialFields fields;

  SettingsChangeForm(ProjectPage page, List<Analysis> analyses) {
    super(Words.of("selection.change"), Words.of("selection.change-confirm"));
    this.page = page;
    this.analyses = analyses;
    edit = page.edit();
    Analysis first = analyses.get(0);
    Options shared = SettingsChange.shared(edit.seen(), analyses);
    if (shared.keys().isEmpty()) {
      throw Refusal.of("selection.nothing-shared");
    }
    fields = new TrialFields(edit.seen(), first, List.of(), this);
    Draft draft = new Draft(new Catalogue(edit.seen(), first.id()), first, Draft.Host.NONE);
    fill(
        this::save,
        Pickers.several(
            Text.of("selection.settings"),
            Text.of("selection.settings.help"),
            shared,
            keys,
            draft,
            this::ask),
        values,
        plan);
  }

  @Override
  public void changed(@Nullable Setting<?> source) {
    plan.removeAll();
    if (keys.isEmpty()) {
      return;
    }
    try {
      List<Judgements.Carried> changes = changes();
      List<String> changed = changes.stream().map(one -> one.analysis().id()).toList();
      List<Analysis> same = analyses.stream().filter(one -> !changed.contains(one.id())).toList();
      plan.add(Parts.prose(Words.of("selection.plan", changes.size(), analyses.size())));
      if (!same.isEmpty()) {
        plan.add(Parts.quiet(Words.of("selection.unchanged", AnalysisSelection.names(same))));
      }
      for (Judgements.Carried change : changes) {
        for (Text note : change.words()) {
          plan.add(
              new Notice(Tone.CAUTION, Words.of("judgement.in", change.analysis().label(), note)));
        }
      }
    } catch (Refusal invalid) {
      // Its field shows what is wrong, and saving is refused.
    }
  }

  private void ask(List<String> picked) {
    keys = picked;
    Analysis pattern = fields.analysis();
    fields =
        new TrialFields(
            edit.seen(),
            pattern,
            keys.stream().flatMap(key -> TrialFields.setting(pattern, key).stream()).toList(),
            this);
    values.removeAll();
    values.add(fields);
    changed(null);
  }

  private List<Judgements.Carried> changes() {
    SettingsChange change = new SettingsChange(edit.seen(), fields.analysis(), keys);
    return analyses.stream()
        .map(change::applyTo)
        .filter(one -> !analyses.contains(one.analysis()))
        .toList();
  }

  private void save() {
    if (keys.isEmpty()) {
      throw Refusal.of("selection.pick-a-setting");
    }
    List<Analysis> changed = changes().stream().map(Judgements.Carried::analysis).toList();
    edit.save(
        study -> {
          Study next = study;
          for (Analysis analysis : changed) {
            next = next.with(analysis);
          }
          return next;
        },
        saved -> {
          changed.stream()
              .flatMap(one -> saved.analysis(one.id()).stream())
              .forEach(one -> page.desk().runs().start(page.person(), page.project(), one.id()));
          return page.addresses().overview();
        });
  }
}
