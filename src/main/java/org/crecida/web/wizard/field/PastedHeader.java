package org.crecida.web.wizard.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Shape;
import org.crecida.analysis.setting.Whole;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Headers;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** Finds a setting's columns among the headings of a pasted table, in any order and language. */
record PastedHeader(List<Setting<?>> columns, Function<Setting<?>, Text> labels, Study study) {
  /** What engineers call a column besides its label, by its key. */
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("elevation", "elev[a-z]*|level|stage|nivel|cota"),
          Map.entry("elevation_m", "elev[a-z]*|level|altitude?|cota|z"),
          Map.entry("storage", "storage|almac[a-z]*|capaci[a-z]*|vol|volum[a-z]*"),
          Map.entry("discharge", "discharges?|(out)?flow|descargas?|gastos?|caudal|q"),
          Map.entry("hour", "hours?|horas?|time|tiempo|t"),
          Map.entry("flow", "(in)?flow|discharges?|entradas?|gastos?|caudal|q"),
          Map.entry("distance_km", "dist[a-z]*|chainage|cadenamiento|x"),
          Map.entry("area_km2", "area|superficie"),
          Map.entry("name", "name|nombre|site|sitio"),
          Map.entry("latitude", "lat"),
          Map.entry("longitude", "lon|long|lng"),
          Map.entry("gauge", "gau?ge|station|estacion"),
          Map.entry("id", "id|clave|code"),
          Map.entry("station", "station|estacion|gau?ge|name|nombre"),
          Map.entry("return_period", "periodo?|tr?"),
          Map.entry("duration_min", "duration|duracion"),
          Map.entry("to_hour", "ratio|cociente|relacion|factor"),
          Map.entry("growth", "growth|crecimiento|factor"),
          Map.entry("location", "location|ubicacion|posicion"),
          Map.entry("from", "from|start|desde|inicio"),
          Map.entry("to", "to|end|hasta|fin"),
          Map.entry("lower", "lower|low|min[a-z]*|threshold|inferior|umbral"),
          Map.entry("upper", "upper|high|max[a-z]*|superior"),
          Map.entry("source", "source|comments?|fuente|comentarios?"),
          Map.entry("scale", "scale|escala"));

  /**
   * A column's place among the cells of a row.
   *
   * @param factor what turns its numbers into the column's unit
   */
  record Place(Setting<?> column, int cell, double factor) {}

  /** The columns in their own order, as in a table without a header. */
  List<Place> byPosition() {
    return IntStream.range(0, columns.size())
        .mapToObj(at -> new Place(columns.get(at), at, 1))
        .toList();
  }

  /** The columns that the headings name. Other headings are passed over. */
  List<Place> byName(List<String> headings) {
    Map<Setting<?>, Place> places = new LinkedHashMap<>();
    for (int cell = 0; cell < headings.size(); cell++) {
      String heading = headings.get(cell);
      Setting<?> column = named(heading).orElse(null);
      if (column != null) {
        Place rival = places.put(column, new Place(column, cell, factor(heading, column)));
        if (rival != null) {
          throw Refusal.of(
              "wizard.rows.column-twice", headings.get(rival.cell()), heading, column.label());
        }
      }
    }
    Setting<?> first = columns.get(0);
    if (!isNumeric(first.shape()) && places.values().stream().noneMatch(one -> one.cell() == 0)) {
      // Rows begin with their names under any heading, or under none.
      places.putIfAbsent(first, new Place(first, 0, 1));
    }
    for (Setting<?> column : columns) {
      if (!places.containsKey(column) && (column.required() || places.isEmpty())) {
        throw Refusal.of(
            "wizard.rows.no-column", column.label(), columns.stream().map(labels).toList());
      }
    }
    return List.copyOf(places.values());
  }

  static boolean isNumeric(Shape<?> shape) {
    return shape instanceof Decimal || shape instanceof Whole;
  }

  /** The column with this label or key; else that of the first telling word, or of the unit. */
  private Optional<Setting<?>> named(String heading) {
    String stem = Headers.stem(heading);
    Stream<Setting<?>> byLabel =
        columns.stream().filter(column -> names(column).map(Headers::stem).anyMatch(stem::equals));
    Stream<Setting<?>> byWord =
        Stream.of(stem.split(" ", -1))
            .flatMap(
                word ->
                    columns.stream()
                        .filter(column -> word.matches(SYNONYMS.getOrDefault(column.key(), " "))));
    List<Setting<?>> byUnit =
        columns.stream()
            .filter(
                column ->
                    PastedUnit.exactly(heading)
                        .flatMap(unit -> unitOf(column).filter(unit::measuresAs))
                        .isPresent())
            .toList();
    return Stream.concat(byLabel, byWord).findFirst().or(() -> only(byUnit));
  }

  private double factor(String heading, Setting<?> column) {
    if (!isNumeric(column.shape())
        || !PastedUnit.isStatedIn(heading)
        || names(column).map(Cells::fold).anyMatch(Cells.fold(heading)::equals)) {
      return 1;
    }
    return PastedUnit.within(heading)
        .flatMap(
            stated ->
                unitOf(column)
                    .or(() -> unitOfData(stated))
                    .filter(stated::measuresAs)
                    .map(wanted -> stated.size() / wanted.size()))
        .orElseThrow(() -> Refusal.of("wizard.rows.unit", heading, labels.apply(column)));
  }

  private Stream<String> names(Setting<?> column) {
    Text label = labels.apply(column);
    return Stream.of(label.in(Languages.ENGLISH), label.in(Languages.SPANISH), column.key());
  }

  private Optional<PastedUnit> unitOf(Setting<?> column) {
    return PastedUnit.within(labels.apply(column).in(Languages.ENGLISH));
  }

  /** A column whose label has no unit is in that of the project's records, if they agree. */
  private Optional<PastedUnit> unitOfData(PastedUnit stated) {
    List<PastedUnit> inUse =
        study.stations().stream()
            .flatMap(station -> station.series().stream())
            .map(series -> PastedUnit.of(series.unit()))
            .filter(stated::measuresAs)
            .distinct()
            .toList();
    return inUse.isEmpty() ? Optional.of(stated).filter(unit -> unit.size() == 1) : only(inUse);
  }

  private static <T> Optional<T> only(List<T> items) {
    return items.size() == 1 ? Optional.of(items.get(0)) : Optional.empty();
  }
}
