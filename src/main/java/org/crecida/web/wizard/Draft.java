package org.crecida.web.wizard;

import com.vaadin.flow.component.dialog.Dialog;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Setup;
import org.crecida.engine.AnalysisTypes;
import org.crecida.engine.Judgements;
import org.crecida.result.Result;
import org.crecida.study.Analysis;
import org.crecida.study.Attachment;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.ProjectPage;
import org.jspecify.annotations.Nullable;

/** An analysis while it is being set up: what the wizard's fields read and write. */
public final class Draft implements Setup {
  private final Host host;
  private Catalogue catalogue;
  private Analysis analysis;
  private @Nullable Result result;
  private @Nullable Refusal refusal;
  private List<Text> notices = List.of();
  private @Nullable Turn turn;

  /**
   * The draft before the latest run of changes to one setting. Each of them starts from here, so
   * passing through other data, or none, loses nothing.
   */
  private record Turn(String key, Analysis analysis, List<Text> notices) {}

  /** The page that a draft lives in. */
  public interface Host {
    /** For a draft that no page shows yet. */
    Host NONE = new Host() {};

    /** The draft has changed; {@code source} is the setting, or null for name, notes or reasons. */
    default void changed(@Nullable Setting<?> source) {}

    /** The settings that a new analysis of the draft's data would start with. */
    default Map<String, Object> suggest(Draft draft) {
      return Map.of();
    }

    /** Adds a file to the project, and returns the study that has it. */
    default Study attach(Attachment file) {
      throw new IllegalStateException("This draft is in no project");
    }

    /** Opens a form over the page, and hands over the study as it is when the form closes. */
    default void open(Function<ProjectPage, Dialog> form, Consumer<Study> closed) {
      throw new IllegalStateException("This draft is in no page");
    }
  }

  public Draft(Catalogue catalogue, Analysis analysis, Host host) {
    this.catalogue = catalogue;
    this.analysis = analysis;
    this.host = host;
  }

  @Override
  public Study study() {
    return catalogue.study();
  }

  /** The series that this analysis could read. */
  public Catalogue catalogue() {
    return catalogue;
  }

  public Analysis analysis() {
    return analysis;
  }

  /** What the draft gave when it last ran; empty if it was refused. */
  public Optional<Result> result() {
    return Optional.ofNullable(result);
  }

  /** Why the draft did not run, if it was refused. */
  public Optional<Refusal> refusal() {
    return Optional.ofNullable(refusal);
  }

