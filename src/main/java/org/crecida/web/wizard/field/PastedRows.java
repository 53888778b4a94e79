package org.crecida.web.wizard.field;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Shape;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.table.DecimalMark;
import org.crecida.formats.table.DelimitedText;
import org.crecida.formats.table.Findings;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.TypedNumbers;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.PastedHeader.Place;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a setting from cells copied out of a spreadsheet, as the importer would. */
public record PastedRows(List<Setting<?>> columns, Function<Setting<?>, Text> labels, Draft draft) {
  /** Drops the noise of a conversion's binary factor. */
  private static final MathContext CONVERTED = new MathContext(12);

  /** The sign that blanks part the cells, and that a comma may be part of a number. */
  private static final Pattern SPACED = Pattern.compile(", |\\d +-?\\d| -?\\d[\\d.]*(,\\d+)? *$");

  /** A blank, unless a unit in brackets follows it or holds it. */
  private static final String BLANKS = " +(?![ (\\[]|[^(\\[]{0,40}[)\\]])";

  /**
   * The rows, in the units of the labels. A last column that is a list takes all the cells that
   * remain, and so does one that is a map, with its keys from the header.
   */
  public List<Map<String, Object>> read(String text) {
    Grid grid = cells(text);
    int first = !isHeader(grid) ? 0 : isRowOfUnits(grid.filled(1)) ? 2 : 1;
    List<String> headings = first == 0 ? List.of() : headings(grid, first == 2);
    PastedHeader header = new PastedHeader(columns, labels, draft.study());
    List<Place> places =
        first == 0 || !isPlain(tail()) ? header.byPosition() : header.byName(headings);
    Optional<Character> decimal = decimalMark(grid, first, places);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int row = first; row < grid.rows(); row++) {
      try {
        rows.add(row(grid.row(row), headings, places, decimal));
      } catch (Refusal refusal) {
        throw refusal.within(Text.of("wizard.rows.line", grid.line(row)));
      }
    }
    return rows;
  }

  private Shape<?> tail() {
    return columns.get(columns.size() - 1).shape();
  }

  private static boolean isPlain(Shape<?> shape) {
    return !(shape instanceof MapOf || shape instanceof ListOf);
  }

  private static Grid cells(String text) {
    Origin origin = Origin.of(Words.of("wizard.rows.pasted"));
    if (text.contains("\t") || text.contains(";")) {
      return DelimitedText.split(origin, text, text.contains("\t") ? '\t' : ';');
    }
    List<String> data = text.lines().filter(line -> !line.isBlank()).toList();
    if (text.contains(",")
        && data.stream().skip(data.size() > 1 ? 1 : 0).noneMatch(SPACED.asPredicate())) {
      return DelimitedText.split(origin, text, ',');
    }
    return DelimitedText.split(
        origin, text.lines().map(PastedRows::tabbed).collect(Collectors.joining("\n")), '\t');
  }

  private static String tabbed(String line) {
    String cells = line.strip();
    return cells.contains(", ")
        ? cells.replaceAll(",( +|$)", "\t")
        : cells.replaceAll(
            cells.contains("  ") && !cells.matches(".*\\d [-\\d].*") ? " {2,}" : BLANKS, "\t");
  }

  /** A header names no station, and has no number unless it holds a map's keys. */
  private boolean isHeader(Grid grid) {
    List<String> cells = grid.filled(0);
    if (columns.get(0).shape() instanceof Reference first) {
      Options options = Options.of(first, draft);
      if (cells.stream().anyMatch(cell -> options.keys().contains(keyOf(options, cell)))) {
        return false;
      }
    }
    return !cells.isEmpty()
        && cells.stream()
            .noneMatch(tail() instanceof MapOf ? cell -> cell.contains(":") : NumberCell::isNumber);
  }

  private static boolean isRowOfUnits(List<String> cells) {
    return !cells.isEmpty()
        && cells.stream().allMatch(cell -> PastedUnit.exactly(cell).isPresent());
  }

  private static List<String> headings(Grid grid, boolean unitsBelow) {
    return IntStream.range(0, grid.width(0))
        .mapToObj(
            at ->
                unitsBelow && !grid.isEmpty(1, at)
                    ? grid.cell(0, at) + " (" + grid.cell(1, at).replaceAll("[()\\[\\]]", "") + ")"
                    : grid.cell(0, at))
        .toList();
  }

  /** The mark that the numbers prove. Where they leave doubt, they are read as typed ones are. */
  private static Optional<Character> decimalMark(Grid grid, int first, List<Place> places) {
    DecimalMark survey = new DecimalMark();
    for (Place place : places) {
      if (PastedHeader.isNumeric(place.column().shape())) {
        IntStream.range(first, grid.rows()).forEach(row -> survey.see(grid, row, place.cell()));
      }
    }
    try {
      return Optional.of(
          survey.settle(survey, grid, new Findings(grid.origin(), ReadOptions.NONE)));
    } catch (Ambiguity doubt) {
      return Optional.empty();
    }
  }

  private Map<String, Object> row(
      List<String> cells, List<String> headings, List<Place> places, Optional<Character> decimal) {
    int most = headings.isEmpty() ? columns.size() : headings.size();
    if (cells.size() > most && !(tail() instanceof ListOf)) {
      throw Refusal.of("wizard.rows.too-many-cells", cells.size(), most);
    }
    Map<String, Object> row = new LinkedHashMap<>();
    for (Place place : places) {
      if (place.cell() < cells.size()) {
        row.compute(place.column().key(), (key, none) -> value(place, cells, headings, decimal));
      }
    }
    Settings.bind(columns, row);
    return row;
  }

  private @Nullable Object value(
      Place place, List<String> cells, List<String> headings, Optional<Character> decimal) {
    Shape<?> shape = place.column().shape();
    String cell = cells.get(place.cell());
    IntStream rest =
        IntStream.range(place.cell(), cells.size()).filter(at -> !cells.get(at).isEmpty());
    if (shape instanceof MapOf && !headings.isEmpty()) {
      return Editors.typed(
          shape,
          rest.mapToObj(at -> period(headings.get(at)) + ": " + cells.get(at))
              .collect(Collectors.joining("; ")));
    }
    if (shape instanceof ListOf<?> list && list.item() instanceof Reference item) {
      return rest.mapToObj(at -> keyOf(Options.of(item, draft), cells.get(at))).toList();
    }
    if (PastedHeader.isNumeric(shape)) {
      return Cells.isMissing(cell) ? null : number(cell, place.factor(), decimal);
    }
    return shape instanceof Reference && !cell.isEmpty()
        ? keyOf(Options.of(shape, draft), cell)
        : Editors.typed(shape, cell);
  }

  /** "Tr = 100", "Q100" and "100 años" all head the floods of 100 years. */
  private static String period(String heading) {
    return heading.replaceAll("(?i)^(tr?|q) ?=? ?| ?(years|yrs?|años)$", "");
  }

  /** What is no number stays as it is, to be refused. */
  private static Object number(String cell, double factor, Optional<Character> decimal) {
    double value =
        decimal
            .map(mark -> NumberCell.parse(cell, mark))
            .orElseGet(() -> TypedNumbers.read(cell, Words.locale()).orElse(Double.NaN));
    if (!Double.isFinite(value * factor) || !NumberCell.flagOf(cell).isEmpty()) {
      return cell;
    }
    return factor == 1 ? value : BigDecimal.valueOf(value * factor).round(CONVERTED).doubleValue();
  }

  /** A station may be pasted by its name. */
  private static String keyOf(Options options, String cell) {
    return options.keys().stream()
        .filter(key -> options.name(key).equalsIgnoreCase(cell))
        .findFirst()
        .orElse(cell);
  }
}
