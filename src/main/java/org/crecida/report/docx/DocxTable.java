package org.crecida.report.docx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.crecida.report.pdf.Measures;
import org.crecida.report.plot.Palette;
import org.crecida.result.Sheet;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTrPr;

/**
 * A sheet as a table that can be edited. Its caption and headings repeat on each page. As in the
 * PDF, a wide one is split, with its key columns in every part, and a long and narrow one is folded
 * into panels side by side. Where a page will end is not known, so only a table that can then stay
 * whole on one page is folded.
 */
final class DocxTable {
  /** From so many cells or rows on, a table is set small and close. */
  private static final int DENSE = 550;

  private static final int LONG = 40;

  /** Rows that take no more points than these are never broken: about a quarter of a page. */
  private static final float SHORT = 175;

  /** Rows that take no more points than these leave room on a page for a caption and a note. */
  private static final float ONE_PAGE = 520;

  private static final int FEWEST_ROWS = 3;

  private final DocxDocument document;
  private final DocxBody body;
  private final Sheet sheet;

  DocxTable(DocxDocument document, Sheet sheet) {
    this.document = document;
    body = document.body();
    this.sheet =
        new Sheet(
            sheet.caption(),
            sheet.headings(),
            sheet.keyColumns(),
            List.copyOf(sheet.rows()),
            sheet.highlighted(),
            sheet.doubtful());
  }

  void write(String number, Text title, @Nullable Text note) {
    if (sheet.rows().isEmpty() || sheet.headings().isEmpty()) {
      caption(number, title, body::paragraph);
      document.note(Text.of("result.no-rows"));
      return;
    }
    Measures measures = document.measures();
    int rows = sheet.rows().size();
    boolean small = rows * sheet.headings().size() >= DENSE || rows >= LONG;
    List<Measures.Part> parts = measures.parts(sheet, style(small, false).size);
    if (!small && parts.size() > 1) {
      List<Measures.Part> closer = measures.parts(sheet, DocxStyle.SMALL_CELL.size);
      small = closer.size() < parts.size();
      parts = small ? closer : parts;
    }
    if (parts.get(0).panels() > 1 && Arrays.stream(heights(parts.get(0), small)).sum() > ONE_PAGE) {
      parts = measures.parts(sheet, style(small, false).size, false);
    }
    for (int i = 0; i < parts.size(); i++) {
      Text named =
          parts.size() == 1 ? title : Text.of("report.table-part", title, i + 1, parts.size());
      write(number, named, parts.get(i), small, note != null && i == parts.size() - 1);
    }
    if (note != null) {
      document.note(note);
    }
  }

  private void caption(String number, Text title, Function<DocxStyle, CTP> paragraphs) {
    document.captions().write(paragraphs.apply(DocxStyle.CAPTION), "report.table", number, title);
    if (!sheet.caption().isEmpty()) {
      CTP line = Paragraphs.keepWithNext(paragraphs.apply(DocxStyle.NOTE));
      Paragraphs.write(line, sheet.caption());
      line.getPPr().addNewSpacing().setAfter(StyleSheet.twips(DocxStyle.CAPTION.after));
    }
  }

