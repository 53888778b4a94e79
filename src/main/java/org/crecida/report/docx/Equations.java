package org.crecida.report.docx;

import java.util.List;
import java.util.stream.Collectors;
import org.crecida.text.formula.Formula;
import org.crecida.text.formula.MethodText;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;

/**
 * Writes formulas as Word's own equations (ECMA-376, part 1, section 22.1), which can be edited.
 */
final class Equations {
  private static final String NAMESPACES =
      "xmlns:m=\"http://schemas.openxmlformats.org/officeDocument/2006/math\" "
          + StyleSheet.NAMESPACE;
  private static final String FONT =
      "<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/></w:rPr>";
  private static final String UPRIGHT = "<m:rPr><m:sty m:val=\"p\"/></m:rPr>";

  /** LibreOffice slants every name that is not marked as ordinary text. */
  private static final String ORDINARY = "<m:rPr><m:nor/></m:rPr>";

  /** Of blanks that do not break, since LibreOffice trims any other. */
  private static final String GAP = run(ORDINARY, "\u00a0".repeat(4));

  private Equations() {}

  static void write(MethodText method, DocxBody body) {
    for (MethodText.Line line : method.lines()) {
      if (line instanceof MethodText.Prose prose) {
        prose(prose.pieces(), body.paragraph(DocxStyle.NORMAL));
      } else if (line instanceof MethodText.Display display) {
        body.hold();
        String formulas =
            display.formulas().stream()
                .map(Equations::markup)
                .collect(Collectors.joining(GAP + GAP));
        append(body.paragraph(DocxStyle.EQUATION), "oMathPara", tag("oMath", formulas));
      }
    }
  }

  private static void prose(List<MethodText.Piece> pieces, CTP paragraph) {
    for (MethodText.Piece piece : pieces) {
      if (piece instanceof MethodText.Words words) {
        Paragraphs.write(paragraph, words.text());
      } else if (piece instanceof MethodText.Inline inline) {
        append(paragraph, "oMath", markup(inline.formula()));
      }
    }
  }

  private static void append(CTP paragraph, String element, String content) {
    Paragraphs.append(
        paragraph, "<m:" + element + " " + NAMESPACES + ">" + content + "</m:" + element + ">");
  }

  private static String markup(@Nullable Formula formula) {
    if (formula instanceof Formula.Symbol symbol) {
      return symbol(symbol);
    }
    if (formula instanceof Formula.Row row) {
      return row.items().stream().map(Equations::markup).collect(Collectors.joining());
    }
    if (formula instanceof Formula.Fraction fraction) {
      return tag("f", part("num", fraction.over()) + part("den", fraction.under()));
    }
    if (formula instanceof Formula.Root root) {
      return tag(
          "rad", tag("radPr", value("degHide", 1)) + "<m:deg/>" + part("e", root.radicand()));
    }
    if (formula instanceof Formula.Mean mean) {
      return tag("bar", tag("barPr", value("pos", "top")) + part("e", mean.of()));
    }
    if (formula instanceof Formula.Fenced fenced) {
      String fences = value("begChr", fenced.open()) + value("endChr", fenced.close());
      return tag("d", tag("dPr", fences) + part("e", fenced.inner()));
    }
    if (formula instanceof Formula.Scripts scripts) {
      String below = scripts.below() == null ? "" : part("sub", scripts.below());
      String above = scripts.above() == null ? "" : part("sup", scripts.above());
      return tag(
          "s" + (below.isEmpty() ? "" : "Sub") + (above.isEmpty() ? "" : "Sup"),
          part("e", scripts.base()) + below + above);
    }
    return formula instanceof Formula.Series series ? series(series) : "";
  }

  private static String series(Formula.Series series) {
    String properties =
        value("chr", series.operator())
            + value("limLoc", series.operator() == '∫' ? "subSup" : "undOvr")
            + (series.from() == null ? value("subHide", 1) : "")
            + (series.to() == null ? value("supHide", 1) : "");
    return tag(
        "nary",
        tag("naryPr", properties)
            + part("sub", series.from())
            + part("sup", series.to())
            + part("e", series.term()));
  }

  /** A lone bar would be read as half of a pair, so a condition takes the sign for "divides". */
  private static String symbol(Formula.Symbol symbol) {
    String text = symbol.text().replace("<", "&lt;").replace('|', '∣');
    return switch (symbol.kind()) {
      case VARIABLE -> run("", text);
      case NAME -> run(ORDINARY, text);
      case NUMBER, OPERATOR, RELATION, SIGN, COMMA -> run(UPRIGHT, text);
      case TIMES, SPACE -> run(ORDINARY, "\u2009");
      case GAP -> GAP;
    };
  }

  private static String run(String properties, String text) {
    return tag("r", properties + FONT + tag("t", text));
  }

  private static String part(String name, @Nullable Formula content) {
    return tag(name, markup(content));
  }

  private static String value(String name, Object value) {
    return "<m:" + name + " m:val=\"" + value + "\"/>";
  }

  private static String tag(String name, String content) {
    return "<m:" + name + ">" + content + "</m:" + name + ">";
  }
}
