package org.crecida.report.pdf;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crecida.report.Letterhead;
import org.crecida.report.plot.Palette;
import org.crecida.result.Sheet;

/** Measures tables and text in Arial, in points, for a format that is laid out elsewhere. */
public final class Measures {
  /** The width of a page's text. */
  public static final float WIDTH = PageLayout.WIDTH;

  /** The blank between the panels of a folded table. */
  public static final float GUTTER = ColumnWidths.GUTTER;

  /** The standard fonts have no widths beyond Latin-1, and such signs are about as wide as plus. */
  private static final Pattern UNMEASURED = Pattern.compile("[^\\x00-\\xFF]");

  /**
   * Some columns of a sheet, with the width of each and the blank before its words.
   *
   * @param panels how many times they stand side by side, if the sheet is long and narrow
   */
  public record Part(List<Integer> columns, List<Float> widths, List<Float> indents, int panels) {}

  /** Arial's letters are as wide as Helvetica's. */
  private final Styles styles =
      new Styles(
          standard(BaseFont.HELVETICA),
          standard(BaseFont.HELVETICA_BOLD),
          Letterhead.PLAIN,
          new UUID(0, 0));

  /** A sheet's columns in as few parts as fit the page, each led by the key columns. */
  public List<Part> parts(Sheet worded, float size) {
    return parts(worded, size, true);
  }

  /** The same, in a single panel unless it {@code mayFold}. */
  public List<Part> parts(Sheet worded, float size, boolean mayFold) {
    Sheet sheet =
        new Sheet(
            "",
            worded.headings().stream()
                .map(
                    one -> new Sheet.Heading(measurable(one.text()), one.numeric(), one.attached()))
                .toList(),
            worded.keyColumns(),
            worded.rows().stream()
                .map(row -> row.stream().map(Measures::measurable).toList())
                .toList(),
            worded.highlighted());
    ColumnWidths columns =
        ColumnWidths.of(sheet, styles, size, ColumnWidths.READABLE)
            .orIfItSavesASplit(
                () -> ColumnWidths.of(sheet, styles, size, ColumnWidths.TIGHT), sheet.keyColumns());
    List<List<Integer>> parts = columns.parts(sheet.keyColumns());
    boolean folds = mayFold && parts.size() == 1;
    return parts.stream()
        .map(part -> part(columns, part, folds ? columns.panels(part, sheet.rows().size()) : 1))
        .toList();
  }

  private static Part part(ColumnWidths columns, List<Integer> part, int panels) {
    float[] widths = columns.shared(part, columns.panelWidth(part, panels));
    return new Part(
        part,
        IntStream.range(0, widths.length).mapToObj(i -> widths[i]).toList(),
        part.stream().map(columns::indent).toList(),
        panels);
  }

  /** The width of a line in bold. */
  public float width(String text, float size) {
    return styles.bold().sized(size).width(measurable(text));
  }

  /** How many lines a text takes. */
  public int lines(String text, float size, float room) {
    return styles.regular().sized(size).wrap(measurable(text), room).size();
  }

  /** The text, or as much of it as fits before an ellipsis, even in bold. */
  public String shortened(String text, float size, float room) {
    return styles.bold().sized(size).shortened(text, room);
  }

  private static String measurable(String text) {
    return UNMEASURED.matcher(text).replaceAll("+");
  }

  private static Typeface standard(String name) {
    try {
      return new Typeface(BaseFont.createFont(name, BaseFont.WINANSI, false), 10, Palette.INK);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
