package org.crecida.web.wizard;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.engine.AnalysisTypes;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Desk;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.project.Permission;

/**
 * Five questions, each with the way recommended for the data in hand, and a search for the rest.
 */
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
    Catalogue catalogue = new Catalogue(study(), "");
    Optional<Catalogue.Entry> series = query("series").flatMap(catalogue::find);
    DataInHand data =
        new DataInHand(
            catalogue,
            query("series").filter(reference -> series.isPresent()).stream().toList(),
            query("region").flatMap(study()::region));
    Ways ways = new Ways(wizards.all(), data);
    Div content = Parts.box("questions");
    TextField search = new TextField();
    search.setAriaLabel(Words.of("question.search"));
    search.setPlaceholder(Words.of("question.search"));
    search.setClearButtonVisible(true);
    search.setValueChangeMode(ValueChangeMode.LAZY);
    search.setValue(query("search").orElse(""));
    search.addValueChangeListener(event -> show(content, ways, data, event.getValue()));
    heading(
        Words.of("page.new-analysis"),
        series
            .map(Catalogue.Entry::label)
            .or(() -> data.region().map(region -> Text.literal(region.name())))
            .map(name -> Words.of("question.for", name))
            .orElse(""),
        search);
    add(content);
    show(content, ways, data, search.getValue());
  }

  private void show(Div content, Ways ways, DataInHand data, String searched) {
    content.removeAll();
    if (searched.isBlank()) {
      for (Offer.Question question : Offer.Question.values()) {
        answer(question, ways, data).ifPresent(content::add);
      }
      return;
    }
    List<Wizard> found = ways.matching(searched);
    content.add(
        found.isEmpty()
            ? Parts.empty(Words.of("question.no-match", searched))
            : listed(found, ways, data));
  }

  /** A question with its ways; nothing if none of them can read the series or region given. */
  private Optional<Component> answer(Offer.Question question, Ways ways, DataInHand data) {
    List<Wizard> others = new ArrayList<>(ways.answering(question));
    Optional<Ways.Recommended> recommended = ways.recommended(question);
    Div answers = Parts.stack();
    if (recommended.isPresent()) {
      Wizard wizard = recommended.get().wizard();
      Offer.Reason reason = recommended.get().reason();
      others.remove(wizard);
      Div way = way(wizard, reason.data(), true, Parts.prose(Words.of(reason.words())));
      way.addClassName("recommended");
      answers.add(way);
    } else if (others.isEmpty()) {
      return Optional.empty();
    } else {
      Wizard first = others.get(0);
      answers.add(
          Parts.quiet(
              Words.of(
                  ways.lack(first)
                      .orElseGet(() -> Text.of("question.none-suits", first.offer().needs())))));
    }
    if (!others.isEmpty()) {
      answers.add(
          Parts.folded(
              Words.of(
                  recommended.isPresent() ? "question.others" : "question.ways", others.size()),
              () -> listed(others, ways, data)));
    }
    Div row = Parts.box("question", new H2(Words.of(question.label())), answers);
    row.getElement().setAttribute("data-question", Text.keyOf(question));
    return Optional.of(row);
  }

  private Component listed(List<Wizard> listed, Ways ways, DataInHand data) {
    Div list = Parts.stack();
    for (Wizard wizard : listed) {
      // A lack does not bar the way: some analyses can start from published parameters.
      Paragraph needs = Parts.quiet(Words.of("wizard.needs", wizard.offer().needs()));
      Div words = new Div(Parts.prose(Words.of(wizard.offer().purpose())), needs);
      ways.lack(wizard).ifPresent(lack -> words.add(Parts.box("lack", new Span(Words.of(lack)))));
      list.add(way(wizard, data, false, words));
    }
    return list;
  }

  private Div way(Wizard wizard, DataInHand data, boolean recommended, Component words) {
    String title = Words.of(AnalysisTypes.title(wizard.type()));
    Runnable begin =
        () -> wizards.start(this, wizard.type(), data.settingsFor(wizard.type()), Map.of());
    Button start =
        recommended
            ? Actions.primary(Words.of("wizard.start"), begin)
            : Actions.button(Words.of("wizard.start"), begin);
    start.setAriaLabel(start.getText() + ": " + title);
    Div name = Parts.row(new H3(title));
    if (recommended) {
      name.add(Parts.badge(Words.of("question.recommended"), Tone.GOOD));
    }
    Div way = Parts.box("way", new Div(name, words), onlyIf(Permission.EDIT, start));
    way.getElement().setAttribute("data-type", wizard.type());
    return way;
  }
}
