package org.crecida.report.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crecida.result.Sheet;

/** Measures a sheet's columns, and shares out the page's width among them. */
final class ColumnWidths {
  static final float PADDING = 4.5f;

  /** A column of words is not squeezed below this, unless that saves a split. */
  static final float READABLE = 92;

  /** Nor below this if it does. */
  static final float TIGHT = 44;

  /** The blank between the panels of a folded table. */
  static final float GUTTER = 14;

  /** The fewest rows in such a panel. */
  static final int FEWEST_FOLDED = 10;

  private static final float WIDEST_WORD = 150;
  private static final int HEADING_LINES = 4;

  private final List<Sheet.Heading> headings;
  private final float[] least;
  private final float[] unwrapped;
  private final float[] headed;

  private ColumnWidths(
      List<Sheet.Heading> headings,
      List<List<String>> rows,
      Set<Integer> bold,
      Typeface cell,
      Typeface strong,
      float readable) {
    this.headings = headings;
    least = new float[headings.size()];
    unwrapped = new float[headings.size()];
    headed = new float[headings.size()];
    for (int c = 0; c < headings.size(); c++) {
      String heading = headings.get(c).text();
      float word =
          Math.max(strong.widestWord(heading), 1.2f * strong.width(heading) / HEADING_LINES);
      float whole = 0;
      for (int r = 0; r < rows.size(); r++) {
        Typeface face = bold.contains(r) ? strong : cell;
        String words = rows.get(r).get(c);
        float width = (float) words.lines().mapToDouble(face::width).max().orElse(0);
        whole = Math.max(whole, width);
        word = Math.max(word, width > readable ? face.widestWord(words) : width);
      }
      float narrowest = Math.min(WIDEST_WORD, Math.max(word, Math.min(whole, readable)));
      float margins = indent(c) + PADDING;
      least[c] = narrowest + margins;
      unwrapped[c] = Math.max(least[c], whole + margins);
      headed[c] = Math.max(unwrapped[c], strong.width(heading) + margins);
    }
  }

  /** In type of this size, with columns of words that may be as narrow as {@code readable}. */
  static ColumnWidths of(Sheet sheet, Styles styles, float size, float readable) {
    return new ColumnWidths(
        sheet.headings(),
        List.copyOf(sheet.rows()),
        sheet.highlighted(),
        styles.regular().sized(size),
        styles.bold().sized(size),
        readable);
  }

  /** These widths, or closer ones if those need fewer parts. */
  ColumnWidths orIfItSavesASplit(Supplier<ColumnWidths> closer, int keyColumns) {
    int count = split(keyColumns, PageLayout.WIDTH).size();
    ColumnWidths other = count > 1 ? closer.get() : this;
    return other.split(keyColumns, PageLayout.WIDTH).size() < count ? other : this;
  }

  /** The blank before a column's words: wider after numbers, which are set flush against them. */
  float indent(int column) {
    boolean afterNumbers =
        column > 0 && headings.get(column - 1).numeric() && !headings.get(column).numeric();
    return afterNumbers ? 2.5f * PADDING : PADDING;
  }

  /** The width in which no cell of these columns wraps. */
  private float unwrapped(List<Integer> columns) {
    return sum(unwrapped, columns);
  }

  /** The width in which their headings do not wrap either. */
  private float headed(List<Integer> columns) {
    return sum(headed, columns);
  }

  /** How many times these columns stand side by side, if a table of so many rows is folded. */
  int panels(List<Integer> columns, int rows) {
    int fitting = (int) ((PageLayout.WIDTH + GUTTER) / (unwrapped(columns) + GUTTER));
    return Math.max(1, Math.min(fitting, rows / FEWEST_FOLDED));
  }

  /** The width of each of so many panels. A narrow table alone is not stretched over the page. */
  float panelWidth(List<Integer> columns, int panels) {
    float roomy = headed(columns) + 16f * columns.size();
    return panels > 1 || roomy > 0.6f * PageLayout.WIDTH
        ? (PageLayout.WIDTH + GUTTER) / panels - GUTTER
        : Math.max(roomy, 0.45f * PageLayout.WIDTH);
  }

  /** The columns in as few and as even parts as fit the page, each led by the key columns. */
  List<List<Integer>> parts(int keyColumns) {
    int count = split(keyColumns, PageLayout.WIDTH).size();
    float limit = PageLayout.WIDTH;
    while (count > 1
        && limit > PageLayout.WIDTH / 2
        && split(keyColumns, limit - 8).size() == count) {
      limit -= 8;
    }
    return split(keyColumns, limit);
  }

  /** Spare width unwraps cells first, then headings, and then goes to all alike. */
  float[] shared(List<Integer> columns, float total) {
    float[] widths = new float[columns.size()];
    float squeeze = Math.min(1, total / sum(least, columns));
    for (int i = 0; i < widths.length; i++) {
      widths[i] = squeeze * least[columns.get(i)];
    }
    float spare = total - squeeze * sum(least, columns);
    for (float[] wanted : List.of(unwrapped, headed)) {
      spare = widen(widths, i -> wanted[columns.get(i)], spare);
    }
    for (int i = 0; i < widths.length; i++) {
      widths[i] += spare / widths.length;
    }
    return widths;
  }

  /** Serves the columns that lack least first, none beyond an equal share; returns what is left. */
  private static float widen(float[] widths, IntToDoubleFunction wanted, float spare) {
    List<Integer> order =
        IntStream.range(0, widths.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> wanted.applyAsDouble(i) - widths[i]))
            .toList();
    float left = spare;
    for (int served = 0; served < widths.length; served++) {
      int i = order.get(served);
      float more =
          Math.min((float) wanted.applyAsDouble(i) - widths[i], left / (widths.length - served));
      widths[i] += more;
      left -= more;
    }
    return left;
  }

  private List<List<Integer>> split(int keyColumns, float limit) {
    List<Integer> keys = IntStream.range(0, Math.min(keyColumns, least.length)).boxed().toList();
    List<List<Integer>> parts = new ArrayList<>();
    List<Integer> part = new ArrayList<>(keys);
    for (int c = keys.size(); c < least.length; c++) {
      float needed = least[c];
      for (int next = c + 1; next < least.length && headings.get(next).attached(); next++) {
        needed += least[next];
      }
      float most = headings.get(c).attached() ? PageLayout.WIDTH : limit;
      if (part.size() > keys.size() && sum(least, part) + needed > most) {
        parts.add(part);
        part = new ArrayList<>(keys);
      }
      part.add(c);
    }
    parts.add(part);
    return parts;
  }

  private static float sum(float[] widths, List<Integer> columns) {
    return (float) columns.stream().mapToDouble(c -> widths[c]).sum();
  }
}
