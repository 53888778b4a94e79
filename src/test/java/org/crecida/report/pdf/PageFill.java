package org.crecida.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.crecida.report.Letterhead;
import org.crecida.report.Paper;
import org.crecida.report.RunReport;
import org.crecida.report.document.Document;
import org.crecida.report.document.Level;
import org.crecida.report.document.RunChapters;
import org.crecida.text.Languages;

/** Lays a document out without drawing it, and finds the pages that are badly filled. */
public final class PageFill {
  private static final Styles FONTS = Styles.load(new byte[] {1});

  /** No line or row is as high. */
  private static final float LEAST_FIGURE = 100;

  private PageFill() {}

  /** Each paper in one of the languages, which halves the time. */
  public static void check(RunReport run) {
    Consumer<Document> chapters = body -> RunChapters.write(run, body);
    assertThat(faults(Paper.LETTER, Languages.SPANISH, chapters)).as("on Letter").isEmpty();
    assertThat(faults(Paper.A4, Languages.ENGLISH, chapters)).as("on A4").isEmpty();
  }

  /** The pages that overflow, and those more than a third empty that end no chapter's text. */
  public static List<String> faults(Paper paper, Locale locale, Consumer<Document> chapters) {
    PdfDocument document = blank(paper, locale);
    chapters.accept(document);
    return faults(document.layout());
  }

  static PdfDocument blank(Paper paper, Locale locale) {
    Styles styles =
        new Styles(FONTS.regular(), FONTS.bold(), Letterhead.PLAIN.on(paper), FONTS.identity());
    PdfDocument document = new PdfDocument(styles, locale);
    document.layout().startPart("");
    return document;
  }

  static List<String> faults(PageLayout layout) {
    List<String> faults = new ArrayList<>();
    List<PageLayout.Page> pages = layout.pages();
    for (int i = 0; i < pages.size(); i++) {
      int next = i + 1;
      float filled = Strip.stack(pages.get(i).strips()).height();
      if (filled > layout.height() + 0.1f
          || filled == 0
          || (filled < layout.height() * 2 / 3 && !onlyFiguresFrom(next, layout))) {
        faults.add("page %d: %.0f of %.0f points".formatted(next, filled, layout.height()));
      }
    }
    return faults;
  }

  /** Whether only figures and their headings stand from the top of a page to the chapter's end. */
  private static boolean onlyFiguresFrom(int first, PageLayout layout) {
    for (int page = first; page < layout.pages().size(); page++) {
      float y = 0;
      for (Strip strip : layout.pages().get(page).strips()) {
        Optional<Level> heading = headingAt(layout, page, y);
        if (heading.filter(level -> level.atOrAbove(Level.CHAPTER)).isPresent()) {
          return true;
        }
        boolean blank = strip.drawing().equals(Strip.blank(0).drawing());
        if (heading.isEmpty() && !blank && strip.height() < LEAST_FIGURE) {
          return false;
        }
        y += strip.height();
      }
    }
    return true;
  }

  private static Optional<Level> headingAt(PageLayout layout, int page, float y) {
    return layout.marks().stream()
        .filter(mark -> mark.page() == page && Math.abs(mark.y() - y) < 0.1f)
        .map(PageLayout.Mark::level)
        .findFirst();
  }
}
