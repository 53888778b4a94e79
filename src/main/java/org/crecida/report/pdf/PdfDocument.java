package org.crecida.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.crecida.report.document.Document;
import org.crecida.report.document.Level;
import org.crecida.report.document.Signer;
import org.crecida.report.plot.Palette;
import org.crecida.report.plot.Plot;
import org.crecida.report.prose.Passage;
import org.crecida.report.prose.Picture;
import org.crecida.result.Chain;
import org.crecida.result.Chart;
import org.crecida.result.Sheet;
import org.crecida.text.Text;
import org.crecida.text.formula.MethodText;
import org.jspecify.annotations.Nullable;

/** Sets a document's headings, prose, tables and figures on pages, in the report's style. */
final class PdfDocument implements Document {
  private static final float INSET = 11;
  private static final float HANGING = 18;
  private static final float LABELS = 118;
  private static final int MOST_LINES_HELD = 4;

  /** About what a short passage takes without its table's rows, and what a row takes, in points. */
  private static final float PASSAGE_HEIGHT = 110;

  private static final float ROW_HEIGHT = 14;

  private final PageLayout layout;
  private final PdfProse prose = new PdfProse(this);
  private final Styles styles;
  private final Locale locale;
  private @Nullable PdfMethodText methods;

  PdfDocument(Styles styles, Locale locale) {
    this.styles = styles;
    layout = new PageLayout(styles.letterhead().paper());
    this.locale = locale;
  }

  PageLayout layout() {
    return layout;
  }

  Styles styles() {
    return styles;
  }

  @Override
  public Locale locale() {
    return locale;
  }

  @Override
  public void part(int number, String title, Map<Text, Text> facts) {
    layout.startPart(title);
    Strip strip =
        Strip.stack(
            Strip.text(
                Text.of("report.part", number).in(locale), styles.section().in(styles.accent())),
            Strip.text(title, styles.title().sized(17)),
            Strip.blank(8),
            facts(facts),
            Strip.blank(16));
    layout.heading(Level.PART, String.valueOf(number), title, 0, strip);
  }

  @Override
  public void paragraph(Text text) {
    paragraph(text, styles.body());
  }

  void paragraph(Text text, Typeface face) {
    layout.beginBlock(6);
    layout.add(Strip.lines(text.in(locale), face, 0, PageLayout.WIDTH), 2);
    layout.space(6);
  }

  @Override
  public void method(Text text) {
    MethodText method = MethodText.of(text, locale);
    if (!method.hasFormulas()) {
      paragraph(text);
      return;
    }
    if (methods == null) {
      methods = PdfMethodText.in(styles);
    }
    layout.beginBlock(6);
    layout.add(methods.strips(method), 2);
    layout.space(6);
  }

  @Override
  public void finding(Text text) {
    List<Strip> lines = Strip.lines(text.in(locale), styles.body(), 0, PageLayout.WIDTH);
    if (layout.holding() && lines.size() <= MOST_LINES_HELD) {
      layout.hold(Strip.stack(Strip.stack(lines), Strip.blank(10)));
    } else {
      paragraph(text);
    }
  }

  @Override
  public void note(Text text) {
    paragraph(text, styles.note());
  }

  @Override
  public void byline(Text text) {
    layout.beginBlock(6);
    layout.holdLabel(Strip.stack(Strip.text(text.in(locale), styles.note()), Strip.blank(3)));
  }

  @Override
  public void closingNote(Text text) {
    List<Strip> lines = Strip.lines(text.in(locale), styles.note(), 0, PageLayout.WIDTH);
    if (lines.size() <= MOST_LINES_HELD) {
      layout.close(Strip.stack(lines));
    } else {
      note(text);
    }
  }

  @Override
  public void warnings(List<Text> warnings) {
    Typeface number = styles.section().sized(9.5f).in(Palette.CAUTION);
    for (int i = 0; i < warnings.size(); i++) {
      item(Strip.text((i + 1) + ".", number), warnings.get(i), styles.body());
    }
  }

  @Override
  public void references(List<Text> references) {
    Typeface small = styles.body().sized(8.5f);
    references.forEach(reference -> item(Strip.text("•", small), reference, small));
  }

  /** A paragraph that hangs from a number or a bullet. */
  private void item(Strip bullet, Text text, Typeface face) {
    List<Strip> lines =
        new ArrayList<>(Strip.lines(text.in(locale), face, HANGING, PageLayout.WIDTH - HANGING));
    lines.set(0, lines.get(0).over(bullet.drawing()));
    layout.beginBlock(4);
    layout.add(lines, 2);
    layout.space(4);
  }

  /** Paragraphs on a tint, with a bar beside them. The first may have a face of its own. */
  private void callout(List<Text> paragraphs, Typeface first, String bar, String tint) {
    layout.beginBlock(6);
    layout.add(tinted(paragraphs, first, bar, tint), 4);
    layout.space(6);
  }

  @Override
  public void answer(List<Text> paragraphs) {
    callout(paragraphs, styles.section(), styles.accent(), styles.tint());
  }

