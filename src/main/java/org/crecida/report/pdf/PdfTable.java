package org.crecida.report.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.report.plot.Palette;
import org.crecida.result.Sheet;
import org.crecida.text.Text;

/**
 * Sets a sheet on pages. Its headings repeat on each; a wide one is split, with its key columns in
 * every part; a long and narrow one is folded into panels side by side.
 */
final class PdfTable {
  private static final float SIZE = 8;
  private static final float SMALL = 7;
  private static final float MARGIN = 1.4f;
  private static final float DENSE_LEADING = 8.4f;
  private static final float DENSE_MARGIN = 0.45f;

  /** The least share of its usual height that a row has when it is set close. */
  private static final float CLOSE_SHARE = 0.75f;

  private static final int FEWEST_ROWS = 3;

  /** From so many cells on, a table is set small and close. */
  private static final int DENSE = 550;

  /** A table no taller than this, or twice this if it is folded, is broken only to fill a page. */
  private static final float SHORT = 200;

  /** A taller row is cut into several, so that a page can end within it. */
  private static final int MOST_LINES = 6;

  private final PdfDocument document;
  private final PageLayout layout;
  private final Text caption;
  private final Sheet sheet;
  private final List<List<String>> rows;
  private final String note;
  private final boolean dense;
  private final boolean grouped;

  /** Whether numbers have a second line of their own, such as their band, which is set paler. */
  private final boolean qualified;

  private final float size;
  private final ColumnWidths columns;

  PdfTable(PdfDocument document, Text caption, Sheet sheet, String note) {
    this.document = document;
    this.layout = document.layout();
    this.caption = caption;
    this.sheet = sheet;
    this.rows = List.copyOf(sheet.rows());
    this.note = note;
    dense = rows.size() * sheet.headings().size() >= DENSE || rows.size() >= DENSE / 4;
    grouped = isGrouped();
    qualified = rows.stream().anyMatch(row -> row.size() > 1 && row.get(1).contains("\n"));
    Sheet worded = new Sheet("", sheet.headings(), sheet.keyColumns(), rows, sheet.highlighted());
    Styles styles = document.styles();
    int keys = sheet.keyColumns();
    ColumnWidths usual =
        ColumnWidths.of(worded, styles, dense ? SMALL : SIZE, ColumnWidths.READABLE);
    columns =
        usual
            .orIfItSavesASplit(
                () -> ColumnWidths.of(worded, styles, SMALL, ColumnWidths.READABLE), keys)
            .orIfItSavesASplit(
                () -> ColumnWidths.of(worded, styles, SMALL, ColumnWidths.TIGHT), keys);
    size = dense || !columns.equals(usual) ? SMALL : SIZE;
  }

  void print() {
    if (rows.isEmpty() || sheet.headings().isEmpty()) {
      Styles styles = document.styles();
      document.block(
          Strip.stack(
              captioned(caption),
              Strip.text(Text.of("result.no-rows").in(document.locale()), styles.note())));
      return;
    }
    List<List<Integer>> parts = columns.parts(sheet.keyColumns());
    for (int i = 0; i < parts.size(); i++) {
      layout.beginBlock(12);
      Text title =
          parts.size() == 1 ? caption : Text.of("report.table-part", caption, i + 1, parts.size());
      List<Strip> foot = new ArrayList<>();
      if (!note.isEmpty() && i == parts.size() - 1) {
        foot.add(Strip.blank(3));
        foot.addAll(Strip.lines(note, document.styles().note(), 0, PageLayout.WIDTH));
      }
      print(title, parts.get(i), foot, parts.size() == 1);
      layout.space(12);
    }
    layout.placeWaiting();
  }

