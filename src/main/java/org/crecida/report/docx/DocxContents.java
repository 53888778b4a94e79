package org.crecida.report.docx;

import java.util.List;
import java.util.Locale;
import org.crecida.report.document.Level;
import org.crecida.text.Text;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTHyperlink;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSdtBlock;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSdtContentBlock;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSdtDocPart;

/**
 * The table of contents, whose page numbers are left to the program that lays out the pages. To
 * Word it is a field that it rebuilds. LibreOffice would freeze the numbers within that field, so
 * it is shown only the references to the headings' pages, which it keeps up by itself.
 */
final class DocxContents {
  private static final List<DocxStyle> STYLES =
      List.of(DocxStyle.CONTENTS_1, DocxStyle.CONTENTS_2, DocxStyle.CONTENTS_3);

  /** Markup that only Word 2013 and later reads (ECMA-376, part 3). */
  private static final String FOR_WORD =
      """
      <mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" \
      xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml" %s>\
      <mc:Choice Requires="w15">%s</mc:Choice><mc:Fallback/></mc:AlternateContent>""";

  /** No more lines than these move whole to the next page, if the cover lacks the room. */
  private static final int MOST_KEPT = 45;

  private final CTSdtContentBlock block;

  /** Keeps its place at the end of what is written so far. */
  DocxContents(DocxBody body, Locale locale) {
    CTSdtBlock control = body.file().getDocument().getBody().addNewSdt();
    CTSdtDocPart kind = control.addNewSdtPr().addNewDocPartObj();
    kind.addNewDocPartGallery().setVal("Table of Contents");
    kind.addNewDocPartUnique();
    block = control.addNewSdtContent();
    Paragraphs.write(DocxStyle.CONTENTS.on(block.addNewP()), Text.of("report.contents").in(locale));
  }

  /** Lists the headings down to a level. */
  void fill(Headings headings, Level deepest) {
    List<Headings.Heading> listed =
        headings.all().stream()
            .filter(one -> one.level().atOrAbove(deepest) && one.level() != Level.MINOR)
            .toList();
    int depth = Math.min(STYLES.size(), headings.depthOf(deepest) + 1);
    for (int i = 0; i < listed.size(); i++) {
      Headings.Heading heading = listed.get(i);
      CTP line = STYLES.get(headings.depthOf(heading.level())).on(block.addNewP());
      if (i == 0) {
        forWord(line, mark("begin"));
        forWord(
            line,
            "<w:instrText xml:space=\"preserve\"> TOC \\o \"1-"
                + depth
                + "\" \\h \\z </w:instrText>");
        forWord(line, mark("separate"));
      }
      link(line, heading);
      Paragraphs.field(line, "PAGEREF " + heading.bookmark() + " \\h", Paragraphs.UNCOUNTED);
      if (i == listed.size() - 1) {
        forWord(line, mark("end"));
      } else if (listed.size() <= MOST_KEPT) {
        Paragraphs.keepWithNext(line);
      }
    }
  }

  private static String mark(String kind) {
    return "<w:fldChar w:fldCharType=\"" + kind + "\"/>";
  }

  private static void forWord(CTP line, String markup) {
    Paragraphs.append(line.addNewR(), FOR_WORD.formatted(StyleSheet.NAMESPACE, markup));
  }

  private static void link(CTP line, Headings.Heading heading) {
    CTHyperlink link = line.addNewHyperlink();
    link.setAnchor(heading.bookmark());
    if (!heading.number().isEmpty()) {
      Paragraphs.write(link.addNewR(), heading.number()).addNewTab();
    }
    Paragraphs.write(link.addNewR(), heading.title()).addNewTab();
  }
}
