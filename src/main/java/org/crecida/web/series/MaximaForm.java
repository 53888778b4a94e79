package org.crecida.web.series;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import org.crecida.analysis.suggestion.DerivedMaxima;
import org.crecida.engine.Judgements;
import org.crecida.study.AnnualMaxima;
import org.crecida.study.Ids;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.jspecify.annotations.Nullable;

/** Asks how to derive the annual maxima of a daily or monthly series, and shows what that gives. */
final class MaximaForm extends FormDialog {
  private final Study study;
  private final Station station;
  private final Series source;
  private final @Nullable Series existing;
  private final MaximaFields fields;
  private final Div evidence = Parts.stack();

  MaximaForm(ProjectPage page, Station station, Series source, @Nullable Series existing) {
    super(Words.of("series.maxima"), Words.of("page.save"));
    study = page.study();
    this.station = station;
    this.source = source;
    this.existing = existing;
    Edit edit = page.edit();
    TextField id =
        field(
            "id",
            Fields.id(Ids.from(source.id() + "-max", taken -> station.series(taken).isPresent())));
    id.setVisible(existing == null);
    fields = MaximaFields.of(this, existing);
    fields.onChange(this::showEvidence);
    showEvidence();
    fill(
        () -> {
          Series derived = derived(existing == null ? Fields.newIdOf(id, station) : existing.id());
          edit.save(
              seen -> seen.with(station.with(derived)),
              saved -> page.addresses().nearest(saved, station.id(), derived.id()));
        },
        Parts.form(id, fields.coverage(), fields.years()),
        evidence);
  }

  private Series derived(String id) {
    Series derived = fields.derived(id, source);
    return existing == null
        ? derived
        : existing.withContent(derived.content()).withYears(derived.years());
  }

  private void showEvidence() {
    evidence.removeAll();
    try {
      Series derived = derived(existing == null ? "preview" : existing.id());
      if (existing != null) {
        Judgements.Followed followed = Judgements.follow(study, study.with(station.with(derived)));
        derived =
            followed
                .study()
                .station(station.id())
                .flatMap(one -> one.series(existing.id()))
                .orElseThrow();
        if (!followed.notes().isEmpty()) {
          evidence.add(
              new Notice(
                  Tone.CAUTION,
                  Words.of("series.maxima.judgements"),
                  Parts.bullets(followed.notes())));
        }
      }
      AnnualMaxima maxima = station.maximaOf(derived).orElseThrow();
      evidence.add(
          maxima.values().isEmpty()
              ? new Notice(Tone.CAUTION, Words.of("series.maxima.none"))
              : Parts.prose(Words.of("series.maxima.count", maxima.values().size())));
      if (!maxima.shortYears().isEmpty()) {
        evidence.add(
            Parts.prose(Words.of("series.maxima.short", Text.years(maxima.shortYears().keySet()))));
      }
      if (!maxima.highLeftOut().isEmpty()) {
        evidence.add(
            new Notice(
                Tone.CAUTION,
                Words.of(ShortYears.warning(maxima, derived.unit()))
                    + " "
                    + Words.of("series.high-years.later")));
      }
      if (DerivedMaxima.understatesPeaks(source)) {
        evidence.add(new Notice(Tone.CAUTION, Words.of("series.maxima.daily-mean")));
      }
    } catch (Refusal refusal) {
      evidence.add(Notice.of(refusal));
    }
  }
}
