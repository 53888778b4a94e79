package org.crecida.web.wizard.variants;

import static org.crecida.analysis.variants.VariantsSettings.VALUES;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.variants.Variation;
import org.crecida.study.Analysis;
import org.crecida.study.Attachment;
import org.crecida.study.Study;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.CheckedField;
import org.crecida.web.wizard.field.Follower;
import org.crecida.web.wizard.field.Pickers;
import org.crecida.web.wizard.field.SettingField;
import org.jspecify.annotations.Nullable;

/** The variants: one input for all the values of a simple setting, or else a card for each. */
final class ValuesField extends Div implements Follower, CheckedField {
  private final Draft draft;
  private final List<TrialFields> cards = new ArrayList<>();
  private Optional<Variation> drawn = Optional.empty();
  private boolean writing;

  ValuesField(Draft draft) {
    this.draft = draft;
    addClassName("setting");
    getElement().setAttribute("data-setting", VALUES.key());
    draw();
  }

  @Override
  public void follow() {
    if (!writing && !drawn.equals(variation())) {
      draw();
    }
  }

  @Override
  public boolean check() {
    return cards.stream().filter(card -> !card.check()).toList().isEmpty();
  }

  private void draw() {
    removeAll();
    cards.clear();
    drawn = variation();
    Variation now = drawn.orElse(null);
    List<Setting<?>> settings =
        now == null
            ? List.of()
            : now.keys().stream()
                .flatMap(key -> TrialFields.setting(now.base(), key).stream())
                .toList();
    if (now == null || settings.isEmpty()) {
      return;
    }
    add(Parts.box("setting-label", new Span(Words.of(VALUES.label()))));
    VALUES.help().ifPresent(help -> add(Parts.quiet(Words.of(help))));
    if (settings.size() == 1
        && Pickers.takesList(settings.get(0))
        && now.variants().stream().noneMatch(Map::isEmpty)) {
      Draft base =
          new Draft(new Catalogue(draft.study(), now.base().id()), now.base(), Draft.Host.NONE);
      add(Pickers.valuesOf(settings.get(0), now.plain(now.variants()), base, this::write));
      return;
    }
    Div list = Parts.box(settings.stream().anyMatch(SettingField::isWide) ? "stack" : "cards");
    for (Analysis variant : now.analyses()) {
      list.add(card(now, variant, settings));
    }
    add(list, Parts.row(Actions.button(Words.of("variants.add"), () -> add(now))));
  }

  private Component card(Variation now, Analysis variant, List<Setting<?>> settings) {
    int place = cards.size();
    Map<String, String> reasons = new LinkedHashMap<>(variant.reasons());
    reasons.putAll(draft.analysis().reasons());
    TrialFields fields =
        new TrialFields(
            draft.study(),
            new Analysis(
                variant.id(), variant.type(), variant.name(), variant.settings(), "", reasons),
            settings,
            new Draft.Host() {
              @Override
              public void changed(@Nullable Setting<?> source) {
                keepReasons(now.base(), cards.get(place).analysis());
                write(now.plain(entered(now)));
              }

              @Override
              public Study attach(Attachment file) {
                draft.attach(file);
                return draft.study();
              }
            });
    fields.setWidthFull();
    cards.add(fields);
    Button remove = Actions.quiet(Words.of("variants.remove"), () -> remove(now, place));
    remove.setAriaLabel(remove.getText() + ": " + Words.of("variants.numbered", place + 1));
    return Parts.box(
        "card", Parts.row(new H3(Words.of("variants.numbered", place + 1)), remove), fields);
  }

  private void keepReasons(Analysis base, Analysis variant) {
    variant.reasons().entrySet().stream()
        .filter(reason -> !base.reasons().entrySet().contains(reason))
        .forEach(reason -> draft.setReason(reason.getKey(), reason.getValue()));
  }

  private void add(Variation now) {
    List<Map<String, Object>> variants = entered(now);
    variants.add(now.valuesOf(now.base()));
    write(now.plain(variants));
    draw();
  }

  private void remove(Variation now, int place) {
    List<Map<String, Object>> variants = entered(now);
    variants.remove(place);
    write(now.plain(variants));
    draw();
  }

  private List<Map<String, Object>> entered(Variation now) {
    return new ArrayList<>(cards.stream().map(card -> now.valuesOf(card.analysis())).toList());
  }

  private void write(List<?> values) {
    writing = true;
    try {
      draft.set(VALUES, values.isEmpty() ? null : values);
    } finally {
      writing = false;
    }
    drawn = variation();
  }

  private Optional<Variation> variation() {
    return Variation.of(draft.study(), draft.analysis());
  }
}
