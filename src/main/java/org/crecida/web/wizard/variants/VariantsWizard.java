package org.crecida.web.wizard.variants;

import static org.crecida.analysis.variants.VariantsSettings.ANALYSIS;
import static org.crecida.analysis.variants.VariantsSettings.TABLES;
import static org.crecida.analysis.variants.VariantsSettings.VALUES;
import static org.crecida.analysis.variants.VariantsSettings.VARY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.variants.VariantsAnalysis;
import org.crecida.analysis.variants.Variation;
import org.crecida.result.Block;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.Offer;
import org.crecida.web.wizard.Wizard;
import org.crecida.web.wizard.WizardStep;
import org.springframework.stereotype.Component;

/** From any analysis to its answers under other settings. */
@Component
class VariantsWizard implements Wizard {
  @Override
  public String type() {
    return VariantsAnalysis.KEY;
  }

  @Override
  public Offer offer() {
    return new Offer(
        Offer.Question.CHECK,
        20,
        Text.of("variants.offer.purpose"),
        Text.of("variants.offer.needs"),
        draft ->
            bases(draft).isEmpty()
                ? Optional.of(Text.of("variants.offer.lacks"))
                : Optional.empty());
  }

  @Override
  public List<WizardStep> steps() {
    return List.of(
        WizardStep.titled("variants.step.variants")
            .askingWith(WizardStep.Place.SIDE, BaseField::new, ANALYSIS, VARY)
            .askingWith(WizardStep.Place.WIDE, ValuesField::new, VALUES)
            .warning("no-effect", "left-behind")
            .showing("variants", "comparison"),
        WizardStep.titled("variants.step.tables")
            .askingWith(WizardStep.Place.SIDE, TablesField::new, TABLES)
            .showingBlocks(VariantsWizard::compared)
            .showing("values"),
        WizardStep.titled("variants.step.answer")
            .explaining("variants.method.runs", "variants.method.limits")
            .answering()
            .warning()
            .showing("comparison"));
  }

  @Override
  public Map<String, Object> suggest(Draft draft) {
    return draft
        .value(ANALYSIS)
        .flatMap(draft.study()::analysis)
        .or(() -> bases(draft).stream().findFirst())
        .map(base -> proposed(draft.study(), base))
        .orElse(Map.of());
  }

  @Override
  public List<FollowUp> following(Analysis finished, Study study) {
    return Variation.canVary(finished)
        ? List.of(
            new FollowUp(
                Text.of("variants.follow-up"), type(), Map.of(ANALYSIS.key(), finished.id())))
        : List.of();
  }

  /** The analyses that can be varied. */
  static List<Analysis> bases(Draft draft) {
    return draft.study().analyses().stream().filter(Variation::canVary).toList();
  }

  private static Map<String, Object> proposed(Study study, Analysis base) {
    Variation variation = new Variation(base, ProposedVariants.keys(study, base), List.of());
    Map<String, Object> settings =
        new HashMap<>(Map.of(ANALYSIS.key(), base.id(), VARY.key(), variation.keys()));
    List<Object> values = variation.plain(ProposedVariants.variants(variation));
    if (!values.isEmpty()) {
      settings.put(VALUES.key(), values);
    }
    return settings;
  }

  private static List<Block> compared(Draft draft) {
    return draft.result().stream()
        .flatMap(result -> result.blocks().stream())
        .filter(block -> block.key().startsWith("compared_"))
        .toList();
  }
}
