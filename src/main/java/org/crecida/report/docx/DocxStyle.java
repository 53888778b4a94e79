package org.crecida.report.docx;

import java.util.List;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPPr;

/**
 * The paragraph styles. Those that Word knows have its English names, which it shows in the user's
 * language. Lengths are in points.
 */
enum DocxStyle {
  NORMAL("Normal", 9.5f, 0, 6),
  BANNER("Cover Banner", 17, 18, 40),
  TITLE("Title", 22, 0, 6),
  SUBTITLE("Subtitle", 13, 0, 18),
  OFFICE("Office", 13, 0, 0),
  HEADING_1("heading 1", 14, 20, 8),
  HEADING_2("heading 2", 11.5f, 14, 4),
  HEADING_3("heading 3", 10, 12, 4),
  HEADING_4("heading 4", 9.5f, 10, 3),
  /** A minor heading straight under a chapter's, where Word's next heading would be listed. */
  SUBHEADING("Subheading", 10, 12, 4),
  CONTENTS("TOC Heading", 14, 20, 8),
  CONTENTS_1("toc 1", 9.5f, 3, 0),
  CONTENTS_2("toc 2", 8.5f, 0, 0),
  CONTENTS_3("toc 3", 8.5f, 0, 0),
  CAPTION("caption", 8.5f, 12, 3),
  FIGURE("Figure", 9.5f, 0, 4),
  EQUATION("Equation", 9.5f, 0, 6),
  NOTE("Note", 8, 3, 6),
  ANSWER("Answer", 9.5f, 6, 6),
  CAUTION("Caution", 9.5f, 6, 6),
  LINK("Chain Link", 8.5f, 3, 3),
  OWN_LINK("Chain End", 8.5f, 3, 6),
  ARROW("Chain Arrow", 8.5f, 0, 0),
  BULLET("List Bullet", 9.5f, 0, 4),
  NUMBERED("List Number", 9.5f, 0, 4),
  REFERENCE("Bibliography", 8.5f, 0, 4),
  FACT("Fact", 9.5f, 0, 3),
  CELL("Table Text", 8, 1.5f, 1.5f),
  CELL_NUMBER("Table Number", 8, 1.5f, 1.5f),
  SMALL_CELL("Table Text Small", 7, 0.5f, 0.5f),
  SMALL_CELL_NUMBER("Table Number Small", 7, 0.5f, 0.5f),
  /** Word joins two tables that no paragraph parts. */
  GAP("Gap", 4, 0, 0),
  HEADER("header", 7.5f, 0, 0),
  FOOTER("footer", 7.5f, 0, 0);

  /** How far a list's text hangs from its number or bullet, at each level. */
  static final float HANGING = 18;

  /** Between a callout's text and its tint's edge: to the sides, and above and below. */
  static final float INSET = 11;

  static final float PADDING = 4;
  static final float BANNER_PADDING = 20;

  final String title;
  final float size;
  final float before;
  final float after;
  private final String id;

  DocxStyle(String title, float size, float before, float after) {
    this.title = title;
    this.size = size;
    this.before = before;
    this.after = after;
    id =
        title.startsWith("toc ")
            ? "TOC" + title.substring(4)
            : Character.toUpperCase(title.charAt(0)) + title.substring(1).replace(" ", "");
  }

  /** The style of a heading under so many others. */
  static DocxStyle heading(int depth) {
    return List.of(HEADING_1, HEADING_2, HEADING_3, HEADING_4).get(Math.min(3, depth));
  }

  String id() {
    return id;
  }

  /** Gives a paragraph this style. */
  CTP on(CTP paragraph) {
    CTPPr properties = Paragraphs.properties(paragraph);
    (properties.isSetPStyle() ? properties.getPStyle() : properties.addNewPStyle()).setVal(id);
    return paragraph;
  }

  /** The least height of a line, in half points so that every program takes it exactly. */
  float leading() {
    return Math.round(2 * size * (size > 13 || inCell() ? 1.25f : 1.38f)) / 2f;
  }

  boolean bold() {
    return leads() || this == TITLE || this == OFFICE;
  }

  /** Whether it stays on the page of what follows it. */
  boolean leads() {
    return switch (this) {
      case HEADING_1, HEADING_2, HEADING_3, HEADING_4, SUBHEADING, CONTENTS, CAPTION -> true;
      default -> false;
    };
  }

  boolean callout() {
    return this == ANSWER || this == CAUTION || this == LINK || this == OWN_LINK;
  }

  private boolean inCell() {
    return title.startsWith("Table ");
  }
}
