package org.crecida.web.series;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.crecida.study.Analysis;
import org.crecida.study.Series;
import org.crecida.study.SeriesRenaming;
import org.crecida.study.Station;
import org.crecida.text.Text;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;

/** Asks for a series' name and its id, and says which analyses cannot follow it. */
final class RenameForm extends FormDialog {
  RenameForm(ProjectPage page, Station station, Series series) {
    super(Words.of("series.rename"), Words.of("page.save"));
    TextField id = field("id", Fields.id(series.id()));
    TextField name = field("name", Fields.name(series.name()));
    name.focus();
    Div advice = Parts.stack(Parts.quiet(Words.of("series.rename.help")));
    List<Analysis> regional =
        new SeriesRenaming(station.id(), series.id(), series.id()).leftBehind(page.study());
    if (!regional.isEmpty()) {
      advice.add(
          new Notice(
              Tone.CAUTION,
              Words.of(
                  "series.rename.regional",
                  Series.nameOf(series.id()),
                  Text.some(regional.stream().map(Analysis::label).toList()))));
    }
    Edit edit = page.edit();
    fill(
        () -> {
          boolean sameId = id.getValue().equals(series.id()) || Fields.idOf(id).equals(series.id());
          SeriesRenaming renaming =
              new SeriesRenaming(
                  station.id(), series.id(), sameId ? series.id() : Fields.newIdOf(id, station));
          Station named = station.with(series.withName(name.getValue()));
          edit.save(
              study -> renaming.applyTo(study.with(named)),
              saved -> page.addresses().nearest(saved, station.id(), renaming.to()));
        },
        name,
        id,
        advice);
  }
}
