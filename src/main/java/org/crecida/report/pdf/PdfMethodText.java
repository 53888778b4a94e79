package org.crecida.report.pdf;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.crecida.report.pdf.FormulaSetter.Box;
import org.crecida.text.formula.Formula;
import org.crecida.text.formula.MethodText;

/** Breaks a paragraph that has formulas into lines. */
record PdfMethodText(Typeface body, Typeface upright, Typeface italic, float width) {
  /** After a blank, but not before a percent sign or beside an equals sign. */
  private static final Pattern WORD_END = Pattern.compile("(?<= )(?<!= )(?![ %=])");

  private static final float BETWEEN_FORMULAS = 22;
  private static final float AROUND_DISPLAY = 4;

  /** Formulas are set with serifs, which tell I from l and 1. */
  static PdfMethodText in(Styles styles) {
    return new PdfMethodText(
        styles.body(),
        styles.further("DejaVuSerifCondensed.ttf"),
        styles.further("DejaVuSerifCondensed-Italic.ttf"),
        PageLayout.WIDTH);
  }

  /** The lines, of which the two that lead to a formula are not parted from it. */
  List<Strip> strips(MethodText method) {
    List<Strip> strips = new ArrayList<>();
    int leading = 0;
    for (MethodText.Line line : method.lines()) {
      if (line instanceof MethodText.Prose prose) {
        List<Strip> lines = prose(prose);
        strips.addAll(lines);
        leading = Math.min(2, lines.size());
      } else if (line instanceof MethodText.Display display) {
        List<Strip> last = strips.subList(strips.size() - leading, strips.size());
        Strip joined = Strip.stack(Strip.stack(last), display(display, body.size() + 0.5f));
        last.clear();
        strips.add(joined);
        leading = 0;
      }
    }
    return strips;
  }

  private Strip display(MethodText.Display display, float size) {
    Box all =
        display.formulas().stream()
            .map(formula -> spoken(formula, size))
            .reduce((left, right) -> left.then(Box.gap(BETWEEN_FORMULAS)).then(right))
            .orElse(Box.NONE);
    return all.width() > width
        ? display(display, size - 0.5f)
        : new Strip(
            all.above() + all.below() + 2 * AROUND_DISPLAY,
            surface ->
                all.drawing()
                    .accept(surface.at((width - all.width()) / 2, AROUND_DISPLAY + all.above())));
  }

  private List<Strip> prose(MethodText.Prose prose) {
    List<Strip> lines = new ArrayList<>();
    List<MethodText.Piece> line = new ArrayList<>();
    float used = 0;
    for (List<MethodText.Piece> word : words(prose)) {
      float needed = set(word).width();
      if (!line.isEmpty() && used + needed - body.width(" ") > width) {
        lines.add(strip(set(line)));
        line.clear();
        used = 0;
      }
      line.addAll(word);
      used += needed;
    }
    lines.add(strip(set(line)));
    return lines;
  }

  /** What no line may part: a word with its blank, or a symbol with the stops that touch it. */
  private static List<List<MethodText.Piece>> words(MethodText.Prose prose) {
    List<List<MethodText.Piece>> words = new ArrayList<>();
    List<MethodText.Piece> word = new ArrayList<>();
    for (MethodText.Piece piece : prose.pieces()) {
      if (piece instanceof MethodText.Words some) {
        String[] parts = WORD_END.split(some.text(), -1);
        for (int i = 0; i < parts.length; i++) {
          if (i > 0) {
            words.add(word);
            word = new ArrayList<>();
          }
          word.add(new MethodText.Words(parts[i]));
        }
      } else {
        word.add(piece);
      }
    }
    words.add(word);
    return words;
  }

  /** Words that follow each other are written as one string, which a search then finds whole. */
  private Box set(List<MethodText.Piece> pieces) {
    Box all = Box.NONE;
    StringBuilder run = new StringBuilder();
    for (MethodText.Piece piece : pieces) {
      if (piece instanceof MethodText.Words words) {
        run.append(words.text());
      } else if (piece instanceof MethodText.Inline inline) {
        all = all.then(written(run)).then(spoken(inline.formula(), body.size()));
        run.setLength(0);
      }
    }
    return all.then(written(run));
  }

  private Box written(StringBuilder words) {
    return words.isEmpty() ? Box.NONE : Box.text(words.toString(), body);
  }

  /** On the baseline of any other line of prose. */
  private Strip strip(Box line) {
    float baseline = body.leading() / 2 + 0.36f * body.size();
    return new Strip(body.leading(), surface -> line.drawing().accept(surface.at(0, baseline)));
  }

  /** A formula with its plain text as the replacement that is searched, copied and read aloud. */
  private Box spoken(Formula formula, float size) {
    Box box = new FormulaSetter(upright, italic, size, false).set(formula);
    return formula instanceof Formula.Symbol
        ? box
        : new Box(
            box.width(),
            box.above(),
            box.below(),
            surface -> {
              PdfDictionary span = new PdfDictionary();
              span.put(PdfName.ACTUALTEXT, new PdfString(formula.plain(), PdfObject.TEXT_UNICODE));
              surface.pdf().beginMarkedContentSequence(PdfName.SPAN, span, true);
              box.drawing().accept(surface);
              surface.pdf().endMarkedContentSequence();
            });
  }
}
