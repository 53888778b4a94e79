package org.crecida.report.xlsx;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.crecida.report.plot.Palette;

/** A workbook's styles, each made once: the format allows only so many. */
final class CellStyles {
  static final String TEXT = "@";

  /** What a cell is for. */
  enum Role {
    TITLE,
    CAPTION,
    HEADING,
    PLAIN,
    HIGHLIGHTED,
    DOUBTFUL,
    NOTE,
    LINK
  }

  /**
   * The look of a cell.
   *
   * @param format a number format, or {@link #TEXT}
   */
  record Look(Role role, String format, boolean right, boolean wrapped) {}

  private final XSSFWorkbook workbook;
  private final Map<Look, CellStyle> styles = new HashMap<>();
  private final Map<Role, XSSFFont> fonts = new EnumMap<>(Role.class);

  CellStyles(XSSFWorkbook workbook) {
    this.workbook = workbook;
  }

  CellStyle of(Look look) {
    return styles.computeIfAbsent(look, this::made);
  }

  private CellStyle made(Look look) {
    XSSFCellStyle style = workbook.createCellStyle();
    style.setFont(fonts.computeIfAbsent(look.role, this::font));
    style.setWrapText(look.wrapped);
    style.setAlignment(look.right ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
    // Keeps words off their neighbours. LibreOffice loses a number's indent, so its format has one.
    boolean words = look.format.equals(TEXT);
    boolean padded = look.right && !words;
    style.setIndention((short) (padded ? 0 : 1));
    style.setVerticalAlignment(
        look.role == Role.HEADING ? VerticalAlignment.BOTTOM : VerticalAlignment.TOP);
    if (words) {
      // The quote keeps text that looks like a formula from becoming one when the cell is edited.
      style.setQuotePrefixed(true);
    } else {
      style.setDataFormat(
          workbook.createDataFormat().getFormat(look.format + (padded ? "_)_)" : "")));
    }
    if (look.role == Role.HEADING || look.role == Role.HIGHLIGHTED || look.role == Role.DOUBTFUL) {
      style.setFillForegroundColor(
          colour(look.role == Role.DOUBTFUL ? Palette.CAUTION_TINT : Palette.TINT));
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    if (look.role == Role.HEADING) {
      style.setBorderBottom(BorderStyle.THIN);
      style.setBottomBorderColor(colour(Palette.ACCENT));
    }
    return style;
  }

  private XSSFFont font(Role role) {
    XSSFFont font = workbook.createFont();
    font.setBold(role != Role.PLAIN && role != Role.NOTE && role != Role.LINK);
    font.setFontHeight(role == Role.TITLE ? 15 : role == Role.CAPTION ? 12 : 11);
    font.setUnderline(role == Role.LINK ? Font.U_SINGLE : Font.U_NONE);
    font.setColor(
        colour(
            role == Role.NOTE
                ? Palette.QUIET
                : role == Role.CAPTION || role == Role.LINK ? Palette.ACCENT : Palette.INK));
    return font;
  }

  private static XSSFColor colour(String css) {
    return new XSSFColor(HexFormat.of().parseHex(css.substring(1)));
  }
}
