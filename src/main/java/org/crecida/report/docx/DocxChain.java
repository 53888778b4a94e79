package org.crecida.report.docx;

import java.util.List;
import java.util.Locale;
import org.crecida.report.document.ChainState;
import org.crecida.result.Chain;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;

/**
 * A chain from the top down: a box for each stage, and an arrow to the next. They are paragraphs,
 * since LibreOffice can lose the rows of such a table at the foot of a page.
 */
record DocxChain(DocxBody body, Locale locale, Chain chain, String last) {
  /** A chain of no more boxes stays on one page. */
  private static final int SHORT = 4;

  void write() {
    List<List<Chain.Link>> stages = chain.stages();
    for (int i = 0; i < stages.size(); i++) {
      if (i > 0) {
        Paragraphs.keepWithNext(body.paragraph(DocxStyle.ARROW, "↓"));
      }
      stages.get(i).forEach(this::write);
    }
  }

  private void write(Chain.Link link) {
    boolean own = link.analysis().equals(last);
    CTP box = body.paragraph(own ? DocxStyle.OWN_LINK : DocxStyle.LINK);
    if (!own && chain.links().size() <= SHORT) {
      body.hold();
    }
    Paragraphs.write(box, link.name(), StyleSheet.STRONG).addNewTab();
    Paragraphs.write(
        box,
        ChainState.of(link, own).in(locale),
        link.warnings() > 0 && !own ? StyleSheet.WARNING : StyleSheet.QUIET);
    chain
        .sourcesOf(link)
        .ifPresent(read -> Paragraphs.write(box, "\n" + read.in(locale), StyleSheet.QUIET));
    link.answer().ifPresent(answer -> Paragraphs.write(box, "\n" + answer.in(locale)));
  }
}
