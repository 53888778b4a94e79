package org.crecida.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Step;
import org.crecida.study.YearConvention;
import org.crecida.text.Refusal;

/** The one reader behind uploads, pasting, project folders and the command line. */
public final class DataFiles {
  private DataFiles() {}

  /** Reads a file, which messages call {@code name}. */
  public static Reading read(String name, byte[] content, ReadOptions options) {
    List<CSVRecord> rows;
    try {
      rows =
          CSVFormat.DEFAULT.parse(new java.io.StringReader(Encodings.decode(content))).getRecords();
    } catch (IOException | UncheckedIOException e) {
      throw Refusal.of("formats.refusal.unreadable", name);
    }
    if (rows.isEmpty()) {
      throw Refusal.of("formats.refusal.unreadable", name);
    }
    List<String> header = rows.get(0).toList();
    Step step =
        Objects.requireNonNullElse(
            options.step(), header.contains("year") ? Step.ANNUAL : Step.DAILY);
    List<FoundSeries> found = new ArrayList<>();
    for (String column : header) {
      if (!Set.of("year", "date").contains(column)
          && !options.flagColumns().containsValue(column)) {
        Observations.Builder values = new Observations.Builder();
        for (CSVRecord row : rows.subList(1, rows.size())) {
          try {
            if (!cell(row, header, column).isEmpty()) {
              values.add(observation(row, header, column, options));
            }
          } catch (IllegalArgumentException | java.time.DateTimeException e) {
            throw Refusal.of("formats.refusal.unreadable", name + ":" + row.getRecordNumber());
          }
        }
        found.add(new FoundSeries(column, "", null, step, null, values.build(), List.of()));
      }
    }
    return new Reading(found, List.of());
  }

  private static Observation observation(
      CSVRecord row, List<String> header, String column, ReadOptions options) {
    String day = cell(row, header, "date");
    LocalDate date = day.length() > 7 ? LocalDate.parse(day) : null;
    String flags = cell(row, header, options.flagColumns().getOrDefault(column, ""));
    return new Observation(
        date != null && !header.contains("year")
            ? Objects.requireNonNullElse(options.years(), YearConvention.CALENDAR).yearOf(date)
            : Integer.parseInt(cell(row, header, "year")),
        date,
        day.length() == 7 ? java.time.YearMonth.parse(day) : null,
        Double.parseDouble(cell(row, header, column)),
        flags.isEmpty() ? Set.of() : Set.copyOf(Arrays.asList(flags.split(" +", -1))));
  }

  private static String cell(CSVRecord row, List<String> header, String column) {
    int at = header.indexOf(column);
    return at < 0 || at >= row.size() ? "" : row.get(at).strip();
  }
}
