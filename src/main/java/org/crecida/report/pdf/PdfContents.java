package org.crecida.report.pdf;

import java.util.List;
import org.crecida.report.document.Level;
import org.crecida.report.plot.Palette;
import org.crecida.text.Text;

/** The table of contents, under the cover's facts. Each line is a link. */
record PdfContents(PdfDocument front, List<PageLayout.Mark> marks) {
  private static final float LINE = 15;
  private static final float NUMBERS = 24;

  static String anchorOf(PageLayout.Mark mark) {
    return "at-" + mark.page() + "-" + mark.level().depth() + "-" + Math.round(mark.y());
  }

  /**
   * Lists headings down to a level. A list too long for the cover drops its sections, or else gets
   * a page of its own.
   */
  void print(Level deepest) {
    front.layout().space(26);
    front.heading(Level.CHAPTER, "", Text.of("report.contents"));
    List<Strip> lines = lines(deepest);
    if (!fits(lines) && deepest == Level.SECTION) {
      lines = lines(Level.CHAPTER);
    }
    if (!fits(lines)) {
      front.layout().turnPage();
    }
    front.layout().add(lines, 3);
  }

  private boolean fits(List<Strip> lines) {
    return Strip.stack(lines).height() <= front.layout().room();
  }

  private List<Strip> lines(Level deepest) {
    return marks.stream()
        .filter(mark -> mark.level().atOrAbove(deepest))
        .map(mark -> line(mark, deepest))
        .toList();
  }

  private Strip line(PageLayout.Mark mark, Level deepest) {
    Styles styles = front.styles();
    boolean joined = marks.stream().anyMatch(one -> one.level() == Level.PART);
    boolean minor = mark.level() == Level.SECTION || (joined && mark.level() == deepest);
    Typeface face =
        minor ? styles.regular().sized(8.5f) : joined ? styles.bold().sized(9.5f) : styles.body();
    float indent = minor ? NUMBERS : 0;
    float height = minor ? LINE - 3 : LINE + (joined ? 4 : 0);
    float middle = height - face.leading() / 2;
    String title = face.shortened(mark.title(), PageLayout.WIDTH - indent - NUMBERS - 40);
    return new Strip(
        height,
        surface -> {
          // By now the front matter is whole, so the pages before the body can be counted.
          String page = String.valueOf(front.layout().pages().size() + mark.page() + 1);
          surface.write(
              mark.number(), face.in(styles.accent()), indent, middle, Surface.FLUSH_LEFT);
          surface.write(title, face, indent + NUMBERS, middle, Surface.FLUSH_LEFT);
          surface.write(page, face, PageLayout.WIDTH, middle, Surface.FLUSH_RIGHT);
          surface.line(
              indent + NUMBERS + face.width(title) + 6,
              middle + 3,
              PageLayout.WIDTH - 20,
              middle + 3,
              0.4f,
              Palette.RULE);
          surface
              .pdf()
              .localGoto(
                  anchorOf(mark),
                  surface.left(),
                  surface.top() - height,
                  surface.left() + PageLayout.WIDTH,
                  surface.top());
        });
  }
}
