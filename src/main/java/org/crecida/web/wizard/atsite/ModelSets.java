package org.crecida.web.wizard.atsite;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;

/** Buttons that choose a customary set of models at once. */
final class ModelSets extends Div {
  /** The three distributions that Campos-Aranda (2011, 2014) fits, each by all of his methods. */
  private static final List<String> CAMPOS_ARANDA =
      List.of(
          "lp3-logmom",
          "lp3-realmom",
          "gev-mom",
          "gev-sextiles",
          "gev-mle",
          "gev-lmom",
          "glo-lmom");

  ModelSets(Draft draft) {
    add(
        Parts.quiet(Words.of("at-site.sets")),
        Parts.row(
            Actions.quiet(
                Words.of("at-site.sets.usual"), () -> draft.set(ModelChoice.MODELS, null)),
            Actions.quiet(
                Words.of("at-site.sets.campos"),
                () -> draft.set(ModelChoice.MODELS, CAMPOS_ARANDA)),
            Actions.quiet(
                Words.of("model.rule.all"), () -> draft.set(ModelChoice.MODELS, List.of("all")))));
  }
}