  /** A setting's value or default; empty if it has neither, or holds something that is refused. */
  @Override
  public <T> Optional<T> value(Setting<T> setting) {
    try {
      return plain(setting).map(setting.shape()::read);
    } catch (Refusal invalid) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<Series> series(Setting<String> setting) {
    return entry(setting).map(Catalogue.Entry::series);
  }

  /**
   * Whether a setting {@linkplain Setting#when bears on the result}, and is therefore asked for.
   */
  public boolean uses(Setting<?> setting) {
    return new SettingsInUse(this, Set.of()).includes(setting.key());
  }

  /**
   * The analysis as it is run and saved: without the settings that do not bear on its result. The
   * draft keeps those, in case they come to apply again.
   */
  public Analysis inUse() {
    Map<String, Object> settings = new LinkedHashMap<>(analysis.settings());
    settings.keySet().removeIf(key -> !new SettingsInUse(this, Set.of()).includes(key));
    return analysis.withSettings(settings);
  }

  /** A setting's value or default as plain data, valid or not. */
  public <T> Optional<Object> plain(Setting<T> setting) {
    return Optional.ofNullable(analysis.settings().get(setting.key()))
        .or(() -> Optional.ofNullable(setting.fallback()).map(setting.shape()::plain));
  }

  /**
   * Gives a setting plain data, or with null its default. Fields that show it follow, and so do the
   * name and the judgements {@linkplain Setting#about about} the data that it names.
   */
  public void set(Setting<?> setting, @Nullable Object plain) {
    if (with(analysis, setting.key(), plain).equals(analysis)) {
      return;
    }
    Turn from =
        turn != null && turn.key().equals(setting.key())
            ? turn
            : new Turn(setting.key(), analysis, notices);
    turn = from;
    Draft former = new Draft(catalogue, from.analysis(), Host.NONE);
    Judgements.Carried carried =
        Judgements.carry(
            study(), from.analysis(), study(), with(from.analysis(), setting.key(), plain));
    analysis = carried.analysis();
    Map<String, Object> suggested = plain == null ? Map.of() : suggested(carried.lapsed());
    for (String key : carried.lapsed()) {
      analysis = with(analysis, key, suggested.get(key));
    }
    List<Text> told = new ArrayList<>(from.notices());
    for (Judgements.Note note : carried.notes()) {
      if (!Objects.equals(
          analysis.settings().get(note.key()), from.analysis().settings().get(note.key()))) {
        told.add(note.text());
      }
    }
    if (setting.isInput()) {
      Subject.of(former)
          .ifPresent(then -> Subject.of(this).ifPresent(now -> turnTo(now, then, told)));
    }
    notices = told.stream().distinct().toList();
    host.changed(setting);
  }

  /** What the wizard suggests, unless it does so for other data than the draft's. */
  private Map<String, Object> suggested(Set<String> wanted) {
    Map<String, Object> all = wanted.isEmpty() ? Map.of() : host.suggest(this);
    return AnalysisTypes.get(analysis.type()).settings().stream()
            .filter(Setting::required)
            .map(Setting::key)
            .filter(all::containsKey)
            .allMatch(key -> Objects.equals(all.get(key), analysis.settings().get(key)))
        ? all
        : Map.of();
  }

  private void turnTo(Subject next, Subject former, List<Text> told) {
    analysis = analysis.renamed(analysis.id(), next.reworded(analysis.name(), former));
    if (!analysis.notes().isBlank() && next.hasLeft(former)) {
      told.add(Text.of("judgement.notes", Text.some(former.stations())));
    }
  }

  private static Analysis with(Analysis analysis, String key, @Nullable Object plain) {
    Map<String, @Nullable Object> settings = new LinkedHashMap<>(analysis.settings());
    settings.put(key, plain);
    return analysis.withSettings(settings);
  }

  /** What changes of data have done to the judgements, until its author has read it. */
  List<Text> notices() {
    return notices;
  }

  void setNotices(List<Text> unread) {
    notices = unread;
  }

  /** The series that a setting names, if there is one. */
  public Optional<Catalogue.Entry> entry(Setting<String> setting) {
    return value(setting).flatMap(catalogue::find);
  }

  /** Why a year or a station is left out; empty if no reason is given. */
  public String reason(String key) {
    return analysis.reasons().getOrDefault(key, "");
  }

  public void setReason(String key, String reason) {
    Map<String, String> reasons = new LinkedHashMap<>(analysis.reasons());
    reasons.put(key, reason.strip());
    reasons.values().removeIf(String::isEmpty);
    describe(analysis.name(), analysis.notes(), reasons);
  }

  /** Replaces the notes, for a step that asks for them before the last one does. */
  public void setNotes(String notes) {
    describe(analysis.name(), notes, analysis.reasons());
  }

  /** Adds a file to the project, so that a setting can name it. */
  public void attach(Attachment file) {
    catalogue = new Catalogue(host.attach(file), analysis.id());
  }

  /** Opens a form that adds data to the project; once it closes, the draft can read them. */
  public void addData(Function<ProjectPage, Dialog> form, Runnable closed) {
    host.open(
        form,
        study -> {
          catalogue = new Catalogue(study, analysis.id());
          closed.run();
        });
  }

  /** The stations of the setting {@code region}, or without one all the project's. */
  public List<Station> stations() {
    return study()
        .region(String.valueOf(analysis.settings().get("region")))
        .map(study()::stationsOf)
        .orElse(study().stations());
  }

  void describe(String name, String notes, Map<String, String> reasons) {
    turn = null;
    analysis =
        new Analysis(analysis.id(), analysis.type(), name, analysis.settings(), notes, reasons);
    host.changed(null);
  }

  void ran(@Nullable Result found, @Nullable Refusal refused) {
    result = found;
    refusal = refused;
  }
}
