package org.crecida.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crecida.report.plot.Palette;
import org.crecida.report.plot.Plot;
import org.crecida.result.Chart;
import org.crecida.result.Sheet;
import org.crecida.result.Table;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** Headings, prose, tables and figures in the report's style, numbered as they come. */
final class Manuscript {
  static final int PART = 0;
  static final int CHAPTER = 1;
  static final int SECTION = 2;

  /** A small heading that neither the contents nor the bookmarks list. */
  static final int ASIDE = 3;

  private static final float INSET = 11;
  private static final float HANGING = 18;
  private static final float LABELS = 118;
  private static final int MOST_LINES_HELD = 4;

  /** A shorter table is quicker to read again than to look up. */
  private static final int MOST_ROWS_REPEATED = 6;

  private final Flow flow = new Flow();
  private final Map<Object, String> printed = new HashMap<>();
  private final Styles styles;
  private final Locale locale;
  private String prefix = "";
  private String chapter = "";
  private int chapters;
  private int sections;
  private int tables;
  private int figures;

  Manuscript(Styles styles, Locale locale) {
    this.styles = styles;
    this.locale = locale;
  }

  Flow flow() {
    return flow;
  }

  Styles styles() {
    return styles;
  }

  Locale locale() {
    return locale;
  }

  /** Starts one of several reports on a new page; its numbers all begin with its own. */
  void part(int number, String title, Map<Text, Text> facts) {
    prefix = number + ".";
    chapters = 0;
    tables = 0;
    figures = 0;
    flow.startPart(title);
    Strip strip =
        Strip.stack(
            Strip.text(
                Text.of("report.part", number).in(locale), styles.section().in(Palette.ACCENT)),
            Strip.text(title, styles.title().sized(17)),
            Strip.blank(8),
            facts(facts),
            Strip.blank(16));
    flow.heading(PART, String.valueOf(number), title, 0, strip);
  }

  /** The number of the chapter that comes so many after this one. */
  String chapterNumber(int ahead) {
    return prefix + (chapters + ahead);
  }

  void chapter(Text title) {
    chapters++;
    heading(CHAPTER, chapterNumber(0), title);
  }

  /** A chapter with a letter for a number. */
  void appendix(char letter, Text title) {
    heading(CHAPTER, prefix + letter, title);
  }

  /** The number of an appendix's table, counted from 1. */
  String appendixNumber(char letter, int table) {
    return prefix + letter + "." + table;
  }

  /** A heading outside the numbering. */
  void unnumbered(int level, Text title) {
    heading(level, "", title);
  }

  void section(Text title) {
    sections++;
    heading(SECTION, chapter + "." + sections, title);
  }

  void paragraph(Text text) {
    paragraph(text, styles.body());
  }

  void paragraph(Text text, Typeface face) {
    flow.beginBlock(6);
    flow.add(Strip.lines(text.in(locale), face, 0, Flow.WIDTH), 2);
    flow.space(6);
  }

  /** A paragraph of a result. A short one that opens a section stays with what follows it. */
  void finding(Text text) {
    List<Strip> lines = Strip.lines(text.in(locale), styles.body(), 0, Flow.WIDTH);
    if (flow.holding() && lines.size() <= MOST_LINES_HELD) {
      flow.hold(Strip.stack(Strip.stack(lines), Strip.blank(10)));
    } else {
      paragraph(text);
    }
  }

  /** Who said what follows, kept on its page. */
  void byline(Text text) {
    flow.beginBlock(6);
    flow.hold(Strip.stack(Strip.text(text.in(locale), styles.note()), Strip.blank(3)));
  }

  void closingNote(Text text) {
    flow.close(Strip.text(text.in(locale), styles.note()));
  }

  /** A paragraph that hangs from a number or a bullet. */
  void item(Strip bullet, Text text, Typeface face) {
    List<Strip> lines =
        new ArrayList<>(Strip.lines(text.in(locale), face, HANGING, Flow.WIDTH - HANGING));
    lines.set(0, lines.get(0).over(bullet.drawing()));
    flow.beginBlock(4);
    flow.add(lines, 2);
    flow.space(4);
  }

  /** Paragraphs on a tint, with a bar beside them. The first may have a face of its own. */
  void callout(List<Text> paragraphs, Typeface first, String bar, String tint) {
    flow.beginBlock(6);
    flow.add(tinted(paragraphs, first, bar, tint), 4);
    flow.space(6);
  }

  /** A verdict. One that opens a section stays on the page of the evidence that follows it. */
  void verdict(Text text, String bar, String tint) {
    if (flow.holding()) {
      flow.hold(
          Strip.stack(
              Strip.stack(tinted(List.of(text), styles.body(), bar, tint)), Strip.blank(10)));
    } else {
      callout(List.of(text), styles.body(), bar, tint);
    }
  }

