package org.crecida.report.docx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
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
 * into panels side by side. Where a page will end is not known, so it is folded in bands that no
 * page cuts, and its rows read in order wherever it breaks.
 */
final class DocxTable {
  /** From so many cells or rows on, a table is set small and close. */
  private static final int DENSE = 550;

  private static final int LONG = 40;

  /** Rows that take no more points than these are never broken: about a quarter of a page. */
  private static final float SHORT = 175;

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
    boolean banded = bands(parts.get(0), heights(parts.get(0), small)).size() > 1;
    if (!small && (parts.size() > 1 || banded)) {
      List<Measures.Part> closer = measures.parts(sheet, DocxStyle.SMALL_CELL.size);
      small = banded || closer.size() < parts.size();
      parts = small ? closer : parts;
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
    List<Integer> bands = bands(part, heights);
    boolean folded = part.panels() > 1;
    boolean whole = folded ? bands.size() == 1 : Arrays.stream(heights).sum() <= SHORT;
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
    int done = 0;
    for (int depth : bands) {
      int first = done;
      done += depth * part.panels();
      if (first > 0) {
        grid.row(true);
        across(grid, part, panel -> rule(grid, part));
      }
      for (int i = 0; i < depth; i++) {
        int row = first + i;
        boolean tall = heights[row] > SHORT;
        boolean withNext =
            i == depth - 1
                ? noted && done >= heights.length
                : whole || folded || i < FEWEST_ROWS - 1 || i >= depth - FEWEST_ROWS;
        CTTrPr properties = grid.row(withNext && !tall);
        if (tall) {
          properties.removeCantSplit(0);
        }
        across(grid, part, panel -> cells(grid, part, panel * depth + row, small));
      }
    }
  }

  /** How many rows deep each band is. A table that is not folded has one. */
  private static List<Integer> bands(Measures.Part part, double[] heights) {
    int depth = (heights.length + part.panels() - 1) / part.panels();
    int most = Math.max(1, (int) (SHORT / Arrays.stream(heights).average().orElseThrow()));
    int count = part.panels() == 1 ? 1 : (depth + most - 1) / most;
    return IntStream.range(0, count).mapToObj(band -> (depth + count - 1 - band) / count).toList();
  }

  /** Of each row, in points. */
  private double[] heights(Measures.Part part, boolean small) {
    DocxStyle style = style(small, false);
    return sheet.rows().stream()
        .mapToDouble(
            row -> {
              int lines = 1;
              for (int i = 0; i < part.columns().size(); i++) {
                float room = part.widths().get(i) - part.indents().get(i) - StyleSheet.CELL_MARGIN;
                String cell = row.get(part.columns().get(i));
                lines = Math.max(lines, document.measures().lines(cell, style.size, room));
              }
              return lines * style.leading() + style.before + style.after;
            })
        .toArray();
  }

  /** A band starts under a blank and a line, as the first does under the headings. */
  private void rule(DocxGrid grid, Measures.Part part) {
    CTTc cell = grid.cell(part.columns().size());
    grid.paragraph(DocxGrid.heading(cell, document.letterhead().colour()), DocxStyle.SMALL_CELL);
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