  private void write(String number, Text title, Measures.Part part, boolean small, boolean noted) {
    double[] heights = heights(part, small);
    boolean whole = part.panels() > 1 || Arrays.stream(heights).sum() <= SHORT;
    if (whole) {
      caption(number, title, body::paragraph);
    }
    List<Float> widths = new ArrayList<>(part.widths());
    for (int panel = 1; panel < part.panels(); panel++) {
      widths.add(Measures.GUTTER);
      widths.addAll(part.widths());
    }
    DocxGrid grid = body.table(StyleSheet.RULED_TABLE, widths);
    if (!whole) {
      // Only a table's own rows can repeat on its next page.
      grid.row(true).addNewTblHeader();
      CTTc cell = DocxGrid.flush(DocxGrid.unruled(grid.cell(widths.size())));
      caption(number, title, style -> grid.paragraph(cell, style));
    }
    grid.row(true).addNewTblHeader();
    across(grid, part, panel -> headings(grid, part, small));
    int depth = heights.length;
    for (int i = 0; i < depth; i++) {
      int row = i;
      boolean tall = heights[row] > SHORT;
      boolean withNext =
          i == depth - 1 ? noted : whole || i < FEWEST_ROWS - 1 || i >= depth - FEWEST_ROWS;
      CTTrPr properties = grid.row(withNext && !tall);
      if (tall) {
        properties.removeCantSplit(0);
      }
      across(grid, part, panel -> cells(grid, part, panel * depth + row, small));
    }
  }

  /** Of each row across all the panels, in points. */
  private double[] heights(Measures.Part part, boolean small) {
    DocxStyle style = style(small, false);
    double[] heights = new double[(sheet.rows().size() + part.panels() - 1) / part.panels()];
    for (int row = 0; row < sheet.rows().size(); row++) {
      int at = row % heights.length;
      for (int i = 0; i < part.columns().size(); i++) {
        float room = part.widths().get(i) - part.indents().get(i) - StyleSheet.CELL_MARGIN;
        String cell = sheet.rows().get(row).get(part.columns().get(i));
        int lines = Math.max(1, document.measures().lines(cell, style.size, room));
        heights[at] = Math.max(heights[at], lines * style.leading() + style.before + style.after);
      }
    }
    return heights;
  }

  /** Fills a row, panel by panel. */
  private static void across(DocxGrid grid, Measures.Part part, IntConsumer panels) {
    for (int panel = 0; panel < part.panels(); panel++) {
      if (panel > 0) {
        grid.paragraph(DocxGrid.unruled(grid.cell()), DocxStyle.GAP);
      }
      panels.accept(panel);
    }
  }

  private void headings(DocxGrid grid, Measures.Part part, boolean small) {
    for (int i = 0; i < part.columns().size(); i++) {
      CTTc cell = DocxGrid.heading(grid.cell(), document.letterhead().colour());
      Paragraphs.write(
          paragraph(grid, cell, part, i, small),
          sheet.headings().get(part.columns().get(i)).text(),
          StyleSheet.COLUMN);
    }
  }

  /** The last panel may run out of rows. */
  private void cells(DocxGrid grid, Measures.Part part, int row, boolean small) {
    for (int i = 0; i < part.columns().size(); i++) {
      CTTc cell = grid.cell();
      CTP paragraph = paragraph(grid, cell, part, i, small);
      String text =
          row < sheet.rows().size() ? sheet.rows().get(row).get(part.columns().get(i)).strip() : "";
      if (sheet.highlighted().contains(row)) {
        DocxGrid.shaded(
            cell, sheet.doubtful() ? Palette.CAUTION_TINT : document.letterhead().tint());
        Paragraphs.write(paragraph, text, StyleSheet.STRONG);
      } else if (!text.isEmpty()) {
        Paragraphs.write(paragraph, text);
      }
    }
  }

  private CTP paragraph(DocxGrid grid, CTTc cell, Measures.Part part, int column, boolean small) {
    boolean numeric = sheet.headings().get(part.columns().get(column)).numeric();
    CTP paragraph = grid.paragraph(cell, style(small, numeric));
    float indent = part.indents().get(column) - part.indents().get(0);
    if (indent > 0) {
      paragraph.getPPr().addNewInd().setLeft(StyleSheet.twips(indent));
    }
    return paragraph;
  }

  private static DocxStyle style(boolean small, boolean numeric) {
    if (small) {
      return numeric ? DocxStyle.SMALL_CELL_NUMBER : DocxStyle.SMALL_CELL;
    }
    return numeric ? DocxStyle.CELL_NUMBER : DocxStyle.CELL;
  }
}
