package org.crecida.report.docx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ooxml.POIXMLProperties;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.crecida.report.Paper;
import org.crecida.report.document.Cover;
import org.crecida.report.document.Document;
import org.crecida.report.pdf.Measures;
import org.crecida.text.Languages;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;

/** A document behind its cover and contents, as a DOCX that no clock or chance enters. */
public final class DocxFile {
  /** Above the text and below it, in points. */
  private static final float MARGIN = 66;

  /** A zip whose entries all have one date. */
  private static final class UndatedZip extends ZipArchiveOutputStream {
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 12, 0);

    UndatedZip(OutputStream out) {
      super(out);
    }

    @Override
    public void putArchiveEntry(ZipArchiveEntry entry) throws IOException {
      // A zip keeps local time, so this gives the same bytes in every zone.
      entry.setTime(DATE.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
      super.putArchiveEntry(entry);
    }
  }

  private DocxFile() {}

  /** The DOCX of the body that {@code chapters} writes. */
  public static byte[] write(Cover cover, Locale wanted, Consumer<Document> chapters) {
    Locale locale = Languages.nearest(wanted);
    Paper paper = cover.letterhead().paper();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XWPFDocument file = new XWPFDocument()) {
      DocxBody body = new DocxBody(file);
      setPaper(file.getDocument().getBody().addNewSectPr(), paper);
      DocxDocument document = new DocxDocument(body, cover, locale);
      DocxCover front = new DocxCover(cover, document);
      front.frame();
      front.write();
      DocxContents contents = new DocxContents(body, locale);
      body.turnPage();
      chapters.accept(document);
      body.finish();
      document.headings().finish();
      contents.fill(document.headings(), cover.listed());
      new StyleSheet(cover.letterhead(), locale).applyTo(file);
      describe(file, cover, locale);
      try (UndatedZip zip = new UndatedZip(bytes)) {
        file.write(zip);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void setPaper(CTSectPr section, Paper paper) {
    CTPageSz size = section.addNewPgSz();
    size.setW(StyleSheet.twips(paper.width()));
    size.setH(StyleSheet.twips(paper.height()));
    BigInteger side = StyleSheet.twips((paper.width() - Measures.WIDTH) / 2);
    CTPageMar margins = section.addNewPgMar();
    margins.setTop(StyleSheet.twips(MARGIN));
    margins.setRight(side);
    margins.setBottom(StyleSheet.twips(MARGIN));
    margins.setLeft(side);
    margins.setHeader(StyleSheet.twips(28));
    margins.setFooter(StyleSheet.twips(30));
    margins.setGutter(BigInteger.ZERO);
  }

  private static void describe(XWPFDocument file, Cover cover, Locale locale) {
    POIXMLProperties.CoreProperties properties = file.getProperties().getCoreProperties();
    properties.setTitle(Paragraphs.printable(cover.title()));
    properties.setSubjectProperty(Paragraphs.printable(cover.project()));
    properties.setCreator("Crecida");
    properties.setCreated(Optional.empty());
    properties.getUnderlyingProperties().setLanguageProperty(locale.toLanguageTag());
    file.getProperties().getExtendedProperties().setApplication("Crecida");
  }
}
