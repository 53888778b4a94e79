package org.crecida.web.wizard;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crecida.analysis.IncompleteStations;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Analysis;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Desk;
import org.crecida.web.frame.JudgementsNotice;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.project.Drafts;
import org.crecida.workspace.project.Permission;
import org.jspecify.annotations.Nullable;

/** The frame of every wizard: the steps, the buttons that move through them, and Run. */
@PermitAll
@Route(value = "projects/:project/analyses/:analysis/edit/:step", layout = Shell.class)
public class WizardPage extends ProjectPage {
  private final Wizards wizards;
  private final Drafts drafts;

  private @Nullable WizardSession session;
  private String sessionKey = "";
  private boolean sentBack;

  WizardPage(Desk desk, Wizards wizards, Drafts drafts) {
    super(desk);
    this.wizards = wizards;
    this.drafts = drafts;

    addClassName("wizard");
    addDetachListener(event -> endSession());
  }

  @Override
  protected Object shown() {
    return "the user's own input";
  }

  @Override
  protected void visit() {
    String key = project() + "/" + parameter("analysis");
    if (!key.equals(sessionKey)) {
      endSession();
      sessionKey = key;
    }
  }

  @Override
  protected void reread() {
    if (session != null) {
      session.storeIfUnsaved();
    }
  }

  @Override
  protected void draw() {
    if (!may(Permission.EDIT)) {
      heading(Words.of("page.analysis.settings"), "");
      add(
          Parts.empty(
              Words.of("wizard.read-only"),
              Actions.linkButton(Words.of("page.overview"), addresses().overview(), true)));
      return;
    }
    WizardSession work = session();
    Analysis analysis = work.draft().analysis();
    int number = stepNumber(work);
    boolean last = number == work.steps().size();
    WizardStep step = work.steps().get(number - 1);
    heading(
        title(analysis), "", Actions.quiet(Words.of("wizard.discard"), () -> askToDiscard(work)));
    Button forward = Actions.primary(Words.of(last ? "wizard.run" : "wizard.next"), () -> {});
    StepPanel panel = new StepPanel(step, work.draft(), forward::focus);
    forward.addClickListener(click -> Actions.attempt(() -> forward(work, panel, number)));
    if (last) {
      panel.addDecisions(naming(work.draft()));
    }
    Button back =
        Actions.button(
            Words.of("wizard.back"),
            () -> Actions.go(addresses().wizard(analysis.id(), work.stepFrom(number, -1))));
    back.setVisible(number > 1);

    Div notices = new Div();
    add(
        stepLinks(work, number),
        notices,
        panel,
        Parts.box("step-buttons", back, Parts.box("status", work.evidence().bar()), forward));
    work.show(
        number,
        () -> {
          retitle(title(work.draft().analysis()));
          showNotices(work, notices);
          panel.follow();
          switch (work.evidence().state()) {
            case COMPUTING -> panel.awaitEvidence();
            case READY ->
                panel.showEvidence(
                    work.draft().refusal().map(refusal -> explained(work, refusal, number)));
            case CANCELLED -> panel.showEvidence(Optional.of(cancelled(work)));
          }
        });
    if (sentBack && !panel.check()) {
      panel.pointAtProblem();
    }
    sentBack = false;
    query("field").ifPresent(panel::pointAt);
  }

  private static void showNotices(WizardSession work, Div place) {
    List<Text> notices = work.draft().notices();
    place.removeAll();
    place.setVisible(!notices.isEmpty());
    if (!notices.isEmpty()) {
      place.add(
          JudgementsNotice.of(
              notices,
              () -> {
                work.dismissNotices();
                showNotices(work, place);
              }));
    }
  }

  private static String title(Analysis analysis) {
    return analysis.name().isBlank()
        ? Words.of(AnalysisTypes.title(analysis.type()))
        : analysis.name();
  }

  private void forward(WizardSession work, StepPanel panel, int number) {
    boolean last = number == work.steps().size();
    Optional<Refusal> refusal =
        work.evidence().state() == DraftRun.State.READY ? work.draft().refusal() : Optional.empty();
    boolean barred =
        refusal
            .filter(
                one ->
                    last || one.field().filter(work.steps().get(number - 1)::asksFor).isPresent())
            .isPresent();
    if (!panel.check() || barred) {
      panel.pointAtProblem();
    } else if (last) {
      finish(work);
    } else {
      Actions.go(addresses().wizard(work.draft().analysis().id(), work.stepFrom(number, 1)));
    }
  }

