package org.crecida.formats.agency;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.StationFacts;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Clock;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.cell.StatedUnit;
import org.crecida.formats.cell.Times;
import org.crecida.formats.table.Findings;
import org.crecida.formats.table.SeriesDraft;
import org.crecida.study.Observation;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** Peaks and daily values of the USGS Water Data service, as CSV or GeoJSON. */
public final class UsgsWaterData {
  private static final List<String> PROPERTIES =
      List.of(
          "monitoring_location_id",
          "parameter_code",
          "statistic_id",
          "value",
          "unit_of_measure",
          "time",
          "water_year",
          "year",
          "month",
          "day",
          "qualifier",
          "approval_status",
          "peak_since");
  private static final int INSTANTANEOUS = 11;
  private static final int SAMPLED_ROWS = 5000;

  private UsgsWaterData() {}

  public static Optional<Reading> read(Grid grid, ReadOptions options) {
    return NamedColumns.find(grid, "monitoring_location_id", "parameter_code", "value")
        .map(header -> read(header, new Findings(grid.origin(), options)));
  }

  /** The features of a GeoJSON response as the table that the service's CSV would be. */
  public static Grid tableOf(String file, String json) {
    Grid grid = new Grid(new Origin(file, "", Origin.Along.RECORDS), Grid.NO_SEPARATOR);
    grid.addRow(0, Stream.concat(PROPERTIES.stream(), Stream.of("x", "y")).toList());
    try (JsonParser parser = new ObjectMapper().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.START_OBJECT
            && "features"
                .equals(
                    parser.getParsingContext().getParent().getParent() == null
                        ? ""
                        : parser.getParsingContext().getParent().getParent().getCurrentName())) {
          addFeature(grid, parser.readValueAsTree());
        } else if (token == JsonToken.VALUE_STRING
            && "rel".equals(parser.currentName())
            && parser.getText().equals("next")) {
          grid.addRow(grid.rows(), List.of("#next"));
        }
      }
    } catch (IOException e) {
      throw new Refusal(grid.origin().says("formats.refusal.json"));
    }
    if (grid.isEmpty(1, 1)) {
      throw new Refusal(grid.origin().says("formats.refusal.json"));
    }
    return grid;
  }

  private static void addFeature(Grid grid, JsonNode feature) {
    for (String name : PROPERTIES) {
      JsonNode value = feature.path("properties").path(name);
      grid.add(value.isArray() ? value.toString() : value.asText(""));
    }
    grid.add(feature.at("/geometry/coordinates/0").asText(""));
    grid.add(feature.at("/geometry/coordinates/1").asText(""));
    grid.endRow(grid.rows());
  }

  private static Reading read(NamedColumns header, Findings findings) {
    Grid grid = header.grid();
    Map<String, StationFacts> sites = new HashMap<>();
    boolean frequent = isFrequent(header);
    for (int row = header.row() + 1; row < grid.rows(); row++) {
      int at = row;
      if (grid.cell(row, 0).equals("#next")) {
        findings.note(grid.origin().says("formats.note.more-pages"));
      } else if (Cells.whole(header.cell(row, "parameter_code")) != 60) {
        findings.leaveOut(grid, row, "formats.reason.no-discharge", false);
      } else {
        add(
            header,
            row,
            sites.computeIfAbsent(
                header.cell(row, "monitoring_location_id"), id -> site(header, at, id)),
            frequent,
            findings);
      }
    }
    return findings.reading(Text.of("formats.format.usgs-water-data"), List.of());
  }

  /** Instantaneous values without their statistic show themselves by several times a day. */
  private static boolean isFrequent(NamedColumns header) {
    List<String> times =
        IntStream.range(header.row() + 1, header.grid().rows())
            .limit(SAMPLED_ROWS)
            .mapToObj(row -> header.cell(row, "time"))
            .filter(time -> Clock.in(time) != null)
            .distinct()
            .toList();
    return times.size() > 2 * times.stream().map(DateCell::parse).distinct().count();
  }

  private static void add(
      NamedColumns header, int row, StationFacts site, boolean frequent, Findings findings) {
    int line = header.grid().line(row);
    String statistic = header.cell(row, "statistic_id");
    boolean peak = (statistic.isEmpty() && !frequent) || !header.cell(row, "water_year").isEmpty();
    Clock clock =
        !peak && (statistic.isEmpty() || Cells.whole(statistic) == INSTANTANEOUS)
            ? Clock.in(header.cell(row, "time"))
            : null;
    String name =
        peak || statistic.isEmpty() || Cells.whole(statistic) == 3 ? "value" : "value " + statistic;
    SeriesDraft draft =
        peak
            ? findings.series(site, name, Step.ANNUAL, UsgsCodes.peaks())
            : findings.series(
                site, name, Step.DAILY, created -> created.in(Unit.CUBIC_FEET_PER_SECOND));
    String unit = header.cell(row, "unit_of_measure");
    if (!unit.equals("ft^3/s")) {
      StatedUnit.exactly(unit).ifPresent(stated -> draft.in(stated, line));
    }
    String words = header.cell(row, "qualifier") + " " + header.cell(row, "approval_status");
    Observation time =
        peak
            ? peakTime(header, row, words)
            : NamedColumns.day(header.cell(row, "time"), findings.origin(), line);
    String value = header.cell(row, "value");
    value = Cells.isMissing(value) && UsgsCodes.isDry(words) ? "0" : value;
    if (value.isEmpty() && !header.cell(row, "qualifier").isEmpty()) {
      draft.missing(header.cell(row, "qualifier"), time);
    }
    Set<String> flags =
        Cells.isMissing(value)
            ? Set.of()
            : UsgsCodes.withHighestSince(
                UsgsCodes.ofWords(words, draft), header.cell(row, "peak_since"), time, draft);
    if (clock == null) {
      draft.add(line, time, value, findings.agencyDecimal(), flags);
    } else {
      draft.add(line, time, clock, value, findings.agencyDecimal(), flags);
    }
  }

  /**
   * The column {@code time} invents 1 January for an unknown date, so the date's parts come first.
   */
  private static Observation peakTime(NamedColumns header, int row, String words) {
    Origin origin = header.grid().origin();
    int line = header.grid().line(row);
    int label = Cells.whole(header.cell(row, "water_year"));
    int year = Cells.whole(header.cell(row, "year"));
    int month = Math.max(0, Cells.whole(header.cell(row, "month")));
    int day = Math.max(0, Cells.whole(header.cell(row, "day")));
    if (year < 0 && (label < 0 || !header.cell(row, "time").isEmpty())) {
      DateCell date = NamedColumns.date(header.cell(row, "time"), origin, line);
      year = date.year();
      month = words.contains("MONTHUNKNOWN") ? 0 : date.month();
      day = words.contains("DAYUNKNOWN") ? 0 : date.day();
    }
    if (!Times.partlyExists(year < 0 ? label : year, month, day) || (year < 0 && month > 0)) {
      throw origin.refuse(line, "formats.refusal.no-such-date", year + "-" + month + "-" + day);
    }
    return label < 0
        ? Times.peak(UsgsCodes.WATER_YEAR, year, month, day)
        : Times.annual(label, year, month, day);
  }

  private static StationFacts site(NamedColumns header, int row, String id) {
    return new StationFacts(
        Cells.shown(id.replaceFirst("^USGS-", "")),
        "",
        "",
        null,
        NumberCell.parse(header.cell(row, "y"), '.'),
        NumberCell.parse(header.cell(row, "x"), '.'),
        null);
  }
}
