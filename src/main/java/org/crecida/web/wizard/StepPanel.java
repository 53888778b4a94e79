package org.crecida.web.wizard;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.dom.Element;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Setting;
import org.crecida.text.Messages;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.result.MethodView;
import org.crecida.web.wizard.field.CheckedField;
import org.crecida.web.wizard.field.Follower;
import org.crecida.web.wizard.field.SettingField;

/** One step on the screen: its fields on the left, and its evidence on the right. */
final class StepPanel extends Div {
  private final WizardStep step;
  private final Draft draft;
  private final Map<WizardStep.Ask, Component> fields = new LinkedHashMap<>();
  private final Div decisions = Parts.stack();
  private final List<Details> folds = new ArrayList<>();
  private final Div refusal = new Div();
  private final Div evidence = Parts.stack();
  private final Details method = new Details(Words.of("wizard.method"));
  private List<Text> explained = List.of();

  /** {@code toButtons} takes the keyboard past the evidence. */
  StepPanel(WizardStep step, Draft draft, Runnable toButtons) {
    this.step = step;
    this.draft = draft;
    addClassName("step-body");
    decisions.addClassName("decisions");
    evidence.addClassName("evidence");
    refusal.addClassName("refusal");
    Div wide = Parts.stack(refusal);
    Details more = new Details(Words.of("wizard.more"));
    for (WizardStep.Ask ask : step.asks()) {
      Setting<?> first = ask.settings().get(0);
      Component field =
          ask.field() == null ? new SettingField(first, draft) : ask.field().apply(draft);
      fields.put(ask, field);
      if (ask.place() == WizardStep.Place.WIDE
          || (ask.field() == null && SettingField.isWide(first))) {
        wide.add(ask.place() == WizardStep.Place.MORE ? folded(first, field) : field);
      } else if (ask.place() == WizardStep.Place.MORE) {
        more.add(field);
        more.setOpened(more.isOpened() || isGiven(first));
      } else {
        decisions.add(field);
      }
    }
    decisions.addComponentAsFirst(new H2(Words.of(step.title())));
    if (Messages.has(step.message() + ".help")) {
      decisions.addComponentAtIndex(1, Parts.quiet(Words.of(step.message() + ".help")));
    }
    if (more.getContent().findAny().isPresent()) {
      decisions.add(more);
      folds.add(more);
    }
    Button skip = Actions.quiet(Words.of("wizard.skip-evidence"), toButtons);
    skip.addClassName("skip-link");
    wide.add(skip, evidence, method);
    method.setVisible(false);
    method.addOpenedChangeListener(change -> showMethod());
    refusal.setVisible(false);
    add(decisions, wide);
    showFieldsInUse();
  }

  void addDecisions(Component... more) {
    decisions.add(more);
  }

  /** Brings the fields into line with the draft. */
  void follow() {
    showFieldsInUse();
    fields.forEach(
        (ask, field) -> {
          if (field instanceof Follower follower && field.isVisible()) {
            follower.follow();
          }
        });
  }

  /** Shows what is wrong in each field, and says whether nothing is. */
  boolean check() {
    return getElement()
        .getChildren()
        .flatMap(StepPanel::checkedFields)
        .filter(field -> !field.check())
        .toList()
        .isEmpty();
  }

  /** Brings the first thing that is wrong into view, and opens the fold that it may be in. */
  void pointAtProblem() {
    getElement()
        .executeJs(
            "const problem = this.querySelector('.problem:not(:empty), .notice.error') ?? this.querySelector('.refusal .notice');"
                + "problem?.closest('vaadin-details')?.setAttribute('opened', '');"
                + "problem?.scrollIntoView({block: 'center'});"
                + "problem?.animate({opacity: [1, 0.2, 1]}, 500);");
  }

  /** Brings a setting's field into view, and opens the fold that it may be in. */
  void pointAt(String key) {
    fields.forEach(
        (ask, field) -> {
          if (ask.settings().stream().anyMatch(setting -> setting.key().equals(key))) {
            folds.stream()
                .filter(fold -> fold.getContent().anyMatch(field::equals))
                .forEach(fold -> fold.setOpened(true));
            // The frame first puts a new page at its top, and the fields take their height late.
            field
                .getElement()
                .executeJs(
                    "setTimeout(() => {"
                        + "this.style.scrollMarginBottom = '5rem';"
                        + "this.scrollIntoView({block: 'nearest'});"
                        + "this.animate({opacity: [1, 0.2, 1]}, 500);"
                        + "}, 300);");
          }
        });
  }

  void awaitEvidence() {
    evidence.getElement().setAttribute("aria-busy", "true");
  }

  /** Shows the evidence of the draft's last run, under the notice of its refusal if it has one. */
  void showEvidence(Optional<Component> notice) {
    refusal.removeAll();
    refusal.setVisible(notice.isPresent());
    notice.ifPresent(refusal::add);
    evidence.getElement().setAttribute("aria-busy", "false");
    evidence.removeAll();
    step.evidence().forEach(part -> evidence.add(part.view().apply(draft)));
    explained = step.explanation(draft);
    method.setVisible(!explained.isEmpty());
    showMethod();
  }

  /** The fold stays as the user left it from one run to the next, and is filled only while open. */
  private void showMethod() {
    method.removeAll();
    if (method.isOpened()) {
      method.add(new MethodView(explained));
    }
  }

  /** A fold goes with the last of its fields. */
  private void showFieldsInUse() {
    fields.forEach((ask, field) -> field.setVisible(ask.shown(draft)));
    folds.forEach(fold -> fold.setVisible(fold.getContent().anyMatch(Component::isVisible)));
  }

  private static Stream<CheckedField> checkedFields(Element element) {
    return element.getComponent().orElse(null) instanceof CheckedField field
        ? Stream.of(field).filter(one -> element.isVisible())
        : element.getChildren().flatMap(StepPanel::checkedFields);
  }

  private Component folded(Setting<?> setting, Component field) {
    Details fold = new Details(Words.of(setting.label()), field);
    fold.setOpened(isGiven(setting));
    folds.add(fold);
    return fold;
  }

  private boolean isGiven(Setting<?> setting) {
    return draft.analysis().settings().containsKey(setting.key());
  }
}
