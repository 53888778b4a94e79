package org.crecida.web.wizard.evidence;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.function.Function;
import org.crecida.analysis.evidence.FloodIntervals;
import org.crecida.analysis.evidence.Threshold;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.study.Analysis;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.WizardStep;

/** The entries of another analysis of the same series, for periods and years that a draft lacks. */
record EarlierEvidence(Analysis source, List<Settings> thresholds, List<Settings> intervals) {
  static Component offer(Draft draft, Setting<String> series) {
    Component[] notices =
        draft.study().analyses().stream()
            .filter(other -> !other.id().equals(draft.analysis().id()))
            .map(other -> new Draft(draft.catalogue(), other, Draft.Host.NONE))
            .filter(other -> other.value(series).equals(draft.value(series)))
            .map(
                other ->
                    new EarlierEvidence(
                        other.analysis(),
                        lacking(
                            draft,
                            other,
                            Threshold.SETTING,
                            row -> List.of(row.get(Threshold.FROM), row.get(Threshold.TO))),
                        lacking(
                            draft,
                            other,
                            FloodIntervals.SETTING,
                            row -> row.get(FloodIntervals.YEAR))))
            .filter(one -> !one.thresholds.isEmpty() || !one.intervals.isEmpty())
            .map(one -> one.notice(draft))
            .toArray(Component[]::new);
    return notices.length == 0 ? WizardStep.nothing() : Parts.stack(notices);
  }

  private static List<Settings> lacking(
      Draft draft, Draft other, Setting<List<Settings>> setting, Function<Settings, Object> years) {
    List<Object> own = draft.value(setting).orElse(List.of()).stream().map(years).toList();
    return other.value(setting).orElse(List.of()).stream()
        .filter(row -> !own.contains(years.apply(row)))
        .toList();
  }

  private Component notice(Draft draft) {
    Runnable copy =
        () -> {
          Rows.add(draft, Threshold.SETTING, (List<?>) Threshold.SETTING.shape().plain(thresholds));
          Rows.add(
              draft,
              FloodIntervals.SETTING,
              (List<?>) FloodIntervals.SETTING.shape().plain(intervals));
        };
    return new Notice(
        Tone.PLAIN,
        Words.of("evidence.earlier", source.label(), thresholds.size(), intervals.size()),
        Parts.row(Actions.button(Words.of("evidence.earlier.copy"), copy)));
  }
}