  /** Runs the draft, unless the links to the steps led past a reason that is owed. */
  private void finish(WizardSession work) {
    for (int number = 1; number < work.steps().size(); number++) {
      if (work.steps().get(number - 1).lacksReason(work.draft())) {
        sentBack = true;
        Actions.go(addresses().wizard(work.draft().analysis().id(), number));
        return;
      }
    }
    work.finish(Subject.defaultName(work.draft()));
  }

  /**
   * A refusal, with the way to its step if that is another. One about a later step, or about what
   * is yet to be given, is no alarm.
   */
  private Component explained(WizardSession work, Refusal refusal, int number) {
    int at = refusal.field().flatMap(work.wizard()::stepAsking).orElse(number);
    boolean unchosen =
        AnalysisTypes.get(work.wizard().type()).settings().stream()
            .anyMatch(
                setting ->
                    (setting.isInput() || setting.fallback() == null)
                        && refusal.field().equals(Optional.of(setting.key()))
                        && !work.draft().has(setting));
    Notice notice =
        new Notice(
            at > number || (at == number && unchosen) ? Tone.PLAIN : Tone.ERROR,
            Words.of(refusal.text()));
    if (refusal instanceof IncompleteStations incomplete) {
      Div links = Parts.row();
      incomplete
          .stations()
          .forEach(
              station ->
                  links.add(
                      Actions.link(
                          Words.of("wizard.go-to-station", station.name()),
                          addresses().station(station.id()))));
      notice.add(links);
    }
    work.wizard().mending(work.draft(), refusal).ifPresent(notice::add);
    if (at != number) {
      notice.add(
          Actions.link(
              Words.of("wizard.go-to-step", at, work.steps().get(at - 1).title()),
              addresses().wizard(work.draft().analysis().id(), at)));
    }
    return notice;
  }

  private static Component cancelled(WizardSession work) {
    return new Notice(
        Tone.PLAIN,
        Words.of("wizard.cancelled"),
        Parts.row(Actions.button(Words.of("wizard.compute"), work::preview)));
  }

  private Component stepLinks(WizardSession work, int current) {
    OrderedList list = new OrderedList();
    list.addClassName("steps");
    for (int number = 1; number <= work.steps().size(); number++) {
      Anchor link =
          Actions.link(
              number + ". " + Words.of(work.steps().get(number - 1).title()),
              addresses().wizard(work.draft().analysis().id(), number));
      link.setClassName("passed", number < current);
      if (!work.steps().get(number - 1).applies().test(work.draft())) {
        link.addClassName("idle");
        link.setTitle(Words.of("wizard.step-idle"));
      }
      if (number == current) {
        link.getElement().setAttribute("aria-current", "step");
      }
      list.add(new ListItem(link));
    }
    return list;
  }

  private Component[] naming(Draft draft) {
    TextField name =
        new TextField(Words.of("wizard.name"), draft.analysis().name(), Subject.defaultName(draft));
    TextArea notes = new TextArea(Words.of("wizard.notes"), draft.analysis().notes(), "");
    notes.setHelperText(Words.of("wizard.notes.help"));
    name.setValueChangeMode(ValueChangeMode.LAZY);
    notes.setValueChangeMode(ValueChangeMode.LAZY);
    Runnable describe =
        () ->
            draft.describe(
                name.getValue().strip(), notes.getValue().strip(), draft.analysis().reasons());
    name.addValueChangeListener(event -> describe.run());
    notes.addValueChangeListener(event -> describe.run());
    return new Component[] {name, notes};
  }

  private void askToDiscard(WizardSession work) {
    String id = work.draft().analysis().id();
    Actions.confirm(
        Words.of("wizard.discard"),
        Words.of("wizard.discard.help"),
        () -> {
          work.discard();
          Actions.go(
              study().analysis(id).isPresent() ? addresses().analysis(id) : addresses().overview());
        });
  }

  private int stepNumber(WizardSession work) {
    return IntStream.rangeClosed(1, work.steps().size())
        .filter(number -> parameter("step").equals(String.valueOf(number)))
        .findFirst()
        .orElseThrow(NotFound::new);
  }

  private WizardSession session() {
    if (session == null) {
      String id = parameter("analysis");
      Drafts.Draft stored =
          drafts
              .find(person(), project(), id)
              .or(() -> study().analysis(id).map(saved -> new Drafts.Draft(saved, saved)))
              .orElseThrow(NotFound::new);
      session =
          new WizardSession(
              this,
              drafts,
              wizards.find(stored.analysis().type()).orElseThrow(NotFound::new),
              stored);
    }
    return session;
  }

  private void endSession() {
    if (session != null) {
      session.evidence().stop();
      session = null;
    }
  }
}