  private void print(Text title, List<Integer> part, List<Strip> foot, boolean whole) {
    int panels = whole ? columns.panels(part, rows.size()) : 1;
    float width = columns.panelWidth(part, panels);
    Grid grid = new Grid(part, columns.shared(part, width), width, false);
    List<Strip> body = grid.rows(false);
    List<Strip> dittoed = grouped ? grid.rows(true) : body;
    Strip head = grid.head();
    Strip above = captioned(title);
    float below = Strip.stack(foot.subList(0, Math.min(foot.size(), MOST_LINES))).height();
    for (int from = 0; from < body.size(); ) {
      List<Strip> rest = body.subList(from, body.size());
      float fixed = above.height() + head.height();
      int across = rest.size() < ColumnWidths.FEWEST_FOLDED ? 1 : panels;
      int all = (rest.size() + across - 1) / across;
      int depth = depth(rest, across, fixed, below);
      if (depth < all
          && !dense
          && CLOSE_SHARE * heightOf(rest, all) + fixed + below <= layout.room()) {
        // Rows set closer are better than a few of them overleaf.
        Grid close = new Grid(part, grid.widths, width, true);
        List<Strip> closer = close.rows(false);
        if (heightOf(closer.subList(from, closer.size()), all) + fixed + below <= layout.room()) {
          rest = closer.subList(from, closer.size());
          dittoed = grouped ? close.rows(true) : closer;
          depth = all;
        }
      }
      while (depth == 0 && !layout.atTop()) {
        layout.turnPage();
        depth = depth(rest, across, fixed, below);
      }
      depth = Math.max(1, depth);
      int count = Math.min(rest.size(), depth * across);
      List<Strip> shown = new ArrayList<>(dittoed.subList(from, from + count));
      for (int top = 0; top < count; top += depth) {
        shown.set(top, rest.get(top));
      }
      layout.add(Strip.stack(above, folded(head, shown, depth, width)));
      from += count;
      if (from < body.size()) {
        layout.continueOnNextPage();
        above = captioned(Text.of("report.table-continued", title));
      }
    }
    foot.forEach(layout::add);
  }

  /** How many rows each panel takes on this page; none if the table should start on the next. */
  private int depth(List<Strip> rest, int panels, float above, float below) {
    int all = (rest.size() + panels - 1) / panels;
    float room = layout.room() - above;
    int fitting = 0;
    float taken = 0;
    while (fitting < all && taken + rest.get(fitting).height() <= room) {
      taken += rest.get(fitting++).height();
    }
    if (fitting == all && taken + below <= room) {
      return all;
    }
    int depth = Math.max(0, Math.min(fitting, all - FEWEST_ROWS + 1));
    float whole = panels > 1 ? 2 * SHORT : SHORT;
    boolean brief = all < whole / SMALL && above + heightOf(rest, all) + below < whole;
    if (!layout.fullEnough() && !(brief && layout.atChapter())) {
      boolean wasteful = room - heightOf(rest, depth) > layout.height() / 4;
      return wasteful || depth == 0 ? fitting : depth;
    }
    return brief || depth < (panels > 1 ? ColumnWidths.FEWEST_FOLDED : FEWEST_ROWS) ? 0 : depth;
  }

  private static float heightOf(List<Strip> rows, int count) {
    return Strip.stack(rows.subList(0, count)).height();
  }

  private static Strip folded(Strip head, List<Strip> rows, int depth, float width) {
    List<Strip> panels = new ArrayList<>();
    for (int from = 0; from < rows.size(); from += depth) {
      panels.add(
          Strip.stack(head, Strip.stack(rows.subList(from, Math.min(rows.size(), from + depth)))));
    }
    return new Strip(
        panels.get(0).height(),
        surface ->
            IntStream.range(0, panels.size())
                .forEach(
                    i ->
                        panels
                            .get(i)
                            .drawing()
                            .accept(surface.at(i * (width + ColumnWidths.GUTTER), 0))));
  }

  /** Whether the rows come in runs that share the name in their first cell. */
  private boolean isGrouped() {
    if (sheet.headings().isEmpty()) {
      return false;
    }
    long runs = IntStream.range(0, rows.size()).filter(row -> !repeats(row)).count();
    return runs > 1 && 3 * runs <= rows.size() && !sheet.headings().get(0).numeric();
  }

  private boolean repeats(int row) {
    return row > 0 && rows.get(row).get(0).equals(rows.get(row - 1).get(0));
  }

  private Strip captioned(Text title) {
    Styles styles = document.styles();
    return Strip.stack(
        Strip.text(title.in(document.locale()), styles.caption()),
        sheet.caption().isEmpty() ? Strip.blank(0) : Strip.text(sheet.caption(), styles.note()),
        Strip.blank(3));
  }

  /** Some of the columns at their widths. */
  private final class Grid {
    private final List<Integer> part;
    private final float[] widths;
    private final float width;
    private final boolean close;

