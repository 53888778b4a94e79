package org.crecida.report.xlsx;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.crecida.report.xlsx.CellStyles.Look;
import org.crecida.report.xlsx.CellStyles.Role;
import org.crecida.report.xlsx.WordedTable.Field;
import org.crecida.result.Column;
import org.crecida.result.Digits;
import org.crecida.text.Languages;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/** Writes a sheet of a workbook from the top down. Widths are in characters. */
final class Worksheet {
  private static final int WIDEST = 60;
  private static final int WIDEST_COLUMN = 76;
  private static final int SAMPLED_ROWS = 2000;
  private static final float LINE = 15;
  private static final float CAPTION_LINE = 18;
  private static final int MARGIN = 4;
  private static final float TALLEST = 409;
  private static final int[] SUMMARY_WIDTHS = {52, 40, 24, 22, 16, 14, 30, 50};
  private static final int WIDEST_UPRIGHT = 110;
  private static final int FILTER_BUTTON = 2;
  private static final int PROSE_COLUMNS = 4;
  static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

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
    // The spreadsheet fills in these codes: the sheet's name, the page and the number of pages.
    sheet.getFooter().setLeft("&A");
    sheet.getFooter().setRight(Text.of("report.page", "&P", "&N").in(locale));
  }

  String name() {
    return sheet.getSheetName();
  }

  /** Opens a sheet of prose and short tables. */
  void summary(String title, String subtitle, Map<Text, Text> facts) {
    sheet.setDisplayGridlines(false);
    sheet.getPrintSetup().setLandscape(true);
    IntStream.range(0, SUMMARY_WIDTHS.length)
        .forEach(c -> sheet.setColumnWidth(c, 256 * SUMMARY_WIDTHS[c]));
    line(title, Role.TITLE);
    sheet.getRow(0).setHeightInPoints(1.5f * LINE);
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
      caption(caption.in(locale));
    }
    lines.forEach(line -> paragraph(line, Role.PLAIN, PROSE_COLUMNS));
  }

  /** A table among others; nothing if it is empty. */
  void listing(WordedTable grid) {
    if (!grid.isEmpty()) {
      caption(grid.title());
      rows(grid, 0, grid.size());
    }
  }

  /** Links to other sheets, by their names and titles, and lines for the tables that have none. */
  void index(Map<String, String> titles, List<String> unlinked) {
    caption(Text.of("report.contents").in(locale));
    titles.forEach(
        (name, title) -> {
          Hyperlink link =
              sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
          link.setAddress("'" + name.replace("'", "''") + "'!A1");
          line(title, Role.LINK).setHyperlink(link);
        });
    unlinked.forEach(words -> line(words, Role.NOTE));
  }

  /** Rows of a table as a whole sheet, under frozen headings with filters. */
  void table(WordedTable grid, int from, int to) {
    int count = grid.fields().size();
    for (int c = 0; c < count; c++) {
      sheet.setColumnWidth(c, 256 * widthOf(grid.fields().get(c), grid.size()));
    }
    int proseColumns = 1;
    while (width(0, proseColumns) < WIDEST
        || (proseColumns < count && width(0, proseColumns + 1) <= WIDEST_UPRIGHT)) {
      proseColumns++;
    }
    paragraph(grid.title(), Role.CAPTION, proseColumns);
    paragraph(grid.note(), Role.NOTE, proseColumns);
    sheet.getPrintSetup().setLandscape(width(0, count) > WIDEST_UPRIGHT);
    sheet.setRepeatingRows(new CellRangeAddress(next, next, -1, -1));
    sheet.createFreezePane(0, next + 1);
    sheet.setAutoFilter(new CellRangeAddress(next, next + to - from, 0, count - 1));
    rows(grid, from, to);
  }

  private void rows(WordedTable grid, int from, int to) {
    List<Field> fields = grid.fields();
    int[] widths = IntStream.range(0, fields.size()).map(c -> width(c, c + 1)).toArray();
    Row head = sheet.createRow(next++);
    for (int c = 0; c < widths.length; c++) {
      Field field = fields.get(c);
      text(
          head.createCell(c),
          field.heading(),
          new Look(Role.HEADING, CellStyles.TEXT, field.numeric(), true));
      fit(head, field.heading(), widths[c] - FILTER_BUTTON, LINE);
    }
    for (int r = from; r < to; r++) {
      Row row = sheet.createRow(next++);
      Role role = grid.role().apply(r);
      for (int c = 0; c < widths.length; c++) {
        Field field = fields.get(c);
        Object value = field.at(r);
        if (value instanceof Number number) {
          Cell cell = row.createCell(c);
          cell.setCellValue(number.doubleValue());
          String format = formatOf(number.doubleValue(), field.digits().apply(r));
          cell.setCellStyle(styles.of(new Look(role, format, true, false)));
        } else if (value != null) {
          wordsOrDate(row.createCell(c), value.toString(), role, field.numeric(), widths[c]);
        } else if (role != Role.PLAIN) {
          row.createCell(c).setCellStyle(styles.of(new Look(role, "General", false, false)));
        }
      }
    }
  }

  private void wordsOrDate(Cell cell, String words, Role role, boolean right, int width) {
    Optional<LocalDate> date = dateOf(words);
    if (date.isPresent()) {
      cell.setCellValue(date.get());
      cell.setCellStyle(styles.of(new Look(role, "yyyy-mm-dd", right, false)));
      return;
    }
    boolean wrapped = words.length() > width - MARGIN || words.contains("\n");
    text(cell, words, new Look(role, CellStyles.TEXT, right, wrapped));
    if (wrapped) {
      fit(cell.getRow(), words, width, LINE);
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
  private String formatOf(double value, Digits digits) {
    if (digits.column().kind() == Column.Kind.YEAR) {
      return "0";
    }
    int decimals = digits.decimals(value);
    if (digits.isBelowLeast(value)) {
      double least = Math.pow(10, -decimals);
      return "[<%s]\"< %s\"_)_);0.%s"
          .formatted(
              Numbers.fixed(least, decimals, Languages.ENGLISH),
              Numbers.fixed(least, decimals, locale),
              "0".repeat(decimals));
    }
    return digits.hasExponent(value)
        ? "0.0E+00"
        : decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals);
  }

  private void paragraph(String words, Role role, int columns) {
    Row row = sheet.createRow(next++);
    text(row.createCell(0), words, new Look(role, CellStyles.TEXT, false, true));
    if (columns > 1) {
      sheet.addMergedRegionUnsafe(new CellRangeAddress(next - 1, next - 1, 0, columns - 1));
    }
    fit(row, words, width(0, columns), role == Role.CAPTION ? CAPTION_LINE : LINE);
  }

  /** Makes a row tall enough for wrapped words, which not every spreadsheet does by itself. */
  private static void fit(Row row, String words, int width, float height) {
    int lines = 0;
    for (String line : words.split("\n", -1)) {
      int used = width;
      for (String word : line.split(" ", -1)) {
        if (used + 1 + word.length() > width - 2) {
          lines += 1 + word.length() / width;
          used = -1;
        }
        used += 1 + word.length() % width;
      }
    }
    row.setHeightInPoints(Math.max(row.getHeightInPoints(), Math.min(TALLEST, height * lines)));
  }

  private int width(int from, int to) {
    return IntStream.range(from, to).map(sheet::getColumnWidth).sum() / 256;
  }

  private static int widthOf(Field field, int rows) {
    int cells =
        IntStream.range(0, Math.min(rows, SAMPLED_ROWS))
            .map(sample -> (int) ((long) sample * Math.max(rows, SAMPLED_ROWS) / SAMPLED_ROWS))
            .map(row -> field.at(row) instanceof String words ? words.length() : 0)
            .reduce(field.numeric() ? 11 : 0, Math::max);
    return Math.min(
        WIDEST_COLUMN, Math.max(cells, Math.min(16, field.heading().length())) + MARGIN);
  }

  private void caption(String words) {
    next++;
    line(words, Role.CAPTION);
  }

  private Cell line(String words, Role role) {
    Cell cell = sheet.createRow(next++).createCell(0);
    text(cell, words, new Look(role, CellStyles.TEXT, false, false));
    return cell;
  }

  private void text(Cell cell, String words, Look look) {
    int most = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
    cell.setCellValue(words.length() > most ? words.substring(0, most - 1) + "…" : words);
    cell.setCellStyle(styles.of(look));
  }
}
