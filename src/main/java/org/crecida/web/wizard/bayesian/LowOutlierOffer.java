package org.crecida.web.wizard.bayesian;

import com.vaadin.flow.component.Component;
import java.util.Arrays;
import org.crecida.analysis.bayesian.BayesianSettings;
import org.crecida.analysis.bulletin.LowOutlierThreshold;
import org.crecida.analysis.evidence.Chronology;
import org.crecida.analysis.evidence.EvidenceBlocks;
import org.crecida.analysis.screening.Screening;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.WizardStep;

/** Offers the low-outlier threshold of Bulletin 17C as the censoring level. */
final class LowOutlierOffer {
  private LowOutlierOffer() {}

  static Component of(Draft draft, Chronology chronology) {
    long floods = Arrays.stream(chronology.sample().exact()).filter(flood -> flood > 0).count();
    if (floods < Screening.FEWEST_VALUES) {
      return WizardStep.nothing();
    }
    double level = LowOutlierThreshold.of(chronology);
    if (level == 0) {
      return Parts.quiet(Words.of("bayesian.low-outliers.none"));
    }
    Text amount = EvidenceBlocks.amount(chronology, level);
    return Parts.stack(
        Parts.quiet(Words.of("bayesian.low-outliers", amount)),
        Actions.button(
            Words.of("bayesian.low-outliers.use"),
            () -> draft.set(BayesianSettings.CENSOR_BELOW, level)));
  }
}
