package org.crecida.formats.agency;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crecida.formats.Limits;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.StationFacts;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Lines;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.cell.Times;
import org.crecida.formats.table.FactSheet;
import org.crecida.formats.table.Findings;
import org.crecida.formats.table.SeriesDraft;
import org.crecida.study.Observation;
import org.crecida.study.Step;
import org.crecida.text.Text;

/** Peaks in the fixed columns of WATSTORE, which PeakFQ reads. A value's codes touch it. */
public final class Watstore {
  private static final Pattern PEAK =
      Pattern.compile("3[ \\w]{15}\\d{4}[ \\d]{0,4}([ \\d.-]{1,7}.*)?");

  private Watstore() {}

  public static Optional<Reading> read(Origin origin, String text, ReadOptions options) {
    List<String> sample = Lines.sample(text, 200);
    long records = sample.stream().filter(line -> line.matches("[ZHNYI234*].*")).count();
    boolean peaks =
        sample.stream()
            .anyMatch(
                line ->
                    PEAK.matcher(line).matches()
                        && line.substring(1, 16).strip().matches("\\w{4,}"));
    if (!peaks || 10 * records < 8L * sample.size() - 20) {
      return Optional.empty();
    }
    Map<String, StationFacts> stations = stations(text);
    Findings findings = new Findings(origin, options);
    for (Lines lines = new Lines(text); lines.advance(); ) {
      String line = lines.line();
      if (line.startsWith("3")) {
        String code = field(line, 2, 16);
        peak(
            line, lines.number(), stations.getOrDefault(code, StationFacts.of(code, "")), findings);
      } else if ("ZHNY".indexOf(line.charAt(0)) < 0) {
        findings.leaveOut(
            lines.number(),
            () -> Cells.clean(line),
            "formats.reason.other-record",
            "I24*".indexOf(line.charAt(0)) < 0 && Cells.hasDigit(line));
      }
    }
    return Optional.of(findings.reading(Text.of("formats.format.watstore"), List.of()));
  }

  private static void peak(String line, int number, StationFacts station, Findings findings) {
    SeriesDraft draft = findings.series(station, "discharge", Step.ANNUAL, UsgsCodes.peaks());
    String written = "%s-%s-%s".formatted(field(line, 17, 20), part(line, 21), part(line, 23));
    if (!written.matches("\\d{4}-\\d+-\\d+") || line.contains("\t")) {
      throw findings.origin().refuse(number, "formats.refusal.time", written);
    }
    DateCell date = NamedColumns.date(written, findings.origin(), number);
    if (field(line, 25, 31).isEmpty()) {
      findings.leaveOut(number, () -> Cells.clean(line), "formats.reason.no-discharge", true);
    }
    Observation time = Times.peak(UsgsCodes.WATER_YEAR, date.year(), date.month(), date.day());
    Set<String> flags =
        UsgsCodes.withHighestSince(
            UsgsCodes.ofPeak(field(line, 32, 43), draft), field(line, 56, 59), time, draft);
    draft.add(number, time, field(line, 25, 31), '.', flags);
  }

  /**
   * The H record has the position (north and west), the area in square miles and the datum in feet.
   */
  private static Map<String, StationFacts> stations(String text) {
    Map<String, String> places = new HashMap<>();
    Map<String, String> names = new HashMap<>();
    for (Lines lines = new Lines(text);
        lines.advance() && places.size() + names.size() <= 2 * Limits.SERIES; ) {
      if (lines.line().startsWith("H") || lines.line().startsWith("N")) {
        (lines.line().startsWith("H") ? places : names)
            .put(field(lines.line(), 2, 16), lines.line());
      }
    }
    Map<String, StationFacts> stations = new HashMap<>();
    for (String code : Stream.concat(places.keySet().stream(), names.keySet().stream()).toList()) {
      String place = places.getOrDefault(code, "");
      stations.put(
          code,
          new StationFacts(
              code,
              field(names.getOrDefault(code, ""), 17, 64),
              "",
              Math.rint(number(place, 49, 55) * FactSheet.KM2_PER_SQUARE_MILE * 100) / 100,
              angle(place, 17, 18),
              -angle(place, 23, 25),
              Math.rint(number(place, 63, 70) * FactSheet.METRES_PER_FOOT * 100) / 100));
    }
    return stations;
  }

  private static double angle(String line, int from, int to) {
    return Math.rint(
            1e6
                * (number(line, from, to)
                    + number(line, to + 1, to + 2) / 60
                    + number(line, to + 3, to + 4) / 3600))
        / 1e6;
  }

  private static double number(String line, int from, int to) {
    return NumberCell.parse(field(line, from, to), '.');
  }

  private static String part(String line, int from) {
    return field(line, from, from + 1).isEmpty() ? "0" : field(line, from, from + 1);
  }

  /** The columns {@code from} to {@code to}, counted from 1 as the format's description does. */
  private static String field(String line, int from, int to) {
    return Cells.clean(
        line.substring(Math.min(from - 1, line.length()), Math.min(to, line.length())));
  }
}
