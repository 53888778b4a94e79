package org.crecida.web.wizard;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Reference;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Analysis;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Desk;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.field.Options;
import org.crecida.workspace.project.Permission;

/** The types of analysis, arranged by what the user wants to know. */
@PermitAll
@Route(value = "projects/:project/new-analysis", layout = Shell.class)
public class NewAnalysisPage extends ProjectPage {
  private final Wizards wizards;

  public NewAnalysisPage(Desk desk, Wizards wizards) {
    super(desk);
    this.wizards = wizards;
  }

  @Override
  protected void draw() {
    heading(Words.of("page.new-analysis"), Words.of("wizard.choose"));
    Catalogue catalogue = new Catalogue(study(), "");
    for (Offer.Question question : Offer.Question.values()) {
      Component[] cards =
          wizards.all().stream()
              .filter(wizard -> wizard.offer().question() == question)
              .sorted(Comparator.comparingInt(wizard -> wizard.offer().rank()))
              .map(
                  wizard ->
                      card(
                          wizard,
                          new Draft(
                              catalogue,
                              Analysis.of("new", wizard.type(), Map.of()),
                              Draft.Host.NONE)))
              .toArray(Component[]::new);
      Div section = Parts.section(Words.of(question.label()));
      section.add(Parts.box("cards", cards));
      add(section);
    }
  }

  private Component card(Wizard wizard, Draft blank) {
    Offer offer = wizard.offer();
    String title = Words.of(AnalysisTypes.title(wizard.type()));
    Div card =
        Parts.box(
            "card",
            new H3(title),
            Parts.prose(Words.of(offer.purpose())),
            Parts.quiet(Words.of("wizard.needs", offer.needs())));
    card.getElement().setAttribute("data-type", wizard.type());
    Optional<Text> lack = offer.lacks().apply(blank);
    lack.ifPresent(missing -> card.add(Parts.box("lack", new Span(Words.of(missing)))));
    Runnable begin = () -> wizards.start(this, wizard.type(), asked(blank), Map.of());
    // A lack does not bar the way: some analyses can start from published parameters.
    Button start =
        lack.isEmpty()
            ? Actions.primary(Words.of("wizard.start"), begin)
            : Actions.button(Words.of("wizard.start-anyway"), begin);
    start.setAriaLabel(start.getText() + ": " + title);
    card.add(onlyIf(Permission.EDIT, start));
    return card;
  }

  /** The series or region that the address names, in the first setting that can take it. */
  private Map<String, Object> asked(Draft blank) {
    Map<String, Object> settings = new HashMap<>();
    for (String wanted :
        Stream.of("series", "region").flatMap(name -> query(name).stream()).toList()) {
      AnalysisTypes.get(blank.analysis().type()).settings().stream()
          .filter(
              setting ->
                  setting.shape() instanceof Reference reference
                      && reference.target()
                          == (wanted.contains("/")
                              ? Reference.Target.SERIES
                              : Reference.Target.REGION))
          .filter(setting -> Options.of(setting.shape(), blank).keys().contains(wanted))
          .findFirst()
          .ifPresent(setting -> settings.put(setting.key(), wanted));
    }
    return settings;
  }
}
