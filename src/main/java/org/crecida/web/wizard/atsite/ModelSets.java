package org.crecida.web.wizard.atsite;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.analysis.suggestion.CustomaryModels;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;

/** Buttons that choose a customary set of models at once. */
final class ModelSets extends Div {
  ModelSets(Draft draft) {
    add(
        Parts.quiet(Words.of("at-site.sets")),
        Parts.row(
            Actions.quiet(
                Words.of("at-site.sets.usual"), () -> draft.set(ModelChoice.MODELS, null)),
            Actions.quiet(
                Words.of("at-site.sets.campos"),
                () -> draft.set(ModelChoice.MODELS, CustomaryModels.CAMPOS_ARANDA)),
            Actions.quiet(
                Words.of("model.rule.all"), () -> draft.set(ModelChoice.MODELS, List.of("all")))));
  }
}
