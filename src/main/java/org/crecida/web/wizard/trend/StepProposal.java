package org.crecida.web.wizard.trend;

import static org.crecida.analysis.trend.TrendSettings.STEP_YEAR;
import static org.crecida.analysis.trend.TrendSettings.VARY_SCALE;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.trend.SignsOfChange;
import org.crecida.analysis.trend.TrendSettings;
import org.crecida.study.Observations;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.Follower;

/**
 * Offers Pettitt's year for a step, with what it costs to pick one from the record, and a changing
 * scale.
 */
final class StepProposal extends Div implements Follower {
  private final Draft draft;

  StepProposal(Draft draft) {
    this.draft = draft;
    follow();
  }

  /** A series' values, without those that it sets aside. */
  static Observations inUse(Catalogue.Entry entry) {
    return entry.values().filter(one -> entry.series().setAside(one).isEmpty());
  }

  @Override
  public void follow() {
    removeAll();
    List<Integer> leftOut = draft.value(Common.EXCLUDE_YEARS).orElse(List.of());
    draft
        .entry(TrendSettings.SERIES)
        .flatMap(
            entry ->
                SignsOfChange.stepYear(inUse(entry).filter(one -> !leftOut.contains(one.year()))))
        .ifPresent(
            year -> {
              add(Parts.quiet(Words.of("trend.pettitt.caution", year)));
              if (!draft.is(STEP_YEAR, year)) {
                add(
                    Actions.quiet(
                        Words.of("trend.pettitt.use", year), () -> draft.set(STEP_YEAR, year)));
              }
            });
    if (!draft.is(VARY_SCALE, true)) {
      add(
          Parts.quiet(Words.of("trend.scale.why")),
          Actions.quiet(Words.of("trend.scale.use"), () -> draft.set(VARY_SCALE, true)));
    }
  }
}
