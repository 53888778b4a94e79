package org.crecida.report.document;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.crecida.report.prose.Picture;
import org.crecida.result.Chart;
import org.crecida.result.Sheet;
import org.crecida.result.Table;
import org.crecida.study.Ids;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Numbers a document's chapters, sections, tables and figures as they come. What an earlier part
 * has shown is referred to, not shown again.
 */
final class Outline {
  /** A shorter table is quicker to read again than to look up. */
  private static final int MOST_ROWS_REPEATED = 6;

  private final Document document;
  private final Map<Object, String> shown = new HashMap<>();
  private String prefix = "";
  private String chapter = "";
  private int chapters;
  private int sections;
  private int tables;
  private int figures;

  Outline(Document document) {
    this.document = document;
  }

  Document document() {
    return document;
  }

  Locale locale() {
    return document.locale();
  }

  /** Starts one of several reports; its numbers all begin with its own. */
  void part(int number, String title, Map<Text, Text> facts) {
    prefix = number + ".";
    chapters = 0;
    tables = 0;
    figures = 0;
    document.part(number, title, facts);
  }

  /** The number of the chapter that comes so many after this one. */
  String chapterNumber(int ahead) {
    return prefix + (chapters + ahead);
  }

  void chapter(Text title) {
    chapters++;
    startChapter(chapterNumber(0), title);
  }

  /** A chapter with a letter for a number. */
  void appendix(char letter, Text title) {
    startChapter(prefix + letter, title);
  }

  /** The number of an appendix's table, counted from 1. */
  String appendixNumber(char letter, int table) {
    return prefix + letter + "." + table;
  }

  /** A heading outside the numbering. */
  void unnumbered(Level level, Text title) {
    document.heading(level, "", title);
  }

  /** Starts a section, and gives its number. */
  String section(Text title) {
    sections++;
    String number = chapter + "." + sections;
    document.heading(Level.SECTION, number, title);
    return number;
  }

  void table(Table table) {
    table(table.title(), Sheet.of(table, locale()), table.note());
  }

  void table(Text title, Sheet sheet, @Nullable Text note) {
    tables++;
    table(prefix + tables, title, sheet, note);
  }

  void table(String number, Text title, Sheet sheet, @Nullable Text note) {
    String first =
        sheet.rows().size() > MOST_ROWS_REPEATED
            ? shownBefore(Arrays.asList(title, sheet, note), number)
            : null;
    if (first == null) {
      document.table(number, title, sheet, note);
    } else {
      document.note(Text.of("report.same-table", Text.of("report.table", number, title), first));
    }
  }

  void figure(Chart chart) {
    figures++;
    String number = prefix + figures;
    String first = shownBefore(chart, number);
    if (first == null) {
      document.figure(number, chart);
    } else {
      document.note(
          Text.of("report.same-figure", Text.of("report.figure", number, chart.title()), first));
    }
  }

  /** Lists works in alphabetical order, if there are any. */
  void references(Collection<Text> works) {
    if (!works.isEmpty()) {
      unnumbered(Level.MINOR, Text.of("report.references"));
      Comparator<Text> order = Comparator.comparing(work -> Ids.plain(work.in(locale())));
      document.references(works.stream().sorted(order).toList());
    }
  }

  void picture(Text caption, Picture picture) {
    figures++;
    document.picture(prefix + figures, caption, picture);
  }

  /** The chapter of an earlier part that printed this paragraph. If none did, this one is to. */
  Optional<String> printedBefore(Text paragraph) {
    return Optional.ofNullable(shownBefore(paragraph, chapter));
  }

  private void startChapter(String number, Text title) {
    chapter = number;
    sections = 0;
    document.heading(Level.CHAPTER, number, title);
  }

  /** The number under which an earlier part showed the same thing. */
  private @Nullable String shownBefore(Object content, String number) {
    String first = prefix.isEmpty() ? null : shown.putIfAbsent(content, number);
    return first == null || first.startsWith(prefix) ? null : first;
  }
}
