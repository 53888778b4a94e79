package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.crecida.result.Section;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.result.BlocksView;
import org.crecida.workspace.review.AdoptedHydrograph;

/** Each adopted hydrograph's chart, with its ordinates folded under it. */
final class AdoptedHydrographs {
  private AdoptedHydrographs() {}

  static Component section(Sitting sitting) {
    Section floods =
        AdoptedHydrograph.section(
            sitting.contents(),
            run -> sitting.runs().calculation(sitting.person(), run.id()).result());
    Div section = Parts.section(Words.of(floods.title()));
    section.add(new BlocksView(floods.blocks(), block -> List.of(), true));
    section.setVisible(!floods.blocks().isEmpty());
    return section;
  }
}
