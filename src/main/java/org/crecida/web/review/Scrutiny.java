package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.crecida.analysis.setting.Settings;
import org.crecida.engine.AnalysisTypes;
import org.crecida.result.Calculation;
import org.crecida.result.Warning;
import org.crecida.study.Study;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.result.ResultView;
import org.crecida.web.result.WarningsView;
import org.crecida.workspace.project.Difference;
import org.crecida.workspace.review.Contents;
import org.crecida.workspace.review.Topic;
import org.crecida.workspace.review.UnevenExclusions;
import org.crecida.workspace.run.Run;

/**
 * What a reviewer hunts for, run by run: other warnings, what was left out, and settings that
 * differ from their defaults. A run that others read is listed too, even if the author did not
 * include it.
 */
final class Scrutiny {
  private static final int MOST_UNFOLDED = 12;

  private Scrutiny() {}

  static Component section(Sitting sitting) {
    Div section = Parts.section(Words.of("deliverable.scrutiny"));
    section.addClassName("scrutiny");
    List<Run> all = new ArrayList<>(sitting.contents().runs());
    Map<Run, Calculation> calculations = new LinkedHashMap<>();
    for (int i = 0; i < all.size(); i++) {
      Run run = all.get(i);
      sitting.runs().upstream(sitting.person(), run.id()).stream()
          .filter(read -> all.stream().noneMatch(known -> known.id().equals(read.id())))
          .forEach(all::add);
      calculations.put(run, sitting.calculation(run));
    }
    List<Text> uneven = UnevenExclusions.among(calculations);
    if (!uneven.isEmpty()) {
      section.add(new Notice(Tone.CAUTION, Words.of("review.uneven"), Parts.bullets(uneven)));
    }
    int leftOut = calculations.values().stream().mapToInt(one -> one.exclusions().size()).sum();
    int changed = calculations.values().stream().mapToInt(one -> changed(one).size()).sum();
    Details fold = Parts.folded("", () -> cards(sitting, all));
    fold.setOpened(!sitting.brief().isLong() && leftOut + open(sitting, all) > 0);
    section.add(
        new Live<>(
            () -> open(sitting, all),
            (open, box) -> fold.setSummaryText(Words.of("brief.scrutiny", leftOut, changed, open))),
        fold);
    return section;
  }

  private static Component cards(Sitting sitting, List<Run> all) {
    return Parts.stack(all.stream().map(run -> card(sitting, run, all)).toArray(Component[]::new));
  }

  private static long open(Sitting sitting, List<Run> all) {
    return all.stream()
        .flatMap(run -> Warning.said(fresh(sitting, run, all)).stream())
        .filter(warning -> !warning.isNote())
        .flatMap(warning -> warning.sentences().stream())
        .filter(part -> part.standing().isEmpty())
        .count();
  }

  /** A run's warnings, save those that stand with the adopted values. */
  private static List<Warning> unplaced(Sitting sitting, Run run) {
    int position = position(sitting, run);
    return (position < 0 ? sitting.calculation(run).result() : sitting.brief().rest(position))
        .warnings();
  }

  /** Of those, the ones that no run before it has too. */
  private static List<Warning> fresh(Sitting sitting, Run run, List<Run> all) {
    Set<Text> listed = new HashSet<>();
    sitting.brief().concerns().forEach(one -> listed.add(one.part().printed()));
    all.subList(0, all.indexOf(run))
        .forEach(above -> unplaced(sitting, above).forEach(one -> listed.add(one.printed())));
    return unplaced(sitting, run).stream()
        .filter(one -> !listed.contains(one.printed()) || one.rank() == Warning.Weight.OUTDATED)
        .toList();
  }

  private static int position(Sitting sitting, Run run) {
    return sitting.revision().composition().runs().indexOf(run.id());
  }

  private static List<Calculation.Choice> changed(Calculation calculation) {
    return calculation.settings().stream().filter(Calculation.Choice::changed).toList();
  }

