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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Shape;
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
  private static final Set<Reference.Target> TARGETS =
      Set.of(Reference.Target.SERIES, Reference.Target.SERIES_OR_ID, Reference.Target.REGION);

  private final Wizards wizards;

  public NewAnalysisPage(Desk desk, Wizards wizards) {
    super(desk);
    this.wizards = wizards;
  }

  @Override
  protected void draw() {
    Catalogue catalogue = new Catalogue(study(), "");
    Optional<Catalogue.Entry> series = query("series").flatMap(catalogue::find);
    heading(
        Words.of("page.new-analysis"),
        series
            .map(entry -> Words.of("wizard.for-series", entry.label()))
            .orElse(Words.of("wizard.choose")));
    for (Offer.Question question : Offer.Question.values()) {
      Div cards = Parts.box("cards");
      wizards.all().stream()
          .filter(wizard -> wizard.offer().question() == question)
          .sorted(Comparator.comparingInt(wizard -> wizard.offer().rank()))
          .forEach(
              wizard -> {
                Draft blank =
                    new Draft(
                        catalogue, Analysis.of("new", wizard.type(), Map.of()), Draft.Host.NONE);
                if (series.isEmpty() || !asked(blank).isEmpty()) {
                  cards.add(card(wizard, blank));
                }
              });
      if (cards.getComponentCount() > 0) {
        Div section = Parts.section(Words.of(question.label()));
        section.add(cards);
        add(section);
      }
    }
    if (series.isPresent()) {
      add(Parts.row(Actions.link(Words.of("wizard.show-all"), addresses().newAnalysis())));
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
      for (Setting<?> setting : AnalysisTypes.get(blank.analysis().type()).settings()) {
        Shape<?> item = setting.shape() instanceof ListOf<?> list ? list.item() : setting.shape();
        if (item instanceof Reference reference
            && TARGETS.contains(reference.target())
            && (reference.target() == Reference.Target.REGION) != wanted.contains("/")
            && Options.of(item, blank).keys().contains(wanted)) {
          settings.put(setting.key(), setting.shape() instanceof ListOf ? List.of(wanted) : wanted);
          break;
        }
      }
    }
    return settings;
  }
}