    Grid(List<Integer> part, float[] widths, float width, boolean close) {
      this.close = close;
      this.part = part;
      this.widths = widths;
      this.width = width;
    }

    /** Headings stand on the rule under them. */
    Strip head() {
      Typeface face = document.styles().bold().sized(size).in(Palette.QUIET);
      List<List<String>> cells =
          wrapped(
              sheet.headings().stream().map(Sheet.Heading::text).toList(),
              face,
              Strip.MOST_UNBROKEN);
      int lines = tallest(cells);
      List<List<String>> lowered =
          cells.stream()
              .map(
                  cell ->
                      Stream.concat(
                              Collections.nCopies(lines - cell.size(), "").stream(), cell.stream())
                          .toList())
              .toList();
      return ruled(written(lowered, 0, lines, face), 0.9f, document.styles().accent());
    }

    /** With {@code ditto}, a run's name is written only in its first row. */
    List<Strip> rows(boolean ditto) {
      return IntStream.range(0, rows.size())
          .mapToObj(index -> row(index, ditto && repeats(index)))
          .flatMap(List::stream)
          .toList();
    }

    private List<Strip> row(int index, boolean unnamed) {
      boolean marked = sheet.highlighted().contains(index);
      Typeface face = (marked ? document.styles().bold() : document.styles().regular()).sized(size);
      List<List<String>> cells = new ArrayList<>(wrapped(rows.get(index), face, Integer.MAX_VALUE));
      int lines = tallest(cells);
      if (unnamed) {
        cells.set(0, List.of());
      }
      boolean endsRun = grouped && index + 1 < rows.size() && !repeats(index + 1);
      List<Strip> strips = new ArrayList<>();
      for (int from = 0; from < lines; from += MOST_LINES) {
        Strip words = written(cells, from, Math.min(lines, from + MOST_LINES), face);
        Strip tinted =
            marked
                ? words.over(
                    surface ->
                        surface.box(
                            0,
                            0.45f,
                            width,
                            words.height() - 0.45f,
                            sheet.doubtful() ? Palette.CAUTION_TINT : document.styles().tint()))
                : words;
        strips.add(
            from + MOST_LINES < lines
                ? tinted
                : ruled(tinted, 0.4f, endsRun ? Palette.MUTED : Palette.RULE));
      }
      return strips;
    }

    private List<List<String>> wrapped(List<String> cells, Typeface face, int mostLines) {
      return IntStream.range(0, part.size())
          .mapToObj(
              i ->
                  face.wrap(
                      cells.get(part.get(i)),
                      widths[i] - columns.indent(part.get(i)) - ColumnWidths.PADDING,
                      mostLines))
          .toList();
    }

    private Strip written(List<List<String>> cells, int from, int to, Typeface face) {
      float leading = dense ? DENSE_LEADING : size * (close ? 1.2f : 1.3f);
      float margin = dense || close ? DENSE_MARGIN : MARGIN;
      return new Strip(
          (to - from) * leading + 2 * margin,
          surface -> {
            float left = 0;
            for (int i = 0; i < part.size(); i++) {
              boolean right = sheet.headings().get(part.get(i)).numeric();
              float x =
                  left + (right ? widths[i] - ColumnWidths.PADDING : columns.indent(part.get(i)));
              for (int line = from; line < Math.min(to, cells.get(i).size()); line++) {
                surface.write(
                    cells.get(i).get(line),
                    line > 0 && right && qualified && endsInDigit(cells.get(i).get(0))
                        ? face.in(Palette.QUIET)
                        : face,
                    x,
                    margin + (line - from + 0.5f) * leading,
                    right ? Surface.FLUSH_RIGHT : Surface.FLUSH_LEFT);
              }
              left += widths[i];
            }
          });
    }

    private static boolean endsInDigit(String line) {
      return !line.isEmpty() && Character.isDigit(line.charAt(line.length() - 1));
    }

    private Strip ruled(Strip strip, float thickness, String colour) {
      return Strip.stack(
          strip, new Strip(0, surface -> surface.line(0, 0, width, 0, thickness, colour)));
    }

    private static int tallest(List<List<String>> cells) {
      return cells.stream().mapToInt(List::size).max().orElse(1);
    }
  }
}
