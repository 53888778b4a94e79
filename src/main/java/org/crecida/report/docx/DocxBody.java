package org.crecida.report.docx;

import java.util.List;
import java.util.Objects;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.crecida.report.pdf.Measures;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTHdrFtrRef;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;

/** The end of a document that is being written, where paragraphs and tables are added. */
final class DocxBody {
  /** The least blank between a table and the text under it, in points. */
  private static final float UNDER_TABLE = 10;

  private final XWPFDocument file;
  private final DocxLists lists = new DocxLists();

  /** The last thing added, unless that was a table. */
  private @Nullable CTP last;

  /** The last thing added, if that was a table. */
  private @Nullable DocxGrid lastTable;

  private boolean newPage;
  private boolean together;

  DocxBody(XWPFDocument file) {
    this.file = file;
  }

  XWPFDocument file() {
    return file;
  }

  DocxLists lists() {
    return lists;
  }

  /** Adds an empty paragraph. */
  CTP paragraph(DocxStyle style) {
    CTP paragraph = style.on(file.getDocument().getBody().addNewP());
    if (newPage) {
      Paragraphs.properties(paragraph).addNewPageBreakBefore();
    }
    if (lastTable != null
        && style.before < UNDER_TABLE
        && style != DocxStyle.NOTE
        && style != DocxStyle.GAP) {
      Paragraphs.properties(paragraph).addNewSpacing().setBefore(StyleSheet.twips(UNDER_TABLE));
    }
    if (together && last != null) {
      Paragraphs.keepWithNext(last);
    }
    last = paragraph;
    lastTable = null;
    newPage = false;
    return paragraph;
  }

  CTP paragraph(DocxStyle style, String text) {
    CTP paragraph = paragraph(style);
    Paragraphs.write(paragraph, text.strip());
    return paragraph;
  }

  /** Adds a picture, at its size in points or else as wide as the text. */
  CTP picture(byte[] image, float width, float height, String description) {
    CTP paragraph = paragraph(DocxStyle.FIGURE);
    float scale = Math.min(1, Measures.WIDTH / width);
    Paragraphs.picture(
        new XWPFParagraph(paragraph, file), image, scale * width, scale * height, description);
    return paragraph;
  }

  /** Adds a table without rows, in one of the table styles and with columns so many points wide. */
  DocxGrid table(String style, List<Float> widths) {
    if (lastTable != null || newPage) {
      Paragraphs.keepWithNext(paragraph(DocxStyle.GAP));
    }
    if (together && last != null) {
      Paragraphs.keepWithNext(last);
    }
    together = false;
    last = null;
    lastTable = new DocxGrid(file.getDocument().getBody().addNewTbl(), style, widths);
    return lastTable;
  }

  /** What comes next starts a page. */
  void turnPage() {
    newPage = true;
  }

  /** What comes next starts a page and a section, which has the last one's foot and no head yet. */
  void startSection() {
    boolean unended = last == null || newPage;
    newPage = false;
    CTSectPr section = file.getDocument().getBody().getSectPr();
    Paragraphs.properties(unended ? paragraph(DocxStyle.GAP) : Objects.requireNonNull(last))
        .setSectPr(section);
    section.setHeaderReferenceArray(new CTHdrFtrRef[0]);
    section.setFooterReferenceArray(new CTHdrFtrRef[0]);
    if (section.isSetTitlePg()) {
      section.unsetTitlePg();
    }
  }

  /** Keeps the last paragraph or row on the page of what comes next. */
  void hold() {
    if (last != null) {
      Paragraphs.keepWithNext(last);
    } else if (lastTable != null) {
      lastTable.hold();
    }
  }

  /** Keeps a passage on one page, down to its first table: more would leave pages half empty. */
  void together(Runnable passage) {
    last = null;
    together = true;
    passage.run();
    together = false;
  }

  /** Word wants a paragraph after the last table. */
  void finish() {
    if (lastTable != null) {
      paragraph(DocxStyle.GAP);
    }
    lists.applyTo(file);
  }
}
