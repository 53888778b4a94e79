package org.crecida.report.document;

import java.util.List;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.Paragraph;
import org.crecida.result.Section;
import org.crecida.result.Sheet;
import org.crecida.result.Table;

/** The chapters of a deliverable that belong to no run: before and after, and its hydrographs. */
final class Annexes {
  private Annexes() {}

  static void write(List<Section> annexes, Outline outline) {
    for (Section annex : annexes) {
      outline.unnumbered(Level.PART, annex.title());
      annex.blocks().stream().filter(Block::worthShowing).forEach(block -> write(block, outline));
    }
  }

  private static void write(Block block, Outline outline) {
    if (block instanceof Table table) {
      outline.table(table.title(), Sheet.upright(table, outline.locale()), table.note());
    } else if (block instanceof Chart chart) {
      outline.figure(chart);
    } else if (block instanceof Paragraph words && words.tone() == Paragraph.Tone.CAUTION) {
      outline.document().caution(List.of(words.text()));
    } else {
      outline.document().paragraph(((Paragraph) block).text());
    }
  }
}
