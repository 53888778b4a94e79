package org.crecida.report.docx;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.xmlbeans.XmlException;
import org.crecida.report.Letterhead;
import org.crecida.report.pdf.Measures;
import org.crecida.report.plot.Palette;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.SettingsDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** A document's styles and settings, in its language and its letterhead's colours. */
record StyleSheet(Letterhead letterhead, Locale locale) {
  static final String NAMESPACE =
      "xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\"";

  /** The ids of the character styles. */
  static final String STRONG = "Strong";

  static final String QUIET = "Quiet";
  static final String COLUMN = "ColumnHeading";
  static final String WARNING = "Warning";
  static final String ALERT = "Alert";

  /** The ids of the table styles: for data, and for things that are only laid side by side. */
  static final String RULED_TABLE = "CrecidaTable";

  static final String PLAIN_TABLE = "TableNormal";

  /** Between a ruled table's cell and its text, in points. */
  static final float CELL_MARGIN = 4;

  /** Twentieths of a point, Word's unit of length. */
  static BigInteger twips(float points) {
    return BigInteger.valueOf(Math.round(20 * points));
  }

  /** A colour of CSS as Word writes it. */
  static String hex(String colour) {
    return colour.substring(1);
  }

  void applyTo(XWPFDocument file) {
    try {
      file.createStyles().setStyles(StylesDocument.Factory.parse(styles()).getStyles());
      file.getSettings()
          .getCTSettings()
          .set(SettingsDocument.Factory.parse(settings()).getSettings());
    } catch (XmlException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Only Word knows where its pages end, so it is asked to update the contents on opening. */
  private static String settings() {
    return """
        <w:settings %s><w:updateFields w:val="true"/><w:compat><w:compatSetting \
        w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>\
        </w:compat></w:settings>"""
        .formatted(NAMESPACE);
  }

  private String styles() {
    return """
        <w:styles %s><w:docDefaults><w:rPrDefault><w:rPr>\
        <w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="Arial" w:cs="Arial"/>%s\
        <w:sz w:val="19"/><w:lang w:val="%s"/></w:rPr></w:rPrDefault></w:docDefaults>%s</w:styles>"""
        .formatted(
            NAMESPACE,
            colour(Palette.INK),
            locale.stripExtensions().toLanguageTag(),
            Arrays.stream(DocxStyle.values()).map(this::paragraph).collect(Collectors.joining())
                + character(STRONG, "<w:b/>")
                + character(QUIET, colour(Palette.QUIET))
                + character(COLUMN, "<w:b/>" + colour(Palette.QUIET))
                + character(WARNING, colour(Palette.CAUTION))
                + character(ALERT, "<w:b/>" + colour(Palette.ALERT))
                + tables());
  }

  /** The schema fixes the order of the properties. */
  private String paragraph(DocxStyle style) {
    boolean normal = style == DocxStyle.NORMAL;
    return """
        <w:style w:type="paragraph" %s w:styleId="%s"><w:name w:val="%s"/>%s<w:qFormat/><w:pPr>%s\
        <w:widowControl/>%s<w:spacing w:before="%s" w:after="%s" w:line="%s" w:lineRule="atLeast"/>\
        %s</w:pPr><w:rPr>%s%s<w:sz w:val="%s"/></w:rPr></w:style>"""
        .formatted(
            normal ? "w:default=\"1\"" : "",
            style.id(),
            style.title,
            (normal ? "" : "<w:basedOn w:val=\"Normal\"/>")
                + (style.bold() ? "<w:next w:val=\"Normal\"/>" : ""),
            (style.leads() ? "<w:keepNext/>" : "")
                + (style.leads() || style.callout() || style == DocxStyle.NOTE
                    ? "<w:keepLines/>"
                    : ""),
            frame(style),
            twips(style.before),
            twips(style.after),
            twips(style.leading()),
            placing(style),
            style.bold() ? "<w:b/>" : "",
            ink(style),
            Math.round(2 * style.size));
  }

  /** Numbering, borders, shading and tabs. */
  private String frame(DocxStyle style) {
    String right = "<w:tab w:val=\"right\" %s w:pos=\"" + twips(Measures.WIDTH) + "\"/>";
    String state =
        "<w:tabs><w:tab w:val=\"right\" w:pos=\"%s\"/></w:tabs>"
            .formatted(twips(Measures.WIDTH - DocxStyle.INSET));
    return switch (style) {
      case LINK -> tinted(Palette.MUTED, "#F3F5F6", DocxStyle.PADDING) + state;
      case OWN_LINK -> tinted(letterhead.colour(), letterhead.tint(), DocxStyle.PADDING) + state;
      case BULLET, REFERENCE -> DocxLists.reference(DocxLists.BULLETS);
      case NUMBERED -> DocxLists.reference(DocxLists.NUMBERS);
      case HEADING_1, CONTENTS -> "<w:pBdr>" + border("bottom", 6, 1, Palette.RULE) + "</w:pBdr>";
      case BANNER ->
          tinted(letterhead.coverColour(), letterhead.coverColour(), DocxStyle.BANNER_PADDING);
      case ANSWER -> tinted(letterhead.colour(), letterhead.tint(), DocxStyle.PADDING);
      case CAUTION -> tinted(Palette.CAUTION, Palette.CAUTION_TINT, DocxStyle.PADDING);
      case CONTENTS_1, CONTENTS_2, CONTENTS_3 ->
          "<w:tabs>" + right.replace("%s", "w:leader=\"dot\"") + "</w:tabs>";
      case FOOTER -> "<w:tabs>" + right.replace("%s", "") + "</w:tabs>";
      default -> "";
    };
  }

  /** Indents, alignment and the level in the outline. */
  private static String placing(DocxStyle style) {
    return switch (style) {
      case BANNER, ANSWER, CAUTION, LINK, OWN_LINK ->
          "<w:ind w:left=\"%1$s\" w:right=\"%1$s\"/>".formatted(twips(DocxStyle.INSET));
      case CONTENTS_1 -> hanging(24, 24);
      case CONTENTS_2 -> hanging(54, 30);
      case CONTENTS_3 -> hanging(90, 36);
      case CELL_NUMBER, SMALL_CELL_NUMBER -> "<w:jc w:val=\"right\"/>";
      case FIGURE, ARROW -> "<w:jc w:val=\"center\"/>";
      case HEADING_1 -> "<w:outlineLvl w:val=\"0\"/>";
      case HEADING_2 -> "<w:outlineLvl w:val=\"1\"/>";
      case HEADING_3 -> "<w:outlineLvl w:val=\"2\"/>";
      case HEADING_4 -> "<w:outlineLvl w:val=\"3\"/>";
      default -> "";
    };
  }

  private String ink(DocxStyle style) {
    return switch (style) {
      case BANNER -> colour("#FFFFFF");
      case OFFICE, HEADING_1, HEADING_2, CONTENTS -> colour(letterhead.colour());
      case SUBTITLE, NOTE, ARROW, HEADER, FOOTER -> colour(Palette.QUIET);
      default -> "";
    };
  }

  private String tables() {
    return """
        <w:style w:type="table" w:default="1" w:styleId="%1$s"><w:name w:val="Normal Table"/>\
        <w:tblPr><w:tblInd w:w="0" w:type="dxa"/>%3$s</w:tblPr></w:style>\
        <w:style w:type="table" w:customStyle="1" w:styleId="%2$s"><w:name w:val="Crecida Table"/>\
        <w:basedOn w:val="%1$s"/><w:tblPr><w:tblBorders>%4$s</w:tblBorders>%3$s</w:tblPr>\
        </w:style>"""
        .formatted(
            PLAIN_TABLE,
            RULED_TABLE,
            """
            <w:tblCellMar><w:left w:w="%1$s" w:type="dxa"/><w:right w:w="%1$s" w:type="dxa"/>\
            </w:tblCellMar>"""
                .formatted(twips(CELL_MARGIN)),
            border("bottom", 4, 0, Palette.RULE) + border("insideH", 4, 0, Palette.RULE));
  }

  private static String character(String id, String properties) {
    return """
        <w:style w:type="character" w:styleId="%1$s"><w:name w:val="%1$s"/><w:qFormat/>\
        <w:rPr>%2$s</w:rPr></w:style>"""
        .formatted(id, properties);
  }

  /** A tint with a bar beside it. Only a border can hold the tint away from the text. */
  private static String tinted(String bar, String tint, float padding) {
    return "<w:pBdr>%s%s%s%s</w:pBdr><w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"%s\"/>"
        .formatted(
            border("top", 4, padding, tint),
            border("left", 24, DocxStyle.INSET - 3, bar),
            border("bottom", 4, padding, tint),
            border("right", 8, DocxStyle.INSET - 1, tint),
            hex(tint));
  }

  private static String border(String side, int eighths, float space, String colour) {
    return "<w:%s w:val=\"single\" w:sz=\"%s\" w:space=\"%s\" w:color=\"%s\"/>"
        .formatted(side, eighths, Math.round(space), hex(colour));
  }

  static String hanging(float left, float hanging) {
    return "<w:ind w:left=\"%s\" w:hanging=\"%s\"/>".formatted(twips(left), twips(hanging));
  }

  private static String colour(String colour) {
    return "<w:color w:val=\"" + hex(colour) + "\"/>";
  }
}
