package org.crecida.report;

import java.util.List;
import org.crecida.report.plot.Palette;
import org.crecida.text.Text;

/** The table of contents, under the cover's facts. Each line is a link. */
record Contents(Manuscript front, List<Flow.Mark> marks) {
  private static final float LINE = 15;
  private static final float NUMBERS = 24;

  static String anchorOf(Flow.Mark mark) {
    return "at-" + mark.page() + "-" + mark.level() + "-" + Math.round(mark.y());
  }

  /**
   * Lists headings down to a level. A list too long for the cover drops its sections, or else gets
   * a page of its own.
   */
  void print(int deepest) {
    front.flow().space(26);
    front.unnumbered(Manuscript.CHAPTER, Text.of("report.contents"));
    List<Strip> lines = lines(deepest);
    if (!fits(lines) && deepest == Manuscript.SECTION) {
      lines = lines(Manuscript.CHAPTER);
    }
    if (!fits(lines)) {
      front.flow().turnPage();
    }
    front.flow().add(lines, 3);
  }

  private boolean fits(List<Strip> lines) {
    return Strip.stack(lines).height() <= front.flow().room();
  }

  private List<Strip> lines(int deepest) {
    return marks.stream()
        .filter(mark -> mark.level() <= deepest)
        .map(mark -> line(mark, deepest))
        .toList();
  }

  private Strip line(Flow.Mark mark, int deepest) {
    Styles styles = front.styles();
    boolean joined = marks.stream().anyMatch(one -> one.level() == Manuscript.PART);
    boolean minor = mark.level() == Manuscript.SECTION || (joined && mark.level() == deepest);
    Typeface face =
        minor ? styles.regular().sized(8.5f) : joined ? styles.bold().sized(9.5f) : styles.body();
    float indent = minor ? NUMBERS : 0;
    float height = minor ? LINE - 3 : LINE + (joined ? 4 : 0);
    float middle = height - face.leading() / 2;
    String title = face.shortened(mark.title(), Flow.WIDTH - indent - NUMBERS - 40);
    return new Strip(
        height,
        surface -> {
          // By now the front matter is whole, so the pages before the body can be counted.
          String page = String.valueOf(front.flow().pages().size() + mark.page() + 1);
          surface.write(mark.number(), face.in(Palette.ACCENT), indent, middle, Surface.FLUSH_LEFT);
          surface.write(title, face, indent + NUMBERS, middle, Surface.FLUSH_LEFT);
          surface.write(page, face, Flow.WIDTH, middle, Surface.FLUSH_RIGHT);
          surface.line(
              indent + NUMBERS + face.width(title) + 6,
              middle + 3,
              Flow.WIDTH - 20,
              middle + 3,
              0.4f,
              Palette.RULE);
          surface
              .pdf()
              .localGoto(
                  anchorOf(mark),
                  surface.left(),
                  surface.top() - height,
                  surface.left() + Flow.WIDTH,
                  surface.top());
        });
  }
}
