package org.crecida.report;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.crecida.report.CellStyles.Look;
import org.crecida.report.CellStyles.Role;
import org.crecida.result.Column;
import org.crecida.result.Table;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** Writes a sheet of a workbook from the top down. Widths are in characters. */
final class Worksheet {
  private static final int WIDEST = 60;
  private static final int SAMPLED_ROWS = 200;
  private static final float LINE = 15;
  private static final float TALLEST = 409;
  private static final int[] SUMMARY_WIDTHS = {44, 30, 22, 22, 16, 14, 30, 50};
  private static final int PROSE_COLUMNS = 4;
  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  /** Spreadsheets count days from 1900, and wrongly until that year's March. */
  private static final String FIRST_DATE = "1900-03-01";

  private final SXSSFSheet sheet;
  private final CellStyles styles;
  private final Locale locale;
  private int next;

  Worksheet(SXSSFSheet sheet, CellStyles styles, Locale locale) {
    this.sheet = sheet;
    this.styles = styles;
    this.locale = locale;
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
  }

  String name() {
    return sheet.getSheetName();
  }

  /** Opens a sheet of prose and short tables. */
  void summary(String title, String subtitle, Map<Text, Text> facts) {
    sheet.setDisplayGridlines(false);
    IntStream.range(0, SUMMARY_WIDTHS.length)
        .forEach(c -> sheet.setColumnWidth(c, 256 * SUMMARY_WIDTHS[c]));
    line(title, Role.TITLE);
    line(subtitle, Role.NOTE);
    next++;
    facts.forEach(
        (label, value) -> {
          Row row = sheet.createRow(next++);
          text(
              row.createCell(0),
              label.in(locale),
              new Look(Role.NOTE, CellStyles.TEXT, false, false));
          text(
              row.createCell(1),
              value.in(locale),
              new Look(Role.PLAIN, CellStyles.TEXT, false, false));
        });
  }

  void prose(Text caption, List<String> paragraphs) {
    List<String> lines =
        paragraphs.stream().flatMap(String::lines).filter(line -> !line.isBlank()).toList();
    if (!lines.isEmpty()) {
      caption(caption);
    }
    int width = Arrays.stream(SUMMARY_WIDTHS).limit(PROSE_COLUMNS).sum();
    for (String line : lines) {
      Row row = sheet.createRow(next++);
      text(row.createCell(0), line, new Look(Role.PLAIN, CellStyles.TEXT, false, true));
      sheet.addMergedRegionUnsafe(new CellRangeAddress(next - 1, next - 1, 0, PROSE_COLUMNS - 1));
      // No spreadsheet fits the height of a merged cell by itself.
      row.setHeightInPoints(Math.min(TALLEST, LINE * (1 + Math.floorDiv(line.length(), width))));
    }
  }

  /** A table among others; nothing if it has no rows. */
  void listing(Table table) {
    if (!table.rows().isEmpty()) {
      caption(table.title());
      List<Column> used =
          table.columns().stream()
              .filter(
                  column -> table.cells(column.key()).stream().anyMatch(cell -> !cell.isEmpty()))
              .toList();
      rows(table, used, 0, table.rows().size(), true);
    }
  }

  /** Links to other sheets, by their names and titles. */
  void index(Map<String, Text> titles) {
    caption(Text.of("report.contents"));
    titles.forEach(
        (name, title) -> {
          Cell cell = sheet.createRow(next++).createCell(0);
          text(cell, title.in(locale), new Look(Role.LINK, CellStyles.TEXT, false, false));
          Hyperlink link =
              sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
          link.setAddress("'" + name.replace("'", "''") + "'!A1");
          cell.setHyperlink(link);
        });
  }

  /** Rows of a table as a whole sheet, with every column, under frozen headings with filters. */
  void table(Table table, int from, int to) {
    line(table.title().in(locale), Role.CAPTION);
    line(table.note() == null ? "" : table.note().in(locale), Role.NOTE);
    for (int c = 0; c < table.columns().size(); c++) {
      sheet.setColumnWidth(c, 256 * widthOf(table, c));
    }
    sheet.createFreezePane(0, next + 1);
    if (to > from) {
      sheet.setAutoFilter(
          new CellRangeAddress(next, next + to - from, 0, table.columns().size() - 1));
    }
    rows(table, table.columns(), from, to, false);
  }

