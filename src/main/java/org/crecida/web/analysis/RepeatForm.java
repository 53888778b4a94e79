package org.crecida.web.analysis;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crecida.study.Analysis;
import org.crecida.study.Region;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;

/** Repeats an analysis for every station of a region, and runs the new and the updated copies. */
final class RepeatForm extends FormDialog {

  RepeatForm(ProjectPage page, Repetition repetition) {
    super(Words.of("page.analysis.repeat"), Words.of("page.analysis.repeat-confirm"));
    Study study = page.study();
    List<Text> own = repetition.leftBehind(study);
    Div plan = Parts.stack();
    Select<Region> region = new Select<>();
    region.setLabel(Words.of("page.analysis.region"));
    region.setItems(study.regions());
    region.setItemLabelGenerator(Region::name);
    region.addValueChangeListener(
        event -> {
          List<Station> others =
              study.stationsOf(event.getValue()).stream()
                  .filter(one -> !one.equals(repetition.own()))
                  .toList();
          List<String> lacking =
              others.stream().filter(one -> !repetition.suits(one)).map(Station::name).toList();
          List<String> done = new ArrayList<>();
          List<Text> updated = new ArrayList<>();
          for (Station station : others.stream().filter(repetition::suits).toList()) {
            repetition
                .changeAt(station, study)
                .ifPresentOrElse(
                    copy ->
                        study
                            .analysis(copy.id())
                            .ifPresent(
                                old -> updated.add(Text.of("difference.quoted", old.label()))),
                    () -> done.add(station.name()));
          }
          plan.removeAll();
          plan.add(
              Parts.prose(
                  Words.of(
                      "page.analysis.repeat-plan",
                      others.size() - lacking.size() - done.size() - updated.size())));
          if (!updated.isEmpty()) {
            plan.add(
                Parts.prose(
                    Words.of("selection.repeat-updates", updated.size(), Text.some(updated))));
          }
          if (!done.isEmpty()) {
            plan.add(Parts.quiet(Words.of("page.analysis.repeat-done", Text.some(done))));
          }
          if (!own.isEmpty()) {
            plan.add(
                Parts.prose(Words.of("page.analysis.repeat-own", repetition.own().name(), own)));
          }
          if (!lacking.isEmpty()) {
            plan.add(new Notice(Tone.CAUTION, Words.of("page.analysis.repeat-lacking", lacking)));
          }
        });
    region.setValue(study.regions().get(0));
    fill(() -> repeat(page, repetition, region.getValue()), region, plan);
  }

  private static void repeat(ProjectPage page, Repetition repetition, Region region) {
    List<String> changed = new ArrayList<>();
    page.edit()
        .save(
            study -> {
              Study grown = study;
              for (Station station : study.stationsOf(region)) {
                Optional<Analysis> copy =
                    repetition.suits(station)
                        ? repetition.changeAt(station, grown)
                        : Optional.empty();
                if (copy.isPresent()) {
                  changed.add(copy.get().id());
                  grown = grown.with(copy.get());
                }
              }
              return grown;
            },
            saved -> {
              changed.forEach(id -> page.desk().runs().start(page.person(), page.project(), id));
              return page.addresses().overview();
            });
  }
}
