package org.crecida.report.pdf;

import java.util.Locale;
import org.crecida.report.document.Cover;
import org.crecida.report.plot.Palette;
import org.crecida.text.Text;

/** The first page: a banner, the title and the facts. */
record CoverPage(Cover cover) {
  private static final float BANNER = 150;
  private static final int LONG_TITLE = 120;

  void banner(Surface page, float width, float margin, Styles styles, Locale locale) {
    page.box(0, 0, width, BANNER, Palette.ACCENT);
    for (int wave = 0; wave < 3; wave++) {
      float height = 116 - 34 * wave;
      Surface crest = page.at(width - 350 - 12 * wave, BANNER - height);
      page.translucent(
          0.1f,
          () -> {
            crest.pen(0, Surface.WHITE, Surface.WHITE);
            crest.wave(350, height);
            crest.pdf().fill();
          });
    }
    page.write(
        "Crecida", styles.section().sized(12).in(Surface.WHITE), margin, 56, Surface.FLUSH_LEFT);
    page.write(
        cover.kind().in(locale),
        styles.regular().sized(17).in(Surface.WHITE),
        margin,
        BANNER - 32,
        Surface.FLUSH_LEFT);
  }

  void print(PdfDocument front) {
    String title = cover.title();
    String project = cover.project();
    Styles styles = front.styles();
    PageLayout layout = front.layout();
    layout.startPart(title);
    layout.add(Strip.blank(BANNER - 34));
    front.paragraph(
        Text.literal(title),
        title.length() > LONG_TITLE ? styles.title().sized(15) : styles.title());
    if (!project.equals(title)) {
      front.paragraph(Text.literal(project), styles.regular().sized(13).in(Palette.QUIET));
    }
    layout.space(20);
    front.block(front.facts(cover.facts()));
  }
}
