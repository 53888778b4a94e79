package org.crecida.web.project;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.crecida.formats.Limits;
import org.crecida.formats.project.Example;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Addresses;
import org.crecida.web.frame.Desk;
import org.crecida.web.frame.FileInput;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Screen;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.importing.ImportPage;
import org.crecida.web.review.ReviewLists;
import org.crecida.workspace.project.Bin;
import org.crecida.workspace.project.Project;

/** The person's projects, and the ways to start one. */
@PermitAll
@Route(value = "", layout = Shell.class)
public class HomePage extends Screen {
  private static final int LARGEST_ZIP = Limits.PROJECT_MEGABYTES << 20;

  private static final Map<Locale, List<Example>> EXAMPLES = new ConcurrentHashMap<>();

  private final Desk desk;
  private final ReviewLists reviews;
  private final Div mine = Parts.stack();
  private final Div deleted = Parts.stack();

  public HomePage(Desk desk, ReviewLists reviews) {
    this.reviews = reviews;
    this.desk = desk;
  }

  @Override
  protected void enter() {
    keep(
        desk.updates()
            .watchAccount(
                desk.person(),
                onScreen(this::drawProjects),
                onScreen(() -> UI.getCurrent().getPage().reload())));
  }

  @Override
  protected void draw() {
    heading(
        Words.of("home.title"),
        "",
        Actions.button(Words.of("home.import"), this::askForZip),
        Actions.primary(Words.of("home.new"), this::askForName));
    boolean newcomer = drawProjects().isEmpty();
    add(
        mine,
        ImportPage.starting(Words.of("home.start"), name -> store(Study.of(name, List.of()))));
    if (newcomer) {
      Div examples = Parts.section(Words.of("home.examples"));
      examples.add(cards());
      add(examples);
    } else {
      add(Parts.folded(Words.of("home.examples"), this::cards));
    }
    add(deleted);
  }

  /** Draws what a colleague can change, and leaves an upload or an open fold as it is. */
  private List<Project> drawProjects() {
    List<Project> projects = desk.projects().list(desk.person());
    List<Bin.Entry> binned = desk.projects().deleted(desk.person());
    mine.removeAll();
    reviews.inbox(desk.person()).ifPresent(mine::add);
    mine.add(projects.isEmpty() ? Parts.prose(Words.of("home.empty")) : listed(projects));
    deleted.removeAll();
    deleted.setVisible(!binned.isEmpty());
    if (!binned.isEmpty()) {
      deleted.add(Parts.folded(Words.of("home.deleted", binned.size()), () -> restorable(binned)));
    }
    return projects;
  }

  private Component cards() {
    return Parts.box("cards", examples().stream().map(this::card).toArray(Component[]::new));
  }

  private static List<Example> examples() {
    return EXAMPLES.computeIfAbsent(
        Languages.isSpanish(Words.locale()) ? Languages.SPANISH : Languages.ENGLISH, Example::all);
  }

  private static Component listed(List<Project> projects) {
    HtmlTable table =
        HtmlTable.listing(
            Words.of("home.title"),
            Words.of("page.project"),
            Words.of("home.role"),
            Words.of("page.stations"),
            Words.of("page.analyses"),
            Words.of("home.changed"));
    for (Project project : projects) {
      table.addRow(
          Actions.link(project.name(), new Addresses(project.id()).overview()),
          project.role().label(),
          project.stations(),
          project.analyses(),
          Words.of(project.changedAt()));
    }
    return table;
  }

  private Component card(Example example) {
    Button open = Actions.button(Words.of("home.open-example"), () -> open(example));
    open.setAriaLabel(Words.of("home.open-example") + ": " + example.name());
    Div card = Parts.box("card", new H3(example.name()), Parts.quiet(example.summary()), open);
    card.getElement().setAttribute("data-example", example.id());
    return card;
  }

  private Component restorable(List<Bin.Entry> deleted) {
    HtmlTable table =
        HtmlTable.listing(
            Words.of("page.team.bin"), Words.of("page.project"), Words.of("home.deleted-at"), "");
    for (Bin.Entry entry : deleted) {
      table.addRow(
          entry.name(),
          Words.of(entry.deletedAt()),
          Actions.quiet(
              Words.of("page.restore"), () -> desk.projects().restore(desk.person(), entry.id())));
    }
    return table;
  }

  /** An example opens with its analyses running, so that there is something to look at. */
  private void open(Example example) {
    Study study = example.study();
    UUID project = create(study);
    study.analyses().forEach(analysis -> desk.runs().start(desk.person(), project, analysis.id()));
  }

  private void askForName() {
    new ProjectForm(
            "home.new",
            "page.create",
            Study.of("", List.of()),
            named -> create(named.apply(Study.of("", List.of()))))
        .open();
  }

  private void askForZip() {
    Dialog dialog = new Dialog(Words.of("home.import"));
    Div problem = new Div();
    FileInput input =
        new FileInput(
            Words.of("home.choose-zip"),
            LARGEST_ZIP,
            (name, zip) -> {
              problem.removeAll();
              try {
                ProjectFolder folder = ProjectFolder.unzip(name, zip);
                create(folder.study());
                dialog.close();
                if (!folder.notes().isEmpty()) {
                  Notice.pinned(Tone.CAUTION, Text.join("\n", folder.notes()));
                }
              } catch (Refusal refusal) {
                problem.add(Notice.of(refusal));
              }
            });
    dialog.setWidth("min(34rem, 95vw)");
    dialog.add(Parts.stack(Parts.quiet(Words.of("home.import.help")), input, problem));
    dialog.getFooter().add(Actions.button(Words.of("page.cancel"), dialog::close));
    dialog.open();
  }

  private UUID create(Study study) {
    UUID project = store(study);
    Actions.go(new Addresses(project).overview());
    return project;
  }

  /** A second copy of an example or a zip is told from the first by a number. */
  private UUID store(Study study) {
    List<String> taken = desk.projects().list(desk.person()).stream().map(Project::name).toList();
    String name = study.name();
    for (int copy = 2; taken.contains(name); copy++) {
      name = study.name() + " (" + copy + ")";
    }
    return desk.projects().create(desk.person(), study.described(name, study.description()));
  }
}
