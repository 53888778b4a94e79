package org.crecida.web.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.engine.Ranking;
import org.crecida.result.Calculation;
import org.crecida.result.Warning;
import org.crecida.study.Analysis;
import org.crecida.study.Series;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Words;
import org.crecida.web.result.WarningsView.Link;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.NextSteps;
import org.crecida.web.wizard.RemedyField;
import org.crecida.web.wizard.Wizard;
import org.crecida.web.wizard.Wizards;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.run.Run;

/** The links that do what a run's warnings advise, as far as the reader may do it. */
final class Remedies implements Function<Warning, List<Link>> {
  private static final int MOST_SERIES = 3;

  private final ProjectPage page;
  private final Wizards wizards;
  private final Run run;
  private final Calculation calculation;
  private final Catalogue catalogue;

  Remedies(ProjectPage page, Wizards wizards, Run run, Calculation calculation) {
    this.page = page;
    this.wizards = wizards;
    this.run = run;
    this.calculation = calculation;
    catalogue = new Catalogue(page.study(), "");
  }

  @Override
  public List<Link> apply(Warning warning) {
    Remedy remedy = Ranking.weightsOf(run.type()).remedy(warning.code()).orElse(null);
    if (remedy instanceof Remedy.SeeSeries) {
      return series(warning);
    }
    Analysis analysis = page.study().analysis(run.analysis()).orElse(null);
    if (analysis == null || !analysis.type().equals(run.type()) || !page.may(Permission.EDIT)) {
      return List.of();
    }
    if (warning.rank() == Warning.Weight.OUTDATED) {
      return List.of(Link.doing(Text.of("page.analysis.run-again"), this::runAgain));
    }
    if (remedy instanceof Remedy.Start start) {
      return another(start, analysis, warning).stream().toList();
    }
    return remedy instanceof Remedy.Change change
        ? field(change.setting(), analysis, warning)
        : List.of();
  }

  /** The analysis that does what a warning advises, or else the way to start it. */
  private Optional<Link> another(Remedy.Start start, Analysis analysis, Warning warning) {
    if (wizards.find(start.type()).isEmpty()) {
      return Optional.empty();
    }
    Wizard.FollowUp step =
        Wizards.beside(
            page.study(),
            start.type(),
            analysis,
            concerned(warning),
            start.settings().apply(analysis, calculation.result()));
    // Where the type cannot read these data, "New analysis" says what is missing.
    Runnable begin =
        step.settings().isEmpty()
            ? () -> Actions.go(page.addresses().newAnalysis() + "?search=" + start.type())
            : () -> wizards.follow(page, step, analysis);
    return NextSteps.taken(step, page.study()).stream()
        .findFirst()
        .map(this::see)
        .or(() -> Optional.of(Link.doing(Text.of("warnings.start", step.label()), begin)));
  }

  private void runAgain() {
    page.desk().runs().start(page.person(), page.project(), run.analysis());
    Actions.go(page.addresses().analysis(run.analysis()));
  }

  /** The wizard's field, and the analysis that it names, where the cause may lie. */
  private List<Link> field(String key, Analysis analysis, Warning warning) {
    Draft draft = new Draft(new Catalogue(page.study(), analysis.id()), analysis, Draft.Host.NONE);
    RemedyField field =
        wizards
            .find(run.type())
            .flatMap(wizard -> RemedyField.of(wizard, draft, key, warning.code()))
            .orElse(null);
    if (field == null) {
      return List.of();
    }
    Setting<?> setting = field.setting();
    Link review =
        Link.to(
            Text.of("warnings.change", setting.label()),
            page.addresses().wizard(analysis.id(), field.step()) + "?field=" + setting.key());
    return setting.shape() instanceof Reference reference
            && reference.target() == Reference.Target.ANALYSIS
        ? draft
            .plain(setting)
            .flatMap(id -> page.study().analysis(id.toString()))
            .map(source -> List.of(review, see(source)))
            .orElse(List.of(review))
        : List.of(review);
  }

  private Link see(Analysis other) {
    return Link.to(
        Text.of("warnings.see", Text.of("difference.quoted", other.label())),
        page.addresses().analysis(other.id()));
  }

  /** The pages of the series that a warning names, or of the first that the run read. */
  private List<Link> series(Warning warning) {
    List<String> all = concerned(warning);
    String message = Words.of(warning.message());
    return all.stream()
        .takeWhile(one -> mention(one, message) == mention(all.get(0), message))
        .map(this::pageOf)
        .distinct()
        .limit(MOST_SERIES)
        .map(place -> Link.to(Text.of("warnings.see", place.getKey()), place.getValue()))
        .toList();
  }

  /** The name and address of a series' page. The outputs of one analysis share its page. */
  private Map.Entry<Text, String> pageOf(String reference) {
    Catalogue.Entry entry = catalogue.find(reference).orElseThrow();
    return entry.output()
        ? Map.entry(
            Text.literal(entry.owner()),
            page.addresses().analysis(reference.substring(0, reference.indexOf('/'))))
        : Map.entry(
            name(entry), page.addresses().series(entry.station().id(), entry.series().id()));
  }

  /** The series of the run that still exist: first those that a warning names, and then floods. */
  private List<String> concerned(Warning warning) {
    String message = Words.of(warning.message());
    return calculation.sources().stream()
        .map(Calculation.Source::reference)
        .filter(reference -> catalogue.find(reference).isPresent())
        .sorted(
            Comparator.<String>comparingInt(reference -> -mention(reference, message))
                .thenComparingInt(this::distanceFromFloods))
        .toList();
  }

  /** 2 if a message names the series, 1 if it names only its station, and otherwise 0. */
  private int mention(String reference, String message) {
    Catalogue.Entry entry = catalogue.find(reference).orElseThrow();
    return names(message, Words.of(name(entry)))
        ? 2
        : names(message, entry.station().name()) ? 1 : 0;
  }

  private int distanceFromFloods(String reference) {
    return switch (catalogue.find(reference).orElseThrow().series().variable()) {
      case DISCHARGE -> 0;
      case RAINFALL -> 2;
      default -> 1;
    };
  }

  /** As a whole name: "Station 1" is not named by "Station 12". */
  private static boolean names(String message, String name) {
    return message.contains(name)
        && Pattern.compile("(?<![\\p{L}\\d])" + Pattern.quote(name) + "(?![\\p{L}\\d])")
            .matcher(message)
            .find();
  }

  private static Text name(Catalogue.Entry entry) {
    return Text.of("analysis.gauge", entry.station().name(), Series.nameOf(entry.series().id()));
  }
}
