package org.crecida.web.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.crecida.formats.FoundSeries;
import org.crecida.study.Variable;
import org.crecida.text.Text;
import org.crecida.web.frame.Words;

/** Series of one kind, one for each station, which can share a name in the project. */
record SeriesGroup(List<FoundSeries> series, Variable variable) {

  /** The groups of a reading; in a wide table each column is a station. */
  static List<SeriesGroup> of(List<FoundSeries> all, boolean wide) {
    List<SeriesGroup> groups = new ArrayList<>();
    for (List<FoundSeries> alike :
        split(all, one -> Arrays.asList(one.step(), one.reduction(), one.durationMin()))) {
      // A column that does not tell its variable goes with the first that does.
      Variable usual =
          alike.stream()
              .map(FoundSeries::variable)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(Variable.DISCHARGE);
      Function<FoundSeries, Variable> variable =
          one -> Objects.requireNonNullElse(one.variable(), usual);
      for (List<FoundSeries> kind : split(alike, variable)) {
        // Agencies may head each station's column differently, and then names do not matter.
        boolean oneEach = wide || split(kind, one -> one.station().key()).size() == kind.size();
        split(kind, one -> oneEach ? "" : one.name())
            .forEach(group -> groups.add(new SeriesGroup(group, variable.apply(group.get(0)))));
      }
    }
    return groups;
  }

  String label() {
    return Words.of(Text.some(series.stream().map(FoundSeries::name).distinct().toList()))
        + " · "
        + Words.of(series.get(0).step().label());
  }

  /** The names of the columns that state no unit, if others do. */
  List<String> withoutUnit() {
    List<String> names =
        series.stream()
            .filter(one -> one.unit() == null)
            .map(one -> one.station().key().isEmpty() ? one.name() : one.station().label())
            .toList();
    return names.size() == series.size() ? List.of() : names;
  }

  /** The one that the fields describe: one whose unit must be asked for, if there is any. */
  FoundSeries described() {
    return series.stream().filter(one -> one.unit() == null).findFirst().orElse(series.get(0));
  }

  private static Collection<List<FoundSeries>> split(
      List<FoundSeries> all, Function<FoundSeries, ?> key) {
    Map<Object, List<FoundSeries>> parts = new LinkedHashMap<>();
    all.forEach(one -> parts.computeIfAbsent(key.apply(one), unused -> new ArrayList<>()).add(one));
    return parts.values();
  }
}
