package org.crecida.report;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Map;
import org.crecida.report.plot.Palette;
import org.crecida.text.Languages;
import org.crecida.text.Text;

/**
 * What identifies a document.
 *
 * @param kind what sort of document it is
 * @param facts who made it, when and with what, by their labels
 */
record Cover(
    Text kind,
    String title,
    String project,
    Map<Text, Text> facts,
    String fingerprint,
    boolean draft) {
  private static final float BANNER = 150;
  private static final int LONG_TITLE = 120;

  /** A moment in UTC, so that a document reads the same wherever it is made. */
  static Text moment(Instant time, Locale locale) {
    DateTimeFormatter day =
        DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
            .withLocale(Languages.nearest(locale))
            .withZone(ZoneOffset.UTC);
    DateTimeFormatter hour =
        DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);
    return Text.of("report.moment", day.format(time), hour.format(time));
  }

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
        kind.in(locale),
        styles.regular().sized(17).in(Surface.WHITE),
        margin,
        BANNER - 32,
        Surface.FLUSH_LEFT);
  }

  void print(Manuscript front) {
    Styles styles = front.styles();
    Flow flow = front.flow();
    flow.startPart(title);
    flow.add(Strip.blank(BANNER - 34));
    front.paragraph(
        Text.literal(title),
        title.length() > LONG_TITLE ? styles.title().sized(15) : styles.title());
    if (!project.equals(title)) {
      front.paragraph(Text.literal(project), styles.regular().sized(13).in(Palette.QUIET));
    }
    flow.space(20);
    front.block(front.facts(facts));
  }
}
