package org.crecida.web.wizard.sites;

import static org.crecida.analysis.sites.SitesSettings.ADOPT;
import static org.crecida.analysis.sites.SitesSettings.EXCEPTION;
import static org.crecida.analysis.sites.SitesSettings.STATION;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Settings;
import org.crecida.text.Text;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.CheckedField;
import org.crecida.web.wizard.field.Follower;

/** The sites that do not follow the rule, each with what it takes instead and why. */
final class ExceptionsField extends Div implements CheckedField, Follower {

  private final Draft draft;
  private final SiteRows rows;
  private final Map<String, List<String>> onOffer = new LinkedHashMap<>();
  private final Map<String, ComboBox<String>> choices = new LinkedHashMap<>();
  private final Div listed = Parts.stack();
  private final Div problem = Parts.box("problem");

  ExceptionsField(Draft draft) {
    this.draft = draft;
    rows = new SiteRows(draft);
    addClassName("stack");
    List<Settings> sites = rows.all();
    sites.stream().filter(row -> row.find(EXCEPTION).isPresent()).forEach(this::list);
    ComboBox<Settings> another = new ComboBox<>(Words.of("sites.except"));
    another.setItems(sites);
    another.setItemLabelGenerator(rows::nameOf);
    another.addValueChangeListener(
        event -> {
          if (event.getValue() != null) {
            list(event.getValue());
            another.clear();
          }
        });
    problem.getElement().setAttribute("aria-live", "polite");
    add(listed, another, problem);
  }

  static boolean lacksReason(Draft draft) {
    return !unexplained(draft).isEmpty();
  }

  @Override
  public boolean check() {
    List<String> names = unexplained(draft);
    problem.setText(names.isEmpty() ? "" : Words.of("sites.reason-needed", Text.some(names)));
    return names.isEmpty();
  }

  /** Which methods a site has is known once the draft has run. */
  @Override
  public void follow() {
    choices.forEach(this::offer);
  }

  private static List<String> unexplained(Draft draft) {
    SiteRows rows = new SiteRows(draft);
    return rows.all().stream()
        .filter(row -> row.find(EXCEPTION).filter(own -> !draft.is(ADOPT, own)).isPresent())
        .filter(row -> draft.reason(row.get(STATION)).isBlank())
        .map(rows::nameOf)
        .toList();
  }

  private void list(Settings row) {
    String id = row.get(STATION);
    if (choices.containsKey(id)) {
      return;
    }
    ComboBox<String> choice = new ComboBox<>(Words.of("sites.adopt-at", rows.nameOf(row)));
    choices.put(id, choice);
    choice.setItemLabelGenerator(key -> Words.of(EXCEPTION.shape().describe(key, draft.study())));
    choice.setClearButtonVisible(true);
    offer(id, choice);
    Component entry = Parts.stack(choice, reason(row));
    choice.addValueChangeListener(
        event -> {
          if (event.isFromClient()) {
            if (event.getValue() == null) {
              choices.remove(id);
              onOffer.remove(id);
              listed.remove(entry);
            }
            rows.set(id, EXCEPTION, event.getValue());
          }
        });
    listed.add(entry);
  }

  private void offer(String site, ComboBox<String> choice) {
    Optional<String> chosen =
        rows.all().stream()
            .filter(row -> row.get(STATION).equals(site))
            .findFirst()
            .flatMap(row -> row.find(EXCEPTION));
    List<String> methods =
        draft
            .result()
            .flatMap(result -> result.table("estimates"))
            .map(table -> table.where("site", site).cells("method"))
            .orElse(List.of());
    List<String> offered =
        Stream.of(((OneOf) ADOPT.shape()).options().stream(), methods.stream(), chosen.stream())
            .flatMap(keys -> keys)
            .distinct()
            .toList();
    if (!offered.equals(onOffer.put(site, offered))) {
      choice.setItems(offered);
      choice.setValue(chosen.orElse(null));
    }
  }

  private Component reason(Settings row) {
    TextArea reason = new TextArea(Words.of("sites.reason", rows.nameOf(row)));
    reason.setValue(draft.reason(row.get(STATION)));
    reason.setMinRows(1);
    reason.setValueChangeMode(ValueChangeMode.LAZY);
    reason.addValueChangeListener(event -> draft.setReason(row.get(STATION), event.getValue()));
    return reason;
  }
}
