package org.crecida.web.wizard.evidence;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.crecida.analysis.evidence.Chronology;
import org.crecida.analysis.evidence.Evidence;
import org.crecida.analysis.evidence.EvidenceBlocks;
import org.crecida.analysis.evidence.EvidenceCharts;
import org.crecida.analysis.evidence.FloodIntervals;
import org.crecida.analysis.evidence.Threshold;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Block;
import org.crecida.study.Step;
import org.crecida.text.Refusal;
import org.crecida.web.result.BlocksView;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.Follower;

/**
 * A view of the draft's chronology. It needs no fit, so it follows each edit at once, and while a
 * row is half typed it keeps what it last showed.
 */
final class ChronologyView extends Div implements Follower {
  private static final List<Setting<?>> ENTRIES =
      List.of(Threshold.SETTING, FloodIntervals.SETTING, Common.EXCLUDE_YEARS);

  private final EvidenceSteps steps;
  private final Draft draft;
  private final BiFunction<Draft, Chronology, Component> view;
  private Optional<Chronology> shown = Optional.empty();

  ChronologyView(EvidenceSteps steps, Draft draft, BiFunction<Draft, Chronology, Component> view) {
    this.steps = steps;
    this.draft = draft;
    this.view = view;
    follow();
  }

  static Component chart(Draft draft, Chronology chronology) {
    return new BlocksView(
        Block.join(
            EvidenceCharts.chronology(chronology), List.of(EvidenceBlocks.count(chronology))));
  }

  @Override
  public void follow() {
    Optional<Chronology> now;
    try {
      now =
          draft
              .entry(steps.series())
              .filter(one -> one.series().step() == Step.ANNUAL)
              .map(this::chronology);
    } catch (Refusal unfinished) {
      // The table's field, or the step's own refusal, says what is wrong.
      return;
    }
    if (!now.equals(shown)) {
      shown = now;
      removeAll();
      now.ifPresent(chronology -> add(view.apply(draft, chronology)));
    }
    getStyle().set("display", getChildren().anyMatch(Component::isVisible) ? null : "none");
  }

  private Chronology chronology(Catalogue.Entry entry) {
    Map<String, Object> entries = new HashMap<>(draft.analysis().settings());
    entries.keySet().retainAll(ENTRIES.stream().map(Setting::key).toList());
    return Evidence.of(Settings.bind(ENTRIES, entries), steps.rules())
        .preview(draft.value(steps.series()).orElseThrow(), entry.station(), entry.series());
  }
}
