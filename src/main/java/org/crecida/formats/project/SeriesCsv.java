package org.crecida.formats.project;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Step;
import org.crecida.text.Numbers;

/**
 * The file in which exports and snapshots keep a series. Stored runs rest on it, so its reader
 * guesses nothing, shares nothing with the importer, and must always read what any release wrote.
 */
final class SeriesCsv {
  private static final String YEAR = "(?<year>0|-?[1-9]\\d{0,8})";
  private static final String DAY = "\\d{4}-\\d\\d-\\d\\d";
  private static final String VALUE = "(?<value>-?(?:0|[1-9]\\d{0,308})(?:\\.\\d*[1-9])?)";
  private static final String FLAGS = "(?<flags>(?:[^ ,\\r\\n]++(?: [^ ,\\r\\n]++)*+)?)";

  private SeriesCsv() {}

  static byte[] write(Step step, Observations values) {
    boolean flagged = isFlagged(values);
    boolean annual = step == Step.ANNUAL;
    boolean dated = isDated(step, values);
    StringBuilder text = new StringBuilder(header(step, dated, flagged));
    for (Observation one : values) {
      if (annual) {
        text.append(one.year()).append(',');
      }
      if (dated) {
        text.append(Objects.toString(one.date(), Objects.toString(one.month(), ""))).append(',');
      }
      text.append(Numbers.plain(one.value()));
      if (flagged) {
        text.append(',').append(String.join(" ", one.flags()));
      }
      text.append('\n');
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** The values of a file, or nothing unless it is in the very form that {@link #write} gives. */
  static Optional<Observations> read(Step step, byte[] content) {
    for (boolean dated : List.of(true, false)) {
      for (boolean flagged : List.of(true, false)) {
        byte[] header = header(step, dated, flagged).getBytes(StandardCharsets.UTF_8);
        if (Arrays.equals(header, Arrays.copyOf(content, header.length))) {
          return rows(step, dated, flagged, new String(content, StandardCharsets.UTF_8))
              .filter(values -> isDated(step, values) == dated && isFlagged(values) == flagged);
        }
      }
    }
    return Optional.empty();
  }

  static boolean isFlagged(Observations values) {
    return values.stream().anyMatch(one -> !one.flags().isEmpty());
  }

  private static boolean isDated(Step step, Observations values) {
    return step != Step.ANNUAL
        || values.stream().anyMatch(one -> one.date() != null || one.month() != null);
  }

  private static String header(Step step, boolean dated, boolean flagged) {
    return (step == Step.ANNUAL ? "year," : "")
        + (dated || step != Step.ANNUAL ? "date," : "")
        + (flagged ? "value,flags\n" : "value\n");
  }

  private static Optional<Observations> rows(
      Step step, boolean dated, boolean flagged, String text) {
    boolean annual = step == Step.ANNUAL;
    String time =
        annual
            ? YEAR + (dated ? ",(?<date>" + DAY + "|\\d{4}-\\d\\d|)" : "(?<date>)")
            : "(?<date>" + DAY + ")";
    Matcher row =
        Pattern.compile(time + "," + VALUE + (flagged ? "," + FLAGS : "(?<flags>)") + "\n")
            .matcher(text);
    Observations.Builder values = new Observations.Builder();
    long last = Long.MIN_VALUE;
    for (int at = text.indexOf('\n') + 1; at < text.length(); at = row.end()) {
      if (!row.region(at, text.length()).lookingAt()) {
        return Optional.empty();
      }
      try {
        Observation one = observation(row, annual);
        long when = annual ? one.year() : one.day().toEpochDay();
        if (when <= last || !String.join(" ", one.flags()).equals(row.group("flags"))) {
          return Optional.empty();
        }
        last = when;
        values.add(one);
      } catch (DateTimeException | IllegalArgumentException impossible) {
        return Optional.empty();
      }
    }
    return Optional.of(values.build());
  }

  private static Observation observation(Matcher row, boolean annual) {
    String date = row.group("date");
    String flags = row.group("flags");
    return new Observation(
        Integer.parseInt(annual ? row.group("year") : date.substring(0, 4)),
        date.length() == "yyyy-mm-dd".length() ? LocalDate.parse(date) : null,
        date.length() == "yyyy-mm".length() ? YearMonth.parse(date) : null,
        Double.parseDouble(row.group("value")),
        flags.isEmpty() ? Set.of() : new TreeSet<>(List.of(flags.split(" ", -1))));
  }
}