  @Override
  public void caution(List<Text> paragraphs) {
    callout(paragraphs, styles.body(), Palette.CAUTION, Palette.CAUTION_TINT);
  }

  @Override
  public void verdict(Text text, boolean good) {
    String bar = good ? styles.accent() : Palette.CAUTION;
    String tint = good ? styles.tint() : Palette.CAUTION_TINT;
    List<Strip> lines = tinted(List.of(text), styles.body(), bar, tint);
    if (layout.holding() && lines.size() <= 2 * MOST_LINES_HELD) {
      layout.hold(Strip.stack(Strip.stack(lines), Strip.blank(10)));
    } else {
      callout(List.of(text), styles.body(), bar, tint);
    }
  }

  private List<Strip> tinted(List<Text> paragraphs, Typeface first, String bar, String tint) {
    List<Strip> lines = new ArrayList<>();
    for (Text paragraph : paragraphs) {
      Typeface face = lines.isEmpty() ? first : styles.body();
      lines.add(Strip.blank(lines.isEmpty() ? 6 : 4));
      lines.addAll(Strip.lines(paragraph.in(locale), face, INSET, PageLayout.WIDTH - 2 * INSET));
    }
    lines.add(Strip.blank(6));
    // Each tint overlaps the next a little, or viewers would show a seam between them.
    return lines.stream()
        .map(
            line ->
                line.over(
                    surface -> {
                      surface.box(0, 0, PageLayout.WIDTH, line.height() + 0.5f, tint);
                      surface.box(0, 0, 2.5f, line.height() + 0.5f, bar);
                    }))
        .toList();
  }

  /** Values beside their labels. */
  Strip facts(Map<Text, Text> facts) {
    List<Strip> rows = new ArrayList<>();
    facts.forEach(
        (label, value) -> {
          Typeface face = styles.body();
          Strip words = Strip.unbroken(value.in(locale), face, LABELS);
          rows.add(words.over(Strip.text(label.in(locale), face.in(Palette.QUIET)).drawing()));
          rows.add(Strip.blank(3));
        });
    return Strip.stack(rows);
  }

  void block(Strip strip) {
    layout.beginBlock(8);
    layout.add(strip);
    layout.space(8);
  }

  @Override
  public void table(String number, Text title, Sheet sheet, @Nullable Text note) {
    new PdfTable(
            this,
            Text.of("report.table", number, title),
            sheet,
            note == null ? "" : note.in(locale))
        .print();
  }

  @Override
  public void figure(String number, Chart chart) {
    Plot plot = Plot.of(chart, locale);
    Text note = chart.note();
    Strip above =
        Strip.text(Text.of("report.figure", number, plot.title()).in(locale), styles.caption());
    Strip below =
        note == null
            ? Strip.blank(0)
            : Strip.stack(Strip.blank(3), Strip.text(note.in(locale), styles.note()));
    Function<Float, Strip> printed =
        chart.isMap()
            ? new PdfMap(chart, styles, locale)::fitted
            : new PdfChart(plot, styles, locale)::fitted;
    layout.figure(
        room -> printed.apply(room - above.height() - below.height()).between(above, below),
        pointerTo(number));
  }

  /** What stands under a heading whose only figure had to go on a later page. */
  Strip pointerTo(String figure) {
    return Strip.text(Text.of("report.see-figure", figure).in(locale), styles.note());
  }

  @Override
  public void prose(Passage.Running text) {
    prose.print(text);
  }

  @Override
  public void picture(String number, Text caption, Picture picture) {
    prose.picture(number, Text.of("report.figure", number, caption), picture);
  }

  @Override
  public void chain(Chain chain, String last) {
    layout.beginBlock(8);
    layout.add(new ChainBoxes(chain, last, styles, locale).strips(), 2);
    layout.space(8);
  }

  @Override
  public void signatures(Signer author, Signer reviewer, String fingerprint, Text meaning) {
    new SignatureBoxes(this).print(author, reviewer, fingerprint, meaning);
  }

  @Override
  public void keepTogether(int tableRows, Runnable passage) {
    float needed = PASSAGE_HEIGHT + ROW_HEIGHT * tableRows;
    layout.settle();
    if (needed > 2 * layout.height()) {
      layout.endPage();
    } else if (layout.room() < needed && layout.fullEnough()) {
      layout.turnPage();
    }
    passage.run();
  }

  @Override
  public void heading(Level level, String number, Text title) {
    boolean major = level.atOrAbove(Level.CHAPTER);
    Typeface face =
        major
            ? styles.chapter()
            : level == Level.SECTION ? styles.section() : styles.section().sized(9.5f);
    float indent = number.isEmpty() ? 0 : face.width(number) + 9;
    Strip words =
        Strip.unbroken(title.in(locale), face, indent).over(Strip.text(number, face).drawing());
    Strip under =
        major
            ? new Strip(
                10, surface -> surface.line(0, 1.5f, PageLayout.WIDTH, 1.5f, 0.7f, Palette.RULE))
            : Strip.blank(4);
    layout.heading(level, number, title.in(locale), major ? 22 : 14, Strip.stack(words, under));
  }
}
