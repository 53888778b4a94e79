package org.crecida.web.wizard.evidence;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.evidence.Chronology;
import org.crecida.analysis.evidence.Evidence;
import org.crecida.analysis.evidence.FloodIntervals;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.WizardStep;

/** The values that a flag makes a bound or sets aside. Editing one makes it a row of intervals. */
final class FlaggedFloods {
  private FlaggedFloods() {}

  static Component list(Draft draft, Chronology chronology) {
    Evidence evidence = chronology.evidence();
    List<Observation> flagged =
        chronology.values().values().stream()
            .filter(
                one -> !evidence.excluded().contains(one.year()) && !evidence.replaces(one.year()))
            .filter(one -> treatment(chronology, one).isPresent())
            .toList();
    if (flagged.isEmpty()) {
      return WizardStep.nothing();
    }
    String title = Words.of("evidence.flagged");
    HtmlTable table =
        HtmlTable.listing(
            title,
            Words.of("column.year"),
            Words.of(chronology.gauge().unit().axisLabel()),
            Words.of("evidence.flagged.use"),
            "");
    for (Observation one : flagged) {
      Button edit =
          Actions.quiet(
              Words.of("evidence.flagged.edit"),
              () -> Rows.add(draft, FloodIntervals.SETTING, List.of(row(one))));
      edit.setAriaLabel(Words.of("evidence.flagged.edit-one", Text.year(one.year())));
      table.addRow(
          Text.year(one.year()),
          Text.exact(one.value()),
          treatment(chronology, one).orElseThrow(),
          edit);
    }
    return Parts.box("setting", Parts.box("setting-label", new Span(title)), table);
  }

  private static Optional<Text> treatment(Chronology chronology, Observation value) {
    return chronology
        .evidence()
        .setAside(chronology.gauge().series(), value)
        .map(reason -> Text.of("evidence.flagged.set-aside", reason))
        .or(
            () ->
                Stream.of(Flags.LESS_THAN, Flags.GREATER_THAN)
                    .filter(value.flags()::contains)
                    .findFirst()
                    .map(flag -> Text.of("evidence.flagged." + flag)));
  }

  /** The natural flood behind a dam's failure was at most what was measured. */
  private static Map<String, Object> row(Observation value) {
    Map<String, Object> row = new LinkedHashMap<>(Map.of(FloodIntervals.YEAR.key(), value.year()));
    boolean atMost =
        value.flags().contains(Flags.LESS_THAN) || value.flags().contains(Flags.DAM_FAILURE);
    if (!atMost) {
      row.put(FloodIntervals.LOWER.key(), value.value());
    }
    if (atMost || !value.flags().contains(Flags.GREATER_THAN)) {
      row.put(FloodIntervals.UPPER.key(), value.value());
    }
    return row;
  }
}
