package org.crecida.report;

import static org.crecida.study.Stations.withArea;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.result.Block;
import org.crecida.result.Calculation;
import org.crecida.result.Column;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Table;
import org.crecida.result.Warning;
import org.crecida.study.Analysis;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** Made-up runs to print. */
final class Runs {
  static final String FINGERPRINT = "0123456789abcdef".repeat(4);
  static final Instant TIME = Instant.parse("2025-03-04T23:30:00Z");
  static final DesignValue FLOOD =
      DesignValue.of("adopted", Text.literal("Peak discharge"), 100, 5030.4, Text.literal("m³/s"))
          .between(4310.0, 5790.0)
          .beside(List.of(new DesignValue.Alternative(Text.literal("Gumbel"), 4527.36)));

  private Runs() {}

  static RunReport with(Block... blocks) {
    return named("Peak flow frequency", "Checked against the 1990 flood marks.", blocks);
  }

  static RunReport named(String name, String notes, Block... blocks) {
    Series peaks =
        Series.of(
                "peak",
                Unit.CUBIC_METRES_PER_SECOND,
                Step.ANNUAL,
                Observations.annual(1941, 812.5, 1430, 9999, 655))
            .withRejected(Map.of("1943", "Dam break upstream"));
    Study study =
        Study.of(
            "Río Mayo",
            List.of(withArea(Station.of("mocuzari", "Mocúzari", List.of(peaks)), 10719)));
    Result result =
        new Result(
            List.of(Text.literal("100-year flood: 5,030 m³/s, with τ₃ = 0.3 and p = 10⁻³.")),
            List.of(new Warning("short-record", Text.literal("The record is short."))),
            List.of(FLOOD),
            List.of(new Section(Section.Part.RESULTS, Text.literal("Quantiles"), List.of(blocks))),
            List.of(Text.literal("Fitted by L-moments.")),
            List.of(Text.literal("Hosking and Wallis (1997).")));
    Calculation calculation =
        new Calculation(
            Calculation.FORMAT,
            "at-site",
            Text.literal("At-site frequency"),
            "1.0.0",
            FINGERPRINT,
            List.of(
                new Calculation.Choice("seed", Text.literal("Seed"), Text.literal("7"), true),
                new Calculation.Choice("level", Text.literal("Level"), Text.literal("0.9"), false)),
            List.of(
                new Calculation.Source(
                    "mocuzari/peak",
                    "Mocúzari",
                    peaks.description(),
                    peaks.extent(),
                    "floods.csv")),
            List.of(
                new Calculation.Exclusion(
                    Text.literal("Mocúzari, 1943"), Text.literal("Dam break upstream"))),
            Map.of(),
            result);
    return new RunReport(
        calculation,
        study,
        new Analysis("peaks", "at-site", name, Map.of(), notes, Map.of()),
        "The author",
        TIME);
  }

  /**
   * Rows "Row 0"… under headings "Heading 0"…, whose cells count up from a million by thousands.
   */
  static Table table(String key, int rows, int columns, Table.Prominence prominence) {
    List<Column> headings = new ArrayList<>(List.of(column("name", "Name", Column.Kind.TEXT)));
    IntStream.range(0, columns)
        .forEach(c -> headings.add(column("c" + c, "Heading" + c, Column.Kind.NUMBER)));
    List<List<Object>> cells =
        IntStream.range(0, rows)
            .mapToObj(
                r ->
                    Stream.<Object>concat(
                            Stream.of("Row" + r),
                            IntStream.range(0, columns).mapToObj(c -> cell(r, c)))
                        .toList())
            .toList();
    return new Table(
        key, Text.literal("The " + key), null, prominence, headings, cells, List.of(), null);
  }

  static double cell(int row, int column) {
    return 1e6 + 1000.0 * row + column;
  }

  static Column column(String key, String label, Column.Kind kind) {
    return new Column(key, Text.literal(label), kind, null, null, Map.of(), true);
  }
}
