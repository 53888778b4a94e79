package org.crecida.web.series;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crecida.analysis.suggestion.DerivedMaxima;
import org.crecida.result.Sheet;
import org.crecida.study.AnnualMaxima;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;

/** Derives annual maxima at all the stations of a region by one rule. It replaces no series. */
public final class RegionMaximaForm extends FormDialog {
  private final List<Station> stations;
  private final ComboBox<String> source;
  private final TextField id;
  private final MaximaFields fields = MaximaFields.of(this, null);
  private final Div evidence = Parts.stack();

  /** A form for stations that have some {@link #sources}. */
  public RegionMaximaForm(ProjectPage page, List<Station> stations) {
    super(Words.of("series.maxima.all"), Words.of("page.save"));
    this.stations = stations;
    setWidth("min(62rem, 95vw)");
    Edit edit = page.edit();
    List<String> sources = sources(stations);
    source =
        Fields.choice(
            Words.of("series.maxima.source"),
            sources,
            sources.get(0),
            one -> Words.of(Series.nameOf(one)));
    id = field("id", Fields.id(sources.get(0) + "-max"));
    source.addValueChangeListener(
        event ->
            Optional.ofNullable(source.getValue()).ifPresent(one -> id.setValue(one + "-max")));
    id.addValueChangeListener(event -> showEvidence());
    fields.onChange(this::showEvidence);
    showEvidence();
    fill(
        () -> edit.save(this::withMaxima),
        Parts.form(source, id, fields.coverage(), fields.years()),
        evidence);
  }

  /** The ids of these stations' daily and monthly records. */
  public static List<String> sources(List<Station> stations) {
    return stations.stream()
        .flatMap(station -> station.series().stream())
        .filter(DerivedMaxima::isSource)
        .map(Series::id)
        .distinct()
        .toList();
  }

  private Optional<Series> derivedAt(Station station) {
    String name = Fields.idOf(id);
    return station
        .series(source.getValue())
        .filter(one -> DerivedMaxima.isSource(one) && station.series(name).isEmpty())
        .map(one -> fields.derived(name, one));
  }

  private Study withMaxima(Study study) {
    Study changed = study;
    for (Station listed : stations) {
      Station station = study.station(listed.id()).orElse(listed);
      changed = derivedAt(station).map(station::with).map(changed::with).orElse(changed);
    }
    if (changed.equals(study)) {
      throw new Refusal(Text.of("series.refusal.all-taken"), "id");
    }
    return changed;
  }

  private void showEvidence() {
    evidence.removeAll();
    HtmlTable table =
        new HtmlTable(
            Words.of("page.stations"),
            List.of(
                new Sheet.Heading(Words.of("column.station"), false),
                new Sheet.Heading(Words.of("series.maxima"), true),
                new Sheet.Heading(Words.of("series.short-years"), false),
                new Sheet.Heading(Words.of("series.high-years.column"), false)));
    List<String> losing = new ArrayList<>();
    List<String> passed = new ArrayList<>();
    try {
      for (Station station : stations) {
        Optional<Series> derived = derivedAt(station);
        if (derived.isEmpty()) {
          passed.add(station.name());
        } else if (addRow(table, station, derived.get())) {
          losing.add(station.name());
        }
      }
    } catch (Refusal refusal) {
      evidence.add(Notice.of(refusal));
      return;
    }
    if (!losing.isEmpty()) {
      evidence.add(
          new Notice(
              Tone.CAUTION,
              Words.of("series.high-years.at", Text.some(losing))
                  + " "
                  + Words.of("series.high-years.later")));
    }
    if (stations.stream()
        .flatMap(station -> station.series(source.getValue()).stream())
        .anyMatch(DerivedMaxima::understatesPeaks)) {
      evidence.add(new Notice(Tone.CAUTION, Words.of("series.maxima.daily-mean")));
    }
    if (!passed.isEmpty()) {
      evidence.add(new Notice(Tone.PLAIN, Words.of("series.maxima.passed", Text.some(passed))));
    }
    table.setVisible(passed.size() < stations.size());
    evidence.add(table);
  }

  /** Adds a station's row, and tells whether it loses a high year. */
  private static boolean addRow(HtmlTable table, Station station, Series derived) {
    AnnualMaxima maxima = station.maximaOf(derived).orElseThrow();
    List<Text> high =
        maxima.highLeftOut().stream().map(one -> one.standing(derived.unit())).toList();
    table.addRow(
        station.name(),
        maxima.values().size(),
        Text.years(maxima.shortYears().keySet()),
        Text.join("\n", high));
    return !high.isEmpty();
  }
}
