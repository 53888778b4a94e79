package org.crecida.report.docx;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crecida.report.document.Level;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBookmark;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;

/** A document's headings, which Word numbers as the PDF does. */
final class Headings {
  private static final Pattern CHAPTER = Pattern.compile("((?:\\d+\\.)?)(\\d{1,4}|[A-Z])");

  /** A heading, and the name of its bookmark. */
  record Heading(CTP paragraph, Level level, String number, String title, String bookmark) {}

  private final DocxBody body;
  private final List<Heading> all = new ArrayList<>();
  private int list;
  private String chapter = "";
  private String nextChapter = "";
  private int sections;

  Headings(DocxBody body) {
    this.body = body;
  }

  void write(Level level, String number, String title) {
    CTP paragraph = body.paragraph(DocxStyle.heading(level.depth()));
    boolean counted = number.isEmpty() || count(paragraph, level, number);
    BigInteger id = BigInteger.valueOf(all.size() + 1);
    String name = "_Toc" + (100_000 + all.size());
    CTBookmark bookmark = paragraph.addNewBookmarkStart();
    bookmark.setId(id);
    bookmark.setName(name);
    String line = Paragraphs.printable(title).strip();
    Paragraphs.write(paragraph, counted ? line : number + " " + line);
    paragraph.addNewBookmarkEnd().setId(id);
    all.add(new Heading(paragraph, level, number, line, name));
  }

  List<Heading> all() {
    return all;
  }

  /**
   * How many headings stand above those of a level: a document without parts starts at chapters.
   */
  int depthOf(Level level) {
    boolean joined = all.stream().anyMatch(heading -> heading.level() == Level.PART);
    return Math.max(0, level.depth() - (joined ? 0 : 1));
  }

  /** Gives each heading its style, once it is known whether there are parts. None skips a level. */
  void finish() {
    Deque<Level> above = new ArrayDeque<>();
    for (Heading one : all) {
      while (!above.isEmpty() && one.level().atOrAbove(above.element())) {
        above.pop();
      }
      int depth = Math.min(above.size(), depthOf(one.level()));
      if (one.level() == Level.MINOR && depth < depthOf(Level.MINOR)) {
        DocxStyle.SUBHEADING
            .on(one.paragraph())
            .getPPr()
            .addNewOutlineLvl()
            .setVal(BigInteger.valueOf(depth));
      } else {
        DocxStyle.heading(depth).on(one.paragraph());
      }
      above.push(one.level());
    }
  }

  /** Lets Word count the heading, if that gives its number. */
  private boolean count(CTP paragraph, Level level, String number) {
    if (level == Level.SECTION && list > 0 && number.equals(chapter + "." + (sections + 1))) {
      sections++;
      DocxLists.item(paragraph, list, 1);
      return true;
    }
    Matcher parts = CHAPTER.matcher(number);
    if (!level.atOrAbove(Level.CHAPTER) || !parts.matches()) {
      return false;
    }
    char first = parts.group(2).charAt(0);
    boolean lettered = Character.isLetter(first);
    int count = lettered ? first - 'A' + 1 : Integer.parseInt(parts.group(2));
    if (!number.equals(nextChapter)) {
      list = body.lists().chapters(parts.group(1), count, lettered);
    }
    chapter = number;
    nextChapter =
        parts.group(1) + (lettered ? Character.toString(first + 1) : String.valueOf(count + 1));
    sections = 0;
    DocxLists.item(paragraph, list, 0);
    return true;
  }
}