  private List<Strip> tinted(List<Text> paragraphs, Typeface first, String bar, String tint) {
    List<Strip> lines = new ArrayList<>();
    for (Text paragraph : paragraphs) {
      Typeface face = lines.isEmpty() ? first : styles.body();
      lines.add(Strip.blank(lines.isEmpty() ? 6 : 4));
      lines.addAll(Strip.lines(paragraph.in(locale), face, INSET, Flow.WIDTH - 2 * INSET));
    }
    lines.add(Strip.blank(6));
    // Each tint overlaps the next a little, or viewers would show a seam between them.
    return lines.stream()
        .map(
            line ->
                line.over(
                    surface -> {
                      surface.box(0, 0, Flow.WIDTH, line.height() + 0.5f, tint);
                      surface.box(0, 0, 2.5f, line.height() + 0.5f, bar);
                    }))
        .toList();
  }

  void caution(Text text) {
    callout(List.of(text), styles.body(), Palette.CAUTION, Palette.CAUTION_TINT);
  }

  /** Values beside their labels. */
  Strip facts(Map<Text, Text> facts) {
    List<Strip> rows = new ArrayList<>();
    facts.forEach(
        (label, value) -> {
          Typeface face = styles.body();
          Strip words =
              Strip.stack(Strip.lines(value.in(locale), face, LABELS, Flow.WIDTH - LABELS));
          rows.add(words.over(Strip.text(label.in(locale), face.in(Palette.QUIET)).drawing()));
          rows.add(Strip.blank(3));
        });
    return Strip.stack(rows);
  }

  void block(Strip strip) {
    flow.beginBlock(8);
    flow.add(strip);
    flow.space(8);
  }

  void table(Table table) {
    table(table.title(), Sheet.of(table, locale), table.note());
  }

  void table(Text title, Sheet sheet, @Nullable Text note) {
    tables++;
    table(prefix + tables, title, sheet, note);
  }

  void table(String number, Text title, Sheet sheet, @Nullable Text note) {
    String first =
        sheet.rows().size() > MOST_ROWS_REPEATED
            ? printedBefore(Arrays.asList(title, sheet, note), number)
            : null;
    if (first != null) {
      paragraph(
          Text.of("report.same-table", Text.of("report.table", number, title), first),
          styles.note());
      return;
    }
    new PrintedTable(
            this,
            Text.of("report.table", number, title),
            sheet,
            note == null ? "" : note.in(locale))
        .print();
  }

  void chart(Chart chart) {
    figures++;
    String first = printedBefore(chart, prefix + figures);
    if (first != null) {
      paragraph(
          Text.of(
              "report.same-figure",
              Text.of("report.figure", prefix + figures, chart.title()),
              first),
          styles.note());
      return;
    }
    Plot plot = Plot.of(chart, locale);
    Text note = chart.note();
    Strip above =
        Strip.text(
            Text.of("report.figure", prefix + figures, plot.title()).in(locale), styles.caption());
    Strip below =
        note == null
            ? Strip.blank(0)
            : Strip.stack(Strip.blank(3), Strip.text(note.in(locale), styles.note()));
    PrintedChart printed = new PrintedChart(plot, styles, locale);
    flow.figure(
        room -> Strip.stack(above, printed.fitted(room - above.height() - below.height()), below),
        12);
  }

  /** The number under which an earlier one of several reports printed the same thing. */
  private @Nullable String printedBefore(Object content, String number) {
    String first = prefix.isEmpty() ? null : printed.putIfAbsent(content, number);
    return first == null || first.startsWith(prefix) ? null : first;
  }

  private void heading(int level, String number, Text title) {
    if (level == CHAPTER) {
      chapter = number;
      sections = 0;
    }
    Typeface face =
        level <= CHAPTER
            ? styles.chapter()
            : level == SECTION ? styles.section() : styles.section().sized(9.5f);
    float indent = number.isEmpty() ? 0 : face.width(number) + 9;
    Strip words =
        Strip.stack(Strip.lines(title.in(locale), face, indent, Flow.WIDTH - indent))
            .over(Strip.text(number, face).drawing());
    Strip under =
        level <= CHAPTER
            ? new Strip(10, surface -> surface.line(0, 1.5f, Flow.WIDTH, 1.5f, 0.7f, Palette.RULE))
            : Strip.blank(4);
    flow.heading(
        level, number, title.in(locale), level <= CHAPTER ? 22 : 14, Strip.stack(words, under));
  }
}