  private void rows(Table table, List<Column> columns, int from, int to, boolean wrapped) {
    Row head = sheet.createRow(next++);
    int[] at = columns.stream().mapToInt(column -> table.indexOf(column.key())).toArray();
    int[] decimals =
        columns.stream()
            .mapToInt(
                column -> column.kind() == Column.Kind.NUMBER ? table.decimalsOf(column.key()) : 0)
            .toArray();
    for (int c = 0; c < at.length; c++) {
      text(
          head.createCell(c),
          columns.get(c).heading().in(locale),
          new Look(Role.HEADING, CellStyles.TEXT, columns.get(c).numeric(), true));
    }
    Set<Integer> highlighted = Set.copyOf(table.highlighted());
    for (int r = from; r < to; r++) {
      Row row = sheet.createRow(next++);
      List<@Nullable Object> cells = table.rows().get(r);
      Role role = highlighted.contains(r) ? Role.HIGHLIGHTED : Role.PLAIN;
      for (int c = 0; c < at.length; c++) {
        Object value = cells.get(at[c]);
        if (value instanceof Number number) {
          Cell cell = row.createCell(c);
          cell.setCellValue(number.doubleValue());
          cell.setCellStyle(
              styles.of(
                  new Look(
                      role,
                      formatOf(number.doubleValue(), columns.get(c), decimals[c]),
                      true,
                      false)));
        } else if (value != null) {
          wordsOrDate(row.createCell(c), worded(columns.get(c), value), role, wrapped);
        }
      }
    }
  }

  private void wordsOrDate(Cell cell, String words, Role role, boolean wrapped) {
    Optional<LocalDate> date = dateOf(words);
    if (date.isPresent()) {
      cell.setCellValue(date.get());
      cell.setCellStyle(styles.of(new Look(role, "yyyy-mm-dd", false, false)));
    } else {
      text(cell, words, new Look(role, CellStyles.TEXT, false, wrapped));
    }
  }

  private static Optional<LocalDate> dateOf(String words) {
    try {
      return ISO_DATE.matcher(words).matches() && words.compareTo(FIRST_DATE) >= 0
          ? Optional.of(LocalDate.parse(words))
          : Optional.empty();
    } catch (DateTimeParseException noSuchDay) {
      return Optional.empty();
    }
  }

  /** Shows the digits that the screen does; the cell keeps them all. */
  private static String formatOf(double value, Column column, int usual) {
    if (column.kind() != Column.Kind.NUMBER) {
      return column.kind() == Column.Kind.EXACT && value == Math.rint(value) ? "#,##0" : "General";
    }
    Integer fixed = column.decimals();
    int decimals =
        fixed != null
            ? fixed
            : Math.abs(value) < 1e-12 ? usual : Math.max(usual, Numbers.decimalsFor(value) - 2);
    return decimals > 6 ? "0.0E+00" : decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals);
  }

  private String worded(Column column, @Nullable Object value) {
    Text words = column.terms().get(Table.plain(value));
    return words == null ? Table.plain(value) : words.in(locale);
  }

  private int widthOf(Table table, int index) {
    Column column = table.columns().get(index);
    int cells =
        column.numeric()
            ? 11
            : table.rows().stream()
                .limit(SAMPLED_ROWS)
                .mapToInt(row -> worded(column, row.get(index)).length())
                .max()
                .orElse(0);
    return Math.min(
        WIDEST, Math.max(cells, Math.min(20, column.heading().in(locale).length())) + 3);
  }

  private void caption(Text caption) {
    next++;
    line(caption.in(locale), Role.CAPTION);
  }

  private void line(String words, Role role) {
    text(
        sheet.createRow(next++).createCell(0),
        words,
        new Look(role, CellStyles.TEXT, false, false));
  }

  private void text(Cell cell, String words, Look look) {
    int most = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
    cell.setCellValue(words.length() > most ? words.substring(0, most - 1) + "…" : words);
    cell.setCellStyle(styles.of(look));
  }
}
