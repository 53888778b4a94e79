package org.crecida.report.docx;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.model.XWPFHeaderFooterPolicy;
import org.apache.poi.xwpf.usermodel.IBody;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFFooter;
import org.apache.poi.xwpf.usermodel.XWPFHeader;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.crecida.report.Letterhead;
import org.crecida.report.Logo;
import org.crecida.report.document.Cover;
import org.crecida.report.pdf.Measures;
import org.crecida.report.plot.Palette;
import org.crecida.text.Text;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STHdrFtr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STJc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STVerticalJc;

/** What identifies a document: its first page, and the head and the foot of every page. */
record DocxCover(Cover cover, DocxDocument document) {
  private static final int SHORT_FINGERPRINT = 16;

  /** The first page, down to the contents. */
  void write() {
    DocxBody body = document.body();
    Locale locale = document.locale();
    office();
    body.paragraph(DocxStyle.BANNER, cover.kind().in(locale));
    body.paragraph(DocxStyle.TITLE, cover.title());
    if (!cover.project().equals(cover.title())) {
      body.paragraph(DocxStyle.SUBTITLE, cover.project());
    }
    document.facts(cover.facts());
    CTP notice = body.paragraph(DocxStyle.CAUTION);
    Paragraphs.write(notice, Text.of("docx.working-copy").in(locale) + "\n", StyleSheet.STRONG);
    Paragraphs.write(notice, Text.of("docx.editable").in(locale));
  }

  /** The first page has a foot and no head. */
  void frame() {
    XWPFDocument file = document.body().file();
    DocxStyle.GAP.on(file.createHeader(HeaderFooterType.FIRST).createParagraph().getCTP());
    head(cover.title());
    foot(file.createFooter(HeaderFooterType.FIRST));
    foot(file.createFooter(HeaderFooterType.DEFAULT));
  }

  private void office() {
    Letterhead head = cover.letterhead();
    if (head.logo() == null && head.office().isEmpty() && head.address().isEmpty()) {
      return;
    }
    DocxBody body = document.body();
    float room = logoRoom(180, 62);
    DocxGrid grid =
        body.table(
            StyleSheet.PLAIN_TABLE,
            room > 0 ? List.of(room, Measures.WIDTH - room) : List.of(Measures.WIDTH));
    grid.row(false);
    logo(grid, body.file(), 180, 62);
    CTTc cell = DocxGrid.aligned(grid.cell(), STVerticalJc.CENTER);
    Paragraphs.write(grid.paragraph(cell, DocxStyle.OFFICE), head.office());
    Paragraphs.write(grid.paragraph(cell, DocxStyle.HEADER), head.address());
  }

  /** The head of the pages of the section that is being written. */
  void head(String title) {
    XWPFHeader header =
        new XWPFHeaderFooterPolicy(document.body().file()).createHeader(STHdrFtr.DEFAULT);
    List<String> lines = List.of(cover.numbers(), title.equals(cover.project()) ? "" : title);
    float room = logoRoom(64, 19);
    float both = Measures.WIDTH - room;
    float first =
        Math.min(
            needed(List.of(cover.letterhead().office(), cover.project())),
            Math.max(both / 2, both - needed(lines)));
    float second = both - first;
    DocxGrid grid =
        new DocxGrid(
            header._getHdrFtr().addNewTbl(),
            StyleSheet.PLAIN_TABLE,
            room > 0 ? List.of(room, first, second) : List.of(first, second));
    grid.row(false);
    logo(grid, header, 64, 19).ifPresent(cell -> DocxGrid.underlined(cell, Palette.RULE));
    CTTc left = DocxGrid.underlined(grid.cell(), Palette.RULE);
    Paragraphs.write(
        grid.paragraph(left, DocxStyle.HEADER),
        shortened(cover.letterhead().office(), first),
        StyleSheet.STRONG);
    Paragraphs.write(grid.paragraph(left, DocxStyle.HEADER), shortened(cover.project(), first));
    CTTc right = DocxGrid.underlined(grid.cell(), Palette.RULE);
    for (String line : lines) {
      CTP paragraph = grid.paragraph(right, DocxStyle.HEADER);
      paragraph.getPPr().addNewJc().setVal(STJc.RIGHT);
      Paragraphs.write(paragraph, shortened(line, second));
    }
    DocxStyle.GAP.on(header._getHdrFtr().addNewP());
  }

  private void foot(XWPFFooter footer) {
    Locale locale = document.locale();
    CTP notice = DocxStyle.FOOTER.on(footer.createParagraph().getCTP());
    Paragraphs.write(notice, Text.of("docx.working-copy").in(locale), StyleSheet.WARNING);
    if (cover.draft()) {
      notice.addNewR().addNewTab();
      Paragraphs.write(notice, Text.of("report.draft").in(locale), StyleSheet.ALERT);
    }
    CTP line = DocxStyle.FOOTER.on(footer.createParagraph().getCTP());
    String fingerprint =
        cover.fingerprint().substring(0, Math.min(SHORT_FINGERPRINT, cover.fingerprint().length()));
    Paragraphs.write(line, Text.of("report.footer", fingerprint).in(locale)).addNewTab();
    String[] words = Text.of("report.page", "#", "#").in(locale).split("#", -1);
    Paragraphs.write(line, words[0]);
    Paragraphs.field(line, "PAGE", Paragraphs.UNCOUNTED);
    Paragraphs.write(line, words[1]);
    Paragraphs.field(line, "NUMPAGES", Paragraphs.UNCOUNTED);
    Paragraphs.write(line, words[2]);
  }

  /** The width of the cell of a logo that fits a box; 0 if there is no logo. */
  private float logoRoom(float width, float height) {
    Logo logo = cover.letterhead().logo();
    return logo == null
        ? 0
        : logo.width() * scale(logo, width, height) + 2 * StyleSheet.CELL_MARGIN + height / 5;
  }

  private Optional<CTTc> logo(DocxGrid grid, IBody part, float width, float height) {
    Logo logo = cover.letterhead().logo();
    if (logo == null) {
      return Optional.empty();
    }
    CTTc cell = DocxGrid.aligned(grid.cell(), STVerticalJc.CENTER);
    float scale = scale(logo, width, height);
    Paragraphs.picture(
        new XWPFParagraph(grid.paragraph(cell, DocxStyle.HEADER), part),
        logo.png(),
        scale * logo.width(),
        scale * logo.height(),
        Text.of("docx.logo").in(document.locale()));
    return Optional.of(cell);
  }

  private static float scale(Logo logo, float width, float height) {
    return Math.min(width / logo.width(), height / logo.height());
  }

  /** The width of a cell of the head that holds these lines whole, with room to spare. */
  private float needed(List<String> lines) {
    return 4 * StyleSheet.CELL_MARGIN
        + (float)
            lines.stream()
                .mapToDouble(line -> document.measures().width(line, DocxStyle.HEADER.size))
                .max()
                .orElse(0);
  }

  /** As much as fits one line of a cell of the head. */
  private String shortened(String text, float cell) {
    return document
        .measures()
        .shortened(
            Paragraphs.printable(text), DocxStyle.HEADER.size, cell - 2 * StyleSheet.CELL_MARGIN);
  }
}
