package org.crecida.web.series;

import java.util.function.UnaryOperator;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.ProjectPage;

/** A change to one series, from the moment that its form opened. */
record SeriesEdit(Edit edit, String station, String series) {
  static SeriesEdit of(ProjectPage page, Station station, Series series) {
    return new SeriesEdit(page.edit(), station.id(), series.id());
  }

  void save(UnaryOperator<Series> change) {
    edit.save(
        study -> {
          Station owner = study.station(station).orElseThrow();
          return study.with(owner.with(change.apply(owner.series(series).orElseThrow())));
        });
  }
}
