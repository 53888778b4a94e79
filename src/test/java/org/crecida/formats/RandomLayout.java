package org.crecida.formats;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.text.Numbers;

/** Two known daily records, written in a layout drawn at random. */
final class RandomLayout {
  private final Random random;
  private final String separator;
  private final boolean comma;
  private final boolean spanish;
  private final List<String> names;
  private final List<SortedMap<LocalDate, Double>> records = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private final DateTimeFormatter dates;

  RandomLayout(Random random) {
    this.random = random;
    separator = pick(",", ";", "\t");
    comma = !separator.equals(",") && random.nextBoolean();
    spanish = random.nextBoolean();
    dates = DateTimeFormatter.ofPattern(pick("uuuu-MM-dd", "dd/MM/uuuu", "M/d/uuuu"));
    int shape = random.nextInt(3);
    int apart = random.nextInt(shape == 0 ? 3 : 2);
    names =
        apart == 0 && random.nextBoolean()
            ? List.of("10036", "10037")
            : List.of(pick("Jaina", "El Sauz"), pick("Las Banderas", "La Escala", "Huites"));
    for (int station = 0, year = 1950 + random.nextInt(50);
        station < 2;
        station++, year += random.nextInt(2)) {
      SortedMap<LocalDate, Double> record = new TreeMap<>();
      LocalDate.of(year, 3, 1)
          .datesUntil(LocalDate.of(year, 6, 1))
          .filter(day -> random.nextInt(20) > 0)
          .forEach(day -> record.put(day, random.nextInt(9000) / 10.0));
      records.add(record);
    }
    lines.add(pick("", spanish ? "Gastos medios diarios (m³/s)" : "Daily flows, m3/s"));
    switch (apart) {
      case 0 -> keyed(shape);
      case 1 -> stacked(shape);
      default -> sideBySide();
    }
  }

  String text() {
    return String.join("\n", lines);
  }

  String secondName() {
    return names.get(1);
  }

  List<String> expected() {
    return records.stream()
        .map(
            record ->
                record.entrySet().stream()
                    .map(day -> day.getKey() + "=" + Numbers.plain(day.getValue()))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private void keyed(int shape) {
    lines.add(pick("station", "CodigoEstacion", "clave", "ref", "río") + separator + header(shape));
    for (int station = 0; station < 2; station++) {
      String key = names.get(station) + separator;
      rows(shape, records.get(station)).forEach(row -> lines.add(key + row));
    }
  }

  private void stacked(int shape) {
    String label = pick("Estación: ", "Station" + separator, "Estación ", "");
    String header = header(shape);
    boolean headerOnce = random.nextInt(3) == 0;
    lines.add(headerOnce ? header : "");
    for (int station = 0; station < 2; station++) {
      lines.add(label + names.get(station));
      lines.add(headerOnce ? "" : header);
      lines.addAll(rows(shape, records.get(station)));
    }
  }

  private void sideBySide() {
    lines.add(String.join(separator, "date", names.get(0), names.get(1)));
    records.stream()
        .flatMap(record -> record.keySet().stream())
        .distinct()
        .forEach(
            day ->
                lines.add(
                    String.join(
                        separator,
                        dates.format(day),
                        cell(records.get(0), day),
                        cell(records.get(1), day))));
  }

  /** A row for each day, a row for each month, or days by months. */
  private String header(int shape) {
    String day = pick("%d", "d%02d", "Gasto%02d", "Q_%d");
    return (switch (shape) {
          case 0 -> spanish ? "Fecha|Gasto" : "Date|Flow";
          case 1 ->
              (spanish ? "Año|Mes|" : "Year|Month|")
                  + IntStream.rangeClosed(1, 31)
                      .mapToObj(at -> day.formatted(at))
                      .collect(Collectors.joining("|"));
          default -> spanish ? "Año|Día|Mar|Abr|May" : "Year|Day|Mar|Apr|May";
        })
        .replace("|", separator);
  }

  private List<String> rows(int shape, SortedMap<LocalDate, Double> record) {
    int year = record.firstKey().getYear();
    BiFunction<Integer, Integer, String> cell =
        (month, day) ->
            YearMonth.of(year, month).isValidDay(day)
                ? cell(record, LocalDate.of(year, month, day))
                : "";
    Stream<String> rows =
        switch (shape) {
          case 0 ->
              record.keySet().stream().map(day -> dates.format(day) + "|" + cell(record, day));
          case 1 ->
              IntStream.rangeClosed(3, 5)
                  .mapToObj(
                      month ->
                          year
                              + "|"
                              + month
                              + "|"
                              + IntStream.rangeClosed(1, 31)
                                  .mapToObj(day -> cell.apply(month, day))
                                  .collect(Collectors.joining("|")));
          default ->
              IntStream.rangeClosed(1, 31)
                  .mapToObj(
                      day ->
                          year
                              + "|"
                              + day
                              + "|"
                              + IntStream.rangeClosed(3, 5)
                                  .mapToObj(month -> cell.apply(month, day))
                                  .collect(Collectors.joining("|")));
        };
    return rows.map(row -> row.replace("|", separator)).toList();
  }

  private String cell(Map<LocalDate, Double> record, LocalDate day) {
    Double value = record.get(day);
    return value == null ? "" : Numbers.plain(value).replace('.', comma ? ',' : '.');
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
