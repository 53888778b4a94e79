package org.crecida.web.wizard.evidence;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.crecida.analysis.evidence.Chronology;
import org.crecida.analysis.evidence.Proposal;
import org.crecida.analysis.evidence.Threshold;
import org.crecida.analysis.setting.Common;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.WizardStep;

/** What a record's flags propose, each with its reason and a button that accepts it. */
final class Proposals {
  private Proposals() {}

  static Component thresholds(Draft draft, Chronology chronology) {
    return offer(
        "evidence.proposed.thresholds",
        chronology,
        chronology.proposals().stream().filter(Proposal::isThreshold).toList(),
        accepted ->
            Rows.add(draft, Threshold.SETTING, accepted.stream().map(Proposals::row).toList()));
  }

  static Component exclusions(Draft draft, Chronology chronology) {
    return offer(
        "evidence.proposed.exclusions",
        chronology,
        chronology.proposals().stream().filter(one -> !one.isThreshold()).toList(),
        accepted -> {
          accepted.forEach(
              one ->
                  one.years()
                      .forEach(year -> draft.setReason(year.toString(), Words.of(one.why()))));
          Rows.add(
              draft,
              Common.EXCLUDE_YEARS,
              accepted.stream().flatMap(one -> one.years().stream()).toList());
        });
  }

  private static Map<String, Object> row(Proposal proposal) {
    return Map.of(
        Threshold.FROM.key(), proposal.from(),
        Threshold.TO.key(), proposal.to(),
        Threshold.LOWER.key(), Objects.requireNonNull(proposal.lower()),
        Threshold.SOURCE.key(), Words.of(proposal.why()));
  }

  private static Component offer(
      String message,
      Chronology chronology,
      List<Proposal> proposals,
      Consumer<List<Proposal>> accept) {
    if (proposals.isEmpty()) {
      return WizardStep.nothing();
    }
    Notice notice = new Notice(Tone.CAUTION, Words.of(message));
    if (proposals.size() > 1) {
      notice.add(
          Parts.row(
              Actions.button(Words.of("evidence.accept-all"), () -> accept.accept(proposals))));
    }
    for (Proposal one : proposals) {
      Text years = Text.years(one.years());
      Double lower = one.lower();
      Text what =
          lower == null
              ? years
              : Text.of(
                  "evidence.proposed.above",
                  years,
                  Text.exact(lower),
                  chronology.gauge().unit().symbol());
      Button button = Actions.quiet(Words.of("evidence.accept"), () -> accept.accept(List.of(one)));
      button.setAriaLabel(Words.of("evidence.accept-one", years));
      notice.add(
          new Div(new Span(Words.of("evidence.proposed.line", what, one.why()) + " "), button));
    }
    return notice;
  }
}
