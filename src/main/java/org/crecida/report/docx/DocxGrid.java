package org.crecida.report.docx;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBorder;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTShd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblWidth;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTcBorders;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTcPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTrPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STBorder;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STShd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblWidth;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STVerticalJc;

/** A Word table of fixed columns, filled row by row and cell by cell. */
final class DocxGrid {
  private final CTTbl table;
  private final List<BigInteger> widths;
  private @Nullable CTRow row;
  private boolean kept;
  private int column;

  DocxGrid(CTTbl table, String style, List<Float> points) {
    this.table = table;
    widths = points.stream().map(StyleSheet::twips).toList();
    CTTblPr properties = table.addNewTblPr();
    properties.addNewTblStyle().setVal(style);
    measure(properties.addNewTblW(), widths.stream().reduce(BigInteger.ZERO, BigInteger::add));
    properties.addNewTblLayout().setType(STTblLayoutType.FIXED);
    CTTblGrid grid = table.addNewTblGrid();
    widths.forEach(width -> grid.addNewGridCol().setW(width));
  }

  /** Starts a row that no page cuts, and that stays with what follows it if {@code withNext}. */
  CTTrPr row(boolean withNext) {
    row = table.addNewTr();
    kept = withNext;
    column = 0;
    CTTrPr properties = row.addNewTrPr();
    properties.addNewCantSplit();
    return properties;
  }

  /** Adds a cell, which must be given a paragraph. */
  CTTc cell() {
    return cell(1);
  }

  CTTc cell(int columns) {
    CTTc cell = Objects.requireNonNull(row).addNewTc();
    CTTcPr properties = cell.addNewTcPr();
    measure(
        properties.addNewTcW(),
        widths.subList(column, column + columns).stream().reduce(BigInteger.ZERO, BigInteger::add));
    if (columns > 1) {
      properties.addNewGridSpan().setVal(BigInteger.valueOf(columns));
    }
    column += columns;
    return cell;
  }

  CTP paragraph(CTTc cell, DocxStyle style) {
    CTP paragraph = style.on(cell.addNewP());
    return kept ? Paragraphs.keepWithNext(paragraph) : paragraph;
  }

  /** Keeps the last row on the page of what follows the table. */
  void hold() {
    for (CTTc cell : Objects.requireNonNull(row).getTcArray()) {
      cell.getPList().forEach(Paragraphs::keepWithNext);
    }
  }

  static CTTc shaded(CTTc cell, String colour) {
    CTShd shade = cell.getTcPr().addNewShd();
    shade.setVal(STShd.CLEAR);
    shade.setFill(StyleSheet.hex(colour));
    return cell;
  }

  static CTTc aligned(CTTc cell, STVerticalJc.Enum where) {
    cell.getTcPr().addNewVAlign().setVal(where);
    return cell;
  }

  static CTTc underlined(CTTc cell, String colour) {
    draw(cell.getTcPr().addNewTcBorders().addNewBottom(), colour, 4);
    return cell;
  }

  /** Takes a ruled table's lines from above and below a cell. */
  static CTTc unruled(CTTc cell) {
    CTTcBorders borders = cell.getTcPr().addNewTcBorders();
    borders.addNewTop().setVal(STBorder.NIL);
    borders.addNewBottom().setVal(STBorder.NIL);
    return cell;
  }

  /** Makes a cell a column's heading, which stands on a line of this colour. */
  static CTTc heading(CTTc cell, String colour) {
    draw(unruled(cell).getTcPr().getTcBorders().getBottom(), colour, 8);
    return aligned(cell, STVerticalJc.BOTTOM);
  }

  /** Lets a cell's text start at its very edge. */
  static CTTc flush(CTTc cell) {
    measure(cell.getTcPr().addNewTcMar().addNewLeft(), BigInteger.ZERO);
    return cell;
  }

  private static void draw(CTBorder border, String colour, int eighths) {
    border.setVal(STBorder.SINGLE);
    border.setSz(BigInteger.valueOf(eighths));
    border.setColor(StyleSheet.hex(colour));
  }

  private static void measure(CTTblWidth width, BigInteger twips) {
    width.setW(twips);
    width.setType(STTblWidth.DXA);
  }
}
