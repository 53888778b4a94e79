package org.crecida.web.analysis;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.List;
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

/** Repeats an analysis for every station of a region, and runs the copies. */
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
          List<String> done =
              others.stream()
                  .filter(one -> repetition.suits(one) && repetition.isDoneAt(one, study))
                  .map(Station::name)
                  .toList();
          plan.removeAll();
          plan.add(
              Parts.prose(
                  Words.of(
                      "page.analysis.repeat-plan", others.size() - lacking.size() - done.size())));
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
    List<String> added = new ArrayList<>();
    page.edit()
        .save(
            study -> {
              Study grown = study;
              for (Station station :
                  study.stationsOf(region).stream()
                      .filter(one -> repetition.suits(one) && !repetition.isDoneAt(one, study))
                      .toList()) {
                Analysis copy = repetition.at(station, grown);
                added.add(copy.id());
                grown = grown.with(copy);
              }
              return grown;
            },
            saved -> {
              added.forEach(id -> page.desk().runs().start(page.person(), page.project(), id));
              return page.addresses().overview();
            });
  }
}
