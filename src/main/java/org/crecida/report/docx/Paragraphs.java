package org.crecida.report.docx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.impl.xb.xmlschema.SpaceAttribute;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTR;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTText;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;

/**
 * Fills paragraphs. All text enters a document here, and none of it can become markup or a field.
 */
final class Paragraphs {
  /** What a count of pages shows until the pages are laid out. */
  static final String UNCOUNTED = "–";

  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  private Paragraphs() {}

  /** Adds a run of text, which keeps its line breaks. */
  static CTR write(CTP paragraph, String text) {
    return write(paragraph.addNewR(), text);
  }

  /** Adds a run in one of the character styles of {@link StyleSheet}. */
  static CTR write(CTP paragraph, String text, String style) {
    CTR run = paragraph.addNewR();
    run.addNewRPr().addNewRStyle().setVal(style);
    return write(run, text);
  }

  static CTR write(CTR run, String text) {
    String[] lines = LINE_BREAK.split(text, -1);
    for (int i = 0; i < lines.length; i++) {
      if (i > 0) {
        run.addNewBr();
      }
      keepingBlanks(run.addNewT(), printable(lines[i]));
    }
    return run;
  }

  /** One line that XML can hold. As in the PDF, unseen characters are dropped or become blanks. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .filter(point -> Character.getType(point) != Character.FORMAT)
        .map(point -> Character.isISOControl(point) ? ' ' : point)
        .map(point -> isCharacter(point) ? point : '\uFFFD')
        .forEach(shown::appendCodePoint);
    return shown.toString();
  }

  /** Adds a field, with what it shows until it is updated. No user's text may be in its code. */
  static void field(CTP paragraph, String code, String shown) {
    paragraph.addNewR().addNewFldChar().setFldCharType(STFldCharType.BEGIN);
    keepingBlanks(paragraph.addNewR().addNewInstrText(), " " + code + " ");
    paragraph.addNewR().addNewFldChar().setFldCharType(STFldCharType.SEPARATE);
    write(paragraph, shown);
    paragraph.addNewR().addNewFldChar().setFldCharType(STFldCharType.END);
  }

  /** Adds an element that the schemas' classes cannot make. No user's text may be in it. */
  static void append(XmlObject parent, String xml) {
    try (XmlCursor from = XmlObject.Factory.parse(xml).newCursor();
        XmlCursor to = parent.newCursor()) {
      from.toFirstChild();
      to.toEndToken();
      from.copyXml(to);
    } catch (XmlException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Adds a PNG or a JPEG at a size in points, with words for those who cannot see it. */
  static void picture(
      XWPFParagraph paragraph, byte[] image, float width, float height, String description) {
    XWPFRun run = paragraph.createRun();
    try {
      run.addPicture(
          new ByteArrayInputStream(image),
          image[1] == 'P' ? PictureType.PNG : PictureType.JPEG,
          "picture",
          Units.toEMU(width),
          Units.toEMU(height));
    } catch (IOException | InvalidFormatException e) {
      throw new IllegalStateException(e);
    }
    run.getCTR().getDrawingArray(0).getInlineArray(0).getDocPr().setDescr(printable(description));
  }

  static CTP keepWithNext(CTP paragraph) {
    CTPPr properties = properties(paragraph);
    if (!properties.isSetKeepNext()) {
      properties.addNewKeepNext();
    }
    return paragraph;
  }

  static CTPPr properties(CTP paragraph) {
    return paragraph.isSetPPr() ? paragraph.getPPr() : paragraph.addNewPPr();
  }

  private static boolean isCharacter(int point) {
    return Character.getType(point) != Character.SURROGATE && point != 0xFFFE && point != 0xFFFF;
  }

  private static void keepingBlanks(CTText element, String text) {
    element.setStringValue(text);
    if (text.startsWith(" ") || text.endsWith(" ")) {
      element.setSpace(SpaceAttribute.Space.PRESERVE);
    }
  }
}
