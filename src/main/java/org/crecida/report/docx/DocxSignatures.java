package org.crecida.report.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crecida.report.document.Moment;
import org.crecida.report.document.SignatureBlock;
import org.crecida.report.document.Signer;
import org.crecida.report.pdf.Measures;
import org.crecida.report.plot.Palette;
import org.crecida.text.Text;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STVerticalJc;

/** Where people sign: boxes side by side, and the fingerprint of what they sign for. */
record DocxSignatures(DocxDocument document, SignatureBlock block) {
  private static final float GAP = 10;
  private static final float LABELS = 50;
  private static final float LINE = 20;

  void write() {
    int boxes = block.boxes().size();
    List<Float> widths = new ArrayList<>();
    for (int i = 0; i < boxes; i++) {
      if (i > 0) {
        widths.add(GAP);
      }
      widths.addAll(List.of(LABELS, (Measures.WIDTH + GAP) / boxes - 2 * GAP - LABELS, GAP));
    }
    Locale locale = document.locale();
    DocxGrid grid = document.body().table(StyleSheet.PLAIN_TABLE, widths);
    row(
        grid,
        LINE,
        signer ->
            Paragraphs.write(
                grid.paragraph(tinted(grid.cell(3)), DocxStyle.CELL),
                signer.role().in(locale),
                StyleSheet.STRONG));
    line(grid, LINE, "report.sign.name", signer -> Objects.toString(signer.name(), ""));
    line(grid, LINE, "report.sign.licence", signer -> "");
    line(
        grid,
        LINE,
        "report.fact.time",
        signer -> signer.date() == null ? "" : Moment.of(signer.date(), locale).in(locale));
    line(grid, 2 * LINE, "report.sign.signature", signer -> "");
    row(grid, GAP, signer -> grid.paragraph(tinted(grid.cell(3)), DocxStyle.GAP));
    DocxGrid facts = document.factsTable(block.facts());
    facts.row(false);
    Paragraphs.write(facts.paragraph(facts.cell(2), DocxStyle.NOTE), block.note().in(locale));
  }

  private void line(DocxGrid grid, float height, String label, Function<Signer, String> value) {
    row(
        grid,
        height,
        signer -> {
          Paragraphs.write(
              grid.paragraph(tinted(grid.cell()), DocxStyle.CELL),
              Text.of(label).in(document.locale()),
              StyleSheet.QUIET);
          Paragraphs.write(
              grid.paragraph(
                  DocxGrid.underlined(tinted(grid.cell()), Palette.MUTED), DocxStyle.CELL),
              value.apply(signer));
          grid.paragraph(tinted(grid.cell()), DocxStyle.GAP);
        });
  }

  private void row(DocxGrid grid, float height, Consumer<Signer> cells) {
    grid.row(true).addNewTrHeight().setVal(StyleSheet.twips(height));
    for (int i = 0; i < block.boxes().size(); i++) {
      if (i > 0) {
        grid.paragraph(grid.cell(), DocxStyle.GAP);
      }
      cells.accept(block.boxes().get(i));
    }
  }

  private CTTc tinted(CTTc cell) {
    return DocxGrid.aligned(
        DocxGrid.shaded(cell, document.letterhead().tint()), STVerticalJc.BOTTOM);
  }
}
