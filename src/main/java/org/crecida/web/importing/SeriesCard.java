package org.crecida.web.importing;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.crecida.formats.Arrival;
import org.crecida.formats.FoundSeries;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.study.Variable;
import org.crecida.text.Refusal;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;

/** One column of a file on its way into a station: its fields and its preview. */
final class SeriesCard extends Div {
  private final SeriesFields fields;
  private final Checkbox replacing = new Checkbox(Words.of("import.replace"));
  private final Div preview = Parts.stack();
  private final Source source;
  private final Runnable reread;
  private final Supplier<Station> station;
  private FoundSeries found;

  SeriesCard(
      FoundSeries found,
      String suggestedId,
      Supplier<Station> station,
      Study study,
      Source source,
      Runnable reread) {
    this.found = found;
    this.station = station;
    this.source = source;
    this.reread = reread;
    fields =
        new SeriesFields(
            found,
            Objects.requireNonNullElse(found.variable(), Variable.DISCHARGE),
            suggestedId,
            station.get().series(suggestedId).orElse(null),
            study,
            source,
            reread,
            () -> show(this.found));
    replacing.addValueChangeListener(event -> show(this.found));
    addClassNames("stack", "import-card");
    add(new H3(Words.of("import.column", found.name())), fields, replacing, preview);
  }

  void show(FoundSeries latest) {
    found = latest;
    preview.removeAll();
    try {
      Arrival arrival = arrival();
      boolean updating = station.get().series(arrival.id()).isPresent();
      fields.fit(found, updating);
      replacing.setVisible(updating);
      fields.unitNotice(found, List.of()).ifPresent(preview::add);
      preview.add(new SeriesPreview(arrival, station.get()));
    } catch (Refusal refusal) {
      fields.fit(found, false);
      replacing.setVisible(false);
      preview.add(Corrections.problem(refusal, source, reread));
    }
  }

  Station into(Station target) {
    return fields.into(target, found, arrival());
  }

  Arrival arrival() {
    Arrival one = fields.arrival(found.orRefuse());
    return new Arrival(
        one.found(),
        one.id(),
        one.unit(),
        one.years(),
        one.durationMin(),
        one.source(),
        replacing.getValue());
  }
}
