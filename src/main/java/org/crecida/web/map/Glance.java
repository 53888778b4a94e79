package org.crecida.web.map;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.StationCharts;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Words;
import org.crecida.web.result.BlocksView;

/** The first screen of a project or a region: a picture of its stations beside its analyses. */
public final class Glance {
  /** As many rows of years as fit the first screen. */
  private static final int MOST_ROWS = 16;

  private Glance() {}

  /** The stations' map, or for want of coordinates their years; neither if they have no years. */
  public static Optional<Component> picture(ProjectPage page, List<Station> stations) {
    return map(page, stations).or(() -> years(stations));
  }

  public static Optional<Component> map(ProjectPage page, List<Station> stations) {
    Study study = page.study();
    return StudyMap.of(study, stations, page.desk().runs().latest(page.person(), page.project()))
        .map(
            map -> {
              Div view =
                  new Div(
                      new MapView(map)
                          .onPress(
                              study.stations(),
                              station -> Actions.go(page.addresses().station(station.id()))));
              if (map.note() != null) {
                view.add(Parts.quiet(Words.of(map.note())));
              }
              return view;
            });
  }

  /** Side by side on a wide screen, and otherwise the picture first. */
  public static Component of(Optional<Component> picture, Component analyses) {
    return picture.<Component>map(one -> Parts.box("glance", one, analyses)).orElse(analyses);
  }

  /** A row for each record, or if they are many for each station's longest. */
  public static Optional<Component> years(List<Station> stations) {
    boolean few = stations.stream().mapToInt(one -> one.series().size()).sum() <= MOST_ROWS;
    List<StationCharts.Coverage> rows = new ArrayList<>();
    for (Station station : stations) {
      Stream<StationCharts.Coverage> records =
          station.series().stream()
              .map(
                  series -> {
                    Text name =
                        few && station.series().size() > 1
                            ? Text.join(" · ", List.of(station.name(), series.label()))
                            : Text.literal(station.name());
                    return StationCharts.Coverage.of(name, station, series);
                  })
              .filter(one -> !one.whole().isEmpty() || !one.partial().isEmpty());
      rows.addAll(
          few
              ? records.toList()
              : records.max(Comparator.comparingInt(one -> one.whole().size())).stream().toList());
    }
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new BlocksView(List.copyOf(StationCharts.yearsCoveredInPages(rows, MOST_ROWS))));
  }
}