  private static Component warnings(Sitting sitting, Run run, List<Run> all) {
    BiFunction<List<Text>, String, List<Warning>> answering =
        (sentences, words) -> {
          sitting.runs().warnings().answer(sitting.person(), run.id(), sentences, words);
          sitting.page().follow();
          return fresh(sitting, run, all);
        };
    return new Live<>(
        () -> fresh(sitting, run, all),
        (fresh, box) -> {
          if (!fresh.isEmpty()) {
            box.add(
                new WarningsView(
                    fresh, warning -> List.of(), sitting.editing() ? answering : null));
          }
        });
  }

  private static Component card(Sitting sitting, Run run, List<Run> all) {
    Calculation calculation = sitting.calculation(run);
    Div heading = Parts.box("block-heading", new H3(Words.of(Contents.name(run))));
    Div card = Parts.box("run-card", heading);
    if (position(sitting, run) >= 0) {
      heading.add(new Discussion(sitting).button(Topic.of(run.id()), Contents.name(run)));
      card.add(
          new Live<>(
              () -> changesSince(sitting, run),
              (changes, box) -> stale(sitting, run, changes, box)));
    } else {
      card.add(
          Parts.row(
              Parts.quiet(Words.of("deliverable.upstream")),
              Actions.link(
                  Words.of("page.run.number", run.number()),
                  sitting.page().addresses().run(run.id()))));
    }
    card.add(warnings(sitting, run, all));
    List<Text> nothing = new ArrayList<>();
    List<Calculation.Exclusion> exclusions = calculation.exclusions();
    if (exclusions.isEmpty()) {
      nothing.add(Text.of("deliverable.no-exclusions"));
    } else if (exclusions.size() <= MOST_UNFOLDED) {
      card.add(ResultView.exclusions(exclusions));
    } else {
      card.add(
          Parts.folded(
              Words.of("deliverable.exclusions", exclusions.size()),
              () -> ResultView.exclusions(exclusions)));
    }
    int above = unplaced(sitting, run).size() - fresh(sitting, run, all).size();
    if (calculation.result().warnings().isEmpty()) {
      nothing.add(Text.of("deliverable.no-warnings"));
    } else if (above > 0) {
      nothing.add(Text.of("deliverable.warnings-above", above));
    }
    sitting.brief().placedFrom(position(sitting, run)).ifPresent(nothing::add);
    List<Calculation.Choice> changed = changed(calculation);
    if (changed.isEmpty()) {
      nothing.add(Text.of("deliverable.no-settings"));
    } else {
      card.add(settings(calculation, changed));
    }
    String notes = sitting.runs().notes(sitting.person(), run.id());
    if (!notes.isBlank()) {
      card.add(Parts.prose(Words.of("page.result.notes", notes)));
    }
    if (!nothing.isEmpty()) {
      card.add(Parts.quiet(Words.of(Text.join(" ", nothing))));
    }
    return card;
  }

  private static Component settings(Calculation calculation, List<Calculation.Choice> changed) {
    String title = Words.of("deliverable.settings");
    HtmlTable table =
        HtmlTable.listing(
            title,
            title,
            Words.of("deliverable.settings.used"),
            Words.of("deliverable.settings.default"));
    changed.forEach(
        choice ->
            table.addRow(
                choice.label(),
                ResultView.valueOf(choice),
                fallback(calculation.type(), choice.key())));
    return table;
  }

  private static Text fallback(String type, String key) {
    return AnalysisTypes.find(type).stream()
        .flatMap(known -> known.settings().stream())
        .filter(setting -> setting.key().equals(key))
        .findFirst()
        .flatMap(setting -> Settings.DEFAULTS.describe(setting, Study.of("", List.of())))
        .orElse(Text.literal(Numbers.NONE));
  }

  private static List<Text> changesSince(Sitting sitting, Run run) {
    return sitting.runs().changesSince(sitting.person(), run.id()).stream()
        .map(Difference::text)
        .toList();
  }

  private static void stale(Sitting sitting, Run run, List<Text> changes, Div box) {
    if (changes.isEmpty()) {
      return;
    }
    Notice notice =
        new Notice(
            Tone.CAUTION,
            Words.of("deliverable.changed-since.list"),
            RunChangesView.listed(changes));
    if (sitting.editing() && sitting.page().study().analysis(run.analysis()).isPresent()) {
      notice.add(
          Actions.link(
              Words.of("page.run.to-analysis"),
              sitting.page().addresses().analysis(run.analysis())));
    }
    box.add(notice);
  }
}
