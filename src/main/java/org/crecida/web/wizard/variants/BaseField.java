package org.crecida.web.wizard.variants;

import static org.crecida.analysis.variants.VariantsSettings.ANALYSIS;
import static org.crecida.analysis.variants.VariantsSettings.TABLES;
import static org.crecida.analysis.variants.VariantsSettings.VALUES;
import static org.crecida.analysis.variants.VariantsSettings.VARY;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.variants.Variation;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.Pickers;

/** The analysis to vary, and which of its settings. */
final class BaseField extends Div {
  private final Draft draft;
  private final Div settings = Parts.box("setting");

  BaseField(Draft draft) {
    this.draft = draft;
    addClassName("setting");
    Study study = draft.study();
    ComboBox<String> analysis = new ComboBox<>(Words.of(ANALYSIS.label()));
    analysis.setItems(VariantsWizard.bases(draft).stream().map(Analysis::id).toList());
    analysis.setItemLabelGenerator(id -> study.analysis(id).map(Analysis::label).orElse(id));
    ANALYSIS.help().ifPresent(help -> analysis.setHelperText(Words.of(help)));
    analysis.getStyle().set("--vaadin-combo-box-overlay-width", "26rem");
    draft.value(ANALYSIS).ifPresent(analysis::setValue);
    analysis.addValueChangeListener(
        event ->
            Optional.ofNullable(event.getValue()).flatMap(study::analysis).ifPresent(this::of));
    add(analysis, settings);
    drawSettings();
  }

  /** Values that were meant for one analysis do not pass to another. */
  private void of(Analysis base) {
    if (draft.is(ANALYSIS, base.id())) {
      return;
    }
    draft.set(VALUES, null);
    draft.set(TABLES, null);
    List.copyOf(draft.analysis().reasons().keySet()).forEach(key -> draft.setReason(key, ""));
    draft.set(ANALYSIS, base.id());
    vary(ProposedVariants.keys(draft.study(), base));
    drawSettings();
  }

  private void drawSettings() {
    settings.removeAll();
    variation()
        .ifPresent(
            now ->
                settings.add(
                    Pickers.several(
                        VARY.label(),
                        VARY.help().orElseThrow(),
                        TrialFields.settingsOf(draft.study(), now.base()),
                        now.keys(),
                        draft,
                        this::vary)));
  }

  /** Variants keep their values of the settings that stay, and take the base's for a new one. */
  private void vary(List<String> keys) {
    variation()
        .ifPresent(
            then -> {
              Variation now = new Variation(then.base(), keys, List.of());
              List<Map<String, Object>> variants =
                  then.variants().isEmpty() || Collections.disjoint(keys, then.keys())
                      ? ProposedVariants.variants(now)
                      : then.analyses().stream().map(now::valuesOf).distinct().toList();
              draft.set(VALUES, null);
              draft.set(VARY, keys.isEmpty() ? null : keys);
              draft.set(VALUES, keys.isEmpty() || variants.isEmpty() ? null : now.plain(variants));
            });
  }

  private Optional<Variation> variation() {
    return Variation.of(draft.study(), draft.analysis());
  }
}
